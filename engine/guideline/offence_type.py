"""유형의 정의: the type follows the amount, the charge, or the answer to a question."""

from engine.basics import Phrase, Text, phrase
from engine.case import INCALCULABLE, Group
from engine.law import Table, law
from engine.trace import Trace


def type_name(table: Table, number: int) -> Text | Phrase:
    band = table.types[number]
    if band.name:
        return band.name
    shape = "from" if band.below_won is None else "between" if band.from_won else "below"
    return phrase(f"names.band_{shape}", low=band.from_won, high=band.below_won)


def decide_type(group: Group, table: Table, trace: Trace) -> int:
    number = group.type
    assert number is not None, "a type that is not known is tried at each of its values"
    name, count = type_name(table, number), group.counts[0]
    if table.amount is None:
        rule = "type_by_answer" if table.type_by == "question" else "type_by_offence"
        trace.step(rule, table.citation, offence=group.names, type=number, name=name)
        offence, committed = table.offences[count.offence], count.committed_on
        if offence.typed_from and committed and committed.last < offence.typed_from:
            trace.warn("type_of_old_conduct", why=offence.caveat)
        return number
    source, label, shortcut = table.amount.citation, table.amount.name, table.types[number].shortcut
    if all(count.amount == INCALCULABLE for count in group.counts):
        trace.step("type_without_amount", source, label=label, type=number)
    elif shortcut and not table.types[number].holds(group.total):
        fact = law().fact_name(shortcut.fact, table)
        trace.step(
            "type_by_shortcut", source, label=label, amount=group.total, fact=fact, type=number
        )
    else:
        trace.step("type", source, label=label, amount=group.total, type=number, name=name)
    return number
