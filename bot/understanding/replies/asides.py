"""What people say instead of an answer: questions of their own, commands, and despair."""

import re
from functools import cache
from typing import Literal, NamedTuple

from bot.understanding.replies.glossary import glossary
from bot.understanding.replies.topics import (
    CLEAR_LEAD,
    TOPICS,
    WIDE_LEAD,
    Topic,
    is_a_topics_name,
    likest_subject,
)
from bot.understanding.words import Words, in_sentences, normalised, plain, word_file
from engine.basics import LONGEST_TYPED_VALUE
from engine.law import Strict

# "explain" and "why" are about our own question; "other" is a question that we cannot place.
Kind = Topic | Literal["term", "explain", "why", "other", "thanks", "greeting"]
CommandName = Literal["back", "restart", "result", "help"]
RemarkKind = Literal["own_share", "suspended_term", "did_not_know", "afraid"]

# Of a longer sentence the start tells the story, and the end asks.
_LONGEST_QUESTION = 60
_LAST_WORDS = (5, 3, 2)
_MOST_QUESTIONS, _MOST_TOPICS = 12, 3
_TRIMMED = " \n.,!?~^;'\"\u1172\u116e\u110f\u1112"
_SENTENCE = re.compile(r"[^.?!\n]+[.?!]?")


class Aside(NamedTuple):
    kind: Kind
    # The term that is asked about, or the step that a "what if" supposes.
    term: str | None = None

    @property
    def label(self) -> str | None:
        """As `draft` reports it."""
        if self.kind in ("term", "explain", "why"):
            return "term"
        if self.kind in ("other", "compensation", "record"):
            return "not_covered"
        return self.kind if self.kind in TOPICS else None


class _Asides(Strict):
    asking: Words
    telling: Words
    and_also: Words
    interrogative: Words
    answering: Words
    topic_ending: Words
    term_follows: Words
    term_precedes: Words
    no_term: Words
    particle: Words
    commands: dict[CommandName, Words]
    whole: dict[Kind, Words]
    anywhere: dict[Kind, Words]
    steps: dict[str, Words]
    remarks: dict[RemarkKind, Words]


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
    return bool(_distress().words.search(_distress().idioms.sub("#", _line(text))))


def read_command(text: str) -> CommandName | None:
    core = _line(text).strip(_TRIMMED) if len(text) <= LONGEST_TYPED_VALUE else ""
    return next((name for name, words in _words().commands.items() if words.fullmatch(core)), None)


def read_aside(text: str) -> Aside | None:
    if len(text) > LONGEST_TYPED_VALUE:
        return next(map(Aside, read_topics(text)), None)
    even, line, words = normalised(text), _line(text), _words()
    core = line.strip(_TRIMMED)
    if not core:
        return Aside("explain") if "?" in line else None
    for kind, pattern in words.whole.items():
        if pattern.fullmatch(core):
            return Aside(kind)
    term = _term(even, line)
    if term and (known := _in_the_glossary(term)):
        return Aside("term", known)
    for kind, pattern in words.anywhere.items():
        if pattern.search(line) and not (term and kind == "explain"):
            return Aside(kind)
    if words.answering.search(line) and "?" not in line and not term:
        return None
    # A topic counts when it is asked about or stands alone: "벌금 냈어요" is an answer.
    asks = is_asking(text) or is_a_topics_name(words.topic_ending.sub("", core))
    if asks and (aside := _subject(core)):
        return Aside("term", term) if term and aside.kind == "term" else aside
    if term:
        return Aside("term", term)
    bare = even.strip(_TRIMMED)
    return Aside("term", bare) if line.endswith("?") and glossary(bare) else None


def read_unmarked_question(text: str) -> Aside | None:
    """Of a text that is no answer: people ask without a question mark or an asking ending."""
    line, words = _line(text[:LONGEST_TYPED_VALUE]).strip(), _words()
    if words.telling.search(line) and not (is_asking(text) or words.interrogative.search(line)):
        return None
    return _subject(line, WIDE_LEAD) if len(line.split()) > 1 else None


def read_topics(text: str) -> tuple[Topic, ...]:
    """What the questions within a story are about."""
    sentences = _SENTENCE.findall(plain(in_sentences(normalised(text))))
    questions = [*filter(is_asking, sentences)][-_MOST_QUESTIONS:]
    clauses = (clause for each in questions for clause in _words().and_also.split(_line(each)))
    asked = [aside.kind for clause in clauses if (aside := _subject_at_the_end(clause))]
    return tuple(sorted(set(TOPICS).intersection(asked), key=asked.index))[:_MOST_TOPICS]


def is_asking(text: str) -> bool:
    return bool(_words().asking.search(_line(text).strip()))


def read_remark(text: str) -> RemarkKind | None:
    """What deserves a word in reply, in a text that is neither an answer nor an aside."""
    line = _line(text[:LONGEST_TYPED_VALUE])
    return next((kind for kind, pattern in _words().remarks.items() if pattern.search(line)), None)


def _line(text: str) -> str:
    return plain(normalised(text)).replace("\n", " ")


def _term(even: str, line: str) -> str | None:
    """The X of "what does X mean?", as it was typed."""
    words = _words()
    opening, closing = words.term_follows.search(line), words.term_precedes.search(line)
    if not (opening or closing):
        return None
    start, end = opening.end() if opening else 0, closing.start() if closing else len(line)
    term = even[start:end].strip(_TRIMMED)
    return term if term and not words.no_term.fullmatch(plain(term)) else None


def _in_the_glossary(term: str) -> str | None:
    """The term, or else its first word without its particle."""
    first = _words().particle.sub("", term.split()[0].strip(_TRIMMED))
    return next(filter(glossary, (term, first)), None)


def _subject_at_the_end(clause: str) -> Aside | None:
    """In a story, a question runs on from what is told, so its last words are tried first."""
    words = clause.split()
    ends = (_subject(" ".join(words[-count:]), WIDE_LEAD) for count in _LAST_WORDS)
    return next(filter(None, ends), None) or _subject(clause)


def _subject(line: str, lead: float = CLEAR_LEAD) -> Aside | None:
    subject = likest_subject(line[-_LONGEST_QUESTION:], lead)
    if subject == "term":
        known = next(filter(None, map(_in_the_glossary, line.split())), None)
        return Aside("term", known) if known else None
    if subject is None or subject == "no_question":
        return None
    steps = (step for step, pattern in _words().steps.items() if pattern.search(line))
    return Aside(subject, next(steps, None) if subject == "what_if" else None)
