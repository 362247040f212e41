"""Stored turns, with the ids that earlier releases used given their successors."""

from collections.abc import Iterator

from bot.interview import keys
from bot.interview.questions import NO, YES, Answers, Turn
from engine.law import law

_FORMER_FORK = "narrower."


def current_key(key: str) -> str:
    return f"fork.{key.removeprefix(_FORMER_FORK)}" if key.startswith(_FORMER_FORK) else key


def current_turns(turns: list[Turn]) -> Iterator[Turn]:
    said: Turn = {}
    for turn in turns:
        said |= turn
        current = dict(turn)
        for key in (
            key for key in turn if key.startswith(("offence.", "among.", "charge.", _FORMER_FORK))
        ):
            current |= _successors(key, said)
        yield {current_key(key): value for key, value in current.items()}


def _successors(key: str, said: Answers) -> Turn:
    number = keys.count_number(key) or 0
    offence_key, charge_key = keys.of_count("offence", number), keys.of_count("charge", number)
    offence, value = said.get(offence_key), said[key]
    if key.startswith("among."):
        return {key: value and [law().successor(each, None) or each for each in value]}
    if key.startswith(_FORMER_FORK):
        # It was asked as yes or no: whether the count is the other offence.
        fork = law().offences[offence].fork if offence in law().offences else None
        other = next((each for each in fork.answers if each != offence), None) if fork else None
        return {key: {YES: other, NO: offence}.get(value, value)}
    successor = law().successor(offence, said.get(charge_key)) or law().successor(offence, None)
    return {offence_key: successor, charge_key: None} if successor else {}
