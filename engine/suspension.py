"""II. 집행유예 기준: a recommendation for each entry, and whether 형법 제62조 allows it."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from engine.basics import Text, phrase
from engine.grouping import Group
from engine.law import law
from engine.law.guideline import GroundRole, Principles, Table
from engine.trace import Trace

Verdict = Literal["suspend", "prison", "discretion"]
GROUND_ROLES = (
    GroundRole("major", "positive"),
    GroundRole("major", "negative"),
    GroundRole("general", "positive"),
    GroundRole("general", "negative"),
)


class Suspension(NamedTuple):
    verdict: Verdict
    grounds: dict[GroundRole, list[str]]
    # With every unknown ground falling for the defendant, and against.
    best: Verdict
    worst: Verdict


def ground_name(table: Table, fact: str) -> Text:
    """The suspension tables word some facts a little differently."""
    name = law().facts[fact].name
    return Text(table.facts[fact].ground_name or name.ko, name.en)


def recommend(group: Group, table: Table, principles: Principles, trace: Trace) -> Suspension:
    facts = group.facts.union(
        fact
        for fact, ground in table.amount_grounds.items()
        if ground.holds(group.total) and ground.unless not in group.facts
    )
    grounds = _grounds(table, facts)
    verdict, rule = _verdict(group, table, grounds, facts, principles)
    counts = {f"{role.rank}_{role.side}": len(held) for role, held in grounds.items()}
    trace.step("suspension_grounds", table.suspension_citation, name=group.names, **counts)
    if table.prison_rule and rule == "suspension_4":
        trace.step(rule, won=table.prison_rule.from_won)
    else:
        trace.step(rule, margin=principles.suspension_margin)
    if not group.unknown:
        return Suspension(verdict, grounds, verdict, verdict)
    unknown = law().logic.closure(group.unknown).intersection(table.grounds)
    extremes = []
    for side in ("positive", "negative"):
        supposed = facts.union(fact for fact in unknown if table.grounds[fact].side == side)
        extremes.append(_verdict(group, table, _grounds(table, supposed), supposed, principles)[0])
    return Suspension(verdict, grounds, *extremes)


def _grounds(table: Table, facts: Collection[str]) -> dict[GroundRole, list[str]]:
    grounds: dict[GroundRole, list[str]] = {role: [] for role in GROUND_ROLES}
    for fact, role in table.grounds.items():
        if fact in facts:
            grounds[role].append(fact)
    return grounds


def _verdict(
    group: Group,
    table: Table,
    grounds: dict[GroundRole, list[str]],
    facts: Collection[str],
    principles: Principles,
) -> tuple[Verdict, str]:
    major_for, major_against, general_for, general_against = (len(grounds[r]) for r in GROUND_ROLES)
    major, general = major_for - major_against, general_for - general_against
    decisive = abs(major) >= principles.suspension_margin
    overridden = major * general < 0 and abs(general) > abs(major)
    if decisive and not overridden:
        return ("suspend", "suspension_1") if major > 0 else ("prison", "suspension_2")
    if (rule := table.prison_rule) and rule.fact in facts:
        gain = sum(count.won for count in group.counts if count.offence == rule.offence)
        if gain >= rule.from_won:
            return "prison", "suspension_4"
    return "discretion", "suspension_3_overridden" if decisive else "suspension_3"


def may_suspend(least_days: int, barred: bool) -> bool:
    return not barred and least_days <= law().criminal_act.suspension_limit


def record_lawfulness(
    least_days: int, least_if_reduced: int, least_by_statute: int, barred: bool, trace: Trace
) -> None:
    limit = law().criminal_act.suspension_limit
    if barred:
        trace.step("suspension_barred")
    elif least_days <= limit:
        trace.step("suspension_lawful", limit=limit)
    else:
        if least_if_reduced <= limit:
            way_out = "if_reduced"
        else:
            way_out = "below_guideline" if least_by_statute <= limit else "never"
        way = phrase(f"names.suspension_{way_out}", least=least_by_statute)
        trace.step("suspension_too_long", low=least_days, limit=limit, way_out=way)
