"""Delivery: chats at the same time, each in order, and nothing dropped while it can still go.

The pacing is ours, because with the library's one chat's 429 stalls all the others.
"""

import asyncio
import time
from collections import deque
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from functools import partial

from aiolimiter import AsyncLimiter
from telegram import Bot
from telegram.error import ChatMigrated, Forbidden, InvalidToken, TelegramError

from bot.conversation import Attachment
from bot.log import Log, showing, upkeep
from bot.log.outbox import Job
from bot.telegram.api import CONCURRENCY, is_final, logger, pauses, reason, wait_after
from bot.telegram.delivering.notices import Address, notice
from bot.telegram.delivering.sending import Receipts, Sent, failure_of, send_file, send_text
from bot.telegram.tasks import Tasks
from bot.workers.faults import WorkerFailure
from bot.workers.pool import Workers

_GIVE_UP_AFTER_SECONDS = 24 * 60 * 60
_MOST_COPIES = 2
_TOAST_TIMEOUT_SECONDS = 3

_Attempt = Callable[[], Awaitable[Sent]]


class Courier:
    def __init__(self, bot: Bot, log: Log, workers: Workers, send_rate: int) -> None:
        self._bot = bot
        self._log = log
        self._workers = workers
        self._limiter = AsyncLimiter(send_rate, 1) if send_rate else None
        self._sending = asyncio.Semaphore(CONCURRENCY)
        self._toasting = asyncio.Semaphore(CONCURRENCY)
        self._queues: dict[int, deque[Job]] = {}
        self._tasks = Tasks()
        self.receipts = Receipts(log)
        self.token_rejected = asyncio.Event()
        # Each is called with a chat's id: when an attempt has ended, and when a reply is given up.
        self.on_attempt: Callable[[int], None] = lambda _: None
        self.on_loss: Callable[[int], None] = lambda _: None

    def post(self, jobs: Iterable[Job]) -> None:
        for job in jobs:
            if job.chat_id not in self._queues:
                self._queues[job.chat_id] = deque()
                self._tasks.spawn(self._serve(job.chat_id))
            self._queues[job.chat_id].append(job)

    def owes(self, chat_id: int) -> bool:
        return chat_id in self._queues

    def toast(self, query_id: str, text: str) -> None:
        self._tasks.spawn(self._toast(query_id, text))

    def withdraw_replies(self, chat_id: int) -> None:
        self._queues.get(chat_id, deque()).clear()

    async def send_now(self, job: Job) -> bool:
        """One attempt, out of turn. False if it could yet be delivered but was not."""
        try:
            await self._attempt(job, partial(send_text, self._bot, job))
        except TelegramError as error:
            logger.warning("A notice was not sent (%s)", reason(error))
            return is_final(error)
        return True

    async def drain(self, deadline: float) -> None:
        """What is still undelivered after this stays in the outbox for the next start."""
        await self._tasks.drain(deadline)
        self.receipts.flush()

    async def _serve(self, chat_id: int) -> None:
        queue = self._queues[chat_id]
        while queue:
            job = queue.popleft()
            try:
                await self._do(job)
            except InvalidToken:
                self.token_rejected.set()
                return
            except Exception as error:
                self.receipts.add(showing.give_up, job)
                self.on_loss(chat_id)
                if (apology := _given_up(job, error)) and not job.payload.get("notice"):
                    queue.appendleft(notice(self._log, Address.of_job(job), apology))
            self.receipts.strike_off(job)
            if job.kind == "scrub":
                upkeep.scrub(self._log)
        del self._queues[chat_id]

    async def _do(self, job: Job) -> None:
        if job.kind == "message":
            await self._until_delivered(job, partial(send_text, self._bot, job))
        elif job.kind == "attachment":
            attachment = Attachment(**{k: v for k, v in job.payload.items() if k != "topic"})
            content = await self._workers.run(Attachment.content, attachment, "making")
            await self._until_delivered(
                job, partial(send_file, self._bot, job, attachment, content)
            )
        elif job.kind == "scrub":
            self.receipts.add(upkeep.ask_for_scrub)

    async def _until_delivered(self, job: Job, send: _Attempt) -> None:
        waits, deadline = pauses(), time.monotonic() + _GIVE_UP_AFTER_SECONDS
        possible_copies = 0
        while True:
            try:
                return await self._attempt(job, send)
            except InvalidToken:
                raise
            except TelegramError as error:
                possible_copies += failure_of(error) != "not_sent"
                spent = possible_copies == _MOST_COPIES or time.monotonic() > deadline
                if spent or is_final(error):
                    raise
                await wait_after(error, "Sending a reply", waits)

    async def _attempt(self, job: Job, send: _Attempt) -> None:
        async with self._sending:
            if self._limiter:
                await self._limiter.acquire()
            self.receipts.add(showing.begin_sending, job)
            self.receipts.flush()
            try:
                self.receipts.add(showing.shown, job, *await send())
            except BaseException as error:
                cut_off = isinstance(error, TelegramError) and failure_of(error) == "cut_off"
                self.receipts.add(showing.end_sending, job, "unsure" if cut_off else "owed")
                self.receipts.flush()
                raise
            finally:
                self.on_attempt(job.chat_id)

    async def _toast(self, query_id: str, text: str) -> None:
        """Never retried: a query soon grows too old, and the step does not depend on it."""
        async with self._toasting:
            with suppress(TelegramError):
                await self._bot.answer_callback_query(
                    query_id, text or None, read_timeout=_TOAST_TIMEOUT_SECONDS
                )


def _given_up(job: Job, error: Exception) -> str | None:
    """Logs why. Gives the notice for the user, unless nothing can reach them."""
    if isinstance(error, Forbidden | ChatMigrated):
        logger.info("A reply was dropped: its chat cannot be reached (%s)", reason(error))
        return None
    if isinstance(error, TelegramError):
        logger.error("A reply was given up (%s)", reason(error))
        if failure_of(error) != "not_sent":
            return "reply_unsure"
    elif isinstance(error, WorkerFailure):
        logger.error("A file could not be made: %s", error)
    else:
        logger.error("A job of the kind %s failed and was dropped", job.kind, exc_info=error)
    return "file_failed" if job.kind == "attachment" else "reply_failed"
