"""I. 형종 및 형량의 기준: type, zone, cell, step reduction and 특별 조정, in that order."""

from typing import NamedTuple

from engine.basics import AmountSpan, Range
from engine.case import OTHER, Group
from engine.guideline.adjustment import adjust, allow_life, is_adjusted
from engine.guideline.offence_type import decide_type
from engine.guideline.summing import record_sum, rise_from_summing, step_reduction
from engine.guideline.zones import (
    Weighing,
    ZoneOutcome,
    record_general_factors,
    record_zone,
    weigh,
    zone_name,
)
from engine.law import SURE, ZONES, Principles, Sure, Table, Zone
from engine.trace import Trace


class Entry(NamedTuple):
    group: Group
    trace: Trace
    # None for an offence that has no guideline.
    range: Range | None
    type: int | None = None
    zone: ZoneOutcome | None = None
    weighing: Weighing | None = None
    adjusted: bool = False
    # Where the factors leave the zone to the judge: each zone, with its own adjustments.
    zone_ranges: dict[Zone, Range] | None = None
    # Where the amount is known only roughly: its span, and the type at the top of it.
    span: AmountSpan | None = None
    top_type: int | None = None

    @property
    def table(self) -> str:
        return self.group.table.id if self.group.table else OTHER

    @property
    def types(self) -> list[int]:
        return [*range(self.type, (self.top_type or self.type) + 1)] if self.type else []

    @property
    def cells(self) -> list[tuple[Table, int, Zone]]:
        """Those that the range rests on."""
        table = self.group.table
        zones = [zone for zone in ZONES if self.zone in (zone, "undecided")]
        return [(table, number, zone) for number in self.types for zone in zones] if table else []

    @property
    def provisional(self) -> bool:
        edition = self.group.edition
        return edition is not None and any(edition.is_provisional(*cell) for cell in self.cells)

    @property
    def sure(self) -> Sure | None:
        edition = self.group.edition
        levels = [edition.sureness(*cell) for cell in self.cells] if edition else []
        return max(levels, key=SURE.index, default=None)


def build_entry(group: Group, principles: Principles, proviso: bool = True) -> Entry:
    """`principles` serve a count that has no edition of its own."""
    trace, table = Trace("entry"), group.table
    if table is None or group.edition is None:
        given = group.counts[0].guideline_range
        if given is None:
            return Entry(group, trace, None)
        trace.step("other_guideline", name=group.names, range=given)
        return Entry(group, trace, allow_life(given, principles, trace))
    principles = group.edition.about.principles
    record_sum(group, table, trace)
    number = decide_type(group, table, trace)
    rise = rise_from_summing(group, table, number)
    _record_absorbed(group, trace)
    weighing = weigh(table, group.facts, proviso)
    record_zone(table, weighing, group.chosen_zone, trace)

    def range_in(zone: Zone, into: Trace) -> Range:
        return zone_range(
            table,
            number=number,
            zone=zone,
            rise=rise,
            net=weighing.net,
            principles=principles,
            trace=into,
        )

    zone, zone_ranges = weighing.zone, None
    if zone == "undecided":
        zone = group.chosen_zone or zone
        zone_ranges = {
            each: range_in(each, trace if zone == "undecided" else Trace()) for each in ZONES
        }
    if zone == "undecided":
        assert zone_ranges is not None
        span = zone_ranges["aggravated"]._replace(min_days=zone_ranges["mitigated"].min_days)
        adjusted = False
    else:
        span, adjusted = range_in(zone, trace), is_adjusted(zone, weighing.net, principles)
    record_general_factors(table, group.facts, trace)
    return Entry(
        group=group,
        trace=trace,
        range=span,
        type=number,
        zone=zone,
        weighing=weighing,
        adjusted=adjusted,
        zone_ranges=zone_ranges,
    )


def zone_range(
    table: Table, number: int, zone: Zone, rise: int, net: int, principles: Principles, trace: Trace
) -> Range:
    """`rise` is the types gained by summing; `net` the aggravating factors less the mitigating."""
    cell = table.types[number].cell(zone)
    trace.step("cell", table.citation, type=number, zone=zone_name(zone), range=cell)
    if cell.max_days is None:
        trace.warn("open_cell")
    eased = step_reduction(
        table, number=number, zone=zone, rise=rise, principles=principles, trace=trace
    )
    adjusted = adjust(eased, zone, net, principles, trace)
    if adjusted.min_days < eased.min_days and rise:
        trace.warn("halving_order_inferred")
    return adjusted


def _record_absorbed(group: Group, trace: Trace) -> None:
    taken = {group.absorbed[at].title: by for at, by in group.taken_by.items()}
    for name, (table, rule) in sorted(taken.items(), key=lambda pair: str(pair[0])):
        trace.step("absorbed", rule.citation, name=name)
        if rule.caveat:
            trace.warn("absorbed_count", table.id, why=rule.caveat)
