"""The figures in running text that could be sums of won, each by itself."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from bot.understanding.words.lists import Words, word_file
from bot.understanding.words.plain import after, before
from engine.basics import AmountSpan, InputError
from engine.law import Strict
from engine.reading import parse_amount

Bound = Literal["just_below", "just_above", "below", "at_most", "at_least", "above", "band"]

NUMBER = r"[0-9]{1,20}(?:,[0-9]{3}){0,6}(?:\.[0-9]{1,6})?"
_UNITS = r"(?:[십백천만억]|조(?= ?원| ?[0-9,]{1,5} ?[천억])){1,3}"
_PIECE = rf"(?:{NUMBER}여? ?|[일이삼사오육칠팔구])?{_UNITS}"
_KOREAN = rf"(?:(?=[0-9])|(?<![가-힣])){_PIECE}(?: ?{_PIECE}){{0,7}}(?: ?{NUMBER})?"
_ENGLISH = rf"{NUMBER} ?(?:thousand|million|billion|trillion|mil|mn|bn|tn|[kmb])(?![a-z&])"
_SUM = re.compile(
    rf"(?<![0-9])(?<![0-9][.,])(?:{_ENGLISH}|{_KOREAN}|{NUMBER})(?: ?여? ?(?:원|won\b|krw\b))?"
)
_SPELT_SUM = re.compile(r"..+원|.+억.*|.*[십백천]만.*|[이삼사오육칠팔구][백천].*|천.?백.*|백.십.*")
_WON = re.compile(r"원|won|krw")
_SURELY_WON = re.compile(r"원|won|krw|억$")
_WON_FIRST = re.compile(r"(?:₩|krw|\bw) ?$")
_SMALLEST_PLAIN_WON = 10**6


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


class Sides(Strict):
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
    foreign: Sides
    up_to: Words
    plus: Words
    or_so: Words
    between: Words
    bounds: dict[Bound, Sides]
    vague: tuple[_Vague, ...]
    spelt: dict[str, float]
    multiples: dict[str, int]


@cache
def sum_words() -> _Sums:
    return word_file("sums", _Sums)


def find_figures(text: str) -> list[Sum]:
    """In order. Counts of other things, such as "2만 명", are left out."""
    found: list[Sum] = []
    rest = _struck_out(sum_words().not_numerals, text)
    for vague in sum_words().vague:
        span = AmountSpan(vague.least, vague.below - 1)
        found += [Sum(*match.span(), (vague.least,), span) for match in vague.words.finditer(rest)]
        rest = _struck_out(vague.words, rest)
    at = 0
    while match := _SUM.search(rest, at):
        figure = _figure(text, match)
        found += [figure] if figure else []
        # "30만 25만 17만" matches whole, and only its start is one figure.
        at = figure.end if figure else match.end()
    return sorted([*found, *_spelt(rest)], key=lambda figure: figure.start)


def _struck_out(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda match: "#" * len(match[0]), text)


def _figure(text: str, match: re.Match[str]) -> Sum | None:
    start, typed = match.start(), match[0]
    if not _SURELY_WON.search(typed) and sum_words().counters.match(after(text, match.end())):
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
        if sum_words().numbered.search(before(text, start)):
            return None
        # People leave out 만: "8천", "1500".
        if len(readings) > 1:
            readings = (readings[1], readings[0], *readings[2:])
        bare = typed[-1] not in "천백" and min(readings) < _SMALLEST_PLAIN_WON
        return Sum(start, start + len(typed), readings, bare=bare or not typed[0].isdigit())
    return None


@cache
def _spelt_pattern() -> re.Pattern[str]:
    small = "|".join(sorted(sum_words().spelt, key=len, reverse=True))
    large = "|".join(sum_words().multiples)
    return re.compile(rf"\b((?:(?:{small}) (?:and )?){{1,6}})({large})\b(?: won\b)?")


def _spelt(text: str) -> Iterator[Sum]:
    """English sums in words: "two hundred million won"."""
    for match in _spelt_pattern().finditer(text):
        count = 0.0
        for value in (sum_words().spelt.get(word, 0) for word in match[1].split()):
            # "hundred" multiplies, and so does the "a" of "half a".
            multiplies = value == 100 or 0 < count < 1
            count = (count or 1) * value if multiplies else count + value
        yield Sum(*match.span(), (int(count * sum_words().multiples[match[2]]),))
