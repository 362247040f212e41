"""The parts of the guideline and of the statute, run in order on a case with exact amounts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce

from engine.basics import FineRange, Range
from engine.case import OTHER, Case, Group
from engine.guideline import (
    Entry,
    GuidelinePool,
    Suspension,
    build_entry,
    corrected,
    lies_outside,
    rank,
    recommend,
    record_combining,
    record_correction,
)
from engine.law import Principles
from engine.result.outcome import Outcome, Pool
from engine.statute import (
    StatutoryPool,
    bars_suspension,
    group_penalties,
    may_suspend,
    record_concurrence,
    record_lawfulness,
)
from engine.trace import Trace

FINE_FIELDS = ("fine", "fine_unreduced", "fine_if_reduced", "fine_alone")


@dataclass(eq=False, kw_only=True)
class Figures:
    """Where the guideline does not apply, the ranges are None and there is no entry."""

    entries: list[Entry] = field(default_factory=list)
    # In step with `entries`; None for an offence that has no table here.
    suspensions: list[Suspension | None] = field(default_factory=list)
    # In step too: what each entry brings to the whole, once for each exact case that this spans.
    pools: list[list[Pool]] = field(default_factory=list)
    guideline_range: Range | None = None
    statutory_range: Range | None = None
    statutory_range_unreduced: Range | None = None
    statutory_range_if_reduced: Range | None = None
    final_range: Range | None = None
    final_range_unreduced: Range | None = None
    final_range_if_reduced: Range | None = None
    fine: FineRange | None = None
    fine_unreduced: FineRange | None = None
    fine_if_reduced: FineRange | None = None
    fine_alone: FineRange | None = None
    suspension_possible: bool = False
    suspension_possible_if_reduced: bool = False

    @property
    def outcome(self) -> Outcome | None:
        if not (self.guideline_range and self.final_range and self.final_range_if_reduced):
            return None
        return Outcome(self.guideline_range, self.final_range, self.final_range_if_reduced)


def calculate(case: Case, groups: Sequence[Group], principles: Principles, trace: Trace) -> Figures:
    figures = Figures()
    pool = _rank_and_combine(figures, groups, case.fine_only, principles, trace)
    reduced = case.discretionary_reduction
    _apply_statute(figures, pool.statutory, reduced, trace)
    _correct(figures, pool.guideline.range(principles), pool.statutory, reduced, trace)
    _weigh_suspension(figures, pool.statutory, reduced, trace)
    if any(group.unknown for group in groups):
        trace.warn("unknown_facts")
    return figures


def statute_alone(case: Case, groups: Sequence[Group], trace: Trace) -> Figures:
    """Where no guideline applies, as for an attempt or a minor: the law's own limits still hold."""
    figures = Figures()
    if case.defendant == "corporation":
        return figures
    # The penalty of an `other` count is the user's own, and is not given back as a result.
    ours = any(c.offence != OTHER for group in groups for c in group.members.values())
    own = trace if ours else Trace()
    pool = reduce(StatutoryPool.merged, (group_penalties(g, case.fine_only, own) for g in groups))
    if ours:
        _apply_statute(figures, pool, case.discretionary_reduction, trace)
    if ours or pool.complete:
        least = pool.least_days(case.discretionary_reduction)
        _record_lawfulness(
            figures,
            groups=groups,
            pool=pool,
            least=least,
            least_if_reduced=pool.least_days(True),
            trace=trace,
        )
    return figures


def _rank_and_combine(
    figures: Figures, groups: Sequence[Group], fine_only: bool, principles: Principles, trace: Trace
) -> Pool:
    parts = []
    for group in groups:
        entry, penalty_trace = build_entry(group, principles), Trace()
        own = Pool(GuidelinePool.of(entry.range), group_penalties(group, fine_only, penalty_trace))
        parts.append((entry, own, penalty_trace))
    if len(parts) > 1:
        parts.sort(key=lambda part: _order(*part[:2]))
    figures.entries = [entry for entry, _, _ in parts]
    figures.pools = [[own for _, own, _ in parts]]
    pool = reduce(lambda a, b: a.merged(b, principles), figures.pools[0])
    for place, entry in enumerate(figures.entries):
        trace.extend(entry.trace, place)
    record_combining(figures.entries, pool.guideline, principles, trace)
    for place, (_, _, penalty_trace) in enumerate(parts):
        trace.extend(penalty_trace, place)
    return pool


def _order(entry: Entry, own: Pool) -> tuple[object, ...]:
    """By upper bound, then by the heavier statute (다수범죄 02); never by the order of input."""
    upper, lower = rank(entry)
    prison, group = own.statutory.prison, entry.group
    heaviness = (-own.statutory.life, -prison.highest_max, -prison.highest_min)
    identity = (entry.table, str(group.names), sorted(group.facts), sorted(group.unknown))
    return upper, heaviness, lower, identity, str(group.chosen_zone), -group.total


def _apply_statute(figures: Figures, pool: StatutoryPool, reduced: bool, trace: Trace) -> None:
    figures.statutory_range, figures.fine = pool.range(reduced), pool.fine(reduced)
    figures.statutory_range_unreduced, figures.fine_unreduced = pool.range(False), pool.fine(False)
    figures.statutory_range_if_reduced, figures.fine_if_reduced = pool.range(True), pool.fine(True)
    figures.fine_alone = pool.fine_alone(reduced)
    record_concurrence(pool, reduced, trace)


def _correct(
    figures: Figures, guideline: Range, pool: StatutoryPool, reduced: bool, trace: Trace
) -> None:
    statutory = figures.statutory_range
    figures.guideline_range, figures.final_range = guideline, corrected(guideline, statutory)
    figures.final_range_unreduced = corrected(guideline, figures.statutory_range_unreduced)
    figures.final_range_if_reduced = corrected(guideline, figures.statutory_range_if_reduced)
    record_correction(guideline, statutory, trace)
    if lies_outside(guideline, pool.range(not reduced)) and not lies_outside(guideline, statutory):
        trace.warn("alternative_wholly_outside")
    if not pool.complete and pool.least_days(reduced) > guideline.min_days:
        trace.warn("known_minimum", least=pool.least_days(reduced))


def _weigh_suspension(figures: Figures, pool: StatutoryPool, reduced: bool, trace: Trace) -> None:
    for place, entry in enumerate(figures.entries):
        own = Trace()
        figures.suspensions.append(recommend(entry.group, own))
        trace.extend(own, place)
    assert figures.final_range and figures.final_range_if_reduced
    least = max(figures.final_range.min_days, pool.least_days(reduced))
    least_if_reduced = max(figures.final_range_if_reduced.min_days, pool.least_days(True))
    groups = [entry.group for entry in figures.entries]
    _record_lawfulness(
        figures,
        groups=groups,
        pool=pool,
        least=least,
        least_if_reduced=least_if_reduced,
        trace=trace,
    )
    if not figures.suspension_possible and any(
        each and each.verdict == "suspend" for each in figures.suspensions
    ):
        trace.warn("suspension_unlawful")


def _record_lawfulness(
    figures: Figures,
    groups: Sequence[Group],
    pool: StatutoryPool,
    least: int,
    least_if_reduced: int,
    trace: Trace,
) -> None:
    barred = any(map(bars_suspension, groups))
    figures.suspension_possible = may_suspend(least, barred)
    figures.suspension_possible_if_reduced = may_suspend(least_if_reduced, barred)
    record_lawfulness(least, least_if_reduced, pool.least_days(True), barred, trace)
