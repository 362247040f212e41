"""What people say instead of an answer: questions of their own, commands, and despair."""

from functools import cache
from typing import Literal, NamedTuple

from bot.understanding.replies.glossary import glossary
from bot.understanding.words import Words, evened, plain, word_file
from engine.basics import LONGEST_TYPED_VALUE
from engine.law import Strict

Kind = Literal[
    "explain", "term", "why", "suspension", "fine", "prison", "not_computed",
    "prosecution", "confiscation", "restriction",
    "back", "result", "restart", "help", "thanks", "greeting",
]  # fmt: skip
Remark = Literal[
    "what_if", "usual", "privacy", "own_share", "suspended_term", "did_not_know", "afraid"
]
Uncomputed = Literal["detention", "other"]

_TRIMMED = " \n.,!?~^;'\"\u1172\u116e\u110f\u1112"


class Aside(NamedTuple):
    kind: Kind
    term: str | None = None


class _Asides(Strict):
    asking: Words
    answering: Words
    term_follows: Words
    term_precedes: Words
    no_term: Words
    whole: dict[Kind, Words]
    anywhere: dict[Kind, Words]
    topics: dict[Kind, Words]
    not_computed: dict[Uncomputed, Words]
    topic_ending: Words
    remarks: dict[Remark, Words]


class _Distress(Strict):
    words: Words
    idioms: Words


@cache
def _words() -> _Asides:
    return word_file("asides", _Asides)


@cache
def _distress() -> _Distress:
    return word_file("distress", _Distress)


def in_distress(text: str) -> bool:
    """Whether the text speaks of suicide or self-harm. It errs towards yes."""
    line = plain(evened(text)).replace("\n", " ")
    return bool(_distress().words.search(_distress().idioms.sub("#", line)))


def read_aside(text: str) -> Aside | None:
    if len(text) > LONGEST_TYPED_VALUE:
        return None
    even, words = evened(text), _words()
    line = plain(even).replace("\n", " ")
    core = line.strip(_TRIMMED)
    if not core:
        return Aside("explain") if "?" in line else None
    for kind, pattern in words.whole.items():
        if pattern.fullmatch(core):
            return Aside(kind)
    term = _term(even, line)
    if term and glossary(term):
        return Aside("term", term)
    for kind, pattern in words.anywhere.items():
        if pattern.search(line) and not (term and kind == "explain"):
            return Aside(kind)
    if words.answering.search(line) and "?" not in line and not term:
        return None
    if topic := _topic(core, asking=bool(words.asking.search(line))):
        return topic
    if term:
        return Aside("term", term)
    bare = even.strip(_TRIMMED)
    return Aside("term", bare) if line.endswith("?") and glossary(bare) else None


def read_remark(text: str) -> Remark | None:
    """What deserves a word in reply, in a text that is neither an answer nor an aside."""
    line = plain(evened(text[:LONGEST_TYPED_VALUE])).replace("\n", " ")
    return next((kind for kind, pattern in _words().remarks.items() if pattern.search(line)), None)


def _term(even: str, line: str) -> str | None:
    """The X of "what does X mean?", as it was typed."""
    words = _words()
    opening, closing = words.term_follows.search(line), words.term_precedes.search(line)
    if not (opening or closing):
        return None
    start, end = opening.end() if opening else 0, closing.start() if closing else len(line)
    term = even[start:end].strip(_TRIMMED)
    return term if term and not words.no_term.fullmatch(plain(term)) else None


def _topic(core: str, asking: bool) -> Aside | None:
    """A topic counts when it is asked about or stands alone: "벌금 냈어요" is an answer."""
    words = _words()
    topics = [
        *((Aside("not_computed", term), found) for term, found in words.not_computed.items()),
        *((Aside(kind), found) for kind, found in words.topics.items()),
    ]
    for aside, pattern in topics:
        if match := pattern.search(core):
            rest = core[match.end() :]
            if asking or (not match.start() and (not rest or words.topic_ending.fullmatch(rest))):
                return aside
    return None
