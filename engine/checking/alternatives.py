"""The ways in which a step can be read, and the findings that they give."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from engine.basics import DAYS_A_MONTH, Phrase, Range, Text, phrase
from engine.checking.result import Finding, Kind


class Reading(NamedTuple):
    """A figure, and what must be supposed to reach it. Ours supposes nothing."""

    range: Range
    supposes: tuple[str, ...] = ()
    rise: int = 0

    def also(self, span: Range, *codes: str) -> "Reading":
        return Reading(span, (*self.supposes, *codes), self.rise)


def same_bounds(one: Range, other: Range) -> bool:
    """Whether life is named beside a range is left to the court."""
    return one[:2] == other[:2]


def simplest(printed: Range, readings: Iterable[Reading]) -> Reading | None:
    """The reading that gives the printed figure with the least supposed."""
    fitting = []
    for reading in readings:
        if same_bounds(reading.range, printed):
            fitting.append(reading)
        elif same_bounds(_in_whole_months(reading.range), printed):
            fitting.append(reading.also(printed, "days_dropped"))
    return min(fitting, key=lambda reading: len(reading.supposes), default=None)


def _in_whole_months(span: Range) -> Range:
    low, high = span.min_days, span.max_days
    return Range(low - low % DAYS_A_MONTH, high and high - high % DAYS_A_MONTH)


def finding(kind: Kind, code: str, citation: Text | Phrase, quote: str, **values: Any) -> Finding:
    return Finding(kind, code, phrase(f"check.{code}", **values), citation, quote)


def unchecked(code: str, quote: str = "", **values: Any) -> Finding:
    return finding("unchecked", code, phrase("check.citation"), quote, **values)


def other_reading(
    step: Phrase,
    printed: Any,
    ours: Any,
    codes: tuple[str, ...],
    citation: Text | Phrase,
    quote: str,
) -> Finding:
    reasons = [phrase(f"check.if_{code}") for code in codes]
    body = phrase("check.other_reading", step=step, printed=printed, ours=ours, reasons=reasons)
    return Finding("other_reading", codes[0], body, citation, quote)
