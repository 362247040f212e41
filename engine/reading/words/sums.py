"""Finding sums of won in running text."""

import re
from collections.abc import Iterator
from functools import cache
from operator import attrgetter
from typing import Literal, NamedTuple

from engine.basics import AmountSpan, InputError
from engine.law import Strict
from engine.reading.amounts import LARGEST_AMOUNT, parse_amount
from engine.reading.words.lists import Words, word_file
from engine.reading.words.plain import after, before

Bound = Literal["just_below", "just_above", "below", "at_most", "at_least", "above", "band"]

_NUMBER = r"[0-9]{1,20}(?:,[0-9]{3}){0,6}(?:\.[0-9]{1,6})?"
_UNITS = r"(?:[십백천만억]|조(?= ?원| ?[0-9,]{1,5} ?[천억])){1,3}"
_PIECE = rf"(?:{_NUMBER}여? ?|[일이삼사오육칠팔구])?{_UNITS}"
_KOREAN = rf"(?:(?=[0-9])|(?<![가-힣])){_PIECE}(?: ?{_PIECE}){{0,7}}(?: ?{_NUMBER})?"
_ENGLISH = rf"{_NUMBER} ?(?:thousand|million|billion|trillion|mil|mn|bn|tn|[kmb])(?![a-z&])"
_SUM = re.compile(
    rf"(?<![0-9])(?<![0-9][.,])(?:{_ENGLISH}|{_KOREAN}|{_NUMBER})(?: ?여? ?(?:원|won\b|krw\b))?"
)
_SPELT_SUM = re.compile(r"..+원|.+억.*|.*[십백천]만.*|[이삼사오육칠팔구][백천].*|천.백")
_WON = re.compile(r"원|won|krw")
_SURELY_WON = re.compile(r"원|won|krw|억$")
_WON_FIRST = re.compile(r"(?:₩|krw|\bw) ?$")
_LOW_END = re.compile(rf"(?<![0-9.,])({_NUMBER})([^0-9]{{1,6}})$")
_SMALLEST_PLAIN_WON = 10**6
_LONGEST_BOUND = 16
_START = attrgetter("start")


class Sum(NamedTuple):
    """`readings` has the likeliest first. A `bare` number is a sum only if the words say so."""

    start: int
    end: int
    readings: tuple[int, ...]
    span: AmountSpan | None = None
    bound: Bound | None = None
    bare: bool = False

    @property
    def value(self) -> int | AmountSpan:
        return self.span or self.readings[0]


class _Sides(Strict):
    before: Words | None = None
    after: Words | None = None


class _Vague(Strict):
    words: Words
    least: int
    below: int


class _Sums(Strict):
    not_numerals: Words
    counters: Words
    numbered: Words
    foreign: _Sides
    up_to: Words
    plus: Words
    or_so: Words
    between: Words
    bounds: dict[Bound, _Sides]
    vague: tuple[_Vague, ...]
    spelt: dict[str, float]
    multiples: dict[str, int]


@cache
def _words() -> _Sums:
    return word_file("sums", _Sums)


def find_sums(text: str) -> list[Sum]:
    """The sums in plain text, in order. Other currencies and counts of things are left out."""
    sums: list[Sum] = []
    rest = _words().not_numerals.sub(lambda match: "#" * len(match[0]), text)
    for vague in _words().vague:
        span = AmountSpan(vague.least, vague.below - 1)
        sums += [Sum(*match.span(), (vague.least,), span) for match in vague.words.finditer(rest)]
        rest = vague.words.sub(lambda match: "#" * len(match[0]), rest)
    figures = [found for match in _SUM.finditer(rest) if (found := _figure(text, match))]
    sums += _joined(text, sorted([*figures, *_spelt(rest)], key=_START))
    won = (found for found in sums if not _beside(_words().foreign, text, found))
    return _banded(text, sorted((_bounded(text, s) for s in won), key=_START))


def _banded(text: str, sums: list[Sum]) -> list[Sum]:
    """A lower bound and then an upper one make one span ("1억 이상 5억 미만"), and "and" one sum."""
    banded: list[Sum] = []
    for high in sums:
        low = banded[-1] if banded else high
        bounded = low.bound in ("at_least", "above") and high.bound in ("below", "at_most")
        near = high.start - low.end < _LONGEST_BOUND
        if bounded and near and high.span and low.readings[0] < high.readings[0]:
            span = AmountSpan(low.readings[0], high.span.most)
            banded[-1] = Sum(low.start, high.end, low.readings, span)
        elif _are_added(text, low, high):
            banded[-1] = Sum(low.start, high.end, (low.readings[0] + high.readings[0],))
        else:
            banded.append(high)
    return banded


