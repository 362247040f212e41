"""The special factors as printed, matched to a table's facts."""

import re
from functools import cache
from typing import NamedTuple

from engine.basics import folded
from engine.law import Table, law
from engine.papers import FactorList

_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_BETWEEN_ITEMS = re.compile(r"[,/;:○●◦*•※\-]|\d[.)]")
_NOTHING = re.compile(r"[^가-힣]*(?:각|모두)?(?:해당(?:사항|사유)?)?없[음다]")
_FILLER = re.compile(
    r"[^가-힣]|없음|해당(?:사항)?|모두|각|또는|및|경우|(?:감경|가중)(?:요소|인자)?|행위자?인자|기타"
)
# Each wording that is found gives way to one private-use character.
_FIRST_MARK = 0xE000
_MARKS = re.compile("[\ue000-\uf8ff]")
_SHORTEST_ITEM = 2
_SHORTEST_REMAINDER = 5
_ALIKE = 80


class Factors(NamedTuple):
    # The facts in each printed item. A half of a factor stays the half that was printed.
    items: list[list[str]]
    # The side, if printed, of each item that matches no special factor.
    unknown: list[str | None]

    @property
    def facts(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(fact for item in self.items for fact in item))


def special_factors_of(table: Table, facts: tuple[str, ...] | list[str]) -> list[str]:
    following = {each for fact in facts for each in law().logic.consequences[fact]}
    return [factor for factor in table.special_factors if factor in following]


def _bare(text: str) -> str:
    for _ in range(3):
        text = _ASIDE.sub("", text)
    return text


@cache
def _wordings(table: Table) -> dict[str, str]:
    """Longest first, and without the ending and the brackets that courts leave off."""
    known = law().wordings(table).items()
    own = {
        _bare(words).removesuffix("경우"): fact
        for words, fact in known
        if special_factors_of(table, [fact]) and not words.isascii()
    }
    return {words: own[words] for words in sorted(own, key=len, reverse=True) if words}


def match_factors(lists: list[FactorList], table: Table) -> Factors:
    factors = Factors([], [])
    wordings = _wordings(table)
    facts = list(wordings.values())
    for side, printed in lists:
        text = _bare(folded(_MARKS.sub(",", printed)).lstrip("]"))
        if _NOTHING.match(text):
            continue
        for number, words in enumerate(wordings):
            text = text.replace(words, chr(_FIRST_MARK + number))
        # Items that stood on lines of their own, or after middle dots, have nothing between them.
        text = re.sub("(?<=[\ue000-\uf8ff])(?:경우)?(?=[\ue000-\uf8ff])", ",", text)
        for item in _BETWEEN_ITEMS.split(text):
            found = [facts[ord(mark) - _FIRST_MARK] for mark in _MARKS.findall(item)]
            rest = _FILLER.sub("", item)
            if rest.endswith(("에대하여", "에관하여")):
                rest = ""
            if len(rest) >= (_SHORTEST_REMAINDER if found else _SHORTEST_ITEM):
                if alike := _most_alike(rest, side, table):
                    found.append(alike)
                else:
                    # The other words may deny the factor that they stand beside.
                    factors.unknown.append(None if found else side)
                    found = []
            if found:
                factors.items.append(found)
    return factors


def _most_alike(words: str, side: str | None, table: Table) -> str | None:
    from rapidfuzz import fuzz, process

    choices = {
        wording: fact
        for wording, fact in _wordings(table).items()
        if side in (None, table.special_factors[special_factors_of(table, [fact])[0]].side)
    }
    best = process.extractOne(words, list(choices), scorer=fuzz.ratio, score_cutoff=_ALIKE)
    return choices[best[0]] if best else None
