"""A reply to a fact's question: a plain yes or no, or a description that leans one way."""

import re
from functools import cache
from typing import Literal, NamedTuple

from bot.understanding.replies.words import reply_text, reply_words
from bot.understanding.replies.yes_no import read_leaning, read_yes_no
from bot.understanding.words import Words, before, word_file
from engine.basics import LONGEST_TYPED_VALUE
from engine.law import Strict, law, require

Said = Literal["yes", "no", "unknown"]

# In letters. A longer reply says more than yes or no, and is asked back.
_LONGEST_PLAIN_REPLY = 14
_LONGEST_PLAIN_ENGLISH_REPLY = 24


class FactReply(NamedTuple):
    # To the question as it is worded.
    said: Said | None
    sure: bool = False


class _Signs(Strict):
    rules_out: Words | None = None
    shows: Words
    suggests_not: Words


class _Statements(Strict):
    denied_before: Words
    denied_after: Words
    facts: dict[str, _Signs]
    # By the kind of question, or by the offence whose fork it is.
    questions: dict[str, _Signs]


@cache
def _words() -> _Statements:
    words = word_file("statements", _Statements)
    require(words.facts, law().facts, "fact")
    return words


def read_fact_reply(fact: str, text: str) -> FactReply:
    text = text[:LONGEST_TYPED_VALUE]
    reply, said = reply_text(text), read_yes_no(text)
    longest = _LONGEST_PLAIN_ENGLISH_REPLY if reply.isascii() else _LONGEST_PLAIN_REPLY
    is_short = len(reply.replace(" ", "")) <= longest
    if said == "unknown":
        return FactReply(said, is_short)
    if reply_words().question.search(reply) or reply_words().undecided.search(reply):
        return FactReply(read_leaning(text))
    described = _described(_words().facts.get(fact), reply)
    if described is None:
        # Where we know the fact's words and find none, an opening "네" is as often mere politeness.
        opener = said or read_leaning(text)
        trusted = is_short or fact not in _words().facts
        return FactReply(opener if trusted else None, is_short and said is not None)
    says_so_too = said == described and read_leaning(text) == described
    return FactReply(described, is_short and says_so_too)


def read_description(question: str, text: str) -> Said | None:
    """Which way a description leans, on a question that is not about a fact."""
    reply = reply_text(text[:LONGEST_TYPED_VALUE])
    return (
        None
        if reply_words().question.search(reply)
        else _described(_words().questions.get(question), reply)
    )


def _described(signs: _Signs | None, reply: str) -> Said | None:
    if signs is None:
        return None
    if signs.rules_out and not all(_denials(signs.rules_out, reply)):
        return "no"
    denials = _denials(signs.shows, reply)
    if not all(denials):
        return "yes"
    return "no" if denials or signs.suggests_not.search(reply) else None


def _denials(words: re.Pattern[str], reply: str) -> list[bool]:
    """For each place where one of the words stands, whether it is denied there."""
    around = _words()
    return [
        bool(
            around.denied_before.search(before(reply, found.start()))
            or around.denied_after.match(reply, found.end())
        )
        for found in words.finditer(reply)
    ]
