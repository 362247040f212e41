"""Prison terms and ranges: "2년~5년", "- 1년6월", "무기 또는 5년 이상", "2y-5y"."""

import re
from fractions import Fraction

from engine.basics.errors import InputError, quoted
from engine.basics.ranges import SHORTEST_TERM, Range
from engine.basics.text import DAYS_A_MONTH, DAYS_A_YEAR
from engine.basics.typed import tidied

LONGEST_TYPED_TERM = 100 * DAYS_A_YEAR

_COUNT = r"([0-9]+(?:\.[0-9]+)?)"
_TERM = re.compile(
    rf"(?:{_COUNT}(?:년|years?|yrs?|y))?(?:{_COUNT}(?:개월|월|달|months?|mos?|m))?"
    rf"(?:{_COUNT}(?:일|days?|d))?"
)
_FILLER = re.compile(r"유기징역|징역형?|의|까지|imprisonment|prison|from|and|[,.]$|\s")
_LIFE = re.compile(r"^(?:무기|life)(?:또는|or|,)|(?:,or|또는|or|,)(?:무기|life)$")
_AT_LEAST = re.compile(r"(.+)(?:이상|ormore|\+)|atleast(.+)")
_AT_MOST = re.compile(r"(.+)(?:이하|orless)|upto(.+)")
_BOTH_BOUNDS = re.compile(r"(.+)이상,?(.+)이하")
_BETWEEN = re.compile(r"~|-|내지|에서|부터|to")
_DIGITS_APART = re.compile(r"[0-9] [0-9]")


def parse_term(typed: str) -> int:
    return _days(_FILLER.sub("", tidied(typed)), typed)


def parse_range(typed: str) -> Range:
    """With no lower bound a range starts at one month; with no upper bound it is open."""
    spaced = tidied(typed)
    if _DIGITS_APART.search(spaced):
        raise InputError("range_unreadable", typed=quoted(typed))
    text, life = _LIFE.subn("", _FILLER.sub("", spaced))
    if match := _BOTH_BOUNDS.fullmatch(text):
        low, high = match.groups()
    elif match := _AT_LEAST.fullmatch(text):
        low, high = match[1] or match[2], ""
    elif match := _AT_MOST.fullmatch(text):
        low, high = "", match[1] or match[2]
    else:
        bounds = _BETWEEN.split(text)
        if len(bounds) != 2 or not any(bounds):
            raise InputError("range_unreadable", typed=quoted(typed))
        low, high = bounds
    # "2~5년": the unit is written once, which is clear only when there is one unit.
    if re.fullmatch(_COUNT, low) and (shared := re.fullmatch(rf"{_COUNT}([^0-9]+)", high)):
        low += shared[2]
    return checked_range(
        _days(low, typed) if low else SHORTEST_TERM,
        _days(high, typed) if high else None,
        bool(life),
    )


def checked_range(min_days: int, max_days: int | None, life: bool) -> Range:
    for days in (min_days, min_days if max_days is None else max_days):
        if not 0 < days <= LONGEST_TYPED_TERM:
            raise InputError("range_limits", limit=LONGEST_TYPED_TERM)
    if max_days is not None and max_days < min_days:
        raise InputError("range_backwards")
    return Range(min_days, max_days, life)


def _days(text: str, typed: str) -> int:
    match = _TERM.fullmatch(text)
    if match and text:
        units = (DAYS_A_YEAR, DAYS_A_MONTH, 1)
        counts = [Fraction(count or 0) for count in match.groups()]
        # "1.6년" is as likely to mean 1년 6월; only a half is safe to read.
        if all(count.denominator <= 2 for count in counts):
            return int(sum(count * unit for count, unit in zip(counts, units, strict=True)))
    raise InputError("range_unreadable", typed=quoted(typed))
