"""The order in which things happened: updates overtake each other, and texts overtake screens."""

import time

from bot.log import Log, showing
from bot.recent import Recent
from bot.telegram.receiving.updates import Arrival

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


# Telegram keeps an update for a day. A date further off than this says nothing.
_CREDIBLE_SECONDS = 2 * 24 * 60 * 60
# The server confirms a send as it delivers. Nobody reads and answers before that reaches us.
_CONFIRMATION_SECONDS = 0.2


def is_early(log: Log, text: Arrival, job_id: int | None = None, waited: float = 0) -> bool:
    """`job_id` is the text's own if it was held, and `waited` how long for a send to end."""
    screen = showing.newest(log, text.chat_id)
    if text.early or screen is None:
        return text.early
    if screen.state in ("owed", "sending") or (job_id and job_id < screen.job_id):
        return True
    if screen.date is None or abs(time.time() - text.date) > _CREDIBLE_SECONDS:
        return False
    # Dates are in whole seconds, so an equal one proves nothing.
    before = text.date < screen.date
    if screen.state == "unsure":
        nothing_between = screen.heard_id is not None and text.own_id == screen.heard_id + 1
        return before or (nothing_between and showing.ids_are_ordered(log))
    if screen.message_id is None or text.own_id is None:
        return before or (text.date == screen.date and waited > _CONFIRMATION_SECONDS)
    return text.own_id < screen.message_id and (before or showing.ids_are_ordered(log))


def is_owed(log: Log, chat_id: int) -> bool:
    screen = showing.newest(log, chat_id)
    return screen is not None and screen.state == "owed"


def is_on_its_way(log: Log, chat_id: int) -> bool:
    """Until Telegram confirms the send, a text cannot be placed before or after it."""
    screen = showing.newest(log, chat_id)
    return screen is not None and screen.state == "sending"


def crossed_a_tap(log: Log, overtaken: Arrival) -> bool:
    screen = showing.newest(log, overtaken.chat_id)
    return screen is not None and screen.update_id > overtaken.update_id
