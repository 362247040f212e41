"""Counts become groups: one for each table that sums, and one for every other act."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from engine.case.counting import LegalCount, acts_of
from engine.case.editions import indictment_period
from engine.case.groups import Beside, Group, TakenBy, group_of
from engine.case.model import Case, Count
from engine.law import Edition, Table, law


@dataclass(eq=False)
class _Gathered(Beside):
    table: Table | None = None
    counts: dict[int, Count] = field(default_factory=dict)

    @property
    def first(self) -> Count:
        return next(iter(self.counts.values()))


def table_for(count: Count, editions: Mapping[str, Edition]) -> Table | None:
    """None for an offence, a charge or an attempt that the edition does not list."""
    guideline = law().guideline_of.get(count.offence)
    edition = editions.get(guideline.id) if guideline else None
    table = edition.table_of.get(count.offence) if edition else None
    if table is None or count.attempt:
        return None
    return table if count.charge in (None, *table.offences[count.offence].charges) else None


def group_counts(case: Case, editions: Mapping[str, Edition]) -> list[Group]:
    """Counts on either side of a final judgment are sentenced apart, and share no group."""
    sides: dict[bool, dict[int, Count]] = {}
    for position, count in enumerate(case.counts):
        sides.setdefault(count.precedes_judgment, {})[position] = count
    indicted = indictment_period(case)
    groups = []
    for counts in sides.values():
        tables = _tables(counts, editions, indicted.last if indicted else date.max)
        for own in _taking_in(_gathered(counts, tables), editions):
            positions = tuple(sorted(own.counts))
            edition = editions[own.table.guideline] if own.table else None
            groups.append(
                group_of(edition, own.table, positions, tuple(counts[at] for at in positions), own)
            )
    return _of_one_person(groups) if len(groups) > 1 else groups


def _tables(
    counts: Mapping[int, Count], editions: Mapping[str, Edition], indicted: date
) -> dict[int, Table | None]:
    """A table that does not apply is shown for reference only where no other count has one."""
    tables = {at: table_for(count, editions) for at, count in counts.items()}

    def for_reference(at: int) -> bool:
        table = tables[at]
        guideline = law().guidelines[table.guideline] if table else None
        too_early = (
            guideline and guideline.about.none_before_first and indicted < guideline.changes[0]
        )
        return counts[at].aiding or bool(too_early)

    only_shown = list(filter(for_reference, counts))
    # A count that one of them takes in makes no entry, and so does not displace it.
    taken = {kind for at in only_shown if (table := tables[at]) for kind in table.takes_in}
    if any(
        (tables[at] or count.guideline_range)
        and at not in only_shown
        and (count.apart_from or taken.isdisjoint(_kinds(count, tables[at])))
        for at, count in counts.items()
    ):
        tables |= dict.fromkeys(only_shown)
    return tables


def _gathered(counts: Mapping[int, Count], tables: Mapping[int, Table | None]) -> list[_Gathered]:
    gathered: dict[str | int, _Gathered] = {}
    for act in acts_of(counts):
        # An act makes one entry: that of its heaviest offence that has a guideline.
        ranged = (each for each in act if tables[each.positions[0]] or each.count.guideline_range)
        lead = next(ranged, act[0])
        table = _table_of(lead, tables, counts)
        key = table.id if table and table.sums else lead.positions[0]
        own = gathered.setdefault(key, _Gathered(table=table))
        for legal in act:
            (own.counts if legal is lead else own.same_act).update(
                (at, counts[at]) for at in legal.positions
            )
    return list(gathered.values())


def _table_of(
    legal: LegalCount, tables: Mapping[int, Table | None], counts: Mapping[int, Count]
) -> Table | None:
    """A habitual offence whose counts are of two tables goes under the one with the larger sum."""
    sums: Counter[Table | None] = Counter()
    for at in legal.positions:
        sums[tables[at]] += counts[at].won
    return max(sums, key=lambda table: (sums[table], table.id if table else ""))


def _taking_in(gathered: list[_Gathered], editions: Mapping[str, Edition]) -> list[_Gathered]:
    """First within a guideline, so that a document's use goes wherever its forging does."""
    guests = {own: kinds for own in gathered if (kinds := _kinds(own.first, own.table))}
    tables = [t for edition in editions.values() for t in edition.tables.values() if t.takes_in]
    for own_guideline in (True, False) if guests else ():
        for table in tables:
            hosts = [
                own
                for own in gathered
                if own.table is table and table.takes_in.keys().isdisjoint(guests.get(own, ()))
            ]
            taken: list[_Gathered] = []
            for guest, kinds in guests.items() if hosts else ():
                count = guest.first
                kind = next((kind for kind in table.takes_in if kind in kinds), None)
                same = law().guideline_of[count.offence].id == table.guideline
                # Within its guideline, a count goes only with the offence that it follows.
                follows = law().offences[count.offence].follows if same else ()
                fitting = [own for own in hosts if not follows or own.first.offence in follows]
                stands_apart = same != own_guideline or table.guideline in count.apart_from
                if kind and fitting and not stands_apart:
                    # Hosts take turns, as each of several forgeries is followed by its use.
                    host = min(fitting, key=lambda own: len(own.absorbed))
                    _take(host, guest, TakenBy(table, table.takes_in[kind]))
                    taken.append(guest)
            for guest in taken:
                del guests[guest]
            gone = set(taken)
            gathered = [own for own in gathered if own not in gone]
    return gathered


def _kinds(count: Count, table: Table | None) -> tuple[str, ...]:
    """An attempt has none, since the factor that it would give tells of a completed act."""
    offence = law().offences.get(count.offence)
    if offence is None or count.attempt:
        return ()
    typed = table.types.get(count.type or 0) if table else None
    return (*offence.kinds, *(typed.kinds if typed else ()))


def _take(host: _Gathered, guest: _Gathered, by: TakenBy) -> None:
    host.absorbed |= guest.counts | guest.absorbed
    host.taken_by |= dict.fromkeys(guest.counts, by) | guest.taken_by
    host.same_act |= guest.same_act


def _of_one_person(groups: Sequence[Group]) -> list[Group]:
    """There is one defendant, so what is said of them under one count bears on the others."""
    logic = law().logic
    stated = frozenset().union(*(group.stated for group in groups)) & logic.personal
    ruled_out = frozenset().union(*(logic.conflicts[fact] for fact in stated))
    return [group._replace(unknown=group.unknown - ruled_out) for group in groups]
