"""Which of our tables an entry is under, which type its amounts name, and in which editions."""

import re
from contextlib import suppress
from datetime import date
from functools import cache
from typing import NamedTuple

from engine.basics import InputError, folded
from engine.law import DATA_FOLDER, Edition, Strict, Table, law, reading, require
from engine.reading import parse_amount
from engine.reading.judgment import Judgment, PrintedEntry

_WON = r"(\d[\d,]{0,14}(?:억|천만|만))원?"
_BAND = re.compile(rf"{_WON}(?:(?:이상)?[,~-]?(?:이상)?{_WON}|(이상)|(미만|이하))")
_NOT_A_NAME = re.compile(
    r"제?\d유형.*|\d.*|[^가-힣]|범죄군?|유형|이득액|합계|^중|에따르면|에의하면|이사건은?"
)


class _Names(Strict):
    names: tuple[str, ...] = ()
    loose: tuple[str, ...] = ()


class _Vocabulary(Strict):
    misleading: tuple[str, ...]
    printed_without_a_name: str
    tables: dict[str, _Names]


class Candidate(NamedTuple):
    edition: Edition
    table: Table


@cache
def _usual_tables() -> dict[str, Table]:
    guidelines = law().guidelines.values()
    return {table.id: table for each in guidelines for table in each.undated.tables.values()}


@cache
def _vocabulary() -> _Vocabulary:
    with reading(DATA_FOLDER / "judgments" / "tables.toml") as document:
        words = _Vocabulary.model_validate(document)
        require([*words.tables, words.printed_without_a_name], _usual_tables(), "table")
        return words


def tables_named(entry: PrintedEntry) -> list[Table]:
    """By the path. A path that gives only a type leaves it to the charge in the heading."""
    if named := _named_in(entry.path):
        return named
    if _NOT_A_NAME.sub("", entry.path):
        return []
    tables = _named_in(entry.heading)
    if not tables and entry.zone and not re.search("[죄)]$", entry.heading.rstrip("[ ")):
        tables = [_usual_tables()[_vocabulary().printed_without_a_name]]
    by_band = ((table, type_by_band(entry, table)) for table in tables)
    return [table for table, number in by_band if number and entry.type in (None, number)]


def _named_in(text: str) -> list[Table]:
    words, text = _vocabulary(), folded(text)
    for word in words.misleading:
        text = text.replace(folded(word), "/")
    # A remark after the type may name other offences, so it counts only if nothing stands before.
    before_type = re.split(r"제?\d유형", text)[0]
    if _NOT_A_NAME.sub("", before_type):
        text = before_type
    places, loosely = {}, []
    for table in _usual_tables().values():
        own = words.tables.get(table.id, _Names())
        places[table] = max(text.rfind(folded(name)) for name in (table.name.ko, *own.names))
        if any(folded(name) in text for name in own.loose):
            loosely.append(table)
    last = max(places, key=places.__getitem__)
    return [last] if places[last] >= 0 else loosely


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
    for text in map(folded, texts):
        for word in (*_vocabulary().misleading, table.name.ko):
            text = text.replace(folded(word), "/")
        if named := [name for name in possible if any(word in text for word in _words_for(name))]:
            return tuple(named)
    return tuple(possible)


def _words_for(offence: str) -> list[str]:
    about = law().offences[offence]
    return [folded(name.ko) for name in (about.name, about.short) if name]


def usual_table(table_id: str) -> Table:
    return _usual_tables()[table_id]
