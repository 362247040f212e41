"""The catalogue of facts, and what follows from what."""

from collections.abc import Iterable, Mapping
from typing import Literal

from engine.basics import Text
from engine.law.schema import Strict

REPEAT_OFFENCE = "repeat_offence"
SUSPENSION_BARRED = "suspension_barred"
# The Criminal Act gives these an effect whatever the offence.
FACTS_OF_ANY_OFFENCE = frozenset({"deaf_mute", SUSPENSION_BARRED})


class Given(Strict):
    fact: str
    unless: str


class Fact(Strict):
    name: Text
    plain: Text | None = None
    about: Literal["conduct", "person"] = "conduct"
    may_vary: bool = False
    implies: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    only_through: tuple[str, ...] = ()
    given: Given | None = None
    spellings: tuple[str, ...] = ()


class FactLogic:
    def __init__(self, facts: Mapping[str, Fact]) -> None:
        for fact_id, fact in facts.items():
            given = (fact.given.fact, fact.given.unless) if fact.given else ()
            for other in (*fact.implies, *fact.excludes, *fact.only_through, *given):
                if other not in facts:
                    raise ValueError(f"{fact_id} names the unknown fact {other}")
        self._givens = [(fact_id, fact.given) for fact_id, fact in facts.items() if fact.given]
        self.personal = frozenset(f for f, fact in facts.items() if fact.about == "person")
        self.consequences = {fact_id: _consequences(fact_id, facts) for fact_id in facts}
        opposed = {pair for a in facts for b in facts[a].excludes for pair in ((a, b), (b, a))}
        self.conflicts: dict[str, frozenset[str]] = {}
        for fact_id, following in self.consequences.items():
            barred = {b for a, b in opposed if a in following}
            self.conflicts[fact_id] = frozenset(
                other for other in facts if not barred.isdisjoint(self.consequences[other])
            )

    def closure(self, held: Iterable[str], unknown: Iterable[str] = ()) -> frozenset[str]:
        """The facts that hold, with all that follows from them."""
        closed: set[str] = set()
        for fact in held:
            closed |= self.consequences[fact]
        for fact, given in self._givens:
            if given.fact in closed and given.unless not in closed and given.unless not in unknown:
                closed.add(fact)
        return frozenset(closed)

    def contradiction(self, held: Iterable[str]) -> tuple[str, str] | None:
        facts = set(held)
        for fact in sorted(facts):
            if opposed := self.conflicts[fact] & facts:
                return fact, min(opposed)
        return None


def _consequences(fact_id: str, facts: Mapping[str, Fact]) -> frozenset[str]:
    found, waiting = {fact_id}, [fact_id]
    while waiting:
        new = set(facts[waiting.pop()].implies) - found
        found |= new
        waiting.extend(new)
    return frozenset(found)
