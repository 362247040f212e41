"""The catalogue of facts, and what follows from what."""

from collections.abc import Iterable, Mapping
from typing import Literal

from pydantic import Field

from engine.basics import Text
from engine.law.schema import Strict

FactState = Literal["yes", "no", "unknown", "not_asked"]


class Given(Strict):
    fact: str
    unless: str


class Fact(Strict):
    name: Text
    question: Text
    inverted: bool = False
    holds: Text | None = None
    fails: Text | None = None
    follow_up: Text | None = None
    without: dict[str, Text] = Field(default_factory=dict)
    rare: bool = False
    plain: Text | None = None
    about: Literal["conduct", "person"] = "conduct"
    may_vary: bool = False
    implies: tuple[str, ...] = ()
    implied_by: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    at_odds: tuple[str, ...] = ()
    needs_whole: bool = False
    only_through: tuple[str, ...] = ()
    given: Given | None = None
    spellings: tuple[str, ...] = ()
    remedies: tuple[str, ...] = ()

    @property
    def references(self) -> tuple[str, ...]:
        given = (self.given.fact, self.given.unless) if self.given else ()
        related = (
            *self.implies,
            *self.implied_by,
            *self.excludes,
            *self.at_odds,
            *self.only_through,
        )
        return (*related, *self.without, *given)


class FactLogic:
    def __init__(self, facts: Mapping[str, Fact]) -> None:
        self._routes = {fact_id: fact.only_through for fact_id, fact in facts.items()}
        self._givens = [(fact_id, fact.given) for fact_id, fact in facts.items() if fact.given]
        # Those of the form "A or B".
        self.wholes = frozenset(f for f, fact in facts.items() if fact.only_through)
        self.personal = frozenset(f for f, fact in facts.items() if fact.about == "person")
        implies = {fact_id: set(fact.implies) for fact_id, fact in facts.items()}
        implied_by = {fact_id: set(fact.implied_by) for fact_id, fact in facts.items()}
        for fact_id, fact in facts.items():
            for other in fact.implies:
                implied_by[other].add(fact_id)
            for other in fact.implied_by:
                implies[other].add(fact_id)
        self.consequences = {fact_id: _reached(fact_id, implies) for fact_id in facts}
        self.causes = {fact_id: _reached(fact_id, implied_by) for fact_id in facts}
        # Those that cannot hold with a fact, and those that hardly can.
        self.conflicts = self._opposed({f: fact.excludes for f, fact in facts.items()})
        self.at_odds = self._opposed({f: fact.at_odds for f, fact in facts.items()})

    def _opposed(self, stated: Mapping[str, Iterable[str]]) -> dict[str, frozenset[str]]:
        direct: dict[str, set[str]] = {fact: set() for fact in stated}
        for fact, others in stated.items():
            for other in others:
                direct[fact] |= self.causes[other]
                direct[other] |= self.causes[fact]
        return {
            fact: frozenset().union(*(direct[each] for each in following))
            for fact, following in self.consequences.items()
        }

    def closure(self, held: Iterable[str], unknown: Iterable[str] = ()) -> frozenset[str]:
        """The facts that hold, with all that follows from them."""
        closed: set[str] = set()
        for fact in held:
            closed |= self.consequences[fact]
        for fact, given in self._givens:
            if given.fact in closed and given.unless not in closed and given.unless not in unknown:
                closed.add(fact)
        return frozenset(closed)

    def state(
        self, fact: str, held: frozenset[str], denied: frozenset[str], unknown: frozenset[str]
    ) -> FactState:
        """What was said of a fact, or must follow from what was said. `held` is a closure."""
        if fact in held:
            return "yes"
        if not (
            self.consequences[fact].isdisjoint(denied) and self.conflicts[fact].isdisjoint(held)
        ):
            return "no"
        if fact in unknown:
            return "unknown"
        routes = self._routes[fact]
        return "no" if routes and denied.issuperset(routes) else "not_asked"


def _reached(fact_id: str, links: Mapping[str, set[str]]) -> frozenset[str]:
    found, waiting = {fact_id}, [fact_id]
    while waiting:
        new = links[waiting.pop()] - found
        found |= new
        waiting.extend(new)
    return frozenset(found)
