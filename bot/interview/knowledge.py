"""The stored answers on facts, as they bear on each count."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from bot.interview import keys
from bot.interview.questions import NO, NOT_ASKED, UNKNOWN, VARIES, YES, Answers
from engine.law import FactState, law

# By place, then by fact.
FactAnswers = dict[str, dict[str, str]]


class Knowledge(NamedTuple):
    stated: frozenset[str]
    # With all that follows from them.
    held: frozenset[str]
    denied: frozenset[str]
    unknown: frozenset[str]
    passed_over: frozenset[str]

    def state_of(self, fact: str) -> FactState:
        return law().logic.state(fact, self.held, self.denied, self.unknown)

    def leaves_open(self, fact: str) -> bool:
        at_odds = not law().logic.at_odds[fact].isdisjoint(self.held)
        return self.state_of(fact) == "not_asked" and not at_odds


def fact_answers(answers: Answers) -> FactAnswers:
    by_place: FactAnswers = {}
    for key, value in answers.items():
        if parts := keys.fact_parts(key):
            by_place.setdefault(parts[0], {})[parts[1]] = value
    return by_place


def knowledge_of(
    by_place: FactAnswers, place: str, number: int | None, asked: Collection[str]
) -> Knowledge:
    """For one count of a place, or for all if none differs. `asked` are the place's own facts."""
    logic = law().logic
    shared = _overlaid(by_place.get(keys.PERSON, {}), by_place.get(place, {}))
    own = by_place.get(keys.count_place(number), {}) if number else {}
    own = {fact: value for fact, value in own.items() if shared.get(fact) == VARIES}
    # What is said of the counts together gives way to what is said of this one.
    ruled_out = {f for fact, value in own.items() if value == YES for f in logic.conflicts[fact]}
    values = {f: v for f, v in shared.items() if f not in ruled_out - logic.personal} | own
    stated, denied, unknown, passed_over = (
        frozenset(fact for fact, value in values.items() if value == wanted)
        for wanted in (YES, NO, UNKNOWN, NOT_ASKED)
    )
    # One who does not know a fact does not know a narrower one either.
    unknown |= {f for fact in unknown for f in logic.causes[fact] if f in asked and f not in values}
    held = logic.closure(stated, unknown)
    unknown = frozenset(f for f in unknown if logic.state(f, held, denied, unknown) == "unknown")
    return Knowledge(stated, held, denied - held, unknown, passed_over)


def _overlaid(broad: Mapping[str, str], narrow: Mapping[str, str]) -> dict[str, str]:
    return {**narrow, **{f: v for f, v in broad.items() if v != VARIES or f not in narrow}}
