"""형법 제55조: each reduction halves both ends, of prison and of the fine."""

from collections.abc import Collection, Iterator

from engine.basics import FineRange, Range, scaled
from engine.case import OTHER, Count
from engine.law import Reduction, law
from engine.trace import Trace


def halved(span: Range) -> Range:
    """A reduction works on the fixed term, so life is no longer offered."""
    ratio = law().criminal_act.reduction
    return Range(scaled(span.min_days, ratio), scaled(span.max_days or 0, ratio))


def halved_fine(fine: FineRange) -> FineRange:
    return FineRange(*(scaled(won, law().criminal_act.reduction) for won in fine))


def arises(reduction: Reduction, count: Count, facts: Collection[str]) -> bool:
    by_field = reduction.field is not None and getattr(count, reduction.field)
    return (by_field or reduction.fact in facts) and reduction.covers(count.offence)


def is_mandatory(reduction: Reduction, count: Count) -> bool:
    until = reduction.mandatory_before
    return reduction.mandatory or (until is not None and count.last_day < until)


def reductions_of(count: Count, facts: Collection[str], trace: Trace) -> Iterator[Reduction]:
    """Those that apply, in order. An optional one that is not applied is recorded as such."""
    known = law().criminal_act.reductions
    for name, reduction in known.items():
        available = arises(reduction, count, facts)
        if name in count.reductions or (available and is_mandatory(reduction, count)):
            yield reduction
            if reduction.fact and not available and count.offence != OTHER:
                trace.warn("reduction_without_factor", name, reduction=reduction.name)
            if (twin := reduction.same_ground_as) and twin in count.reductions:
                trace.warn(
                    "reductions_on_one_ground", first=known[twin].name, second=reduction.name
                )
        elif available:
            trace.step("reduction_not_applied", name=reduction.name)
