"""What arrives more than once for one act of the user's."""

import time
from typing import NamedTuple

from bot.recent import Recent
from bot.telegram.receiving.updates import Arrival

DOUBLE_TAP_SECONDS = 2.0


class _Tap(NamedTuple):
    message_id: int | None
    data: str
    at: float


class Repeats:
    def __init__(self) -> None:
        self._albums: Recent[tuple[int, str], int] = Recent()
        self._text_hashes: Recent[tuple[int, int | None], int] = Recent()
        self._taps: Recent[int, _Tap] = Recent()

    def is_echo(self, arrival: Arrival) -> bool:
        """The rest of an album of videos, or an "edit" of no text, as a reaction makes."""
        if arrival.album:
            first = self._albums.setdefault((arrival.chat_id, arrival.album), arrival.update_id)
            return first != arrival.update_id and arrival.kind != "upload" and not arrival.caption
        if arrival.kind not in ("text", "edited"):
            return False
        message, now = (arrival.chat_id, arrival.own_id), hash(arrival.text)
        before, self._text_hashes[message] = self._text_hashes.get(message), now
        return arrival.kind == "edited" and before == now

    def note_tap(self, tap: Arrival) -> None:
        self._taps[tap.chat_id] = _Tap(tap.message_id, tap.text, time.monotonic())

    def forget_tap(self, chat_id: int) -> None:
        self._taps.pop(chat_id, None)

    def is_double_tap(self, arrival: Arrival, reply_owed: bool) -> bool:
        last = self._taps.get(arrival.chat_id)
        if arrival.kind != "tap" or last is None:
            return False
        same = (last.message_id, last.data) == (arrival.message_id, arrival.text)
        return same and (reply_owed or time.monotonic() - last.at < DOUBLE_TAP_SECONDS)
