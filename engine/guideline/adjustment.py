"""공통원칙 01: 특별 조정, and life above 25 years."""

from engine.basics import SHORTEST_TERM, Range, scaled
from engine.law import Principles, Zone
from engine.trace import Trace


def is_adjusted(zone: Zone, net: int, principles: Principles) -> bool:
    margin = principles.adjustment_margin
    return (zone == "aggravated" and net >= margin) or (zone == "mitigated" and -net >= margin)


def adjust(before: Range, zone: Zone, net: int, principles: Principles, trace: Trace) -> Range:
    if not is_adjusted(zone, net, principles):
        return before
    if zone == "mitigated":
        ratio = principles.lower_decrease
        after = before._replace(min_days=max(scaled(before.min_days, ratio), SHORTEST_TERM))
        if after == before:
            trace.step("special_decrease_at_least", net=-net, range=after)
        else:
            trace.step("special_decrease", net=-net, low=before.min_days, ratio=ratio, range=after)
        return after
    if before.max_days is None:
        trace.step("special_increase_open", net=net, range=before)
        return before
    ratio = principles.upper_increase
    after = before._replace(max_days=scaled(before.max_days, ratio))
    trace.step("special_increase", net=net, high=before.max_days, ratio=ratio, range=after)
    return allow_life(after, principles, trace)


def allow_life(span: Range, principles: Principles, trace: Trace) -> Range:
    if span.max_days is None or span.max_days <= principles.life_above:
        return span
    trace.step("life_option", high=span.max_days, limit=principles.life_above)
    return span._replace(life=True)
