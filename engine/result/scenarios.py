"""The same case with other facts. No combinations are enumerated.

A mitigating fact never raises a bound and an aggravating one never lowers it, so the extremes are
two evaluations.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import reduce
from itertools import accumulate
from typing import NamedTuple

from engine.case import Case, Group
from engine.guideline import GuidelinePool, build_entry
from engine.law import Principles, law
from engine.result.outcome import Outcome, Pool
from engine.statute import group_penalties
from engine.trace import Trace

# For each group, the facts that are added to it.
Suppositions = list[frozenset[str]]
_NOTHING: frozenset[str] = frozenset()


class Change(NamedTuple):
    added: frozenset[str] = _NOTHING
    removed: str | None = None


class Scenarios:
    def __init__(
        self,
        case: Case,
        ends: Sequence[Sequence[Group]],
        principles: Principles,
        known: Sequence[Sequence[Pool]],
    ) -> None:
        """`ends` holds the groups, in one order, of each exact case that the outcome spans.

        `known` holds each case's pools, if they are worked out already.
        """
        self.groups = ends[0]
        self._ends = ends
        self._case = case
        self._principles = principles
        self._outcomes: dict[tuple[frozenset[str], ...], Outcome] = {}
        self._pools = {
            (end, index, Change()): pool
            for end, pools in enumerate(known)
            for index, pool in enumerate(pools)
        }
        self._penalties = {
            (end, index, _bearing_on_the_statute(ends[end][index])): pool.statutory
            for (end, index, _), pool in self._pools.items()
        }
        self._around: dict[int, tuple[list[Pool], list[Pool]]] = {}

    def supposing(self, added: Suppositions) -> Outcome:
        key = tuple(added)
        if key not in self._outcomes:
            self._outcomes[key] = self.changing([Change(facts) for facts in added])
        return self._outcomes[key]

    def changing(self, changes: Sequence[Change]) -> Outcome:
        return self._outcome(
            lambda end: (self._pool(end, index, change) for index, change in enumerate(changes))
        )

    def changing_one(self, index: int, change: Change) -> Outcome:
        """In constant time, once the others are pooled."""

        def pools(end: int) -> list[Pool]:
            before, after = self._others(end)
            return [before[index], self._pool(end, index, change), after[index + 1]]

        return self._outcome(pools)

    def reading(
        self, regrouped: Callable[[Group], Iterable[Group]], proviso: bool = True
    ) -> Outcome:
        """With the counts grouped, or the factors weighed, another way."""

        def pool(group: Group) -> Pool:
            span = build_entry(group, self._principles, proviso).range
            return Pool(
                GuidelinePool.of(span),
                group_penalties(group, self._case.fine_only, Trace(is_read=False)),
            )

        return self._outcome(
            lambda end: (pool(part) for group in self._ends[end] for part in regrouped(group))
        )

    def extremes(self, open_facts: Sequence[Collection[str]]) -> tuple[Suppositions, Suppositions]:
        """Of each group's open facts, those that can lower the range, and those that raise it."""
        sides = [
            {fact: _side(group, fact) for fact in facts}
            for group, facts in zip(self.groups, open_facts, strict=True)
        ]
        lowering, raising = (
            [frozenset(fact for fact, own in each.items() if own == side) for each in sides]
            for side in ("mitigating", "aggravating")
        )
        return lowering, raising

    def changes_outcome(
        self, fact: str, places: Collection[int], backgrounds: Iterable[Suppositions]
    ) -> bool:
        """Whether the fact alone, in those groups, changes the outcome on any background."""
        toggled = frozenset(places)
        return any(
            self.supposing(background)
            != self.supposing(
                [own ^ {fact} if at in toggled else own for at, own in enumerate(background)]
            )
            for background in backgrounds
        )

    def _others(self, end: int) -> tuple[list[Pool], list[Pool]]:
        if end not in self._around:
            pools = [self._pool(end, index, Change()) for index in range(len(self.groups))]
            before = list(accumulate(pools, self._merge, initial=Pool()))
            after = list(accumulate(reversed(pools), self._merge, initial=Pool()))[::-1]
            self._around[end] = before, after
        return self._around[end]

    def _pool(self, end: int, index: int, change: Change) -> Pool:
        key = (end, index, change)
        if key not in self._pools:
            group = self._ends[end][index]
            if change != Change():
                group = group.supposing(*change)
            # Few facts bear on the statute, so most changes share one set of penalties.
            shared = (end, index, _bearing_on_the_statute(group))
            if shared not in self._penalties:
                self._penalties[shared] = group_penalties(
                    group, self._case.fine_only, Trace(is_read=False)
                )
            span = build_entry(group, self._principles).range
            self._pools[key] = Pool(GuidelinePool.of(span), self._penalties[shared])
        return self._pools[key]

    def _merge(self, first: Pool, second: Pool) -> Pool:
        return first.merged(second, self._principles)

    def _outcome(self, pools_at: Callable[[int], Iterable[Pool]]) -> Outcome:
        reduced = self._case.discretionary_reduction
        pools = (reduce(self._merge, pools_at(end)) for end in range(len(self._ends)))
        return reduce(Outcome.spanning, (p.outcome(self._principles, reduced) for p in pools))


def _bearing_on_the_statute(group: Group) -> tuple[frozenset[str], bool]:
    facts = law().logic.closure(group.listed) & law().statutory_facts
    return facts, any(count.repeat_offence for count in group.counts)


def _side(group: Group, fact: str) -> str | None:
    """Which way a fact can move the range, if at all."""
    act, following = law().criminal_act, law().logic.consequences[fact]
    special = group.table.special_factors if group.table else {}
    if act.repeat_fact in following or (group.table and fact in group.table.shortcuts):
        return "aggravating"
    if any(r.mandatory and r.fact in following for r in act.reductions.values()):
        return "mitigating"
    return next((special[each].side for each in following if each in special), None)
