"""How far the facts that are not known can move the range, and which of them can."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import NamedTuple

from engine.law import law
from engine.result.outcome import Outcome
from engine.result.scenarios import Scenarios


class Unknowns(NamedTuple):
    facts: list[str]
    that_matter: list[str]
    best: Outcome
    worst: Outcome


class Outlook:
    """The case with some facts of each group still open."""

    def __init__(self, scenarios: Scenarios, open_facts: Sequence[Collection[str]]) -> None:
        self._scenarios = scenarios
        self._known = [frozenset[str]()] * len(open_facts)
        self._sides = scenarios.extremes(open_facts)

    @cached_property
    def best(self) -> Outcome:
        return self._scenarios.supposing(self._sides[0])

    @cached_property
    def worst(self) -> Outcome:
        return self._scenarios.supposing(self._sides[1])

    def matters(self, fact: str, groups: Collection[int] | None = None) -> bool:
        """Whether an open fact can move the range, in those groups or in all that have it."""
        for side in self._sides:
            own = [
                facts if groups is None or index in groups else frozenset()
                for index, facts in enumerate(side)
            ]
            if any(fact in facts for facts in own):
                return self._scenarios.tips(fact, own, self._backgrounds) or self._only_jointly(
                    side
                )
        return False

    @property
    def _backgrounds(self) -> list[list[frozenset[str]]]:
        return [self._known, *self._sides]

    def _only_jointly(self, side: list[frozenset[str]]) -> bool:
        """Where no fact tips the range alone, they may still do it together."""
        scenarios = self._scenarios
        moves = scenarios.supposing(side) != scenarios.supposing(self._known)
        candidates = frozenset().union(*side)
        return moves and not any(scenarios.tips(f, side, self._backgrounds) for f in candidates)


def unknowns_of(scenarios: Scenarios) -> Unknowns | None:
    unknown = [group.unknown for group in scenarios.groups]
    anywhere = frozenset().union(*unknown)
    if not anywhere:
        return None
    outlook, facts = Outlook(scenarios, unknown), [f for f in law().facts if f in anywhere]
    return Unknowns(facts, list(filter(outlook.matters, facts)), outlook.best, outlook.worst)
