"""형법 제56조: the steps that each offence goes through before the offences are joined."""

from functools import reduce

from engine.case import Act, Count, Group, LegalCount
from engine.law import law
from engine.statute.concurrence import Concurrence, StatutoryPool
from engine.statute.fines import fine_alone, mandatory_fine
from engine.statute.penalty import fine_rule, own_range
from engine.statute.reductions import halved, halved_fine, reductions_of
from engine.statute.repeat import with_repeat_increase
from engine.trace import Trace


def group_penalties(group: Group, fine_only: bool, trace: Trace) -> StatutoryPool:
    # The flag on one summed count makes only that count a repeat offence; a factor is shared.
    shared_facts = law().logic.closure(group.listed)
    acts = sorted(group.acts, key=lambda act: (-act[0].count.won, act[0].count.offence))
    return reduce(
        StatutoryPool.merged, (_act_penalty(act, shared_facts, fine_only, trace) for act in acts)
    )


def _act_penalty(act: Act, facts: frozenset[str], fine_only: bool, trace: Trace) -> StatutoryPool:
    pools = (_shares_penalty(legal, facts, fine_only, trace) for legal in act)
    pool = reduce(StatutoryPool.as_one_act, pools)
    if len(act) > 1 and pool.complete:
        trace.step("one_act_penalty", range=pool.heaviest)
    return pool


def _shares_penalty(
    legal: LegalCount, facts: frozenset[str], fine_only: bool, trace: Trace
) -> StatutoryPool:
    (heaviest, times), *rest = legal.shares
    facts |= law().logic.closure(heaviest.factors)
    pool = _count_penalty(heaviest, facts, fine_only, trace).repeated(times)
    for count, _ in rest:
        # What is left over has steps of its own only where they say something new.
        alike = count.tier is heaviest.tier and not pool.fines.penalties
        pool = pool.merged(_count_penalty(count, facts, fine_only, Trace() if alike else trace))
    return pool


def _count_penalty(
    count: Count, facts: frozenset[str], fine_only: bool, trace: Trace
) -> StatutoryPool:
    act = law().criminal_act
    if shared := facts & law().statutory_facts - {*count.factors}:
        # A tier can turn on a fact that is listed on another of the summed counts.
        count = count.model_copy(update={"factors": (*count.factors, *shared)})
    span = own_range(count, trace)
    if span is None:
        return StatutoryPool(complete=False)
    if count.instigating:
        trace.step("instigation")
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
    added_up = rule.fine.added_up if (rule := fine_rule(count)) else None
    return StatutoryPool(
        prison=Concurrence.of(span.min_days, span.max_days or 0),
        fines=Concurrence.of(*fine, bool(added_up)) if fine else Concurrence(),
        fines_alone=Concurrence.of(*alone, bool(added_up)) if alone else Concurrence(),
        cap=act.caps_on(count.last_day).longest_increased,
        life=span.life,
        added_up=added_up,
    )
