"""유형의 정의: the type follows the amount, or in a table without amounts the offence."""

from engine.basics import Phrase, Text, phrase
from engine.case import INCALCULABLE, Group
from engine.law import Table
from engine.trace import Trace


def type_name(table: Table, number: int) -> Text | Phrase:
    band = table.types[number]
    if band.name:
        return band.name
    shape = "from" if band.below_won is None else "between" if band.from_won else "below"
    return phrase(f"names.band_{shape}", low=band.from_won, high=band.below_won)


def decide_type(group: Group, table: Table, trace: Trace) -> int:
    if table.amount is None:
        count = group.counts[0]
        offence = table.offences[count.offence]
        number = offence.type or 0
        name = type_name(table, number)
        trace.step("type_by_offence", table.citation, offence=group.names, type=number, name=name)
        committed = count.committed_on
        if offence.typed_from and committed and committed.last < offence.typed_from:
            trace.warn("type_of_old_conduct", since=offence.typed_from, type=number)
        return number
    number = table.type_for(group.total)
    source = table.amount.citation
    if all(count.amount == INCALCULABLE for count in group.counts):
        trace.step("type_without_amount", source, label=table.amount.name, type=number)
    else:
        name, label = type_name(table, number), table.amount.name
        trace.step("type", source, label=label, amount=group.total, type=number, name=name)
    return number
