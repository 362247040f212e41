"""Counts become groups: one for each table that sums, and one for every other count."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

from engine.basics import Text
from engine.case.counting import Act, LegalCount, acts_of, legal_counts
from engine.case.model import Case, Count
from engine.law import ByCharge, Edition, FactState, Table, Zone, law

_NO_COUNTS: Mapping[int, Count] = MappingProxyType({})


class Group(NamedTuple):
    """The counts that make one entry, and the facts that they share."""

    # Both None for a count that has no table here.
    edition: Edition | None
    table: Table | None
    positions: tuple[int, ...]
    counts: tuple[Count, ...]
    # By position, the counts that bear on the statutory range and make no entry: those that the
    # table takes in, and those that are one act with a heavier count.
    absorbed: Mapping[int, Count]
    same_act: Mapping[int, Count]
    total: int
    # As the counts list them.
    listed: frozenset[str]
    # With all that follows from them and from the charges.
    facts: frozenset[str] = frozenset()
    unknown: frozenset[str] = frozenset()
    chosen_zone: Zone | None = None

    @property
    def members(self) -> dict[int, Count]:
        own = zip(self.positions, self.counts, strict=True)
        return dict(sorted([*own, *self.absorbed.items(), *self.same_act.items()]))

    @property
    def legal_counts(self) -> list[LegalCount]:
        return legal_counts(self.members)

    @property
    def acts(self) -> list[Act]:
        return acts_of(self.members)

    @property
    def precedes_judgment(self) -> bool:
        return self.counts[0].precedes_judgment

    def with_counts(self, changed: Mapping[int, Count]) -> "Group":
        """The same counts together, some of them with other details."""
        counts = tuple(map(changed.get, self.positions, self.counts))
        absorbed, same_act = (
            {at: changed.get(at, count) for at, count in each.items()}
            for each in (self.absorbed, self.same_act)
        )
        return group_of(self.edition, self.table, self.positions, counts, absorbed, same_act)

    def supposing(self, added: Iterable[str] = (), removed: str | None = None) -> "Group":
        """The group as it would be with other facts."""
        changed, listed = self, self.listed.union(added)
        if removed is not None:
            repeat, logic = law().criminal_act.repeat_fact, law().logic
            listed -= logic.causes[removed]
            # A repeat offender of one kind is taken not to be one of another.
            if repeat in logic.consequences[removed]:
                listed -= {repeat}
                first_time = {"repeat_offence": False}
                changed = self.with_counts(
                    {at: c.model_copy(update=first_time) for at, c in self.members.items()}
                )._replace(unknown=self.unknown)
        changed = changed._replace(listed=listed)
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
        given = (self.table.absorbs[count.offence].gives for count in self.absorbed.values())
        return frozenset([*shown, *filter(None, given)])

    def applicable(self, facts: Iterable[str]) -> list[str]:
        """Those of the table's facts that at least one of the group's offences can have."""
        if self.table is None:
            return []
        return [
            fact for fact in facts if any(fact in self.table.facts_of[o] for o in self.offences)
        ]

    @property
    def offences(self) -> frozenset[str]:
        """The table's own. A habitual offence may bring in a count of another table."""
        named = frozenset(count.offence for count in self.counts)
        return named.intersection(self.table.offences) if self.table else named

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
    """Counts on either side of a final judgment are sentenced apart, and share no group."""
    sides: dict[bool, dict[int, Count]] = {}
    for position, count in enumerate(case.counts):
        sides.setdefault(count.precedes_judgment, {})[position] = count
    groups = [group for counts in sides.values() for group in _of_one_sentence(counts, editions)]
    return _of_one_person(groups) if len(groups) > 1 else groups


@dataclass
class _Gathered:
    table: Table | None
    counts: dict[int, Count] = field(default_factory=dict)
    absorbed: dict[int, Count] = field(default_factory=dict)
    same_act: dict[int, Count] = field(default_factory=dict)


