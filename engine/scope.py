"""The guideline's opening paragraph: which edition governs, and whether it applies at all."""

from datetime import date
from functools import cache
from typing import Literal

from engine.basics import InputError, Period
from engine.case import INCALCULABLE, NOT_YET, OTHER, Case
from engine.law import law
from engine.law.guideline import Edition
from engine.trace import Trace

Status = Literal["applies", "reference", "not_applicable"]


@cache
def edition_changes() -> tuple[date, ...]:
    """The indictment dates from which the answer differs."""
    editions = [edition.about for edition in law().editions.values()]
    return (editions[0].predecessor.effective_from, *(e.effective_from for e in editions))


def editions_for(named: str | None, indicted: Period | str | None) -> tuple[Edition, ...]:
    """The edition that leads, then any to show beside it."""
    known = list(law().editions.values())
    if isinstance(indicted, Period):
        for change in edition_changes():
            if indicted.straddles(change):
                raise InputError("date_straddles_edition", change=change).at("indicted_on")
    if named is not None:
        lead = law().editions[named]
    elif indicted is None:
        lead = next(e for e in reversed(known) if not e.about.provisional)
        return (lead, *[e for e in known if e is not lead][-1:])
    else:
        lead = _in_force(indicted)
    if lead.about.provisional and lead.about.based_on:
        return lead, law().editions[lead.about.based_on]
    return (lead,)


def _in_force(indicted: Period | str) -> Edition:
    known = list(law().editions.values())
    day = indicted.first if isinstance(indicted, Period) else date.max
    return next((e for e in reversed(known) if e.about.effective_from <= day), known[0])


def status_of(case: Case, edition: Edition, trace: Trace) -> Status:
    if case.defendant != "adult":
        trace.step("adults_only")
        trace.warn(case.defendant)
        return "not_applicable"
    if all(count.offence == OTHER and count.guideline_range is None for count in case.counts):
        trace.step("no_listed_offence")
        trace.warn("only_other_offences")
        return "not_applicable"
    _record_edition(case, edition, trace)
    for_reference = _reasons_for_reference(case, edition)
    for code, values in for_reference.items():
        trace.warn(code, **values)
    return "reference" if for_reference else "applies"


def _record_edition(case: Case, edition: Edition, trace: Trace) -> None:
    name, indicted = edition.about.name, case.indicted_on
    if case.edition is not None:
        trace.step("edition_named", edition=name)
        if indicted is not None and _in_force(indicted) is not edition:
            trace.warn("edition_overridden", edition=_in_force(indicted).about.name)
    elif indicted is None:
        trace.step("edition_assumed", edition=name)
    elif indicted == NOT_YET:
        trace.step("edition_not_yet_indicted", edition=name)
    else:
        trace.step("edition_by_indictment", edition=name, indicted=indicted)
    if edition.about.provisional:
        trace.warn("provisional_edition", edition=edition.id)
    first, oldest_held = edition_changes()[:2]
    if isinstance(indicted, Period) and first <= indicted.last < oldest_held:
        trace.warn("earlier_edition", edition=edition.about.predecessor.id, used=edition.id)


def _reasons_for_reference(case: Case, edition: Edition) -> dict[str, dict[str, object]]:
    reasons: dict[str, dict[str, object]] = {
        flag: {}
        for flag in ("fine_only", "ideal_concurrence", "prior_judgment")
        if getattr(case, flag)
    }
    first_in_force = edition.about.predecessor.effective_from
    if isinstance(case.indicted_on, Period) and case.indicted_on.last < first_in_force:
        reasons["before_guideline"] = {"since": first_in_force}
    if all(count.offence == OTHER for count in case.counts):
        reasons["only_other_offences"] = {}
    for count in case.counts:
        if count.aiding:
            reasons["aiding"] = {}
        if "prior_judgment" in count.reductions:
            reasons["prior_judgment"] = {}
        if count.offence == OTHER:
            continue
        table = edition.table_of[count.offence]
        offence = table.offences[count.offence]
        if table.amount and count.amount == INCALCULABLE:
            reasons["incalculable_gain"] = {}
        if offence.repealed_from and (count.committed_on or Period()).last >= offence.repealed_from:
            reasons["repealed_provision"] = {"since": offence.repealed_from}
    return reasons
