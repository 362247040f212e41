"""Who may be heard, and how often."""

import time
from collections import OrderedDict
from dataclasses import dataclass
from typing import Literal

from bot.settings import Settings
from bot.telegram.updates import Arrival

_WINDOW_SECONDS = 60
_SECONDS_BETWEEN_REFUSALS = 10

# "ignore" is a refusal that the user has just been told of, or need not be.
Verdict = Literal["admit", "ignore", "private", "private_chats_only", "too_fast"]


@dataclass(slots=True)
class _Window:
    opened: float
    updates: int = 0
    refused_at: float | None = None


class Gate:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._windows: OrderedDict[int, _Window] = OrderedDict()

    def judge(self, arrival: Arrival) -> Verdict:
        now = time.monotonic()
        while self._windows and next(iter(self._windows.values())).opened < now - _WINDOW_SECONDS:
            self._windows.popitem(last=False)
        window = self._windows.setdefault(arrival.user_id, _Window(now))
        window.updates += 1
        verdict = self._verdict(arrival, window.updates)
        if verdict in ("admit", "ignore"):
            return verdict
        if window.refused_at is not None and now - window.refused_at < _SECONDS_BETWEEN_REFUSALS:
            return "ignore"
        window.refused_at = now
        return verdict

    def _verdict(self, arrival: Arrival, updates: int) -> Verdict:
        if not arrival.private:
            return "private_chats_only" if arrival.text.startswith("/") else "ignore"
        if not self._settings.admits(arrival.user_id):
            return "private"
        return "too_fast" if 0 < self._settings.user_rate < updates else "admit"
