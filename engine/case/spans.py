"""An amount known only roughly: the exact cases between which the outcome must lie."""

from collections.abc import Mapping, Sequence

from engine.basics import AmountSpan
from engine.case.grouping import Group
from engine.case.model import Case, Count
from engine.law import law


def has_span(case: Case) -> bool:
    return any(isinstance(count.amount, AmountSpan) for count in case.counts)


def has_open_span(counts: Sequence[Count]) -> bool:
    return any(isinstance(c.amount, AmountSpan) and c.amount.most is None for c in counts)


def summed_span(counts: Sequence[Count]) -> AmountSpan | None:
    """None where every amount is exact."""
    if not any(isinstance(count.amount, AmountSpan) for count in counts):
        return None
    most = None if has_open_span(counts) else sum(map(_most, counts))
    return AmountSpan(sum(count.won for count in counts), most)


def thresholds(count: Count) -> list[int]:
    """The amounts from which the count's type or its statutory tier is another."""
    table = law().usual_table(count.offence)
    bands = [band.from_won for band in table.types.values()] if table else []
    tiers = [tier.from_won for tier in law().statutes.tiers.get(count.provision, [])]
    return sorted({*bands, *tiers} - {0})


def exact_cases(case: Case, groups: Sequence[Group]) -> list[Case]:
    """Every amount at its least, then every amount at its most, then those between that matter.

    A sum that only just reaches a type has its lower bound eased, which can take it below that
    of a smaller sum.
    """
    least = {at: count.won for at, count in enumerate(case.counts)}
    amounts = [least, {at: _most(count) for at, count in enumerate(case.counts)}]
    for group in groups:
        span = summed_span(group.counts)
        if span and len(group.counts) > 1:
            edges = thresholds(group.counts[0])
            most = sum(map(_most, group.counts))
            amounts += [least | _evenly(group, edge) for edge in edges if span.least < edge <= most]
    return [_with_amounts(case, each) for each in amounts]


def _most(count: Count) -> int:
    """Above its last threshold an open amount changes nothing but the fine."""
    if not isinstance(count.amount, AmountSpan):
        return count.won
    return max([count.won, *thresholds(count)]) if count.amount.most is None else count.amount.most


def _evenly(group: Group, total: int) -> dict[int, int]:
    """Amounts that reach the total with the largest of them as small as it can be."""
    bounds = [(count.won, _most(count)) for count in group.counts]

    def up_to(level: int) -> list[int]:
        return [max(least, min(level, most)) for least, most in bounds]

    low, high = 0, total
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if sum(up_to(middle)) >= total else (middle + 1, high)
    return dict(zip(group.positions, up_to(low), strict=True))


def _with_amounts(case: Case, amounts: Mapping[int, int]) -> Case:
    counts = tuple(
        count.model_copy(update={"amount": amounts[at]})
        if isinstance(count.amount, AmountSpan)
        else count
        for at, count in enumerate(case.counts)
    )
    return case.model_copy(update={"counts": counts})
