"""What is known of each factor and suspension ground of an entry."""

from typing import NamedTuple

from engine import Assessment, Case
from engine.basics import AmountSpan
from engine.guideline import Entry, Suspension
from engine.law import FactState, Table


class Findings(NamedTuple):
    """Entries of one table whose facts stand alike share their findings."""

    table: Table
    # By rank, from 1.
    entries: dict[int, Entry]
    factors: dict[str, FactState]
    grounds: dict[str, FactState]


def findings_of(result: Assessment) -> list[Findings]:
    found: dict[object, Findings] = {}
    pairs = zip(result.entries, result.suspensions, strict=True)
    for rank, (entry, suspension) in enumerate(pairs, 1):
        group, table = entry.group, entry.group.table
        if table is None or suspension is None:
            continue
        listed = {*group.applicable(table.facts), *group.facts}
        factors = {
            fact: _factor_state(fact, entry, table, result.case)
            for fact in table.factors
            if fact in listed
        }
        grounds = {
            fact: _ground_state(fact, entry, table, suspension)
            for fact in table.grounds
            if fact in listed
        }
        key = (table, *factors.items(), *grounds.items())
        alike = found.setdefault(key, Findings(table, {}, factors, grounds))
        alike.entries[rank] = entry
    return list(found.values())


def _factor_state(fact: str, entry: Entry, table: Table, case: Case) -> FactState:
    """The group has only the least amounts, and a factor may turn on one within its span."""
    state, band = entry.group.state_of(fact), table.charge_facts.get(fact)
    if band and state == "yes" and fact not in entry.group.listed:
        amounts = (case.counts[at].amount for at in entry.group.positions)
        if any(_crosses(amount, band.from_won, band.below_won) for amount in amounts):
            return "unknown"
    return state


def _ground_state(fact: str, entry: Entry, table: Table, suspension: Suspension) -> FactState:
    if fact in suspension.grounds[table.grounds[fact]]:
        return "yes"
    band = table.amount_grounds.get(fact)
    if band and _crosses(entry.span, band.from_won, band.below_won):
        return "unknown"
    return entry.group.state_of(fact)


def _crosses(amount: object, *edges: int | None) -> bool:
    return isinstance(amount, AmountSpan) and any(map(amount.straddles, edges))
