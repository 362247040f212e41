"""The words for dates, and dates counted back from today: "지난달", "three weeks ago"."""

import re
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

from bot.understanding.words.lists import Words, word_file
from engine.basics import Period
from engine.law import Strict


class Dated(NamedTuple):
    start: int
    end: int
    period: Period
    # Only its month was given.
    year_assumed: bool = False


class _Part(Strict):
    words: Words
    first: int
    last: int


class _Back(Strict):
    words: Words
    years: int | None = None
    months: int | None = None
    days: tuple[int, int] | None = None


class _Dates(Strict):
    year_follows: Words
    year_precedes: Words
    length_of_time: Words
    year_to_part: Words
    part_to_year: Words
    part_follows: Words
    not_this_one: Words
    up_to: Words
    years_ago: Words
    months_ago: Words
    weeks_ago: Words
    numerals: dict[str, int]
    month_names: tuple[Words, ...]
    parts: tuple[_Part, ...]
    back: tuple[_Back, ...]


@cache
def date_words() -> _Dates:
    return word_file("dates", _Dates)


def counted_back(text: str, today: date) -> Iterator[Dated]:
    def months_back(count: int) -> Period:
        year, month = divmod(today.year * 12 + today.month - 1 - count, 12)
        return Period.month(max(year, 1), month + 1)

    def days_back(most: int, least: int) -> Period:
        now = today.toordinal()
        return Period(*(date.min + timedelta(max(now - days, 1) - 1) for days in (most, least)))

    counted: list[tuple[re.Pattern[str], Callable[[int], Period]]] = [
        (date_words().months_ago, months_back),
        (date_words().weeks_ago, lambda weeks: days_back(weeks * 7 + 6, max(weeks * 7 - 6, 0))),
    ]
    for pattern, period in counted:
        for match in pattern.finditer(text):
            yield Dated(*match.span(), period(count_in(match[0])))
    for back in date_words().back:
        for match in back.words.finditer(text):
            if back.months is not None:
                yield Dated(*match.span(), months_back(back.months))
            elif back.days:
                yield Dated(*match.span(), days_back(*back.days))


def count_in(typed: str) -> int:
    if digits := re.search("[0-9]+", typed):
        return int(digits[0])
    return next((n for word, n in date_words().numerals.items() if typed.startswith(word)), 1)
