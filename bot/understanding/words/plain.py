"""Free text in the one form that the word lists are written for."""

import re
import string
import unicodedata
from functools import cache
from typing import Annotated

from pydantic import StringConstraints

from bot.understanding.words.lists import Words, word_file
from engine.law import Strict

# Four of Telegram's longest messages.
LONGEST_STORY = 4 * 4096

_INVISIBLE = re.compile(r"[\u200b-\u200f\u2060\ufeff]")
_STEERING = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_MARKS = str.maketrans("∼〜‐‑‒–—―−‘’“”ㆍᆞ・‧•∙", "~~-------''\"\"······")
_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
_HYPHEN_IN_WORD = re.compile(r"(?<=[a-z])[-_](?=[a-z])")


_Letter = Annotated[str, StringConstraints(min_length=1, max_length=1)]


class _Sentences(Strict):
    space_between: Words
    run_on: Words
    respelt: dict[_Letter, _Letter]


@cache
def _sentences() -> _Sentences:
    return word_file("sentences", _Sentences)


def normalised(typed: str) -> str:
    """Ordinary widths, one kind of each mark, single spaces. The case and the lines stay."""
    text = unicodedata.normalize("NFKC", _INVISIBLE.sub("", typed).translate(_MARKS))
    lines = (" ".join(line.split()) for line in _STEERING.sub(" ", text).split("\n"))
    return "\n".join(line for line in lines if line)


def in_sentences(even: str) -> str:
    """With a space wherever one sentence runs straight into the next."""
    return _sentences().run_on.sub(" ", even)


def plain(even: str) -> str:
    """Evened text in lower case, a sentence a line. Every character keeps its place."""
    text = _HYPHEN_IN_WORD.sub(" ", even.translate(_LOWER | str.maketrans(_sentences().respelt)))
    return _sentences().space_between.sub("\n", text)


def before(text: str, place: int, reach: int = 40) -> str:
    """What leads up to a place, within its sentence."""
    return text[max(place - reach, 0) : place].rpartition("\n")[2]


def after(text: str, place: int, reach: int = 40) -> str:
    """What follows a place, within its sentence."""
    return text[place : place + reach].partition("\n")[0]
