"""Counts become groups: one for each table that sums, and one for every other count."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.basics import InputError, Text
from engine.case import OTHER, Case, Count
from engine.checks import check_consistent
from engine.law import law
from engine.law.facts import REPEAT_OFFENCE
from engine.law.guideline import Edition, Table, Zone
from engine.trace import Trace

_UNNAMED = Text("그 밖의 죄", "Other offence")


class Group(NamedTuple):
    table: Table | None
    positions: tuple[int, ...]
    counts: tuple[Count, ...]
    total: int
    # As listed on the counts, which share them.
    listed: frozenset[str]
    # With all that follows from them.
    facts: frozenset[str]
    unknown: frozenset[str]
    chosen_zone: Zone | None

    def supposing(self, added: Iterable[str] = (), removed: str | None = None) -> "Group":
        """The group as it would be with other facts."""
        counts, listed = self.counts, self.listed.union(added)
        if removed is not None:
            consequences = law().logic.consequences
            listed = frozenset(fact for fact in listed if removed not in consequences[fact])
            # A repeat offender of one kind is taken not to be one of another.
            if REPEAT_OFFENCE in consequences[removed]:
                listed -= {REPEAT_OFFENCE}
                counts = tuple(c.model_copy(update={"repeat_offence": False}) for c in counts)
        return self._replace(
            counts=counts, listed=listed, facts=_facts(listed, counts, self.unknown)
        )

    def applicable(self, facts: Iterable[str]) -> list[str]:
        """Those of the table's facts that at least one of the group's offences can have."""
        if self.table is None:
            return []
        facts_of = [self.table.facts_of[o] for o in {count.offence for count in self.counts}]
        return [fact for fact in facts if any(fact in each for each in facts_of)]

    @property
    def names(self) -> list[Text | str]:
        """Sorted, so that the order of the counts leaves no mark on the result."""
        return sorted({count_name(count) for count in self.counts}, key=str)


def count_name(count: Count) -> Text | str:
    if count.offence == OTHER:
        return count.name or _UNNAMED
    return law().offences[count.offence].name


def group_counts(case: Case, edition: Edition, trace: Trace) -> list[Group]:
    places: dict[str | int, list[int]] = {}
    for index, count in enumerate(case.counts):
        table = edition.table_of.get(count.offence)
        places.setdefault(table.id if table and table.amount else index, []).append(index)
    groups = []
    for positions in places.values():
        try:
            groups.append(_group(case, edition, positions))
        except InputError as error:
            raise error.at(f"counts[{positions[0]}].{error.field}") from None
    return _of_one_person(groups, trace) if len(groups) > 1 else groups


def _group(case: Case, edition: Edition, positions: list[int]) -> Group:
    logic = law().logic
    counts = tuple(case.counts[index] for index in positions)
    listed = frozenset(fact for count in counts for fact in count.factors)
    unknown = frozenset(fact for count in counts for fact in count.unknown)
    check_consistent(_with_repeat_flag(listed, counts))
    facts = _facts(listed, counts, unknown)
    unknown = frozenset(f for f in unknown - facts if logic.conflicts[f].isdisjoint(facts))
    zones = {count.zone for count in counts if count.zone}
    if len(zones) > 1:
        raise InputError("zones_differ").at("zone")
    table = edition.table_of.get(counts[0].offence)
    total = sum(count.won for count in counts)
    for fact, ground in table.amount_grounds.items() if table else ():
        # Less can have changed hands than was promised, but never more.
        received_less = ground.unless in facts and total >= ground.from_won
        if fact in listed and not ground.holds(total) and not received_less:
            name = law().facts[fact].name
            raise InputError("fact_against_amount", fact=name, amount=total).at("factors")
    return Group(
        table, tuple(positions), counts, total, listed, facts, unknown, min(zones, default=None)
    )


def _with_repeat_flag(listed: frozenset[str], counts: Sequence[Count]) -> frozenset[str]:
    return listed | {REPEAT_OFFENCE} if any(count.repeat_offence for count in counts) else listed


def _facts(
    listed: frozenset[str], counts: Sequence[Count], unknown: frozenset[str]
) -> frozenset[str]:
    return law().logic.closure(_with_repeat_flag(listed, counts), unknown)


def _of_one_person(groups: Sequence[Group], trace: Trace) -> list[Group]:
    """There is one defendant, so what is said of them under one count bears on the others."""
    logic = law().logic
    stated = frozenset().union(*(_with_repeat_flag(g.listed, g.counts) for g in groups))
    for fact in sorted(stated & logic.personal):
        if opposed := logic.conflicts[fact] & stated:
            first, second = law().facts[fact].name, law().facts[min(opposed)].name
            raise InputError("facts_contradict", first=first, second=second).at("counts")
        if not law().facts[fact].may_vary and any(
            fact not in g.facts and (fact == "deaf_mute" or (g.table and fact in g.table.facts))
            for g in groups
        ):
            trace.warn("personal_fact_differs", fact, fact=law().facts[fact].name)
    ruled_out = frozenset().union(*(logic.conflicts[fact] for fact in stated & logic.personal))
    return [group._replace(unknown=group.unknown - ruled_out) for group in groups]
