"""Whether a text was written before the screen that it would now answer had appeared."""

import time

from bot.log import Log, showing
from bot.telegram.updates import Arrival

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
