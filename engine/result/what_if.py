"""Each single change of a factor that moves the range, and the distance to the next types."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.case import Group
from engine.guideline import Entry
from engine.law import law
from engine.result.outcome import Outcome
from engine.result.scenarios import Change, Scenarios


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


def what_if_of(scenarios: Scenarios, entries: Sequence[Entry]) -> WhatIf:
    groups, changes = scenarios.groups, []
    personal: dict[tuple[str, bool], Change] = {}
    for index, group in enumerate(groups):
        for fact, added in _possible_changes(group):
            change = Change(frozenset([fact])) if added else Change(removed=fact)
            if fact in law().logic.personal and len(groups) > 1:
                personal[fact, added] = change
            else:
                changes.append(
                    FactorChange(index, fact, added, scenarios.changing_one(index, change))
                )
    for (fact, added), change in personal.items():
        changes.append(FactorChange(None, fact, added, scenarios.changing([change] * len(groups))))
    now = scenarios.changing_one(0, Change())
    return WhatIf([each for each in changes if each.outcome != now], list(_bands(entries)))


def _possible_changes(group: Group) -> Iterator[tuple[str, bool]]:
    logic = law().logic
    special = group.applicable(group.table.special_factors if group.table else ())
    held = group.facts.intersection(special)
    for fact in special:
        if fact in held:
            yield fact, False
        elif logic.conflicts[fact].isdisjoint(held) and logic.at_odds[fact].isdisjoint(group.facts):
            yield fact, True


def _bands(entries: Sequence[Entry]) -> Iterator[BandDistance]:
    for index, entry in enumerate(entries):
        table, total = entry.group.table, entry.group.total
        if table is None or table.amount is None or entry.type is None or entry.span:
            continue
        band = table.types[entry.type]
        if entry.type > 1:
            below = band.begins(entry.group.listed) - 1
            yield BandDistance(index, entry.type - 1, below, below - total)
        if band.below_won:
            above = table.types[entry.type + 1].begins(entry.group.listed)
            yield BandDistance(index, entry.type + 1, above, above - total)
