"""Which of our tables an entry is under, which type its amounts name, and in which editions."""

import re
from contextlib import suppress
from datetime import date
from functools import cache
from typing import NamedTuple

from engine.basics import InputError, folded
from engine.law import Edition, Table, law
from engine.papers import Judgment, PrintedEntry
from engine.reading import parse_amount

_WON = r"(\d[\d,]{0,14}(?:억|천만|만))원?"
_BAND = re.compile(rf"{_WON}(?:(?:이상)?[,~-]?(?:이상)?{_WON}|(이상)|(미만|이하))")
_NOT_A_NAME = re.compile(
    r"제?\d유형.*|\d.*|[^가-힣]|범죄군?|유형|이득액|합계|^중|에따르면|에의하면|이사건은?"
)


class Candidate(NamedTuple):
    edition: Edition
    table: Table


def tables_named(entry: PrintedEntry) -> list[Table]:
    """By the path. A path that gives only a type leaves it to the charge in the heading."""
    if named := _named_in(entry.path):
        return named
    if _NOT_A_NAME.sub("", entry.path):
        return []
    tables = _named_in(entry.heading)
    if not tables and entry.zone and not re.search("[죄)]$", entry.heading.rstrip("[ ")):
        tables = [table for table in law().usual_tables.values() if table.printed_as.nameless]
    by_band = ((table, type_by_band(entry, table)) for table in tables)
    return [table for table, number in by_band if number and entry.type in (None, number)]


@cache
def _printed_names() -> tuple[re.Pattern[str], dict[str, list[tuple[Table, bool]]]]:
    """Each name with its tables, and whether it settles them. Of two that overlap, the longer wins.

    Other offences' names are there too, so that 점유이탈물횡령 is not read as 횡령.
    """
    names: dict[str, list[tuple[Table, bool]]] = {}
    for table in law().usual_tables.values():
        for name in (table.name.ko, *table.printed_as.names, *table.printed_as.loose):
            names.setdefault(folded(name), []).append((table, name not in table.printed_as.loose))
    others = [word for each in law().names.lookalikes for word in each.words]
    for name in (*others, *law().names.misleading):
        names.setdefault(folded(name), [])
    longest_first = sorted(names, key=len, reverse=True)
    return re.compile("|".join(map(re.escape, longest_first))), names


def _named_in(text: str) -> list[Table]:
    (pattern, names), text = _printed_names(), folded(text)
    # A remark after the type may name other offences, so it counts only if nothing stands before.
    before_type = re.split(r"제?\d유형", text)[0]
    if _NOT_A_NAME.sub("", pattern.sub(lambda m: m[0] if names[m[0]] else "", before_type)):
        text = before_type
    found = [names[name] for name in pattern.findall(text)]
    settled = [[table for table, settles in each if settles] for each in found]
    loosely = dict.fromkeys(table for each in found for table, _ in each)
    return next(filter(None, reversed(settled)), list(loosely))


def type_by_band(entry: PrintedEntry, table: Table) -> int | None:
    """The type whose amounts are exactly those printed."""
    for first, second, _, is_top in _BAND.findall(entry.path) if table.amount else ():
        with suppress(InputError):
            low, high = (parse_amount(won).readings[0] if won else None for won in (first, second))
            printed = (0, low) if is_top else (low, high)
            for number, band in table.types.items():
                if (band.from_won, band.below_won) == printed:
                    return number
    return None


def editions_of(table: Table, judgment: Judgment) -> list[Candidate]:
    """The likeliest edition first, and none that came after the judgment."""
    guideline = law().guidelines[table.guideline]
    decided = judgment.decided_on or date.max
    if judgment.indicted_in:
        # The year is all that a case number gives, and editions change in the middle of one.
        decided = min(decided, date(judgment.indicted_in, 12, 31))
    oldest, *later = guideline.editions.values()
    possible = [oldest, *(each for each in later if each.about.effective_from <= decided)]
    if judgment.indicted_in:
        likeliest = guideline.in_force(min(date(judgment.indicted_in, 1, 1), decided))
    else:
        likeliest = guideline.undated if guideline.undated in possible else possible[-1]
    ordered = dict.fromkeys([likeliest, *reversed(possible)])
    return [Candidate(each, each.tables[table.id]) for each in ordered if table.id in each.tables]


def offences_charged(table: Table, number: int | None, *texts: str) -> tuple[str, ...]:
    """Those of the table's offences that the first telling text names, or else all of them."""
    typed = [name for name, use in table.offences.items() if use.type in (None, number)]
    possible = typed or list(table.offences)
    for text in texts:
        text = folded(text).replace(folded(table.name.ko), "/") if len(possible) > 1 else ""
        for word in _other_names(table):
            text = text.replace(word, "/")
        if named := [name for name in possible if any(word in text for word in _words_for(name))]:
            return tuple(named)
    return tuple(possible)


@cache
def _other_names(table: Table) -> list[str]:
    """Longer names that hold the name of one of the table's offences, and mean something else."""
    own = {word for offence in table.offences for word in _words_for(offence)}
    others = {
        word for name in law().offences if name not in table.offences for word in _words_for(name)
    }
    others |= {name for name, tables in _printed_names()[1].items() if not tables}
    return sorted(name for name in others - own if any(word in name for word in own))


def _words_for(offence: str) -> list[str]:
    about = law().offences[offence]
    return [folded(name.ko) for name in (about.name, about.short) if name]
