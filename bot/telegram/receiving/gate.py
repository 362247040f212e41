"""Who may be heard, and how often."""

import time
from collections import OrderedDict
from dataclasses import dataclass
from typing import Literal, NamedTuple

from bot.recent import Recent
from bot.screens.menus import COMMANDS
from bot.settings import Settings
from bot.telegram.receiving import pastes
from bot.telegram.receiving.updates import Arrival

_WINDOW_SECONDS = 60
_SECONDS_BETWEEN_REFUSALS = 10

# "ignore" is a refusal that the user has just been told of, or need not be.
Admission = Literal[
    "admit", "ignore", "private", "private_chats_only", "too_fast", "paste_too_long"
]


@dataclass(slots=True)
class _Window:
    opened: float
    updates: int = 0
    refused_at: float | None = None


class _Paste(NamedTuple):
    admitted: bool
    pieces: int
    date: int
    at: float


class Gate:
    def __init__(self, settings: Settings, username: str) -> None:
        self._settings = settings
        self._username = username.lower()
        self._windows: OrderedDict[int, _Window] = OrderedDict()
        self._pastes: Recent[int, _Paste] = Recent()

    def judge(self, arrival: Arrival) -> Admission:
        """A paste is admitted or refused whole: a part of it would be read as something else."""
        now, window = time.monotonic(), self._window(arrival.user_id)
        window.updates += 1
        paste = self._paste_continued_by(arrival)
        admission: Admission
        if paste is None:
            admission = self._admission(arrival, window)
        elif paste.admitted:
            admission = "admit" if paste.pieces < pastes.MOST_PIECES else "paste_too_long"
        else:
            admission = "ignore"
        if arrival.private and pastes.may_go_on(arrival):
            pieces = paste.pieces + 1 if paste else 1
            self._pastes[arrival.chat_id] = _Paste(admission == "admit", pieces, arrival.date, now)
        elif arrival.kind == "text":
            self._pastes.pop(arrival.chat_id, None)
        return admission

    def refuse_rest_of_paste(self, chat_id: int) -> None:
        if paste := self._pastes.get(chat_id):
            self._pastes[chat_id] = paste._replace(admitted=False, at=time.monotonic())

    def _paste_continued_by(self, arrival: Arrival) -> _Paste | None:
        paste = self._pastes.get(arrival.chat_id)
        recent = paste and time.monotonic() - paste.at < pastes.QUIET_SECONDS
        return paste if paste and recent and pastes.can_follow(arrival, paste.date) else None

    def _window(self, user_id: int) -> _Window:
        now = time.monotonic()
        while self._windows and next(iter(self._windows.values())).opened < now - _WINDOW_SECONDS:
            self._windows.popitem(last=False)
        return self._windows.setdefault(user_id, _Window(now))

    def _admission(self, arrival: Arrival, window: _Window) -> Admission:
        if not arrival.private:
            ours = self._is_our_command(arrival)
            return _seldom("private_chats_only", window) if ours else "ignore"
        if not self._settings.admits(arrival.user_id):
            return _seldom("private", window)
        if 0 < self._settings.user_rate < window.updates:
            return _seldom("too_fast", window)
        return "admit"

    def _is_our_command(self, arrival: Arrival) -> bool:
        if arrival.kind != "text" or not arrival.text.startswith("/"):
            return False
        name, _, addressee = arrival.text.split()[0][1:].lower().partition("@")
        return addressee == self._username if addressee else name in COMMANDS


def _seldom(refusal: Admission, window: _Window) -> Admission:
    now = time.monotonic()
    if window.refused_at is not None and now - window.refused_at < _SECONDS_BETWEEN_REFUSALS:
        return "ignore"
    window.refused_at = now
    return refusal
