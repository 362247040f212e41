"""형법 제56조: the steps that each count goes through before the counts are joined."""

from functools import reduce

from engine.case import Count, Group
from engine.law import law
from engine.statute.concurrence import Concurrence, StatutoryPool
from engine.statute.fines import fine_alone, mandatory_fine
from engine.statute.penalty import own_range
from engine.statute.reductions import halved, halved_fine, reductions_of
from engine.statute.repeat import with_repeat_increase
from engine.trace import Trace


def group_penalties(group: Group, fine_only: bool, trace: Trace) -> StatutoryPool:
    # The flag on one summed count makes only that count a repeat offence; a factor is shared.
    shared_facts = law().logic.closure(group.listed)
    counts = sorted((*group.counts, *group.absorbed), key=lambda c: (-c.won, c.offence))
    pools = (_count_penalty(count, shared_facts, fine_only, trace) for count in counts)
    return reduce(StatutoryPool.merged, pools)


def _count_penalty(
    count: Count, facts: frozenset[str], fine_only: bool, trace: Trace
) -> StatutoryPool:
    act = law().criminal_act
    span = own_range(count, trace)
    if span is None:
        return StatutoryPool(complete=False)
    fine, alone = mandatory_fine(count, trace), fine_alone(count)
    repeats = count.repeat_offence or act.repeat_fact in facts
    if repeats and fine_only:
        trace.step("repeat_offence_not_with_fine")
    elif repeats:
        span = with_repeat_increase(span, count, trace)
    for reduction in reductions_of(count, facts, trace):
        span, fine, alone = halved(span), fine and halved_fine(fine), alone and halved_fine(alone)
        source, name = reduction.citation, reduction.name
        trace.step("legal_reduction", source, name=name, ratio=act.reduction, range=span)
        if fine:
            trace.step("fine_reduction", source, name=name, fine=fine)
    return StatutoryPool(
        Concurrence.of(span.min_days, span.max_days or 0),
        Concurrence.of(*fine) if fine else Concurrence(),
        Concurrence.of(*alone) if alone else Concurrence(),
        act.caps_on(count.last_day).longest_increased,
        span.life,
    )
