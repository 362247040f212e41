"""Yes, no and "I don't know"."""

import re
from typing import Literal

from bot.understanding.replies.words import reply_text, reply_words
from engine.basics import LONGEST_TYPED_VALUE


def read_yes_no(text: str) -> Literal["yes", "no", "unknown"] | None:
    """None for anything else, such as a question, a reply that says both, or one with a figure."""
    if len(text) > LONGEST_TYPED_VALUE:
        return None
    reply, words = reply_text(text), reply_words().yes_no
    if reply_words().question.search(reply):
        return None
    if reply_words().unknown.search(reply):
        return None if words.contrary.search(reply) and words.opens_yes.match(reply) else "unknown"
    if re.search("[?0-9]", reply):
        return None
    said = [
        word for word in re.split(r"[ ,.~]+", reply) if word and not words.filler.fullmatch(word)
    ]
    core = " ".join(said)
    if words.no.fullmatch(core):
        return "no"
    if words.yes.fullmatch(core):
        return "yes"
    # "아니요, 그런 적 없습니다" is no. "네, 그런데 금액이 달라요" is more than a yes.
    if words.opens_no.match(core) and not words.retracted.search(core):
        return "no"
    if words.opens_yes.match(core) and not words.contrary.search(reply):
        return "yes"
    return None


def read_leaning(text: str) -> Literal["yes", "no"] | None:
    """The yes or no that opens or closes a longer reply. It is to be asked back, not assumed."""
    if len(text) > LONGEST_TYPED_VALUE or reply_words().question.search(reply := reply_text(text)):
        return None
    sides = [side for side, words in reply_words().yes_no.leans.items() if words.search(reply)]
    return sides[0] if len(sides) == 1 else None
