"""Updates that a webhook has yet to deliver. Taps and messages overtake each other on the way."""

import time

from bot.telegram.recent import Recent

WAIT_SECONDS = 2.0
# A longer jump is a new run of ids, as after a quiet week.
_LONGEST_GAP = 500


class Gaps:
    """Telegram numbers updates one by one, so a number that was skipped is still to come."""

    def __init__(self, last_seen: int | None) -> None:
        self._highest = last_seen
        # Each with the time until which it is waited for.
        self._missing: Recent[int, float] = Recent()

    def look_behind(self, update_id: int) -> None:
        if self._highest is None or abs(update_id - self._highest) > _LONGEST_GAP:
            self._highest = update_id
        for skipped in range(self._highest + 1, update_id):
            self._missing[skipped] = time.monotonic() + WAIT_SECONDS
        self._highest = max(self._highest, update_id)

    def was_overtaken(self, update_id: int) -> bool:
        return update_id in self._missing

    def fill(self, update_id: int) -> bool:
        return self._missing.pop(update_id, None) is not None

    def wait_before(self, update_id: int) -> float:
        """Seconds for which an earlier update is still expected."""
        latest = next((at for gap, at in reversed(self._missing.items()) if gap < update_id), 0)
        return max(latest - time.monotonic(), 0)
