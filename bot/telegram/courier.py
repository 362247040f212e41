"""Delivery: chats at the same time, each in order, and nothing dropped while it can still go."""

import asyncio
import sqlite3
import time
from collections import deque
from collections.abc import Awaitable, Callable, Coroutine, Iterable
from contextlib import suppress
from functools import partial
from typing import Any

from aiolimiter import AsyncLimiter
from telegram import Bot
from telegram.error import BadRequest, Forbidden, TelegramError

from bot.conversation import Attachment
from bot.log import Log, outbox, upkeep
from bot.log.database import packed
from bot.log.outbox import Job
from bot.screens import say
from bot.telegram.api import (
    CONCURRENCY,
    HEAD_START_SECONDS,
    call,
    is_final,
    logger,
    pauses,
    wait_after,
)
from engine.basics import Lang

_GIVE_UP_AFTER_SECONDS = 24 * 60 * 60
_TOAST_TIMEOUT_SECONDS = 3
_FORMAT = {"parse_mode": "HTML", "link_preview_options": '{"is_disabled":true}'}


def notice(chat_id: int, name: str, lang: Lang, **values: object) -> Job:
    return Job(chat_id, "message", {"text": say(f"notice.{name}", **values).text(lang)})


class Courier:
    def __init__(self, bot: Bot, log: Log, send_rate: int) -> None:
        self._bot = bot
        self._log = log
        self._limiter = AsyncLimiter(send_rate, 1) if send_rate else None
        self._sending = asyncio.Semaphore(CONCURRENCY)
        self._toasting = asyncio.Semaphore(CONCURRENCY)
        self._drawing = asyncio.Semaphore(1)
        self._queues: dict[int, deque[Job]] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._delivered: set[int] = set()
        # Inputs that wait for a download take their turn in the chat's queue too.
        self.on_input: Callable[[Job], Awaitable[None]] | None = None

    def post(self, jobs: Iterable[Job]) -> None:
        for job in jobs:
            if job.chat_id not in self._queues:
                self._queues[job.chat_id] = deque()
                self._spawn(self._serve(job.chat_id))
            self._queues[job.chat_id].append(job)

    def toast(self, query_id: str, text: str) -> None:
        self._spawn(self._toast({"callback_query_id": query_id} | ({"text": text} if text else {})))

    def withdraw_replies(self, chat_id: int) -> None:
        if queue := self._queues.get(chat_id):
            inputs = [job for job in queue if job.kind == "input"]
            queue.clear()
            queue.extend(inputs)

    async def send_now(self, job: Job) -> bool:
        """One attempt, out of turn. False if it could yet be delivered but was not."""
        try:
            await self._limited(partial(self._send_text, job.chat_id, job.payload))
        except TelegramError as error:
            return is_final(error)
        return True

    async def drain(self, seconds: float) -> None:
        """What is still undelivered after this stays in the outbox for the next start."""
        deadline = time.monotonic() + seconds
        while self._tasks and (left := deadline - time.monotonic()) > 0:
            await asyncio.wait(self._tasks, timeout=left)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        self.strike_off()

    def strike_off(self) -> None:
        """If the log cannot be written now, the same jobs are struck off with later ones."""
        if self._delivered:
            with suppress(sqlite3.Error):
                outbox.remove_delivered(self._log, self._delivered)
                self._delivered.clear()

    def _spawn(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _serve(self, chat_id: int) -> None:
        queue = self._queues[chat_id]
        while queue:
            job = queue.popleft()
            try:
                await self._do(job)
            except Forbidden:
                logger.info("A reply was dropped: its user has blocked the bot")
            except Exception:
                logger.exception("A job of the kind %s failed and was dropped", job.kind)
                if job.kind == "attachment":
                    queue.appendleft(notice(chat_id, "file_failed", job.payload["lang"]))
            if job.id is not None:
                self._delivered.add(job.id)
                self.strike_off()
            if job.kind == "scrub":
                upkeep.scrub(self._log)
        del self._queues[chat_id]

    async def _do(self, job: Job) -> None:
        if job.kind == "message":
            await self._until_delivered(partial(self._send_text, job.chat_id, job.payload))
        elif job.kind == "attachment":
            attachment = Attachment(**job.payload)
            async with self._drawing:
                content = await asyncio.to_thread(attachment.content)
            await self._until_delivered(partial(self._send_file, job.chat_id, attachment, content))
        elif job.kind == "scrub":
            upkeep.ask_for_scrub(self._log)
        elif self.on_input:
            await self.on_input(job)

    async def _until_delivered(self, attempt: Callable[[], Awaitable[None]]) -> None:
        waits, deadline = pauses(), time.monotonic() + _GIVE_UP_AFTER_SECONDS
        while True:
            try:
                return await self._limited(attempt)
            except TelegramError as error:
                if is_final(error) or time.monotonic() > deadline:
                    raise
                await wait_after(error, "Sending a reply", waits)

    async def _limited(self, attempt: Callable[[], Awaitable[None]]) -> None:
        async with self._sending:
            if self._limiter:
                await self._limiter.acquire()
            await attempt()

    async def _send_text(self, chat_id: int, payload: dict[str, Any]) -> None:
        parameters = {"chat_id": chat_id, **payload, **_FORMAT}
        if "reply_markup" in payload:
            parameters["reply_markup"] = packed(payload["reply_markup"])
        if "message_id" in payload:
            try:
                await call(self._bot, "editMessageText", parameters)
                return
            except BadRequest as error:
                if "not modified" in error.message.lower():
                    return
            # It was deleted, or is too old to edit.
            del parameters["message_id"]
        await call(self._bot, "sendMessage", parameters)

    async def _send_file(self, chat_id: int, attachment: Attachment, content: bytes) -> None:
        send = self._bot.send_photo if attachment.kind == "chart" else self._bot.send_document
        await send(chat_id, content, caption=attachment.caption, filename=attachment.name)

    async def _toast(self, parameters: dict[str, Any]) -> None:
        """Never retried: a query soon grows too old, and the step does not depend on it."""
        await asyncio.sleep(HEAD_START_SECONDS)
        async with self._toasting:
            with suppress(TelegramError):
                timeout = _TOAST_TIMEOUT_SECONDS
                await call(self._bot, "answerCallbackQuery", parameters, read_timeout=timeout)
