"""Finding dates in running text. One told relative to today never reaches past it."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from bot.understanding.words.plain import after, before
from bot.understanding.words.relative import Dated, count_in, counted_back, date_words
from engine.basics import Period
from engine.reading import EARLIEST_YEAR

_FULL = re.compile(
    r"(?<![0-9,.])((?:19|20)[0-9]{2}|[0-3][0-9](?=[./-] ?[0-9]{1,2}[./-]))[./-] ?([01]?[0-9])"
    r"(?![0-9%억만천])(?:[./-] ?([0-3]?[0-9])(?![0-9,%억만천회명]))?\.?"
)
_YEAR = re.compile(
    r"(?<![0-9,.])(?:((?:19|20)[0-9]{2})(?![0-9]|,[0-9])( ?년도?)?|'?([012][0-9]) ?년도?)"
)
_MONTH = re.compile(r"(?<![0-9])(?<!징역)(?<!징역 )(1[0-2]|0?[1-9]) ?월(?: ?([0-3]?[0-9]) ?일)?")
_DAY = re.compile(r"(?<![0-9])([0-3]?[0-9])(?:st|nd|rd|th)?(?![0-9])")
_UNIT = re.compile(r" ?(?:[만억원천]|won|million|billion)")
_SHORT_YEARS_FROM = 15


class _Months(NamedTuple):
    """A part of some year. Winter runs on into the next, so `last` may pass 12."""

    start: int
    end: int
    first: int
    last: int
    day: int | None = None
    stands_alone: bool = True


def find_dates(text: str, today: date) -> list[Dated]:
    """The dates in plain text, in order. Impossible ones and those after today are left out."""
    whole = _apart([*_in_figures(text, today), *counted_back(text, today)])
    years = {start: (end, year) for start, end, year in _years(text, today)}
    found, used = list(whole), set()
    for part in _apart_months(text):
        year_at = _year_of(part, years, text)
        if year_at is not None:
            used.add(year_at)
            end, year = years[year_at]
            found += _dated(min(year_at, part.start), max(end, part.end), year, part)
        elif part.stands_alone:
            found += _without_year(part, found, text, today)
    for start, (end, year) in years.items():
        if start not in used:
            found += _dated(start, end, year, _Months(start, end, 1, 12))
    return [
        dated._replace(period=Period(dated.period.first, min(dated.period.last, today)))
        for dated in _apart(found)
        if dated.period.first <= today
    ]


def _apart(found: list[Dated]) -> list[Dated]:
    kept: list[Dated] = []
    for dated in sorted(found, key=lambda dated: (dated.start, -dated.end)):
        if not kept or kept[-1].end <= dated.start:
            kept.append(dated)
    return kept


def _dated(start: int, end: int, year: int, part: _Months) -> list[Dated]:
    try:
        first = date(year, part.first, 1 if part.day is None else part.day)
        last = Period.month(year + (part.last - 1) // 12, (part.last - 1) % 12 + 1).last
    except ValueError:
        return []
    period = Period(first, first if part.day else last)
    return [Dated(start, end, period)] if year >= EARLIEST_YEAR else []


def _in_figures(text: str, today: date) -> Iterator[Dated]:
    for match in _FULL.finditer(text):
        year, month = int(match[1]), int(match[2])
        part = _Months(0, 0, month, month, int(match[3]) if match[3] else None)
        yield from _dated(*match.span(), year if year > 99 else 2000 + year, part)


def _years(text: str, today: date) -> Iterator[tuple[int, int, int]]:
    words = date_words()
    for match in _YEAR.finditer(text):
        lead, tail = before(text, match.start()), after(text, match.end())
        if match[3]:
            # "24년" is a year, "10년" and "20년 동안" are lengths of time.
            sure = int(match[3]) >= _SHORT_YEARS_FROM or _MONTH.match(tail.lstrip())
            if sure and not words.length_of_time.search(f"{lead}#{tail}"):
                yield *match.span(), 2000 + int(match[3])
        elif (
            match[2]
            or words.year_precedes.match(tail)
            or (words.year_follows.search(lead) and not _UNIT.match(tail))
        ):
            yield *match.span(), int(match[1])
    for match in words.years_ago.finditer(text):
        yield *match.span(), today.year - count_in(match[0])
    for back in words.back:
        if back.years is not None:
            yield from ((*m.span(), today.year - back.years) for m in back.words.finditer(text))


def _apart_months(text: str) -> list[_Months]:
    words = date_words()
    parts = [
        _Months(*m.span(), int(m[1]), int(m[1]), int(m[2]) if m[2] else None)
        for m in _MONTH.finditer(text)
    ]
    for number, name in enumerate(words.month_names, 1):
        for match in name.finditer(text):
            day = _DAY.search(match[0])
            alone = bool(words.part_follows.search(before(text, match.start())))
            parts.append(_Months(*match.span(), number, number, day and int(day[1]), alone))
    for part in words.parts:
        for match in part.words.finditer(text):
            alone = bool(words.part_follows.search(before(text, match.start())))
            parts.append(_Months(*match.span(), part.first, part.last, None, alone))
    return sorted(parts, key=lambda part: (part.start, -part.end))


def _year_of(part: _Months, years: dict[int, tuple[int, int]], text: str) -> int | None:
    for start in range(part.start - 12, part.end + 9):
        if start not in years:
            continue
        end = years[start][0]
        if end <= part.start and _links(date_words().year_to_part, text[end : part.start]):
            return start
        english = text[part.start].isascii() and text[part.end - 1].isascii()
        if (
            english
            and part.end <= start
            and _links(date_words().part_to_year, text[part.end : start])
        ):
            return start
    return None


def _links(pattern: re.Pattern[str], link: str) -> bool:
    return link in ("", " ") or bool(pattern.fullmatch(link))


def _without_year(part: _Months, found: list[Dated], text: str, today: date) -> list[Dated]:
    """It goes on from a date just before it ("3월부터 8월까지"), or else is the latest such."""
    for earlier in found:
        if 0 <= part.start - earlier.end < 12 and date_words().up_to.fullmatch(
            text[earlier.end : part.start]
        ):
            first = earlier.period.first
            return _dated(part.start, part.end, first.year + (part.first < first.month), part)
    past = date_words().not_this_one.search(before(text, part.start))
    still_to_come = (part.last >= today.month) if past else (part.first > today.month)
    year = today.year - still_to_come
    if (dated := _dated(part.start, part.end, year, part)) and dated[0].period.first > today:
        dated = _dated(part.start, part.end, year - 1, part)
    return [each._replace(year_assumed=True) for each in dated]
