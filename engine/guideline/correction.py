"""공통원칙 02: the guideline range gives way to the 처단형, once, at the end."""

from engine.basics import Range
from engine.trace import Trace


def corrected(guideline: Range, statutory: Range | None) -> Range:
    if statutory is None or statutory.max_days is None:
        return guideline
    low, high = statutory.min_days, statutory.max_days
    upper = high if guideline.max_days is None else guideline.max_days
    return Range(
        min(max(guideline.min_days, low), high),
        min(max(upper, low), high),
        statutory.life and (guideline.life or guideline.max_days is None),
    )


def lies_outside(guideline: Range, statutory: Range | None) -> bool:
    if statutory is None or statutory.max_days is None:
        return False
    below = guideline.max_days is not None and guideline.max_days < statutory.min_days
    return below or guideline.min_days > statutory.max_days


def record_correction(guideline: Range, statutory: Range | None, trace: Trace) -> None:
    if statutory is None:
        return
    final = corrected(guideline, statutory)
    rule = "within_statutory_range" if final == guideline else "correction"
    trace.step(rule, guideline=guideline, statutory=statutory, range=final)
    if lies_outside(guideline, statutory):
        trace.warn("wholly_outside")
