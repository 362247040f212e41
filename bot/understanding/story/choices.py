"""The sums to offer where a story does not settle an amount."""

from collections.abc import Iterator

from bot.understanding.words import UNSAID, Stated, Sum, role_words
from engine.reading import LARGEST_AMOUNT

_MOST_OFFERED = 4
_WITHIN_A_LIST = 14


def amount_choices(ranked: list[Stated]) -> tuple[Sum, ...]:
    """`ranked` has the likeliest first. What the parts add up to is offered beside them."""
    possible = [stated for stated in ranked if stated.role not in role_words().no_answers]
    offers: dict[int, Sum] = {}
    for offer in (*_offers(possible), *(stated.sum for stated in ranked if possible)):
        if 0 < offer.readings[0] <= LARGEST_AMOUNT:
            offers.setdefault(offer.readings[0], offer)
    return tuple(offers.values())[:_MOST_OFFERED]


def _offers(ranked: list[Stated]) -> Iterator[Sum]:
    for stated in ranked:
        if stated.times and not stated.sum.span:
            yield Sum(*stated.sum[:2], (stated.sum.readings[0] * stated.times,))
        yield stated.sum
        if stated is ranked[0] and "total" not in stated.marks:
            parts = _listed_with(stated, ranked)
            if len(parts) > 1 and not any(part.span for part in parts):
                yield Sum(*stated.sum[:2], (sum(part.readings[0] for part in parts),))


def _listed_with(first: Stated, sums: list[Stated]) -> list[Sum]:
    """The sums that stand close to this one, or else those that share its stated role."""
    run: list[Sum] = []
    for each in sorted(stated.sum for stated in sums):
        if run and each.start - run[-1].end > _WITHIN_A_LIST:
            if first.sum in run:
                break
            run = []
        run.append(each)
    if len(run) > 1 or first.role == UNSAID:
        return run
    return [stated.sum for stated in sums if stated.role == first.role]
