"""A date that lies across a change in the law. The later law is used, if both sides agree."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta

from engine.basics import InputError, Period
from engine.case.editions import indictment_period
from engine.case.fields import OTHER
from engine.case.groups import Group
from engine.case.model import Case, Count
from engine.law import law


def only_before_indictment(count: Count, case: Case) -> bool:
    """Its date says no more than the indictment does, so the latest law that fits is used."""
    indicted = case.indicted_on
    return isinstance(indicted, Period) and count.committed_on == Period(last=indicted.last)


def straddled_editions(case: Case, guidelines: Iterable[str]) -> list[date]:
    indicted = indictment_period(case)
    changes = {day for name in guidelines for day in law().guidelines[name].changes}
    return sorted(filter(indicted.straddles, changes)) if indicted else []


def before_each_change(
    case: Case, groups: Sequence[Group], guidelines: Iterable[str]
) -> Iterator[tuple[Case, InputError]]:
    """The case as it stands before each such change, and the error if its result then differs."""
    for change in straddled_editions(case, guidelines):
        assert isinstance(case.indicted_on, Period)
        earlier = case.model_copy(update={"indicted_on": _before(change, case.indicted_on)})
        yield earlier, InputError("date_straddles_edition", change=change).at("indicted_on")
    for change, periods in sorted(_straddled_statutes(case, groups).items()):
        counts = list(case.counts)
        for at, period in periods.items():
            counts[at] = counts[at].model_copy(update={"committed_on": _before(change, period)})
        error = InputError("date_straddles_statute", change=change)
        field = f"counts[{min(periods)}].committed_on"
        yield case.model_copy(update={"counts": tuple(counts)}), error.at(field)


def _straddled_statutes(case: Case, groups: Sequence[Group]) -> dict[date, dict[int, Period]]:
    found: dict[date, dict[int, Period]] = {}
    reductions = law().criminal_act.reductions.values()
    for group in groups:
        by_facts = [r.mandatory_before for r in reductions if r.fact in group.facts]
        for at, count in group.members.items():
            period = count.committed_on
            if period is None or only_before_indictment(count, case):
                continue
            versions = count.penalty.versions if count.offence != OTHER else ()
            for change in (*by_facts, *(v.since for v in versions if not v.may_straddle)):
                if change and period.straddles(change):
                    found.setdefault(change, {})[at] = period
    return found


def _before(change: date, period: Period) -> Period:
    return Period(period.first, change - timedelta(days=1))
