"""A button's label, typed."""

import re

from bot.understanding.moves import Situation
from bot.understanding.replies import reply_words
from bot.understanding.words import normalised, plain
from engine.basics import LONGEST_TYPED_VALUE

_NUMBERED = re.compile(r"제\d유형|\d+번째")
_NOT_A_WORD = re.compile(r"[\W_]+")


def button_named(text: str, situation: Situation) -> str | None:
    """The data of the one button that the text names, with or without a "please"."""
    if len(text) > LONGEST_TYPED_VALUE:
        return None
    typed = plain(normalised(text)).strip(" .!~")
    for wanted in (_letters(typed), _letters(reply_words().please.sub("", typed))):
        named = {data for label, data in situation.buttons if wanted in _ways_to_say(label)}
        if wanted and len(named) == 1:
            return named.pop()
    return None


def _ways_to_say(label: str) -> set[str]:
    """A statement can be typed without the "예," before it, and a name without its brackets."""
    shown = plain(normalised(label))
    parts = (shown, shown.partition(", ")[2], shown.partition("(")[0], *_around_a_number(shown))
    return {_letters(part) for part in parts}


def _around_a_number(label: str) -> tuple[str, ...]:
    """ "제1유형 일반적 범행" is named by either half, and "2번째 피고인" by its first."""
    numbered = _NUMBERED.match(label)
    return (numbered[0], label[numbered.end() :]) if numbered else ()


def _letters(text: str) -> str:
    return _NOT_A_WORD.sub("", text)
