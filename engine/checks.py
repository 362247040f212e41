"""What no single field shows: facts that do not belong or conflict, and impossible dates."""

from collections.abc import Iterable, Sequence
from datetime import date

from engine.basics import InputError, Period
from engine.case import INCALCULABLE, MOST_COUNTS, OTHER, Case, Count
from engine.law import law
from engine.law.facts import FACTS_OF_ANY_OFFENCE, REPEAT_OFFENCE
from engine.law.guideline import Edition


def check_case(case: Case, editions: Sequence[Edition]) -> None:
    if not 0 < len(case.counts) <= MOST_COUNTS:
        raise InputError("count_limit", limit=MOST_COUNTS).at("counts")
    for index, count in enumerate(case.counts):
        try:
            _check_fields(count, editions[0])
            _check_facts(count, editions)
            _check_dates(count, case)
        except InputError as error:
            raise error.at(f"counts[{index}].{error.field}") from None


def check_not_future(case: Case, today: date) -> None:
    """Apart from `assess`, which has no clock."""
    for index, count in enumerate(case.counts):
        if count.committed_on and count.committed_on.first > today:
            raise InputError("date_future").at(f"counts[{index}].committed_on")


def check_consistent(facts: Iterable[str]) -> None:
    if pair := law().logic.contradiction(facts):
        first, second = (law().facts[fact].name for fact in pair)
        raise InputError("facts_contradict", first=first, second=second).at("factors")


def facts_allowed(offence: str, editions: Sequence[Edition]) -> frozenset[str]:
    if offence == OTHER:
        return FACTS_OF_ANY_OFFENCE
    return FACTS_OF_ANY_OFFENCE.union(*(e.table_of[offence].facts_of[offence] for e in editions))


def _check_fields(count: Count, edition: Edition) -> None:
    for name in count.reductions:
        if not law().criminal_act.reductions[name].covers(count.offence):
            raise InputError("reduction_foreign", reduction=name).at("reductions")
    if count.offence == OTHER:
        if count.zone is not None:
            raise InputError("zone_not_open").at("zone")
        longest = law().criminal_act.longest_increased_term
        given = count.statutory_range
        if given and max(given.min_days, given.max_days or 0) > longest:
            raise InputError("range_limits", limit=longest).at("statutory_range")
        return
    for field in ("guideline_range", "statutory_range"):
        if getattr(count, field) is not None:
            raise InputError("range_only_for_other").at(field)
    amount = edition.table_of[count.offence].amount
    if amount and count.amount is None:
        raise InputError("amount_missing", name=amount.name).at("amount")
    if amount and count.amount == INCALCULABLE and not amount.is_gain:
        raise InputError("amount_not_a_gain", name=amount.name).at("amount")


def _check_facts(count: Count, editions: Sequence[Edition]) -> None:
    if not (count.factors or count.unknown):
        return
    allowed = facts_allowed(count.offence, editions)
    for field, facts in (("factors", count.factors), ("unknown", count.unknown)):
        for fact in facts:
            if fact not in allowed and (field, fact) != ("unknown", REPEAT_OFFENCE):
                raise _foreign_fact(fact, count.offence).at(field)
    if both := set(count.factors) & set(count.unknown):
        raise InputError("fact_both", fact=law().facts[min(both)].name).at("unknown")


def _foreign_fact(fact: str, offence: str) -> InputError:
    name = law().facts[fact].name
    if fact == REPEAT_OFFENCE:
        return InputError("fact_repeat_flag")
    for edition in law().editions.values():
        if fact in facts_allowed(offence, [edition]):
            return InputError("fact_other_edition", fact=name, id=fact, edition=edition.id)
    return InputError("fact_foreign", fact=name, id=fact, offence=offence)


def _check_dates(count: Count, case: Case) -> None:
    committed = count.committed_on
    if committed is None:
        return
    if isinstance(case.indicted_on, Period) and committed.first > case.indicted_on.last:
        error = InputError("date_after_indictment", committed=committed, indicted=case.indicted_on)
        raise error.at("committed_on")
    if count.offence != OTHER:
        for version in law().penalties[count.offence].versions:
            if committed.straddles(version.since):
                raise InputError("date_straddles_statute", change=version.since).at("committed_on")
