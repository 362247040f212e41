"""Prison terms and ranges in running text, once its spaces are gone."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.basics import DAYS_A_MONTH, DAYS_A_YEAR, SHORTEST_TERM, Range

_MONTHS = r"\d{1,3}(?:[과와]\d/\d|\.5)?(?:개월|월)"
_DAYS = r"\d{1,2}일"
TERM = (
    rf"(?<![\d.,/]\d)(?<!\d)(?:\d{{1,2}}년(?:{_MONTHS})?(?:{_DAYS})?|{_MONTHS}(?:{_DAYS})?|{_DAYS})"
)
PRISON = r"(?:유기)?(?:징역|금고)형?"

_PARTS = re.compile(r"(?:(\d+)년)?(?:(\d+)(?:[과와](\d)/(\d)|(\.5))?개?월)?(?:(\d+)일)?")
_WORKING = r"\{[^{}]{1,60}\}|\([^()]{1,30}\)"
# Without its spaces, "2년이 하한이다" reads as "2년 이하".
_NOT_A_BOUND = r"(?!한[이은을의으에인])"
_LIFE = r"무기(?:징역)?(?:이상)?"
_TO = r"(?:이상)?(?:~+|-|내지|에서|부터)|이상,?"
_RANGE = re.compile(
    rf"(?P<life_first>{_LIFE}(?:또는|,))?(?P<prison>{PRISON}:?)?(?:"
    rf"(?:(?P<low>{TERM})|(?<!\d)(?P<bare>\d{{1,2}})(?=~))(?:{_WORKING})?(?:{_TO})(?:{PRISON})?"
    rf"(?P<high>{TERM})(?!이내|간)(?:이하|미만|까지)?"
    rf"|(?P<least>{TERM})(?:이상{_NOT_A_BOUND}|~|-(?=[)\]]|무기))"
    rf"|(?:~|(?<=\()-)(?:{PRISON})?(?P<top>{TERM})"
    rf"|(?P<most>{TERM})이하{_NOT_A_BOUND}"
    rf")(?P<after>의?{PRISON}(?!\d))?(?P<life>(?:,|또는|~)?{_LIFE})?"
)
_OTHER_PENALTY = re.compile(r"(?:자격정지|집행유예|단기|장기):?$")


class Figure(NamedTuple):
    range: Range
    # "3년 이상" is also how factors and prior records are worded; this one is surely a range.
    certain: bool


def days_of(term: str) -> int:
    parts = _PARTS.match(term)
    assert parts
    years, months, above, below, half, days = parts.groups()
    fraction = DAYS_A_MONTH * int(above) // max(int(below), 1) if above else 0
    return (
        int(years or 0) * DAYS_A_YEAR
        + int(months or 0) * DAYS_A_MONTH
        + (DAYS_A_MONTH // 2 if half else fraction)
        + int(days or 0)
    )


def figures_in(text: str) -> Iterator[tuple[int, int, Figure]]:
    for found in _RANGE.finditer(text):
        if _OTHER_PENALTY.search(text[max(found.start() - 6, 0) : found.start()]):
            continue
        low = found["low"] or found["least"]
        high = found["high"] or found["top"] or found["most"]
        if found["bare"]:
            # "3~6년": the unit is written once.
            low = found["bare"] + ("년" if "년" in high else "월")
        span = Range(
            days_of(low) if low else SHORTEST_TERM,
            days_of(high) if high else None,
            bool(found["life"] or found["life_first"]),
        )
        certain = bool(found["prison"] or found["after"] or (found["high"] and found["low"]))
        yield found.start(), found.end(), Figure(span, certain)
