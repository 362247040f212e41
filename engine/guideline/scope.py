"""The guideline's opening paragraph: whether it applies, and under which edition."""

from collections.abc import Mapping, Sequence
from typing import Literal

from engine.basics import Period, phrase
from engine.case import (
    INCALCULABLE,
    OTHER,
    Case,
    EditionChoice,
    Group,
    earliest_indictment,
    edition_by_date,
    indictment_period,
    table_for,
)
from engine.law import law
from engine.trace import Trace

Status = Literal["applies", "reference", "not_applicable"]
_Reasons = dict[tuple[str, str], dict[str, object]]


def status_of(
    case: Case, choices: Mapping[str, EditionChoice], groups: Sequence[Group], trace: Trace
) -> Status:
    if case.defendant != "adult":
        trace.step("adults_only")
        trace.warn(case.defendant)
        return "not_applicable"
    for group in groups:
        if group.table is None and (count := group.counts[0]).offence != OTHER:
            has_table = table_for(count, {name: c.edition for name, c in choices.items()})
            if count.aiding and has_table:
                trace.step("aiding_joins_no_sum", name=count.title)
                continue
            why = "too_early" if has_table else "attempt" if count.attempt else "charge"
            reason = law().offences[count.offence].no_guideline or phrase(f"names.unlisted_{why}")
            trace.warn("charge_without_guideline", str(count.title), name=count.title, why=reason)
    if not any(group.table or group.counts[0].guideline_range for group in groups):
        trace.step("no_listed_offence")
        trace.warn("only_other_offences")
        return "not_applicable"
    if any(count.instigating for group in groups if group.table for count in group.counts):
        trace.warn("instigation")
    # A guideline that only came into force later has nothing to say of a count without a table.
    used = {group.table.guideline for group in groups if group.table}
    choices = {name: each for name, each in choices.items() if name in used} or choices
    for choice in choices.values():
        _record_edition(case, choice, trace)
    reasons = _reasons_in_the_case(case, choices, groups) | _reasons_in_the_groups(groups)
    for (code, subject), values in reasons.items():
        trace.warn(code, subject, **values)
    return "reference" if reasons else "applies"


def _record_edition(case: Case, choice: EditionChoice, trace: Trace) -> None:
    edition, guideline = choice.edition, law().guidelines[choice.edition.guideline]
    committed = Period(first=earliest_indictment(case))
    trace.step(
        choice.rule, edition=edition.about.name, indicted=case.indicted_on, committed=committed
    )
    by_date, rule = edition_by_date(case, guideline)
    if by_date.id != edition.id and rule != "edition_assumed":
        trace.warn("edition_overridden", guideline.id, edition=by_date.about.name)
    if edition.about.provisional == "whole":
        trace.warn("provisional_edition", guideline.id, edition=edition.id)
    indicted, earlier = indictment_period(case), guideline.about.predecessor
    if earlier and indicted and earlier.effective_from <= indicted.last < guideline.changes[1]:
        trace.warn("earlier_edition", guideline.id, edition=earlier.id, used=edition.id)


def _reasons_in_the_case(
    case: Case, choices: Mapping[str, EditionChoice], groups: Sequence[Group]
) -> _Reasons:
    # The case's own flags are for files that do not say which counts they mean.
    all_earlier = case.prior_judgment and not any(c.precedes_judgment for c in case.counts)
    ranged = [g for g in groups if g.table or g.counts[0].guideline_range]
    holding = {
        "fine_only": case.fine_only,
        "ideal_concurrence": case.ideal_concurrence and not any(c.act for c in case.counts),
        "one_act": any(group.same_act for group in groups),
        "prior_judgment": all_earlier or groups[0].precedes_judgment,
        "aiding": any(count.aiding for group in ranged for count in group.counts),
    }
    reasons: _Reasons = {(code, ""): {} for code, holds in holding.items() if holds}
    indicted = indictment_period(case)
    for guideline in (law().guidelines[name] for name in choices):
        if indicted and indicted.last < guideline.changes[0]:
            values = {"since": guideline.changes[0], "name": guideline.about.name}
            reasons["before_guideline", guideline.id] = values
    return reasons


def _reasons_in_the_groups(groups: Sequence[Group]) -> _Reasons:
    reasons: _Reasons = {}
    if not any(group.table for group in groups):
        reasons["only_other_offences", ""] = {}
    for table, count in ((g.table, count) for g in groups if g.table for count in g.counts):
        if table.amount and count.amount == INCALCULABLE:
            reasons["incalculable_gain", ""] = {}
        listed = table.offences.get(count.offence)
        if listed and listed.repealed_from and count.last_day >= listed.repealed_from:
            reasons["repealed_provision", ""] = {"why": listed.caveat}
    return reasons
