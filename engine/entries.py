"""One group's range: type, zone, cell, step reduction, 특별 조정, in that order."""

from typing import NamedTuple

from engine.adjustment import adjust, allow_life, is_adjusted
from engine.basics import Range
from engine.case import OTHER
from engine.grouping import Group
from engine.law.guideline import ZONES, Principles, Table, Zone
from engine.offence_type import decide_type
from engine.summing import record_sum, rise_from_summing, step_reduction
from engine.trace import Trace
from engine.zones import (
    Weighing,
    ZoneOutcome,
    record_general_factors,
    record_zone,
    weigh,
    zone_name,
)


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

    @property
    def table(self) -> str:
        return self.group.table.id if self.group.table else OTHER


def build_entry(group: Group, principles: Principles) -> Entry:
    trace = Trace()
    table = group.table
    if table is None:
        given = group.counts[0].guideline_range
        if given is None:
            return Entry(group, trace, None)
        trace.step("other_guideline", name=group.names, range=given)
        return Entry(group, trace, allow_life(given, principles, trace))
    record_sum(group, table, trace)
    number = decide_type(group, table, trace)
    weighing = weigh(table, group.facts)
    record_zone(weighing, group.chosen_zone, trace)

    def range_in(zone: Zone, into: Trace) -> Range:
        return _zone_range(group, table, number, zone, weighing.net, principles, into)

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
    return Entry(group, trace, span, number, zone, weighing, adjusted, zone_ranges)


def _zone_range(
    group: Group,
    table: Table,
    number: int,
    zone: Zone,
    net: int,
    principles: Principles,
    trace: Trace,
) -> Range:
    cell = table.types[number].cell(zone)
    trace.step("cell", table.citation, type=number, zone=zone_name(zone), range=cell)
    if cell.max_days is None:
        trace.warn("open_cell")
    eased = step_reduction(group, table, number, zone, principles, trace)
    adjusted = adjust(eased, zone, net, principles, trace)
    if adjusted.min_days < eased.min_days and rise_from_summing(group, table, number):
        trace.warn("halving_order_inferred")
    return adjusted