def _of_one_sentence(counts: Mapping[int, Count], editions: Mapping[str, Edition]) -> list[Group]:
    tables = _tables(counts, editions)
    gathered: dict[str | int, _Gathered] = {}
    for act in acts_of(counts):
        # An act makes one entry: that of its heaviest offence that has a guideline.
        lead = next((each for each in act if _has_range(each, tables)), act[0])
        table = _table_of(lead, tables, counts)
        key = table.id if table and table.amount else lead.positions[0]
        own = gathered.setdefault(key, _Gathered(table))
        for legal in act:
            (own.counts if legal is lead else own.same_act).update(
                (at, counts[at]) for at in legal.positions
            )
    hosts = [t for e in editions.values() for t in e.tables.values() if t.id in gathered]
    for key, own in list(gathered.items()):
        offence = next(iter(own.counts.values())).offence
        if host := next((table for table in hosts if offence in table.absorbs), None):
            gathered[host.id].absorbed |= own.counts
            gathered[host.id].same_act |= own.same_act
            del gathered[key]
    groups = []
    for own in gathered.values():
        positions = tuple(sorted(own.counts))
        edition = editions[own.table.guideline] if own.table else None
        entered = tuple(counts[at] for at in positions)
        groups.append(group_of(edition, own.table, positions, entered, own.absorbed, own.same_act))
    return groups


def _tables(
    counts: Mapping[int, Count], editions: Mapping[str, Edition]
) -> dict[int, Table | None]:
    """Aiding has no guideline. Its table is shown for reference where no other count has one."""
    tables = {at: table_for(count, editions) for at, count in counts.items()}
    if any((tables[at] or c.guideline_range) and not c.aiding for at, c in counts.items()):
        tables |= {at: None for at, count in counts.items() if count.aiding}
    return tables


def _has_range(legal: LegalCount, tables: Mapping[int, Table | None]) -> bool:
    return bool(tables[legal.positions[0]] or legal.count.guideline_range)


def _table_of(
    legal: LegalCount, tables: Mapping[int, Table | None], counts: Mapping[int, Count]
) -> Table | None:
    """A habitual offence whose counts are of two tables goes under the one with the larger sum."""
    sums: Counter[Table | None] = Counter()
    for at in legal.positions:
        sums[tables[at]] += counts[at].won
    return max(sums, key=lambda table: (sums[table], table.id if table else ""))


def group_of(
    edition: Edition | None,
    table: Table | None,
    positions: tuple[int, ...],
    counts: tuple[Count, ...],
    absorbed: Mapping[int, Count] = _NO_COUNTS,
    same_act: Mapping[int, Count] = _NO_COUNTS,
) -> Group:
    # What is said under any charge for an act is said of that act.
    told = (*counts, *same_act.values())
    listed = frozenset(fact for count in told for fact in count.factors)
    unknown = frozenset(fact for count in told for fact in count.unknown)
    group = Group(
        edition=edition,
        table=table,
        positions=positions,
        counts=counts,
        absorbed=absorbed,
        same_act=same_act,
        total=sum(count.won for count in counts),
        listed=listed,
        unknown=unknown,
        chosen_zone=min((count.zone for count in told if count.zone), default=None),
    )
    facts, conflicts = group.following(), law().logic.conflicts
    denied = {fact for count in told for fact in count.denied}
    unknown |= {
        half for fact in listed | unknown for half in open_halves(fact, table, facts)
    } - denied
    still_open = frozenset(fact for fact in unknown - facts if conflicts[fact].isdisjoint(facts))
    return group._replace(facts=facts - group.excepted(), unknown=still_open)


def open_halves(fact: str, table: Table | None, held: frozenset[str]) -> list[str]:
    """Of "A or B", the halves that are special factors where the whole is none.

    Until it is known which half holds, it is not known whether the factor does.
    """
    halves = law().facts[fact].only_through
    if table is None or fact in table.special_factors or not held.isdisjoint(halves):
        return []
    following = law().logic.consequences
    return [half for half in halves if half in table.special_factors and fact in following[half]]


def _shows(rule: ByCharge, counts: Sequence[Count]) -> bool:
    if rule.without:
        return all(rule.holds(c.single_won) and not getattr(c, rule.without) for c in counts)
    return any(
        rule.holds(count.single_won)
        and (count.offence == rule.offence or (rule.flag and getattr(count, rule.flag)))
        for count in counts
    )


def _of_one_person(groups: Sequence[Group]) -> list[Group]:
    """There is one defendant, so what is said of them under one count bears on the others."""
    logic = law().logic
    stated = frozenset().union(*(group.stated for group in groups)) & logic.personal
    ruled_out = frozenset().union(*(logic.conflicts[fact] for fact in stated))
    return [group._replace(unknown=group.unknown - ruled_out) for group in groups]
