"""Inputs that cannot be answered at once, each chat's in the order in which they were sent."""

import asyncio
import time
from bisect import insort
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field

from bot.log.outbox import Job
from bot.telegram.answering.ordering import Gaps
from bot.telegram.receiving import pastes
from bot.telegram.receiving.updates import Arrival
from bot.telegram.tasks import Tasks

_RECHECK_SECONDS = 1.0


@dataclass
class Held:
    job: Job
    arrival: Arrival
    since: float = field(default_factory=time.monotonic)
    # Seconds spent waiting for Telegram to confirm a screen.
    waited: float = 0


@dataclass
class _Line:
    held: list[Held] = field(default_factory=list)
    news: asyncio.Event = field(default_factory=asyncio.Event)

    def first_input(self) -> list[Held]:
        return self.held[: pastes.pieces_in([each.arrival for each in self.held])]

    async def wait_for_news(self, seconds: float) -> float:
        began = time.monotonic()
        self.news.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self.news.wait()
        return time.monotonic() - began


class Backlog:
    def __init__(
        self,
        gaps: Gaps,
        is_sending: Callable[[int], bool],
        answer: Callable[[list[Held]], Awaitable[None]],
    ) -> None:
        self._gaps = gaps
        self._is_sending = is_sending
        self._answer = answer
        self._lines: dict[int, _Line] = {}
        self._tasks = Tasks()
        self._stopping = False

    def holds(self, chat_id: int) -> bool:
        return chat_id in self._lines

    def add(self, job: Job) -> None:
        if job.chat_id not in self._lines:
            self._lines[job.chat_id] = _Line()
            self._tasks.spawn(self._serve(job.chat_id))
        held = Held(job, Arrival(**job.payload))
        insort(self._lines[job.chat_id].held, held, key=lambda each: each.arrival.update_id)
        self.wake(job.chat_id)

    def wake(self, chat_id: int) -> None:
        if line := self._lines.get(chat_id):
            line.news.set()

    def wake_all(self) -> None:
        for line in self._lines.values():
            line.news.set()

    def drop_unfinished_paste(self, chat_id: int) -> list[Job]:
        held, dropped = self._lines.get(chat_id, _Line()).held, []
        while held and pastes.may_go_on(held[-1].arrival):
            dropped.append(held.pop().job)
        return dropped

    async def drain(self, deadline: float) -> None:
        """An input that waits for further updates stays in the outbox for the next start."""
        self._stopping = True
        self.wake_all()
        await self._tasks.drain(deadline)

    async def _serve(self, chat_id: int) -> None:
        line = self._lines[chat_id]
        while line.held:
            pieces = line.first_input()
            if seconds := self._more_expected_for(pieces, len(line.held)):
                if self._stopping:
                    return
                await line.wait_for_news(seconds)
            elif pieces[0].arrival.kind == "text" and self._is_sending(chat_id):
                pieces[0].waited += await line.wait_for_news(_RECHECK_SECONDS)
            else:
                del line.held[: len(pieces)]
                await self._answer(pieces)
        del self._lines[chat_id]

    def _more_expected_for(self, pieces: list[Held], in_line: int) -> float:
        last = pieces[-1]
        is_album = pastes.is_a_page(last.arrival)
        if last.arrival.kind != "text" and not is_album:
            return 0
        seconds = self._gaps.wait_before(last.arrival.update_id)
        if (is_album or pastes.may_go_on(pieces[0].arrival)) and len(pieces) == in_line:
            quiet_until = last.since + pastes.quiet_needed(last.arrival)
            seconds = max(seconds, quiet_until - time.monotonic())
        return seconds
