"""What a table's schema cannot say: every key has an effect, and every id exists."""

from collections.abc import Collection
from itertools import pairwise

from engine.law.editions import GuidelineFile
from engine.law.facts import FactLogic
from engine.law.files import require
from engine.law.tables import Table


def check_table(
    table: Table, guideline: GuidelineFile, facts: Collection[str], logic: FactLogic
) -> None:
    """`facts` are those that the guideline may use: its own, and the shared ones."""
    if list(table.types) != list(range(1, len(table.types) + 1)) or not table.types:
        raise ValueError("types must be numbered from 1, in order")
    require(table.offences, guideline.offences, "offence")
    require(table.facts, facts, "fact")
    _check_keys(table)
    if table.type_by == "amount":
        _check_bands(table)
    _check_offences(table, guideline)
    _check_facts(table, guideline, logic)


def _check_keys(table: Table) -> None:
    by_amount, asked = table.type_by == "amount", table.type_by == "question"
    types, offences = table.types.values(), table.offences.values()
    # Each key, with whether it is given, whether it is needed, and whether it is allowed.
    keys = {
        "amount": (table.amount, by_amount, by_amount),
        "type_question": (table.type_question, asked, asked),
        "fine_amount": (table.fine_amount, False, not by_amount),
        'several = "summed"': (table.sums, False, by_amount),
        "several_citation": (table.several_citation, table.sums, True),
        "several_caveat": (table.several_caveat, False, not table.sums),
        "split_by_some_courts": (table.split_by_some_courts, False, table.sums),
        "amount.parts": (table.amount and table.amount.parts, False, table.sums),
        "a band": (any(t.from_won or t.below_won or t.shortcut for t in types), False, by_amount),
        "by_amount": (table.amount_grounds, False, by_amount),
        "a name for each type": (all(t.name for t in types), not by_amount, True),
        "a meaning for each type": (all(t.meaning for t in types), asked, True),
        "a type's meaning": (any(t.meaning for t in types), False, asked),
        "a type's kinds": (any(t.kinds for t in types), False, asked),
        "a type for each offence": (all(o.type for o in offences), table.type_by == "charge", True),
        "an offence's type": (any(o.type for o in offences), False, table.type_by == "charge"),
    }
    shape = f'type_by = "{table.type_by}", several = "{table.several}"'
    for key, (given, needed, allowed) in keys.items():
        if needed and not given:
            raise ValueError(f"the table {table.id} ({shape}) needs {key}")
        if given and not allowed:
            raise ValueError(f"{key} would have no effect in the table {table.id} ({shape})")


def _check_bands(table: Table) -> None:
    bands = list(table.types.values())
    if bands[-1].below_won is not None:
        raise ValueError("gap: the last amount band must be open")
    for number, (lower, upper) in enumerate(pairwise(bands), 1):
        if lower.below_won != upper.from_won or lower.from_won >= upper.from_won:
            kind = "gap" if (lower.below_won or upper.from_won) < upper.from_won else "overlap"
            raise ValueError(f"{kind} between the amount bands {number} and {number + 1}")


def _check_offences(table: Table, guideline: GuidelineFile) -> None:
    for name, listed in table.offences.items():
        _require_types([listed.type] if listed.type else (), table)
        charges = (charge for charge, each in guideline.charges.items() if name in each.offences)
        require(listed.charges, charges, "charge")
        if (listed.repealed_from or listed.typed_from) and not listed.caveat:
            raise ValueError(f"{name} needs a caveat for its date")
        offence = guideline.offences[name]
        if offence.no_guideline:
            raise ValueError(f"{name} has no_guideline, and is in the table {table.id}")
        if offence.type_aliases and table.type_by != "question":
            raise ValueError(f"the type_aliases of {name} would have no effect")
        _require_types(offence.type_aliases, table)


def _check_facts(table: Table, guideline: GuidelineFile, logic: FactLogic) -> None:
    exceptions = [fact for each in table.exceptions.values() for fact in each]
    named = [*exceptions, *table.shortcuts, *(rule.gives for rule in table.takes_in.values())]
    named += [ground.unless for ground in table.amount_grounds.values()]
    named += table.amount.parts.suggested_by if table.amount and table.amount.parts else ()
    require(named, table.facts, "fact")
    for rule in table.charge_facts.values():
        require([rule.offence], table.offences, "offence")
        require(rule.charges, guideline.charges, "charge")
        _require_types(rule.types, table)
    with_role = table.factors.keys() | table.grounds.keys()
    for fact, use in table.facts.items():
        require(use.offences or (), table.offences, "offence")
        _require_types(use.types or (), table)
        if with_role.isdisjoint(logic.consequences[fact]) and fact not in (
            *exceptions,
            *table.shortcuts,
        ):
            raise ValueError(f"{fact} is neither a factor nor a ground, nor part of one")
        if use.weighs_as_act and fact not in table.special_factors:
            raise ValueError(f"weighs_as_act would have no effect on {fact}")
    if table.prison_rule:
        require([table.prison_rule.offence], table.offences, "offence")
        require([table.prison_rule.fact], table.facts, "fact")


def _require_types(numbers: Collection[int], table: Table) -> None:
    require(map(str, numbers), map(str, table.types), "type")
