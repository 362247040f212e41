"""One input in several messages: a long paste that the client has cut, or an album."""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from bot.files.limits import MOST_SCANNED_PAGES
from bot.telegram.delivering.render import LONGEST_TEXT, units
from bot.telegram.receiving.updates import Arrival

MOST_PIECES = 250
# How long to wait for more after a full piece, and after what looks like the last.
QUIET_SECONDS, QUIET_AFTER_TAIL_SECONDS = 3.0, 0.5
# Between the dates of two pieces.
LONGEST_GAP_SECONDS = 5
# A client may cut at a line break or a space well before the limit.
_SHORTEST_PIECE = 2000


def may_go_on(arrival: Arrival) -> bool:
    return arrival.kind == "text" and units(arrival.text) >= _SHORTEST_PIECE


def is_a_page(arrival: Arrival) -> bool:
    """An album holds ten files, so albums that follow each other are one paper too."""
    return arrival.kind == "upload" and arrival.album is not None


def can_follow(arrival: Arrival, date_before: int) -> bool:
    is_command = re.fullmatch(r"/[A-Za-z]\w*(@\w+)?", arrival.text.strip(), re.ASCII)
    soon = abs(arrival.date - date_before) <= LONGEST_GAP_SECONDS
    return arrival.kind == "text" and soon and not is_command


def pieces_in(arrivals: Sequence[Arrival]) -> int:
    """How many from the first on are one input."""
    if is_a_page(arrivals[0]):
        return len(list(takewhile(is_a_page, arrivals[:MOST_SCANNED_PAGES])))
    if not may_go_on(arrivals[0]):
        return 1
    for count, (before, after) in enumerate(pairwise(arrivals), 1):
        same_place = after.topic == before.topic and can_follow(after, before.date)
        if not (same_place and (may_go_on(before) or may_go_on(after))):
            return count
    return len(arrivals)


def quiet_needed(last_piece: Arrival) -> float:
    return (
        QUIET_SECONDS
        if may_go_on(last_piece) or is_a_page(last_piece)
        else QUIET_AFTER_TAIL_SECONDS
    )


def joined(pieces: Sequence[str]) -> str:
    return pieces[0] + "".join(_seam(before, after) + after for before, after in pairwise(pieces))


def _seam(before: str, after: str) -> str:
    """A full piece was cut wherever it ended; any other at white space, which Telegram trims."""
    full = LONGEST_TEXT in (len(before), units(before))
    return "" if full or before[-1:].isspace() or after[:1].isspace() else "\n"
