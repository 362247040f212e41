"""Sums of won in running text, with the words that bound or join them."""

import re

from bot.understanding.words.figures import NUMBER, Sides, Sum, find_figures, sum_words
from bot.understanding.words.plain import after, before
from engine.basics import AmountSpan, InputError
from engine.reading import LARGEST_AMOUNT, parse_amount

_LOW_END = re.compile(rf"(?<![0-9.,])({NUMBER})([^0-9]{{1,6}})$")
_LONGEST_BOUND = 16


def find_sums(text: str) -> list[Sum]:
    """The sums in plain text, in order. Other currencies are left out."""
    sums = _joined(text, find_figures(text))
    won = (found for found in sums if not _beside(sum_words().foreign, text, found))
    return _banded(text, [_bounded(text, found) for found in won])


def _banded(text: str, sums: list[Sum]) -> list[Sum]:
    """Two bounds make one span ("1억 이상 5억 미만"), and "and" makes one sum."""
    banded: list[Sum] = []
    for high in sums:
        low = banded[-1] if banded else high
        bounded = low.bound in ("at_least", "above") and high.bound in ("below", "at_most")
        near = high.start - low.end < _LONGEST_BOUND
        if bounded and near and high.span and low.readings[0] < high.readings[0]:
            span = AmountSpan(low.readings[0], high.span.most)
            banded[-1] = Sum(low.start, high.end, low.readings, span)
        elif _are_added(text, low, high):
            banded[-1] = Sum(low.start, high.end, (low.readings[0] + high.readings[0],))
        else:
            banded.append(high)
    return banded


def _are_added(text: str, first: Sum, second: Sum) -> bool:
    if first is second or first.span or second.span or first.bare:
        return False
    small = first.readings[0] + second.readings[0] <= LARGEST_AMOUNT
    return small and bool(sum_words().plus.fullmatch(text, first.end, second.start))


def _joined(text: str, sums: list[Sum]) -> list[Sum]:
    """Two ends of a span become one sum: "3~4억", "3억에서 5억"."""
    joined: list[Sum] = []
    for high in sums:
        ends = [_low_end_without_unit(text, high), joined[-1] if joined else None]
        for low in filter(None, ends):
            if not high.span and low.readings[0] < high.readings[0] and _is_span(text, low, high):
                joined = [earlier for earlier in joined if earlier.end <= low.start]
                span = AmountSpan(low.readings[0], high.readings[0])
                joined.append(Sum(low.start, high.end, high.readings, span, bare=high.bare))
                break
        else:
            joined.append(high)
    return joined


def _low_end_without_unit(text: str, high: Sum) -> Sum | None:
    lead = before(text, high.start)
    low = _LOW_END.search(lead)
    unit = re.fullmatch(rf"{NUMBER}([^0-9]+)", text[high.start : high.end])
    if not (low and unit):
        return None
    start = high.start - len(lead) + low.start()
    try:
        readings = parse_amount(low[1] + unit[1]).readings
    except InputError:
        return None
    return Sum(start, start + len(low[1]), (max(readings[:2]),))


def _is_span(text: str, low: Sum, high: Sum) -> bool:
    link = text[low.end : high.start]
    next_digit = low.end - low.start == 1 and text[high.start] == chr(ord(text[low.start]) + 1)
    if sum_words().up_to.fullmatch(link) or (next_digit and sum_words().or_so.fullmatch(link)):
        return True
    return bool(sum_words().between.fullmatch(before(text, low.start, 8) + "#" + link))


def _beside(sides: Sides, text: str, found: Sum) -> bool:
    return bool(
        (sides.before and sides.before.search(before(text, found.start)))
        or (sides.after and sides.after.match(after(text, found.end)))
    )


def _bounded(text: str, found: Sum) -> Sum:
    won = found.readings[0]
    bounds = (bound for bound, sides in sum_words().bounds.items() if _beside(sides, text, found))
    if found.span or not won or not (bound := next(bounds, None)):
        return found
    last_place = 10 ** (len(str(won)) - len(str(won).rstrip("0")))
    spans = {
        "just_below": AmountSpan(won * 9 // 10, won - 1),
        "below": AmountSpan(0, won - 1),
        "at_most": AmountSpan(0, won),
        "at_least": AmountSpan(won, None),
        "band": AmountSpan(won, won + last_place - 1),
    }
    return found._replace(span=spans.get(bound), bound=bound)
