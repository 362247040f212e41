"""Dates as judgments and people write them. A month or a year alone is read as a period."""

import re
from datetime import date

from engine.basics import InputError, Period, quoted, tidied

EARLIEST_YEAR, LATEST_YEAR = 1950, 2199

_MONTH_NAMES = (
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
)
_FILLER = re.compile(
    r"경|쯤|무렵|까지|초순|중순|하순|초|말|중|\b(?:about|around|from|on|in|of)\b|\([월화수목금토일]\)"
)
_SPAN = re.compile(r"~|부터|내지|\bto\b|\buntil\b| - ")
# The form that files use, tried first because it needs no tidying.
_ISO = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_COMPACT = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")
_MONTH_AND_DAY = r"([0-9]{1,2})(?: ?[-./월 ] ?(?:([0-9]{1,2}) ?[.일]?)?)?"
_YEAR_FIRST = re.compile(rf"([0-9]{{4}})(?: ?[-./년 ] ?(?:{_MONTH_AND_DAY})?)?")
_YEARLESS = re.compile(_MONTH_AND_DAY)
_DAY = r"([0-9]{1,2})(?:st|nd|rd|th)?"
_ENGLISH = re.compile(rf"(?:{_DAY} )?([a-z]{{3,9}})\.?(?: {_DAY})?,? ([0-9]{{4}})")


def parse_date(typed: str) -> Period:
    """The date meant; of a span, its end, since that is when the offence ended."""
    if iso := _ISO.fullmatch(typed):
        return _period(int(iso[1]), int(iso[2]), int(iso[3]), typed)
    parts = [" ".join(_FILLER.sub(" ", part).split()) for part in _SPAN.split(tidied(typed))]
    if len(parts) > 2:
        raise InputError("date_unreadable", typed=quoted(typed))
    start = _one(parts[0], typed)
    if len(parts) == 1:
        return start
    yearless = _YEARLESS.fullmatch(parts[1])
    # A lone number after the tilde could be a day or a month.
    if yearless and (yearless[2] or parts[1].endswith("월")):
        parts[1] = f"{start.first.year}. {parts[1]}"
    end = _one(parts[1], typed)
    if end.last < start.first:
        raise InputError("date_backwards")
    return Period(max(start.first, end.first), end.last)


def _one(text: str, typed: str) -> Period:
    if match := _COMPACT.fullmatch(text) or _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) if part else None for part in match.groups())
        return _period(year or 0, month, day, typed)
    if (match := _ENGLISH.fullmatch(text)) and not (match[1] and match[3]):
        for number, name in enumerate(_MONTH_NAMES, 1):
            if name.startswith(match[2]):
                digits = match[1] or match[3]
                return _period(int(match[4]), number, int(digits) if digits else None, typed)
    raise InputError("date_unreadable", typed=quoted(typed))


def _period(year: int, month: int | None, day: int | None, typed: str) -> Period:
    if not EARLIEST_YEAR <= year <= LATEST_YEAR:
        raise InputError("date_year", first=EARLIEST_YEAR, last=LATEST_YEAR)
    try:
        if month is None:
            return Period(date(year, 1, 1), date(year, 12, 31))
        if day is None:
            return Period.month(year, month)
        return Period(date(year, month, day), date(year, month, day))
    except ValueError:
        raise InputError("date_impossible", typed=quoted(typed)) from None
