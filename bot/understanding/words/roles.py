"""What each sum in a text is: a gain, a stake, a loan, a repayment and so on."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from bot.understanding.words.figures import Sides, Sum
from bot.understanding.words.lists import Words, word_file
from bot.understanding.words.plain import after, before
from bot.understanding.words.sums import find_sums
from engine.law import Strict, require

Mark = Literal["total", "each", "whole", "part", "own", "personal", "group", "charged"]
# The roles of a sum with no word to say what it is, and of one whose word is in no list.
UNSAID, LABELLED = "unsaid", "labelled"


class Stated(NamedTuple):
    sum: Sum
    role: str
    marks: frozenset[Mark]
    times: int | None
    # Its role comes only from a label some way off.
    guessed: bool = False
    # It is the sum from each of several people, not from each of several times.
    per_party: bool = False


class _Role(Strict):
    labels: Words | None = None
    before: Words | None = None
    after: Words | None = None
    # Its verbs outweigh any label: "손실 3억을 피했다" is no loss.
    decisive: bool = False
    # How many characters away its verbs can stand.
    reach: int = 70


class _Roles(Strict):
    label_to_sum: Words
    sum_to_label: Words
    labels_the_next: Words
    also: Words
    verb_to_sum: Words
    some_label: Words
    some_verb: Words
    unit_left_out: Words
    clause_end: Words
    times: Words
    parties: Words
    recurring: Words
    numerals: dict[str, int]
    answers: tuple[str, ...]
    no_answers: tuple[str, ...]
    no_gains: tuple[str, ...]
    own_loss: str
    denied: str
    marks: dict[Mark, Sides]
    roles: dict[str, _Role]

    @model_validator(mode="after")
    def _roles_exist(self) -> Self:
        named = [*self.answers, *self.no_answers, *self.no_gains, self.own_loss, self.denied]
        require(named, self.roles, "role")
        return self


class _Cue(NamedTuple):
    """Sorts the nearest first, and of those the longest."""

    distance: int
    shortness: int
    role: str


@cache
def role_words() -> _Roles:
    return word_file("roles", _Roles)


def stated_sums(text: str, *, expected: bool = False) -> list[Stated]:
    """The sums in plain text. Where one is `expected`, a round number needs no word to be one."""
    sums = find_sums(text)
    stated, taken = [], 0
    for index, found in enumerate(sums):
        # A bare number may be anything, so it does not cut a sum off from its verb.
        following = (
            s.start for s in sums[index + 1 : index + 4] if not s.bare or s.readings[0] >= 10**6
        )
        lead = before(text, found.start, min(max(found.start - taken, 0), 70))
        tail = after(text, found.end, min(next(following, len(text)) - found.end, 50))
        role, used = _role(lead, tail, after(text, found.end, 50), found.bare)
        is_round = text[found.end - 1] in "0십백천"
        vouched = role not in (UNSAID, LABELLED) or role_words().unit_left_out.search(
            f"{lead}#{tail}"
        )
        likely = vouched or (expected and is_round)
        labelled = bool(role_words().some_label.search(lead))
        if found.bare and not ((likely or labelled) and _could_be_sum(found, text, labelled)):
            continue
        taken = found.end + used
        marks = frozenset(
            mark
            for mark, sides in role_words().marks.items()
            if (sides.before and sides.before.search(lead))
            or (sides.after and sides.after.match(tail))
        )
        clause = after(text, found.end, 25).partition(")")[0]
        times = times_in(clause) or times_in(before(text, found.start, 25))
        near = [label.role for label in sorted(_behind("labels", lead)) if label.distance < 20]
        guessed = role == UNSAID and bool(near) and not found.bare
        times = times if "each" in marks else None
        per_party = "each" in marks and _is_per_party(text, found)
        role = near[0] if guessed else role
        stated.append(
            Stated(
                sum=found, role=role, marks=marks, times=times, guessed=guessed, per_party=per_party
            )
        )
    return stated


def _is_per_party(text: str, found: Sum) -> bool:
    """Not where times are counted too: "5명한테 100만 원씩 세 번" is not the most from one."""
    words, around = role_words(), f"{before(text, found.start, 25)}#{after(text, found.end, 25)}"
    return (
        bool(words.parties.search(around))
        and not words.times.search(words.parties.sub("", around))
        and not words.recurring.search(around)
    )


def _could_be_sum(found: Sum, text: str, labelled: bool) -> bool:
    """Only Korean leaves out the unit, and below 50만 only after a word such as "운송비"."""
    return found.readings[0] >= (10 if labelled else 50) * 10**4 and bool(
        re.search("[가-힣]", text)
    )


def _role(lead: str, tail: str, rest: str, bare: bool) -> tuple[str, int]:
    """The role, and how much of the tail a label used up, which the next sum cannot claim."""
    words = role_words()
    own_clause = words.clause_end.split(tail, maxsplit=1)[0]
    if len(rest) > len(tail) and own_clause == tail:
        own_clause = rest if words.also.match(tail) else _without_last_label(tail)
    verbs = _verbs(lead, own_clause)
    labels_behind, labels_ahead = sorted(_behind("labels", lead)), sorted(_ahead("labels", tail))
    if decisive := [v for v in verbs[:2] if words.roles[v.role].decisive and v.distance < 16]:
        return decisive[0].role, 0
    for label in labels_behind[:1]:
        link = lead[len(lead) - label.distance :]
        if not link.strip() or words.label_to_sum.fullmatch(link):
            return label.role, 0
    for label in labels_ahead[:1]:
        link = tail[: label.distance]
        if not link.strip() or words.sum_to_label.fullmatch(link):
            used = label.distance - label.shortness
            if not words.labels_the_next.match(rest, used):
                return label.role, used
            verbs = _verbs(lead, tail[: label.distance])
    if verbs and not (bare and verbs[0].distance > 14):
        return verbs[0].role, 0
    if words.some_label.search(lead) or words.some_verb.match(own_clause):
        return LABELLED, 0
    return UNSAID, 0


def _without_last_label(tail: str) -> str:
    """A label that leads up to the next sum says nothing of this one."""
    for label in sorted(_behind("labels", tail))[:1]:
        link = len(tail) - label.distance
        if role_words().label_to_sum.fullmatch(tail, link):
            return tail[: link + label.shortness]
    return tail


def _verbs(lead: str, clause: str) -> list[_Cue]:
    words = role_words()
    # "인출한 돈은 6200": a Korean verb can lead, as a label does.
    leading = [
        cue._replace(distance=0)
        for cue in _behind("after", lead)
        if words.verb_to_sum.fullmatch(lead, len(lead) - cue.distance)
    ]
    verbs = [*_ahead("after", clause), *_behind("before", lead), *leading]
    return sorted(verb for verb in verbs if verb.distance <= words.roles[verb.role].reach)


def _matches(kind: str, text: str) -> Iterator[tuple[str, re.Match[str]]]:
    for name, role in role_words().roles.items():
        if pattern := getattr(role, kind):
            yield from ((name, match) for match in pattern.finditer(text))


def _ahead(kind: str, tail: str) -> Iterator[_Cue]:
    return (_Cue(m.start(), -len(m[0]), role) for role, m in _matches(kind, tail))


def _behind(kind: str, lead: str) -> Iterator[_Cue]:
    return (_Cue(len(lead) - m.end(), -len(m[0]), role) for role, m in _matches(kind, lead))


def times_in(text: str) -> int | None:
    """How many times, cases or people the text counts."""
    if not (match := role_words().times.search(text)):
        return None
    if digits := re.search("[0-9]+", match[0]):
        return int(digits[0]) or None
    return next((n for word, n in role_words().numerals.items() if word in match[0]), None)
