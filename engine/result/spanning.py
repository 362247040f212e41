"""With an amount known only roughly, the figures span those of the exact cases at its ends."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import reduce
from typing import get_args

from engine.basics import AmountSpan, FineRange, Phrase, Range, phrase
from engine.case import Count, has_open_span, open_types, summed_span, thresholds
from engine.guideline import Entry, Suspension
from engine.law import Part
from engine.result.calculation import FINE_FIELDS, Figures
from engine.statute import fine_rule, formula
from engine.trace import Step, Trace


def spanning(
    counts: Mapping[int, Count], ends: Sequence[tuple[Figures, Trace]], trace: Trace
) -> Figures:
    """`ends` starts with the least amounts and the most. The entries rank as at the most."""
    (low, _), (high, _) = ends[:2]
    figures = Figures(
        suspension_possible=low.suspension_possible,
        suspension_possible_if_reduced=low.suspension_possible_if_reduced,
    )
    for name in (each.name for each in fields(Figures)):
        values = [getattr(end, name) for end, _ in ends]
        if all(isinstance(value, Range | FineRange) for value in values):
            setattr(figures, name, reduce(lambda a, b: a.spanning(b), values))
    places = [{e.group.positions: at for at, e in enumerate(end.entries)} for end, _ in ends]
    for positions, top in places[1].items():
        entries = [end.entries[at[positions]] for (end, _), at in zip(ends, places, strict=True)]
        figures.entries.append(_entry(counts, entries, trace))
        least, most = low.suspensions[places[0][positions]], high.suspensions[top]
        figures.suspensions.append(least and most and _suspension(least, most))
    figures.pools = [
        [pools[at[positions]] for positions in places[1]]
        for (end, _), at in zip(ends, places, strict=True)
        for pools in end.pools
    ]
    _join_steps(ends[:2], places[1], trace)
    _mark_open_tops(counts, high, trace)
    for _, own in ends[:2]:
        trace.caveats |= own.caveats
    _drop_open_fines(counts, figures, trace)
    return figures


def _entry(entered: Mapping[int, Count], at_ends: Sequence[Entry], trace: Trace) -> Entry:
    low, high = at_ends[:2]
    counts = [entered[at] for at in low.group.positions]
    span = summed_span(counts)
    if low.range is None:
        return low
    whole = reduce(Range.spanning, (entry.range for entry in at_ends if entry.range))
    zones = (
        low.zone_ranges
        and high.zone_ranges
        and {zone: each.spanning(high.zone_ranges[zone]) for zone, each in low.zone_ranges.items()}
    )
    if open_types(counts[0]):
        ranges = {entry.type: entry.range for entry in at_ends}
        each = [phrase("names.type_range", type=n, range=ranges[n]) for n in open_types(counts[0])]
        trace.warn("type_span", str(low.group.positions), name=low.group.names, ranges=each)
    if span is None:
        return low._replace(range=whole, zone_ranges=zones, top_type=high.type)
    edges = {edge for count in counts for edge in thresholds(count)}
    deciding = sorted(edge for edge in edges if low.group.total < edge <= high.group.total)
    effect = phrase(
        "names.span_decided" if deciding else "names.span_alike",
        edges=deciding,
        low=low.range,
        high=high.range,
    )
    trace.warn(
        "amount_span", str(low.group.positions), name=low.group.names, span=span, effect=effect
    )
    return low._replace(range=whole, zone_ranges=zones, span=span, top_type=high.type)


def _suspension(least: Suspension, most: Suspension) -> Suspension:
    """Only what holds at both ends is certain."""
    verdict = least.verdict if least.verdict == most.verdict else "discretion"
    grounds = {
        role: [f for f in held if f in most.grounds[role]] for role, held in least.grounds.items()
    }
    return Suspension(verdict, grounds, least.best, most.worst)


def _join_steps(
    ends: Sequence[tuple[Figures, Trace]], ranking: dict[tuple[int, ...], int], trace: Trace
) -> None:
    """Each part at the least amounts, then whatever differs in it at the most."""
    joined: dict[object, Step] = {}
    for at_the_most, (figures, own) in zip((False, True), ends, strict=True):
        places = [ranking[entry.group.positions] for entry in figures.entries]
        for step in own.steps:
            entry = None if step.entry is None else places[step.entry]
            if (key := (entry, step.rule, _hashable(step.values))) not in joined:
                # An entry's own steps name their amount.
                marked = at_the_most and step.part != "entry"
                joined[key] = Step(*step[:4], entry, marked)
    parts = get_args(Part)
    trace.steps += sorted(
        joined.values(), key=lambda s: (parts.index(s.part), s.entry is None, s.entry or 0)
    )


def _hashable(value: object) -> object:
    if isinstance(value, dict):
        return tuple(map(_hashable, value.values()))
    return tuple(map(_hashable, value)) if isinstance(value, list | Phrase) else value


def _mark_open_tops(entered: Mapping[int, Count], high: Figures, trace: Trace) -> None:
    """An open amount was tried at its last threshold, which reads as "that or more"."""
    tried = {
        (place, won)
        for place, entry in enumerate(high.entries)
        for at, count in zip(entry.group.positions, entry.group.counts, strict=True)
        if has_open_span([entered[at]])
        for won in (count.won, entry.group.total)
    }
    for index, step in enumerate(trace.steps if tried else ()):
        open_sums = {
            name: AmountSpan(step.values[name])
            for name in ("amount", "total")
            if (step.entry, step.values.get(name)) in tried
        }
        trace.steps[index] = step._replace(values={**step.values, **open_sums})


def _drop_open_fines(entered: Mapping[int, Count], figures: Figures, trace: Trace) -> None:
    """A multiple of an amount that has no top has none either."""
    for count in entered.values():
        rule = fine_rule(count) if has_open_span([count]) else None
        if rule and rule.fine.max_multiple and rule.fine.kind != "additional":
            for name in FINE_FIELDS:
                setattr(figures, name, None)
            trace.steps[:] = [step for step in trace.steps if step.part != "fine"]
            if rule.fine.kind == "mandatory":
                trace.warn(
                    "fine_needs_gain",
                    name=count.title,
                    citation=rule.citation,
                    fine=formula(rule.fine),
                )
