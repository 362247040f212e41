"""An amount known only roughly: the exact cases between which the outcome must lie."""

from collections.abc import Sequence

from engine.basics import AmountSpan
from engine.case.groups import Group
from engine.case.model import Count
from engine.law import law

# Each offence has a least fine, so parts of a few won would add up to an absurd one.
_SMALLEST_PART_TRIED = 1_000_000


def has_span(groups: Sequence[Group]) -> bool:
    """Whether any amount, or any type that has to be asked, is known only roughly."""
    counts = (count for group in groups for count in group.members.values())
    return any(
        AmountSpan in (type(count.amount), type(count.largest_part)) or open_types(count)
        for count in counts
    )


def open_types(count: Count) -> list[int]:
    table = law().usual_table(count.offence) if count.type is None else None
    return list(table.types) if table and table.type_by == "question" else []


def has_open_span(counts: Sequence[Count]) -> bool:
    return any(isinstance(c.amount, AmountSpan) and c.amount.most is None for c in counts)


def summed_span(counts: Sequence[Count]) -> AmountSpan | None:
    """None where every amount is exact."""
    if not any(isinstance(count.amount, AmountSpan) for count in counts):
        return None
    most = None if has_open_span(counts) else sum(map(most_won, counts))
    return AmountSpan(sum(count.won for count in counts), most)


def thresholds(count: Count) -> list[int]:
    """The amounts from which the count's type or its statutory tier is another."""
    table = law().usual_table(count.offence)
    bands = [band.from_won for band in table.types.values()] if table else []
    tiers = law().statutes.tiers.get(count.provision, [])
    reachable = [tier.from_won for tier in tiers if tier.fact in (None, *count.factors)]
    return sorted({*bands, *reachable} - {0, table.least_won if table else 0})


def exact_groups(groups: Sequence[Group]) -> list[list[Group]]:
    """Every amount at its least, then every amount at its most, then those between that matter.

    A sum that only just reaches a type has its lower bound eased, which can take it below that
    of a smaller sum. A part that only just reaches a tier leaves the most for other offences.
    """
    counts = {at: count for group in groups for at, count in group.members.items()}
    least = {at: _exactly(count, count.won, 0) for at, count in counts.items()}
    most = {at: _exactly(count, most_won(count), most_won(count)) for at, count in counts.items()}
    versions = [least, most]
    for group in groups:
        span = summed_span(group.counts)
        if span and (len(group.counts) > 1 or group.counts[0].largest_part):
            top = sum(map(most_won, group.counts))
            for edge in (edge for edge in thresholds(group.counts[0]) if span.least < edge <= top):
                shares = _evenly(group, edge).items()
                versions.append(least | {at: _exactly(counts[at], won, 0) for at, won in shares})
    parted = {at: c for at, c in counts.items() if isinstance(c.largest_part, AmountSpan)}
    for edge in sorted({edge for count in parted.values() for edge in thresholds(count)}):
        versions.append(most | {at: _exactly(c, most_won(c), edge) for at, c in parted.items()})
    types = {at: own for at, count in counts.items() if (own := open_types(count))}
    between = range(1, max(map(len, types.values()), default=0) - 1)
    versions = [
        _typed(version, types, place)
        for version, place in [
            (least, 0),
            (most, -1),
            *((version, 0) for version in versions[2:]),
            *((version, place) for place in between for version in (least, most)),
        ]
    ]
    return [[group.with_counts(version) for group in groups] for version in versions]


def _typed(counts: dict[int, Count], types: dict[int, list[int]], place: int) -> dict[int, Count]:
    chosen = {at: own[min(place, len(own) - 1)] for at, own in types.items()}
    return counts | {at: counts[at].model_copy(update={"type": n}) for at, n in chosen.items()}


def most_won(count: Count) -> int:
    """Above its last threshold an open amount changes nothing but the fine."""
    if not isinstance(count.amount, AmountSpan):
        return count.won
    return max([count.won, *thresholds(count)]) if count.amount.most is None else count.amount.most


def _evenly(group: Group, total: int) -> dict[int, int]:
    """Amounts that reach the total with the largest of them as small as it can be."""
    bounds = [(count.won, most_won(count)) for count in group.counts]

    def up_to(level: int) -> list[int]:
        return [max(least, min(level, most)) for least, most in bounds]

    low, high = 0, total
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if sum(up_to(middle)) >= total else (middle + 1, high)
    return dict(zip(group.positions, up_to(low), strict=True))


def _exactly(count: Count, won: int, part_near: int) -> Count:
    """With that amount, and with the largest part that is nearest to `part_near`."""
    part, table = count.largest_part, law().usual_table(count.offence)
    if table and table.least_won:
        won, part_near = max(won, table.least_won), max(part_near, table.least_won)
    if part is not None and part == count.amount:
        part = won
    elif isinstance(part, AmountSpan):
        part_near = max(part_near, min(_SMALLEST_PART_TRIED, won // 2))
        part = max(min(part_near, part.most or part_near), part.least, 1)
    amount = won if isinstance(count.amount, AmountSpan) else count.amount
    return count.model_copy(update={"amount": amount, "largest_part": part})
