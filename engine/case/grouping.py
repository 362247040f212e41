"""Counts become groups: one for each table that sums, and one for every other count."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from engine.basics import Text
from engine.case.model import Case, Count
from engine.law import ByCharge, Edition, FactState, Table, Zone, law


class Group(NamedTuple):
    """The counts that make one entry, and the facts that they share."""

    # Both None for a count that has no table here.
    edition: Edition | None
    table: Table | None
    positions: tuple[int, ...]
    counts: tuple[Count, ...]
    # Counts that add to the statutory range and to nothing else.
    absorbed: tuple[Count, ...]
    total: int
    # As the counts list them.
    listed: frozenset[str]
    # With all that follows from them and from the charges.
    facts: frozenset[str] = frozenset()
    unknown: frozenset[str] = frozenset()
    chosen_zone: Zone | None = None

    def supposing(self, added: Iterable[str] = (), removed: str | None = None) -> "Group":
        """The group as it would be with other facts."""
        counts, listed = self.counts, self.listed.union(added)
        if removed is not None:
            repeat, logic = law().criminal_act.repeat_fact, law().logic
            listed -= logic.causes[removed]
            # A repeat offender of one kind is taken not to be one of another.
            if repeat in logic.consequences[removed]:
                listed -= {repeat}
                counts = tuple(c.model_copy(update={"repeat_offence": False}) for c in counts)
        changed = self._replace(counts=counts, listed=listed)
        return changed._replace(facts=changed.following() - changed.excepted())

    def following(self) -> frozenset[str]:
        return law().logic.closure(self.stated | self.given_by_charges(), self.unknown)

    def excepted(self) -> frozenset[str]:
        """Facts that are stated, but that an exception in their definition takes away."""
        if self.table is None or self.listed.isdisjoint(self.table.exceptions):
            return frozenset()
        facts, exceptions = self.following(), self.table.exceptions.items()
        return facts & {fact for fact, unless in exceptions if not facts.isdisjoint(unless)}

    @property
    def stated(self) -> frozenset[str]:
        repeats = any(count.repeat_offence for count in self.counts)
        return self.listed | {law().criminal_act.repeat_fact} if repeats else self.listed

    def given_by_charges(self) -> frozenset[str]:
        if self.table is None:
            return frozenset()
        shown = [f for f, rule in self.table.charge_facts.items() if _shows(rule, self.counts)]
        given = (self.table.absorbs[count.offence].gives for count in self.absorbed)
        return frozenset([*shown, *filter(None, given)])

    def applicable(self, facts: Iterable[str]) -> list[str]:
        """Those of the table's facts that at least one of the group's offences can have."""
        if self.table is None:
            return []
        facts_of = [self.table.facts_of[o] for o in {count.offence for count in self.counts}]
        return [fact for fact in facts if any(fact in each for each in facts_of)]

    @property
    def denied(self) -> frozenset[str]:
        return frozenset(fact for count in self.counts for fact in count.denied) - self.facts

    def state_of(self, fact: str) -> FactState:
        ground = self.table.amount_grounds.get(fact) if self.table else None
        if ground and ground.unless not in self.facts:
            return "yes" if ground.holds(self.total) else "no"
        by_charge = self.table.charge_facts.get(fact) if self.table else None
        lacking = by_charge and by_charge.without
        charged_otherwise = by_charge and (
            by_charge.offence or (lacking and any(getattr(count, lacking) for count in self.counts))
        )
        if fact in self.excepted() or (charged_otherwise and fact not in self.facts):
            return "no"
        return law().logic.state(fact, self.facts, self.denied, self.unknown)

    @property
    def names(self) -> list[Text | str]:
        """Sorted, so that the order of the counts leaves no mark on the result."""
        return sorted({count.title for count in self.counts}, key=str)


def table_for(count: Count, editions: Mapping[str, Edition]) -> Table | None:
    """None for an offence, a charge or an attempt that the edition does not list."""
    guideline = law().guideline_of.get(count.offence)
    table = editions[guideline.id].table_of.get(count.offence) if guideline else None
    if table is None or count.attempt:
        return None
    return table if count.charge in (None, *table.offences[count.offence].charges) else None


def group_counts(case: Case, editions: Mapping[str, Edition]) -> list[Group]:
    tables = [table_for(count, editions) for count in case.counts]
    places: dict[str | int, list[int]] = {}
    for index, table in enumerate(tables):
        places.setdefault(table.id if table and table.amount else index, []).append(index)
    present = [t for e in editions.values() for t in e.tables.values() if t.id in places]
    absorbed: dict[str, list[Count]] = {}
    for index, count in enumerate(case.counts):
        if host := next((table for table in present if count.offence in table.absorbs), None):
            absorbed.setdefault(host.id, []).append(count)
            del places[index]
    groups = []
    for positions in places.values():
        table = tables[positions[0]]
        counts = tuple(case.counts[index] for index in positions)
        edition = editions[table.guideline] if table else None
        beside = tuple(absorbed.get(table.id, ())) if table else ()
        groups.append(group_of(edition, table, tuple(positions), counts, beside))
    return _of_one_person(groups) if len(groups) > 1 else groups


def group_of(
    edition: Edition | None,
    table: Table | None,
    positions: tuple[int, ...],
    counts: tuple[Count, ...],
    absorbed: tuple[Count, ...] = (),
) -> Group:
    listed = frozenset(fact for count in counts for fact in count.factors)
    unknown = frozenset(fact for count in counts for fact in count.unknown)
    total = sum(count.won for count in counts)
    zone = min((count.zone for count in counts if count.zone), default=None)
    group = Group(edition, table, positions, counts, absorbed, total, listed, listed, unknown, zone)
    facts, conflicts = group.following(), law().logic.conflicts
    still_open = frozenset(fact for fact in unknown - facts if conflicts[fact].isdisjoint(facts))
    return group._replace(facts=facts - group.excepted(), unknown=still_open)


def _shows(rule: ByCharge, counts: Sequence[Count]) -> bool:
    if rule.without:
        return all(rule.holds(count.won) and not getattr(count, rule.without) for count in counts)
    return any(
        rule.holds(count.won)
        and (count.offence == rule.offence or (rule.flag and getattr(count, rule.flag)))
        for count in counts
    )


def _of_one_person(groups: Sequence[Group]) -> list[Group]:
    """There is one defendant, so what is said of them under one count bears on the others."""
    logic = law().logic
    stated = frozenset().union(*(group.stated for group in groups)) & logic.personal
    ruled_out = frozenset().union(*(logic.conflicts[fact] for fact in stated))
    return [group._replace(unknown=group.unknown - ruled_out) for group in groups]
