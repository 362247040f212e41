"""What no single field shows: things that do not belong or conflict, and impossible dates."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from functools import cache

from engine.basics import AmountSpan, InputError, Period
from engine.case.editions import EditionChoice
from engine.case.fields import INCALCULABLE, OTHER
from engine.case.groups import Group, open_halves
from engine.case.model import MOST_COUNTS, Case, Count
from engine.law import FLAGS, Table, law


def check_counts(case: Case, choices: Mapping[str, EditionChoice]) -> None:
    if not 0 < len(case.counts) <= MOST_COUNTS:
        raise InputError("count_limit", limit=MOST_COUNTS).at("counts")
    default = law().default_guideline.id
    if case.edition and (case.editions or {}).get(default, case.edition) != case.edition:
        raise InputError("editions_differ").at("editions")
    side_of_act: dict[str, bool] = {}
    for index, count in enumerate(case.counts):
        guideline = law().guideline_of.get(count.offence)
        with _in_count(index):
            _check_form(count, case)
            _check_largest_part(count)
            _check_ranges_and_amount(count)
            choice = choices[guideline.id] if guideline else None
            _check_type(count, choice.edition.table_of.get(count.offence) if choice else None)
            _check_facts(count, choice)
            _check_dates(count, case)
            side = count.precedes_judgment
            if count.act and side_of_act.setdefault(count.act, side) != side:
                raise InputError("act_across_judgment").at("act")


def check_groups(case: Case, groups: Sequence[Group], zone_of: Callable[[Group], str]) -> None:
    for group in groups:
        with _in_count(group.positions[0]):
            _check_group(group)
            if group.chosen_zone and zone_of(group) not in ("undecided", group.chosen_zone):
                raise InputError("zone_not_open").at("zone")
    stated = frozenset().union(*(group.stated for group in groups))
    _check_consistent(stated & law().logic.personal, stated, "counts")


def check_not_future(case: Case, today: date) -> None:
    """Apart from `assess`, which has no clock."""
    for index, count in enumerate(case.counts):
        if count.committed_on and count.committed_on.first > today:
            raise InputError("date_future").at(f"counts[{index}].committed_on")


@cache
def facts_allowed(offence: str, choice: EditionChoice | None) -> frozenset[str]:
    """Those of any edition, but for a special factor that only a later one has."""
    allowed = set(law().criminal_act.facts_of_any_offence)
    if choice is None or offence not in choice.edition.table_of:
        return frozenset(allowed)
    used = max(each.about.effective_from for each in (choice.edition, choice.beside) if each)
    for edition in law().guideline_of[offence].every_edition:
        table = edition.table_of[offence]
        too_new = table.special_factors.keys() if edition.about.effective_from > used else ()
        allowed |= table.facts_of[offence].difference(too_new)
    # "A or B" can be given where the table has only one of the two.
    table = choice.edition.table_of[offence]
    halved = (f for f in law().logic.wholes if open_halves(f, table, frozenset()))
    return frozenset(allowed.union(halved))


@contextmanager
def _in_count(index: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(f"counts[{index}].{error.field}") from None


def _check_form(count: Count, case: Case) -> None:
    offence = law().offences.get(count.offence)
    for flag in FLAGS:
        if getattr(count, flag) and not (offence and flag in offence.flags):
            raise InputError("form_foreign", form=flag, offence=count.offence).at(flag)
    if count.aiding and count.instigating:
        raise InputError("aiding_and_instigating").at("instigating")
    if count.tier_charged and not law().statutes.tiers.get(count.provision):
        raise InputError("form_foreign", form="tier_charged", offence=count.offence).at(
            "tier_charged"
        )
    if count.charge and count.offence not in law().charges[count.charge].offences:
        raise InputError("form_foreign", form=count.charge, offence=count.offence).at("charge")
    for name in count.reductions:
        rule = law().criminal_act.reductions[name]
        needs_field = rule.field and count.offence != OTHER and not getattr(count, rule.field)
        if (
            needs_field
            or rule.defendant not in (None, case.defendant)
            or not rule.covers(count.offence)
        ):
            raise InputError("reduction_foreign", reduction=name).at("reductions")


def _check_largest_part(count: Count) -> None:
    part = count.largest_part
    if part is None:
        return
    if law().parts_of(count.offence) is None:
        raise InputError("part_foreign", name=count.title).at("largest_part")
    if not isinstance(count.amount, int | AmountSpan):
        raise InputError("part_without_amount").at("largest_part")
    most = count.amount.most if isinstance(count.amount, AmountSpan) else count.amount
    if most is not None and (part.least if isinstance(part, AmountSpan) else part) > most:
        raise InputError("part_above_amount", amount=count.amount).at("largest_part")


def _check_ranges_and_amount(count: Count) -> None:
    if count.offence == OTHER:
        longest, span = law().criminal_act.caps[-1].longest_increased, count.statutory_range
        if span and max(span.min_days, span.max_days or 0) > longest:
            raise InputError("range_limits", limit=longest).at("statutory_range")
        return
    for field in ("guideline_range", "statutory_range"):
        if getattr(count, field) is not None:
            raise InputError("range_only_for_other").at(field)
    table = law().usual_table(count.offence)
    amount = table.amount if table else None
    if amount and count.amount is None and not count.attempt:
        raise InputError("amount_missing", name=amount.name).at("amount")
    if amount and count.amount == INCALCULABLE and not amount.can_be_incalculable:
        raise InputError("amount_not_a_gain", name=amount.name).at("amount")
    for field in ("amount", "largest_part") if table and table.least_won else ():
        given = getattr(count, field)
        most = given.most if isinstance(given, AmountSpan) else given
        if table and isinstance(most, int) and most < table.least_won:
            raise InputError("amount_below_table", name=count.title, least=table.least_won).at(
                field
            )


def _check_type(count: Count, table: Table | None) -> None:
    """Where the charge or the amount sets the type, a count may only repeat it."""
    if count.type is None:
        return
    if table is None:
        raise InputError("type_foreign", name=count.title).at("type")
    if table.type_by == "question":
        possible = list(table.types)
    else:
        possible = [table.offences[count.offence].type or table.type_for(count.won, count.factors)]
    if count.type not in possible:
        raise InputError("type_impossible", name=count.title, types=possible).at("type")


def _check_facts(count: Count, choice: EditionChoice | None) -> None:
    if not (count.factors or count.unknown or count.denied):
        return
    allowed, repeat = facts_allowed(count.offence, choice), law().criminal_act.repeat_fact
    seen: set[str] = set()
    for field in ("factors", "unknown", "denied"):
        facts = getattr(count, field)
        for fact in facts:
            if fact not in allowed and fact != repeat:
                raise _foreign_fact(fact, count.offence).at(field)
        if both := seen.intersection(facts):
            code = "fact_both" if field == "unknown" else "fact_denied_too"
            raise InputError(code, fact=law().facts[min(both)].name).at(field)
        seen.update(facts)


def _foreign_fact(fact: str, offence: str) -> InputError:
    name, guideline = law().facts[fact].name, law().guideline_of.get(offence)
    for edition in guideline.every_edition if guideline else ():
        table = edition.table_of.get(offence)
        if table and fact in table.facts_of[offence]:
            return InputError("fact_other_edition", fact=name, id=fact, edition=edition.id)
    return InputError("fact_foreign", fact=name, id=fact, offence=offence)


def _check_dates(count: Count, case: Case) -> None:
    committed = count.committed_on
    if committed is None:
        return
    if isinstance(case.indicted_on, Period) and committed.first > case.indicted_on.last:
        error = InputError("date_after_indictment", committed=committed, indicted=case.indicted_on)
        raise error.at("committed_on")
    if count.charge and committed.last < (charge := law().charges[count.charge]).since:
        raise InputError("charge_too_early", name=charge.name, since=charge.since).at("charge")


def _check_group(group: Group) -> None:
    repeat = law().criminal_act.repeat_fact
    for count in group.counts:
        own = {*count.factors, *[repeat] * count.repeat_offence}
        _check_consistent(own, own, "factors")
    # Conduct can differ between counts, but there is only one defendant.
    _check_consistent(group.stated & law().logic.personal, group.stated, "factors")
    if len({count.zone for count in group.counts if count.zone}) > 1:
        raise InputError("zones_differ").at("zone")
    if any(isinstance(count.amount, AmountSpan) for count in group.counts):
        return
    for fact, ground in group.amount_grounds.items():
        # Less can have changed hands than was promised, but never more.
        received_less = ground.unless in group.facts and group.total >= ground.from_won
        if fact in group.listed and not ground.holds(group.total) and not received_less:
            name = law().facts[fact].name
            raise InputError("fact_against_amount", fact=name, amount=group.total).at("factors")


def _check_consistent(facts: Collection[str], others: Collection[str], field: str) -> None:
    for fact in sorted(facts):
        if opposed := law().logic.conflicts[fact].intersection(others):
            first, second = law().facts[fact].name, law().facts[min(opposed)].name
            raise InputError("facts_contradict", first=first, second=second).at(field)
