"""The counts that make one entry, and the facts that they share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, NamedTuple

from engine.basics import Text
from engine.case.counting import Act, LegalCount, acts_of, legal_counts
from engine.case.fields import INCALCULABLE
from engine.case.model import Count
from engine.law import AmountGround, ByCharge, Edition, FactState, Table, TakesIn, Zone, law

_NONE: Mapping[int, Any] = MappingProxyType({})


class TakenBy(NamedTuple):
    table: Table
    rule: TakesIn


class Group(NamedTuple):
    # Both None for a count that has no table here.
    edition: Edition | None
    table: Table | None
    positions: tuple[int, ...]
    counts: tuple[Count, ...]
    # By position, the counts that bear on the statutory range and make no entry: those that the
    # table takes in, and those that are one act with a heavier count.
    absorbed: Mapping[int, Count]
    same_act: Mapping[int, Count]
    # For each of `absorbed`. The table is another where its own host was taken in too.
    taken_by: Mapping[int, TakenBy]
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
        beside = self._replace(absorbed=absorbed, same_act=same_act)
        return group_of(self.edition, self.table, self.positions, counts, beside)

    @property
    def type(self) -> int | None:
        """None with no table, or while a type that has to be asked is not known."""
        table, count = self.table, self.counts[0]
        if table is None or table.type_by == "question":
            return count.type if table else None
        if table.type_by == "charge":
            return table.offences[count.offence].type
        return table.type_for(self.total, self.listed)

    @property
    def of_other_types(self) -> frozenset[str]:
        """The facts that do not count in this type."""
        if self.table is None or not self.table.typed_facts or (number := self.type) is None:
            return frozenset()
        return frozenset(f for f, types in self.table.typed_facts.items() if number not in types)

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
        stated, idle = self.stated | self.given_by_charges(), self.of_other_types
        return law().logic.closure(stated - idle, self.unknown) - idle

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
        shown = [f for f, rule in self.table.charge_facts.items() if self._shows(f, rule)]
        given = (rule.gives for table, rule in self.taken_by.values() if table is self.table)
        return frozenset([*shown, *filter(None, given)])

    def _shows(self, fact: str, rule: ByCharge) -> bool:
        if rule.without:
            return all(
                rule.holds(c.single_won) and not getattr(c, rule.without) for c in self.counts
            )
        showing = (
            rule.holds(count.single_won)
            and (
                count.offence == rule.offence
                or count.charge in rule.charges
                or (rule.flag and getattr(count, rule.flag))
            )
            for count in self.counts
        )
        enough = all if law().facts[fact].needs_whole else any
        return enough(showing) or (bool(rule.types) and self.type in rule.types)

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

    @property
    def amount_grounds(self) -> Mapping[str, AmountGround]:
        """An amount that cannot be calculated is neither small nor large."""
        known = all(count.amount != INCALCULABLE for count in self.counts)
        return self.table.amount_grounds if self.table and known else {}

    def state_of(self, fact: str) -> FactState:
        ground = self.amount_grounds.get(fact)
        if ground and ground.unless not in self.facts:
            return "yes" if ground.holds(self.total) else "no"
        by_charge = self.table.charge_facts.get(fact) if self.table else None
        lacking = by_charge and by_charge.without
        charged_otherwise = by_charge and (
            by_charge.offence or (lacking and any(getattr(count, lacking) for count in self.counts))
        )
        idle = fact in self.excepted() or fact in self.of_other_types
        if idle or (charged_otherwise and fact not in self.facts):
            return "no"
        return law().logic.state(fact, self.facts, self.denied, self.unknown)

    @property
    def names(self) -> list[Text | str]:
        """Sorted, so that the order of the counts leaves no mark on the result."""
        return sorted({count.title for count in self.counts}, key=str)


@dataclass(eq=False)
class Beside:
    absorbed: dict[int, Count] = field(default_factory=dict)
    same_act: dict[int, Count] = field(default_factory=dict)
    taken_by: dict[int, TakenBy] = field(default_factory=dict)


def group_of(
    edition: Edition | None,
    table: Table | None,
    positions: tuple[int, ...],
    counts: tuple[Count, ...],
    beside: Group | Beside | None = None,
) -> Group:
    """`beside` gives the counts that go with these and make no entry."""
    same_act = beside.same_act if beside else _NONE
    # What is said under any charge for an act is said of that act.
    told = (*counts, *same_act.values())
    listed = frozenset(fact for count in told for fact in count.factors)
    unknown = frozenset(fact for count in told for fact in count.unknown)
    group = Group(
        edition=edition,
        table=table,
        positions=positions,
        counts=counts,
        absorbed=beside.absorbed if beside else _NONE,
        same_act=same_act,
        taken_by=beside.taken_by if beside else _NONE,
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
