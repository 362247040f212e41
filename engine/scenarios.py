"""The same case with other facts: the best and worst of what is unknown, and single changes.

No combinations are enumerated. A mitigating fact never raises a bound and an aggravating one never
lowers it, so the extremes are two evaluations.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import accumulate
from typing import NamedTuple

from engine.combining import GuidelinePool
from engine.correction import Outcome, Pool
from engine.entries import Entry, build_entry
from engine.grouping import Group
from engine.law import law
from engine.law.facts import REPEAT_OFFENCE
from engine.law.guideline import Principles
from engine.statutory import group_penalties
from engine.trace import Trace

_Suppositions = list[frozenset[str]]


class Unknowns(NamedTuple):
    facts: list[str]
    that_matter: list[str]
    best: Outcome
    worst: Outcome


class FactorChange(NamedTuple):
    # The entry's place in the ranking; None for a fact about the person, changed in all of them.
    entry: int | None
    fact: str
    added: bool
    outcome: Outcome


class BandDistance(NamedTuple):
    entry: int
    type: int
    # The nearest amount of that type, and how far it is: negative for a lower type.
    at_won: int
    distance_won: int


class WhatIf(NamedTuple):
    factors: list[FactorChange]
    bands: list[BandDistance]


class Scenarios:
    def __init__(self, ranked: Sequence[Entry], principles: Principles, reduced: bool) -> None:
        self._entries = ranked
        self._groups = [entry.group for entry in ranked]
        self._principles = principles
        self._reduced = reduced
        self._pools: dict[tuple[int, frozenset[str], str | None], Pool] = {}

    def unknowns(self) -> Unknowns | None:
        facts = [f for f in law().facts if any(f in group.unknown for group in self._groups)]
        if not facts:
            return None
        lowering, raising = self._unknown_on("mitigating"), self._unknown_on("aggravating")
        known: _Suppositions = [frozenset()] * len(self._groups)
        base, best, worst = (self._supposing(each) for each in (known, lowering, raising))
        matter: set[str] = set()
        for side, extreme in ((lowering, best), (raising, worst)):
            candidates = frozenset().union(*side)
            alone = {
                fact
                for fact in candidates
                for background, outcome in ((known, base), (lowering, best), (raising, worst))
                if self._supposing(_toggled(fact, background, side)) != outcome
            }
            # Where no fact tips the range alone, they do it together.
            matter |= alone or (candidates if extreme != base else set())
        return Unknowns(facts, [fact for fact in facts if fact in matter], best, worst)

    def what_if(self) -> WhatIf:
        pools = [self._pool(index) for index in range(len(self._groups))]
        before = list(accumulate(pools, self._merge, initial=Pool()))
        after = list(accumulate(reversed(pools), self._merge, initial=Pool()))[::-1]
        base = self._outcome([before[-1]])
        changes = []
        personal: dict[tuple[str, bool], set[int]] = {}
        for index, group in enumerate(self._groups):
            for fact in group.applicable(group.table.special_factors if group.table else ()):
                added = fact not in group.facts
                if added and not law().logic.conflicts[fact].isdisjoint(_special(group)):
                    continue
                if fact in law().logic.personal and len(pools) > 1:
                    personal.setdefault((fact, added), set()).add(index)
                    continue
                changed = self._changed(index, fact, added)
                outcome = self._outcome([before[index], changed, after[index + 1]])
                changes.append(FactorChange(index, fact, added, outcome))
        for fact, added in personal:
            outcome = self._outcome(self._changed(i, fact, added) for i in range(len(pools)))
            changes.append(FactorChange(None, fact, added, outcome))
        return WhatIf([change for change in changes if change.outcome != base], self._bands())

    def _bands(self) -> list[BandDistance]:
        bands = []
        for index, entry in enumerate(self._entries):
            table, total = entry.group.table, entry.group.total
            if table is None or table.amount is None or entry.type is None:
                continue
            band = table.types[entry.type]
            if band.from_won:
                edge = band.from_won - 1
                bands.append(BandDistance(index, entry.type - 1, edge, edge - total))
            if edge_above := band.below_won:
                bands.append(BandDistance(index, entry.type + 1, edge_above, edge_above - total))
        return bands

    def _unknown_on(self, side: str) -> _Suppositions:
        return [
            frozenset(fact for fact in group.unknown if _side(group, fact) == side)
            for group in self._groups
        ]

    def _supposing(self, added: _Suppositions) -> Outcome:
        return self._outcome(self._pool(index, facts) for index, facts in enumerate(added))

    def _changed(self, index: int, fact: str, added: bool) -> Pool:
        return self._pool(index, frozenset([fact])) if added else self._pool(index, removed=fact)

    def _pool(
        self, index: int, added: frozenset[str] = frozenset(), removed: str | None = None
    ) -> Pool:
        key = (index, added, removed)
        if key not in self._pools:
            group = self._groups[index].supposing(added, removed)
            span = build_entry(group, self._principles).range
            self._pools[key] = Pool(GuidelinePool.of(span), group_penalties(group, Trace()))
        return self._pools[key]

    def _merge(self, first: Pool, second: Pool) -> Pool:
        return first.merged(second, self._principles)

    def _outcome(self, pools: Iterable[Pool]) -> Outcome:
        return reduce(self._merge, pools).outcome(self._principles, self._reduced)


def _special(group: Group) -> frozenset[str]:
    return group.facts.intersection(group.table.special_factors if group.table else ())


def _side(group: Group, fact: str) -> str | None:
    """Which way a fact can move the range, if at all."""
    following = law().logic.consequences[fact]
    special = group.table.special_factors if group.table else {}
    if REPEAT_OFFENCE in following:
        return "aggravating"
    if any(r.mandatory and r.fact in following for r in law().criminal_act.reductions.values()):
        return "mitigating"
    return next((special[each].side for each in following if each in special), None)


def _toggled(fact: str, background: _Suppositions, where: _Suppositions) -> _Suppositions:
    return [
        facts ^ {fact} if fact in open_facts else facts
        for facts, open_facts in zip(background, where, strict=True)
    ]
