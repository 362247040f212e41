"""양형인자의 평가원칙: the special factors choose the zone; the general ones never do."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from engine.basics import Phrase, Text, phrase
from engine.law import Table, Zone, law
from engine.trace import Trace

ZoneOutcome = Zone | Literal["undecided"]


class Weighing(NamedTuple):
    mitigating: list[str]
    aggravating: list[str]
    # Aggravating less mitigating, once like has cancelled like.
    act: int
    actor: int

    @property
    def net(self) -> int:
        return self.act + self.actor

    @property
    def zone(self) -> ZoneOutcome:
        if self.act * self.actor < 0 and abs(self.act) < abs(self.actor):
            return "undecided"
        lean = self.act or self.actor
        return "aggravated" if lean > 0 else "mitigated" if lean < 0 else "basic"


def weigh(table: Table, facts: Collection[str], proviso: bool = True) -> Weighing:
    """The `proviso` lets some actor factors weigh as act factors; a court may decline it."""
    mitigating: list[str] = []
    aggravating: list[str] = []
    net = {"act": 0, "actor": 0}
    for fact, role in table.special_factors.items():
        if fact in facts:
            (mitigating if role.side == "mitigating" else aggravating).append(fact)
            kind = "act" if proviso and table.facts[fact].weighs_as_act else role.of
            net[kind] += -1 if role.side == "mitigating" else 1
    return Weighing(mitigating, aggravating, net["act"], net["actor"])


def zone_name(zone: str) -> Phrase:
    return phrase(f"names.{zone}")


def fact_names(facts: Collection[str], table: Table | None = None) -> list[Text]:
    return [law().fact_name(fact, table) for fact in facts]


def factors_by_side(table: Table, weighing: Weighing) -> list[Phrase]:
    held = {"mitigating": weighing.mitigating, "aggravating": weighing.aggravating}
    return [
        phrase(f"names.{side}_factors", factors=fact_names(facts, table))
        for side, facts in held.items()
        if facts
    ]


def record_zone(table: Table, weighing: Weighing, chosen: Zone | None, trace: Trace) -> None:
    zone = weighing.zone
    if not (weighing.mitigating or weighing.aggravating):
        trace.step("zone_without_factors")
        return
    for fact in weighing.mitigating if weighing.aggravating else ():
        if table.facts[fact].weighs_as_act:
            trace.step("weighed_as_act", fact=law().fact_name(fact, table))
    sides = factors_by_side(table, weighing)
    if zone == "undecided":
        trace.step("zone_undecided", sides=sides, act=abs(weighing.act), actor=abs(weighing.actor))
        if chosen:
            trace.step("zone_chosen", zone=zone_name(chosen))
        trace.warn("zone_chosen" if chosen else "zone_undecided")
    elif weighing.act * weighing.actor < 0:
        trace.step("zone_act_prevails", sides=sides, zone=zone_name(zone))
        if weighing.net == 0 and zone == "mitigated":
            trace.warn("act_against_actor")
    else:
        trace.step("zone", sides=sides, zone=zone_name(zone))


def record_general_factors(table: Table, facts: Collection[str], trace: Trace) -> None:
    held = [(f, role) for f, role in table.factors.items() if f in facts and role.rank == "general"]
    if held:
        down = fact_names([fact for fact, role in held if role.side == "mitigating"], table)
        up = fact_names([fact for fact, role in held if role.side == "aggravating"], table)
        trace.step("general_factors", down=down, up=up)
