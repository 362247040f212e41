"""`assess`: the parts of the guideline, run in order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any

from engine.basics import FineRange, InputError, Lang, Range
from engine.case import Case
from engine.checks import check_case
from engine.combining import GuidelinePool, rank, record_combining
from engine.correction import Outcome, Pool, corrected, lies_outside, record_correction
from engine.entries import Entry, build_entry
from engine.fines import notes_for
from engine.grouping import Group, group_counts
from engine.law import law
from engine.law.facts import SUSPENSION_BARRED
from engine.law.guideline import Edition
from engine.scenarios import Scenarios, Unknowns, WhatIf
from engine.scope import Status, editions_for, status_of
from engine.serialise import assessment_json
from engine.statutory import group_penalties, record_concurrence
from engine.suspension import Suspension, may_suspend, recommend, record_lawfulness
from engine.trace import Caveat, Note, Step, Trace
from engine.zones import weigh


@dataclass(eq=False)
class Assessment:
    """A result. Where the guideline does not apply, the ranges are None and there is no entry."""

    case: Case
    guideline: Edition
    beside: Edition | None
    status: Status
    steps: list[Step]
    warnings: list[Caveat]
    entries: list[Entry] = field(default_factory=list)
    # In step with `entries`; None for an offence outside this guideline.
    suspensions: list[Suspension | None] = field(default_factory=list)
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
    suspension_possible: bool = False
    suspension_possible_if_reduced: bool = False

    @property
    def edition(self) -> str:
        return self.guideline.id

    @property
    def outcome(self) -> Outcome | None:
        if not (self.guideline_range and self.final_range and self.final_range_if_reduced):
            return None
        return Outcome(self.guideline_range, self.final_range, self.final_range_if_reduced)

    @cached_property
    def notes(self) -> list[Note]:
        return notes_for(self.case.counts, self.fine) if self.entries else []

    @cached_property
    def unknowns(self) -> Unknowns | None:
        return self._scenarios().unknowns() if self.entries else None

    @cached_property
    def what_if(self) -> WhatIf:
        return self._scenarios().what_if() if self.entries else WhatIf([], [])

    @cached_property
    def comparison(self) -> "Assessment | None":
        """The other edition: always beside a provisional one, otherwise only where it differs."""
        if self.beside is None or not self.entries:
            return None
        other = _calculate(self.case, self.beside, None)
        differs = other.outcome != self.outcome
        return other if differs or self.guideline.about.provisional else None

    def to_json(self, lang: Lang = "ko") -> dict[str, Any]:
        return assessment_json(self, lang)

    def _scenarios(self) -> Scenarios:
        principles = self.guideline.about.principles
        return Scenarios(self.entries, principles, self.case.discretionary_reduction)


def assess(case: Case | Mapping[str, Any]) -> Assessment:
    """Apply the guideline to a case, or to its JSON. Raises InputError if it cannot be used."""
    if not isinstance(case, Case):
        case = Case.from_json(case)
    editions = editions_for(case.edition, case.indicted_on)
    check_case(case, editions)
    result = _calculate(case, editions[0], editions[1] if len(editions) > 1 else None)
    for entry in result.entries:
        _check_chosen_zone(entry.group)
        _check_reduction_dates(entry.group)
    return result


def _check_reduction_dates(group: Group) -> None:
    for reduction in law().criminal_act.reductions.values():
        if (change := reduction.mandatory_before) and reduction.fact in group.facts:
            for position, count in zip(group.positions, group.counts, strict=True):
                if count.committed_on and count.committed_on.straddles(change):
                    error = InputError("date_straddles_statute", change=change)
                    raise error.at(f"counts[{position}].committed_on")


def _check_chosen_zone(group: Group) -> None:
    if group.chosen_zone and group.table:
        zone = weigh(group.table, group.facts).zone
        if zone not in ("undecided", group.chosen_zone):
            raise InputError("zone_not_open").at(f"counts[{group.positions[0]}].zone")


def _calculate(case: Case, edition: Edition, beside: Edition | None) -> Assessment:
    trace = Trace()
    status = status_of(case, edition, trace)
    groups = group_counts(case, edition, trace)
    result = Assessment(case, edition, beside, status, trace.steps, [])
    if status != "not_applicable":
        pool = _rank_and_combine(result, groups, trace)
        _apply_statute(result, pool, trace)
        _weigh_suspension(result, pool, trace)
        if any(group.unknown for group in groups):
            trace.warn("unknown_facts")
    result.warnings = list(trace.caveats.values())
    return result


def _rank_and_combine(result: Assessment, groups: list[Group], trace: Trace) -> Pool:
    principles = result.guideline.about.principles
    parts = []
    for group in groups:
        entry, penalty_trace = build_entry(group, principles), Trace()
        own = Pool(GuidelinePool.of(entry.range), group_penalties(group, penalty_trace))
        parts.append((entry, own, penalty_trace))
    if len(parts) > 1:
        parts.sort(key=lambda part: _order(*part[:2]))
    result.entries = [entry for entry, _, _ in parts]
    pool = reduce(lambda a, b: a.merged(b, principles), (own for _, own, _ in parts))
    for entry in result.entries:
        trace.extend(entry.trace)
    record_combining(result.entries, pool.guideline, principles, trace)
    for _, _, penalty_trace in parts:
        trace.extend(penalty_trace)
    return pool


def _order(entry: Entry, own: Pool) -> tuple[object, ...]:
    """By upper bound, then by the heavier statute (다수범죄 02); never by the order of input."""
    upper, lower = rank(entry)
    prison, group = own.statutory.prison, entry.group
    heaviness = (-own.statutory.life, -prison.highest_max, -prison.highest_min)
    identity = (entry.table, str(group.names), sorted(group.facts), sorted(group.unknown))
    return upper, heaviness, lower, identity, str(group.chosen_zone), -group.total


def _apply_statute(result: Assessment, pool: Pool, trace: Trace) -> None:
    reduced, statutory = result.case.discretionary_reduction, pool.statutory
    guideline = result.guideline_range = pool.guideline.range(result.guideline.about.principles)
    # Each pair is without 정상참작감경, then with it.
    spans = statutory.range(False), statutory.range(True)
    finals = corrected(guideline, spans[0]), corrected(guideline, spans[1])
    fines = statutory.fine(False), statutory.fine(True)
    result.statutory_range_unreduced, result.statutory_range_if_reduced = spans
    result.final_range_unreduced, result.final_range_if_reduced = finals
    result.fine_unreduced, result.fine_if_reduced = fines
    result.statutory_range, result.final_range = spans[reduced], finals[reduced]
    result.fine = fines[reduced]
    record_concurrence(statutory, reduced, trace)
    record_correction(guideline, spans[reduced], trace)
    if lies_outside(guideline, spans[not reduced]) and not lies_outside(guideline, spans[reduced]):
        trace.warn("alternative_wholly_outside")
    if not statutory.complete and statutory.least_days(reduced) > guideline.min_days:
        trace.warn("known_minimum", least=statutory.least_days(reduced))


def _weigh_suspension(result: Assessment, pool: Pool, trace: Trace) -> None:
    principles = result.guideline.about.principles
    groups = [entry.group for entry in result.entries]
    result.suspensions = [
        recommend(group, group.table, principles, trace) if group.table else None
        for group in groups
    ]
    assert result.final_range and result.final_range_if_reduced
    barred = any(SUSPENSION_BARRED in group.facts for group in groups)
    by_statute = pool.statutory.least_days
    least = max(result.final_range.min_days, by_statute(result.case.discretionary_reduction))
    least_if_reduced = max(result.final_range_if_reduced.min_days, by_statute(True))
    result.suspension_possible = may_suspend(least, barred)
    result.suspension_possible_if_reduced = may_suspend(least_if_reduced, barred)
    record_lawfulness(least, least_if_reduced, by_statute(True), barred, trace)
    if not result.suspension_possible and any(
        each and each.verdict == "suspend" for each in result.suspensions
    ):
        trace.warn("suspension_unlawful")