def _are_added(text: str, first: Sum, second: Sum) -> bool:
    if first is second or first.span or second.span or first.bare:
        return False
    small = first.readings[0] + second.readings[0] <= LARGEST_AMOUNT
    return small and bool(_words().plus.fullmatch(text, first.end, second.start))


def _figure(text: str, match: re.Match[str]) -> Sum | None:
    start, typed = match.start(), match[0]
    if not _SURELY_WON.search(typed) and _words().counters.match(after(text, match.end())):
        # In "3억 2명" the sum ends at the space; in "2만명" there is none.
        typed = typed.rpartition(" ")[0]
    if not typed or (not typed[0].isdigit() and not _SPELT_SUM.fullmatch(typed)):
        return None
    named = bool(_WON.search(typed) or _WON_FIRST.search(before(text, start)))
    while typed:
        try:
            readings = parse_amount(typed + "원" * (named and not _WON.search(typed))).readings
        except InputError:
            typed = typed.rpartition(" ")[0]
            continue
        if named or re.search("[만억조a-z]", typed):
            return Sum(start, start + len(typed), readings)
        if _words().numbered.search(before(text, start)):
            return None
        # People leave out 만: "8천", "1500".
        if len(readings) > 1:
            readings = (readings[1], readings[0], *readings[2:])
        bare = typed[-1] not in "천백" and min(readings) < _SMALLEST_PLAIN_WON
        return Sum(start, start + len(typed), readings, bare=bare or not typed[0].isdigit())
    return None


@cache
def _spelt_pattern() -> re.Pattern[str]:
    small = "|".join(sorted(_words().spelt, key=len, reverse=True))
    large = "|".join(_words().multiples)
    return re.compile(rf"\b((?:(?:{small}) (?:and )?){{1,6}})({large})\b(?: won\b)?")


def _spelt(text: str) -> Iterator[Sum]:
    """English sums in words: "two hundred million won"."""
    for match in _spelt_pattern().finditer(text):
        count = 0.0
        for value in (_words().spelt.get(word, 0) for word in match[1].split()):
            count = (
                (count or 1) * value
                if value in (100, 1) and count % 1 + value > 1
                else count + value
            )
        yield Sum(*match.span(), (int(count * _words().multiples[match[2]]),))


def _joined(text: str, sums: list[Sum]) -> list[Sum]:
    """Two ends of a span become one sum: "3~4억", "3억에서 5억"."""
    joined: list[Sum] = []
    for high in sums:
        ends = [_low_end_without_unit(text, high), joined[-1] if joined else None]
        for low in filter(None, ends):
            if low.readings[0] < high.readings[0] and _is_span(text, low, high):
                joined = [earlier for earlier in joined if earlier.end <= low.start]
                span = AmountSpan(low.readings[0], high.readings[0])
                joined.append(Sum(low.start, high.end, high.readings, span, bare=high.bare))
                break
        else:
            joined.append(high)
    return joined


def _low_end_without_unit(text: str, high: Sum) -> Sum | None:
    lead = before(text, high.start)
    low = _LOW_END.search(lead)
    unit = re.fullmatch(rf"{_NUMBER}([^0-9]+)", text[high.start : high.end])
    if not (low and unit):
        return None
    start = high.start - len(lead) + low.start()
    try:
        readings = parse_amount(low[1] + unit[1]).readings
    except InputError:
        return None
    return Sum(start, start + len(low[1]), (max(readings[:2]),))


def _is_span(text: str, low: Sum, high: Sum) -> bool:
    link = text[low.end : high.start]
    next_digit = low.end - low.start == 1 and text[high.start] == chr(ord(text[low.start]) + 1)
    if _words().up_to.fullmatch(link) or (next_digit and _words().or_so.fullmatch(link)):
        return True
    return bool(_words().between.fullmatch(before(text, low.start, 8) + "#" + link))


def _beside(sides: _Sides, text: str, found: Sum) -> bool:
    return bool(
        (sides.before and sides.before.search(before(text, found.start)))
        or (sides.after and sides.after.match(after(text, found.end)))
    )


def _bounded(text: str, found: Sum) -> Sum:
    won = found.readings[0]
    bounds = (bound for bound, sides in _words().bounds.items() if _beside(sides, text, found))
    if found.span or not won or not (bound := next(bounds, None)):
        return found
    last_place = 10 ** (len(str(won)) - len(str(won).rstrip("0")))
    spans = {
        "just_below": AmountSpan(won * 9 // 10, won - 1),
        "below": AmountSpan(0, won - 1),
        "at_most": AmountSpan(0, won),
        "at_least": AmountSpan(won, None),
        "band": AmountSpan(won, won + last_place - 1),
    }
    return found._replace(span=spans.get(bound), bound=bound)
