"""다수범죄 처리기준 01, 02, 03. 나. and 04: the entries become one range."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from engine.basics import Phrase, Range, phrase, scaled
from engine.guideline.adjustment import allow_life
from engine.guideline.entries import Entry
from engine.law import Principles
from engine.trace import Trace


class GuidelinePool(NamedTuple):
    """All that the combined range depends on, so that one entry can be swapped in constant time."""

    highest_uppers: tuple[int, ...] = ()
    lower: int = 0
    life: bool = False
    open_top: bool = False

    @classmethod
    def of(cls, span: Range | None) -> "GuidelinePool":
        if span is None:
            return cls(open_top=True)
        uppers = () if span.max_days is None else (span.max_days,)
        return cls(uppers, span.min_days, span.life, span.max_days is None)

    def merged(self, other: "GuidelinePool", principles: Principles) -> "GuidelinePool":
        uppers = sorted(self.highest_uppers + other.highest_uppers, reverse=True)
        return GuidelinePool(
            tuple(uppers[: 1 + len(principles.additions)]),
            max(self.lower, other.lower),
            self.life or other.life,
            self.open_top or other.open_top,
        )

    def range(self, principles: Principles) -> Range:
        if self.open_top:
            return Range(self.lower, None, self.life)
        shares = zip(self.highest_uppers, (Fraction(1), *principles.additions), strict=False)
        upper = sum(scaled(days, share) for days, share in shares)
        return Range(self.lower, upper, self.life or upper > principles.life_above)


def rank(entry: Entry) -> tuple[float, int]:
    """Sorts the highest upper bound first, and an offence with no guideline last."""
    if entry.range is None:
        return math.inf, 0
    upper = math.inf if entry.range.max_days is None else entry.range.max_days
    return -upper, -entry.range.min_days


def upper_terms(uppers: Sequence[int], principles: Principles) -> list[int | Phrase]:
    """What is added up, given the upper bounds from the highest down."""
    first, *rest = uppers
    shares = zip(rest, principles.additions, strict=False)
    return [first, *(phrase("names.share", days=days, share=share) for days, share in shares)]


def record_combining(
    ranked: Sequence[Entry], pool: GuidelinePool, principles: Principles, trace: Trace
) -> None:
    if len(ranked) == 1:
        return
    combined = pool.range(principles)
    ranges = [entry.range for entry in ranked if entry.range]
    if len(ranges) < len(ranked):
        trace.step("without_guideline", range=combined)
        trace.warn("no_guideline_count")
        return
    trace.step("base_offence", name=ranked[0].group.names, range=ranges[0])
    if combined.max_days is None:
        trace.step("combine_open", range=combined)
        return
    terms = upper_terms(pool.highest_uppers, principles)
    tables = [entry.group.table for entry in ranked]
    own_rule = tables[0].several_citation if tables[0] and len(set(tables)) == 1 else None
    trace.step(
        "combine_same_kind" if own_rule else "combine",
        own_rule,
        sum=phrase("names.upper_sum", terms=terms, high=combined.max_days, low=combined.min_days),
        range=combined._replace(life=False),
    )
    if len(ranked) > len(terms):
        trace.step("combine_rest", n=len(ranked) - len(terms), counted=len(terms))
    allow_life(combined, principles, trace)
