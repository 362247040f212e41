"""Whose side a story is told from."""

import re
from functools import cache
from typing import Literal

from pydantic import RootModel

from bot.understanding.story.weighing import chances, weights
from bot.understanding.words import Words, word_file

Role = Literal["accused", "victim"]
# It holds for every story, and its weight says how seldom victims write.
_ANY_STORY = "any_story"
_LIKELY = 0.4
# Every two syllables in a row, which catch wordings that no listed sign has.
_PAIR = re.compile("(?=([가-힣]{2}))")


class _Signs(RootModel[dict[str, Words]]):
    pass


@cache
def _signs() -> dict[str, Words]:
    return word_file("teller", _Signs).root


def signs_of_the_teller(text: str) -> frozenset[str]:
    listed = (name for name, words in _signs().items() if words.search(text))
    return frozenset([_ANY_STORY, *listed, *_PAIR.findall(text)])


def read_role(text: str) -> Role | None:
    """None where nothing shows it."""
    signs, weighed = signs_of_the_teller(text), weights().teller
    as_victim, _ = chances([signs, frozenset()], weighed)
    if as_victim >= _LIKELY:
        return "victim"
    leaning = sum(weighed.get(sign, 0) for sign in signs & _signs().keys())
    return "accused" if leaning < 0 else None
