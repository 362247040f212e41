"""Courts often print one block for several counts, and add up more ranges than they print."""

import re
from collections.abc import Iterator
from itertools import combinations_with_replacement

from engine.basics import Range
from engine.checking import rules
from engine.papers import PrintedEntry, PrintedTotal

_RANKS = 3
_NAMES_A_THIRD = re.compile(r"상한[^+]{0,24}(?:1/3|3분의1)|×1/3|3개이상")
_NAMES_A_SECOND = re.compile(r"상한[^+]{0,24}(?:1/2|2분의1)|×1/2")
_EACH = re.compile(r"(?:^|[^가-힣]|판시|대한|의|인한|항|및)각")


def repeated(
    total: PrintedTotal, entries: list[PrintedEntry], spans: list[Range]
) -> Iterator[Range]:
    """The ranges that repeating gives, where the court's words leave room for it."""
    read, named = len(spans), _offences_named(total)
    several = [e.ranges[-1].range for e in entries if e.ranges and _EACH.search(e.heading + e.path)]
    counts = range(1, _RANKS)
    if named > read:
        several, counts = spans, range(named - read, named - read + 1)
    elif named == 2:
        return
    elif read == 1 and total.combines:
        several = spans
    highest = sorted(dict.fromkeys(several), key=lambda span: -(span.max_days or 0))[:_RANKS]
    for count in counts:
        for extra in combinations_with_replacement(highest, count):
            yield rules.combine([*spans, *extra])


def may_hide_an_offence(total: PrintedTotal, spans: list[Range]) -> bool:
    """Whether an offence whose range is not printed could give this figure."""
    printed, closed = total.figure.range, rules.combine(spans)
    if printed.max_days is None or closed.max_days is None:
        return False
    highest = rules.combine([closed] * _RANKS).max_days or 0
    alone = len(spans) == 1 and total.combines and printed.max_days <= highest
    wider = printed.max_days > closed.max_days and printed.min_days >= closed.min_days
    return wider and (alone or _offences_named(total) > len(spans))


def _offences_named(total: PrintedTotal) -> int:
    """How many offences the court's own working adds up, or 0 if it shows none."""
    if _NAMES_A_THIRD.search(total.figure.remarks):
        return _RANKS
    return 2 if _NAMES_A_SECOND.search(total.figure.remarks) else 0


def terms_shown(total: PrintedTotal) -> int:
    """How many offences the court's own working adds up, as in "4년 + 4년/2 + 4년/3"."""
    working = total.figure.remarks
    return 1 + sum(bool(re.search(rf"\+[^+]{{0,40}}/{part}(?!\d)", working)) for part in (2, 3))
