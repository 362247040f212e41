"""The words of short replies, from data/words/replies.toml."""

import re
from functools import cache
from typing import Literal

from bot.understanding.words import Line, Words, before, blanked, normalised, plain, word_file
from engine.basics import LONGEST_TYPED_VALUE, InputError
from engine.law import Strict

_SHORT = 30
_DECORATION = re.compile(
    r"[\u1172\u116e]+|[\u110f\u1112]{2,}(?![가-힣])|[\^;!]+|\.{2,}|[\U0001f600-\U0001f64f\ufe0f]"
)


class _YesNo(Strict):
    yes: Words
    no: Words
    filler: Words
    opens_yes: Words
    opens_no: Words
    contrary: Words
    retracted: Words
    leans: dict[Literal["yes", "no"], Words]


class _Amount(Strict):
    incalculable: Words
    nil: Words
    lost: Words
    corrected: Words
    either: Words
    rough: Words


class _Replies(Strict):
    question: Words
    unknown: Words
    undecided: Words
    please: Words
    ordinals: tuple[Line, ...]
    denied: Words
    denies: Words
    yes_no: _YesNo
    amount: _Amount
    date: dict[Literal["not_yet", "earlier", "later"], Words]
    date_ending: Words
    date_indicted: Words
    date_of_the_offence: Words
    corrects: Words
    side: dict[Literal["victim", "accused"], Words]
    objects: Words
    date_either: Words
    date_before: Words
    date_after: Words
    date_open: Words
    date_ongoing: Words


@cache
def reply_words() -> _Replies:
    return word_file("replies", _Replies)


def reply_text(typed: str) -> str:
    """A reply as plain text on one line, without emoticons or personal numbers."""
    if len(typed) > LONGEST_TYPED_VALUE:
        raise InputError("value_too_long", limit=LONGEST_TYPED_VALUE)
    return " ".join(_DECORATION.sub(" ", plain(blanked(normalised(typed)))).split())


def is_ruled_out(reply: str, start: int, end: int) -> bool:
    words = reply_words()
    return bool(words.denies.search(before(reply, start)) or words.denied.match(reply[end:]))


def read_side(typed: str) -> Literal["victim", "accused"] | None:
    """In a short message that says only who writes, as "제가 피해자예요" does."""
    text = plain(normalised(typed)) if len(typed) <= _SHORT else ""
    sides = [side for side, words in reply_words().side.items() if words.search(text)]
    return sides[0] if len(sides) == 1 else None
