"""What a question is about: the topic whose examples it is most like."""

import re
from collections import Counter, defaultdict
from functools import cache
from math import hypot, log, sqrt
from typing import Literal, get_args

from pydantic import RootModel

from bot.understanding.words import word_file

Topic = Literal[
    "prison",
    "suspension",
    "fine",
    "what_if",
    "improve",
    "limitation",
    "confiscation",
    "employment",
    "revocation",
    "real_sentences",
    "compensation",
    "record",
    "privacy",
    "not_covered",
]
TOPICS: tuple[Topic, ...] = get_args(Topic)
Subject = Topic | Literal["term", "no_question"]

_WORD = re.compile(r"[가-힣]+|[a-z]+|[0-9]+")
# Lone letters say much in Hangul, and nothing in English.
_HANGUL_RUNS, _LATIN_RUNS = (1, 2, 3), (4, 5)
# By how much the likest topic must lead the next: for a question, and for what only may be one.
CLEAR_LEAD, WIDE_LEAD = 0.08, 0.18


class _Examples(RootModel[dict[Subject, tuple[str, ...]]]):
    pass


@cache
def _examples() -> dict[Subject, tuple[str, ...]]:
    return word_file("questions", _Examples).root


def likest_subject(line: str, lead: float) -> Subject | None:
    """By the closest single example of each, and by all its examples together."""
    runs = _runs(line)
    likeness = {
        subject: max(_overlap(runs, example) for example in examples) ** 2
        for subject, examples in _example_runs().items()
    }
    for run in sorted(runs):
        for subject, weight in _weights().get(run, ()):
            likeness[subject] += weight
    first, second = sorted(likeness, key=lambda subject: -likeness[subject])[:2]
    return first if likeness[first] - likeness[second] > lead else None


def is_a_topics_name(word: str) -> bool:
    squeezed = word.replace(" ", "")
    return any(squeezed in _examples()[topic] for topic in TOPICS)


def _runs(line: str) -> set[str]:
    """Short runs of letters, with a word's ends marked. They survive particles and bad spacing."""
    runs = set()
    for word in _WORD.findall(line.lower()):
        padded = " 0 " if word.isdigit() else f" {word} "
        for length in _LATIN_RUNS if word.isascii() and word.isalpha() else _HANGUL_RUNS:
            runs |= {padded[at : at + length] for at in range(len(padded) - length + 1)}
    return runs - {" "}


def _overlap(one: set[str], other: set[str]) -> float:
    return 2 * len(one & other) / (len(one) + len(other) or 1)


@cache
def _example_runs() -> dict[Subject, list[set[str]]]:
    return {subject: list(map(_runs, examples)) for subject, examples in _examples().items()}


@cache
def _weights() -> dict[str, list[tuple[Subject, float]]]:
    """A run weighs for a subject by how often its examples have it, and how seldom others' do."""
    counts = {
        subject: Counter(run for example in examples for run in example)
        for subject, examples in _example_runs().items()
    }
    anywhere = sum(counts.values(), Counter[str]())
    total = sum(map(len, _examples().values()))
    weights = defaultdict(list)
    for subject, own in counts.items():
        raw = {
            run: sqrt(times) * times / anywhere[run] * log(total / anywhere[run])
            for run, times in own.items()
        }
        size = hypot(*raw.values())
        for run, weight in raw.items():
            weights[run].append((subject, weight / size))
    return dict(weights)
