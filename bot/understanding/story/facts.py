"""Facts that a story clearly states or denies. A hope, a plan or a question is neither."""

from collections.abc import Mapping
from functools import cache
from typing import Literal, TypeVar

from bot.understanding.story.mentions import is_beside
from bot.understanding.story.vocabulary import FactId, Offences, Sides
from bot.understanding.words import Words, after, before, word_file
from engine.law import Strict

Situation = Literal["minor", "corporation", "fine_only", "aiding"]
_Id = TypeVar("_Id", bound=str)


class Claim(Strict):
    said: Words
    denied: Words | None = None
    unless: Words | None = None
    offences: Offences = ()
    of_the_victim: bool = False


class Subjects(Strict):
    accused: Words
    others: Words
    victims: Words
    companions: Words
    other_follows: Words


class Claims(Strict):
    subjects: Subjects
    unsettled: Sides
    negated: Sides
    facts: dict[FactId, Claim]
    situations: dict[Situation, Claim]


@cache
def claims() -> Claims:
    return word_file("facts", Claims)


def verdicts(listed: Mapping[_Id, Claim], text: str, offences: set[str]) -> dict[_Id, bool]:
    """Whether each claim holds, for those that the text settles and that fit its offences."""
    return {
        name: verdict
        for name, claim in listed.items()
        if not (offences and claim.offences and offences.isdisjoint(claim.offences))
        and (verdict := _verdict(claim, text)) is not None
    }


def _verdict(claim: Claim, text: str) -> bool | None:
    words = claims()
    found: set[bool] = set()
    denials = list(claim.denied.finditer(text)) if claim.denied else []
    covered = {place for denial in denials for place in range(*denial.span())}
    for match in claim.said.finditer(text):
        start, end = match.span()
        around = before(text, start, 30) + match[0] + after(text, end, 20)
        if start in covered and end - 1 in covered:
            continue
        denials = [d for d in denials if d.end() <= start or end <= d.start()]
        if _is_set_aside(claim, text, start, end) or (claim.unless and claim.unless.search(around)):
            continue
        found.add(not is_beside(words.negated, text, start, end))
    for denial in denials:
        start, end = denial.span()
        if not (
            _is_set_aside(claim, text, start, end) or is_beside(words.negated, text, start, end)
        ):
            found.add(False)
    return found.pop() if len(found) == 1 else None


def _is_set_aside(claim: Claim, text: str, start: int, end: int) -> bool:
    """Whether the words are unsettled, or the last subject before them is someone else."""
    words = claims().subjects
    if is_beside(claims().unsettled, text, start, end):
        return True
    others = [words.others]
    if not claim.of_the_victim:
        others.append(words.victims)
    # "친구가 초범인데" tells of the accused, unless the writer is a party too.
    if words.accused.search(text):
        others.append(words.companions)
    clause = words.accused.split(before(text, start, 60))[-1]
    return any(who.search(clause) for who in others) or bool(words.other_follows.match(text, end))
