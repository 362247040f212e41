"""II. 집행유예 기준: what the guideline recommends for each entry."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from engine.basics import phrase
from engine.case import Group
from engine.law import GROUND_ROLES, GroundRole, Table, law
from engine.trace import Trace

SuspensionVerdict = Literal["suspend", "prison", "discretion"]


class Suspension(NamedTuple):
    verdict: SuspensionVerdict
    grounds: dict[GroundRole, list[str]]
    # With every open ground falling for the defendant, and against.
    best: SuspensionVerdict
    worst: SuspensionVerdict


def recommend(group: Group, trace: Trace) -> Suspension | None:
    table, edition = group.table, group.edition
    if table is None or edition is None:
        return None
    margin = edition.about.principles.suspension_margin
    by_amount = {f: rule for f, rule in group.amount_grounds.items() if rule.holds(group.total)}
    # Money only demanded or promised never changed hands, so the amount does not settle these.
    for_judge = {fact for fact, rule in by_amount.items() if rule.unless in group.facts}
    facts = group.facts | (by_amount.keys() - for_judge)

    def verdict_with(more: Collection[str]) -> tuple[SuspensionVerdict, str]:
        return _verdict(group, table, facts.union(more), margin)

    grounds, (verdict, rule) = _grounds(table, facts), verdict_with(())
    counts = {f"{role.rank}_{role.side}": len(held) for role, held in grounds.items()}
    trace.step("suspension_grounds", table.suspension_citation, name=group.names, **counts)
    trace.step(rule, margin=margin, won=table.prison_rule and table.prison_rule.from_won)
    for_judge -= facts | group.denied
    for fact in sorted(for_judge):
        if (other := verdict_with([fact])[0]) != verdict:
            trace.warn(
                "ground_left_to_judge",
                fact,
                ground=law().ground_name(fact, table),
                held=phrase(f"names.{other}"),
                not_held=phrase(f"names.{verdict}"),
            )
    open_grounds = (law().logic.closure(group.unknown) | for_judge).intersection(table.grounds)
    if not open_grounds:
        return Suspension(verdict, grounds, verdict, verdict)
    best, worst = (
        verdict_with([fact for fact in open_grounds if table.grounds[fact].side == side])[0]
        for side in ("positive", "negative")
    )
    return Suspension(verdict, grounds, best, worst)


def verdict_is_open(group: Group, unasked: Collection[str]) -> bool:
    """Whether those facts, with the ones not known, can still change the verdict."""
    table = group.table
    # An exception can take a ground away, which the best and the worst case do not allow for.
    if table and any(
        fact in group.facts and fact in table.grounds and not set(unless).isdisjoint(unasked)
        for fact, unless in table.exceptions.items()
    ):
        return True
    suspension = recommend(group._replace(unknown=group.unknown.union(unasked)), Trace())
    return suspension is not None and suspension.best != suspension.worst


def _grounds(table: Table, facts: Collection[str]) -> dict[GroundRole, list[str]]:
    grounds: dict[GroundRole, list[str]] = {role: [] for role in GROUND_ROLES}
    for fact, role in table.grounds.items():
        if fact in facts:
            grounds[role].append(fact)
    return grounds


def _verdict(
    group: Group, table: Table, facts: Collection[str], margin: int
) -> tuple[SuspensionVerdict, str]:
    major_for, major_against, general_for, general_against = map(
        len, _grounds(table, facts).values()
    )
    major, general = major_for - major_against, general_for - general_against
    decisive = abs(major) >= margin
    overridden = major * general < 0 and abs(general) > abs(major)
    if decisive and not overridden:
        return ("suspend", "suspension_1") if major > 0 else ("prison", "suspension_2")
    if _meets_prison_rule(group, table, facts):
        return "prison", "suspension_4"
    return "discretion", "suspension_3_overridden" if decisive else "suspension_3"


def _meets_prison_rule(group: Group, table: Table, facts: Collection[str]) -> bool:
    """평가원칙 ④ needs both the gain and the fact to be those of the offence that it names."""
    rule = table.prison_rule
    if rule is None or rule.fact not in facts:
        return False
    own = [count for count in group.counts if count.offence == rule.offence]
    only_elsewhere = rule.fact in group.listed and not any(rule.fact in c.factors for c in own)
    return not only_elsewhere and sum(count.won for count in own) >= rule.from_won
