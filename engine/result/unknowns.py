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
        self._changing: dict[object, bool] = {}

    @cached_property
    def best(self) -> Outcome:
        return self._scenarios.supposing(self._sides[0])

    @cached_property
    def worst(self) -> Outcome:
        return self._scenarios.supposing(self._sides[1])

    def matters(self, fact: str, groups: Collection[int] | None = None) -> bool:
        """Whether an open fact can move the range, in those groups or in all that have it."""
        for at, side in enumerate(self._sides):
            places = [
                i for i, own in enumerate(side) if fact in own and (groups is None or i in groups)
            ]
            if places:
                return self._changes_outcome(fact, places) or self._only_jointly[at]
        return False

    def _changes_outcome(self, fact: str, places: Sequence[int]) -> bool:
        """Facts of one weight in the same groups are interchangeable, so one is tried for all."""
        likeness = tuple((at, self._weight(fact, at)) for at in places)
        if likeness not in self._changing:
            backgrounds = (self._known, *self._sides)
            self._changing[likeness] = self._scenarios.changes_outcome(fact, places, backgrounds)
        return self._changing[likeness]

    def _weight(self, fact: str, at: int) -> object:
        """Its role, unless it has an effect of its own or is bound up with another fact."""
        table, logic = self._scenarios.groups[at].table, law().logic
        if table is None or fact not in table.special_factors:
            return fact
        related = (logic.consequences[fact] | logic.causes[fact]) - {fact}
        others = table.special_factors.keys() | self._sides[0][at] | self._sides[1][at]
        if related & others or logic.consequences[fact] & law().statutory_facts:
            return fact
        return table.special_factors[fact], table.facts[fact].weighs_as_act

    @cached_property
    def _only_jointly(self) -> list[bool]:
        """For each side: no fact tips the range alone, yet they do together."""
        now = self._scenarios.supposing(self._known)
        return [
            extreme != now
            and not any(
                self._changes_outcome(fact, [at for at, own in enumerate(side) if fact in own])
                for fact in sorted(frozenset().union(*side))
            )
            for side, extreme in zip(self._sides, (self.best, self.worst), strict=True)
        ]


def unknowns_of(scenarios: Scenarios) -> Unknowns | None:
    unknown = [group.unknown for group in scenarios.groups]
    anywhere = frozenset().union(*unknown)
    if not anywhere:
        return None
    outlook, facts = Outlook(scenarios, unknown), [f for f in law().facts if f in anywhere]
    return Unknowns(facts, list(filter(outlook.matters, facts)), outlook.best, outlook.worst)
