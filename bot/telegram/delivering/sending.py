"""One attempt to send one reply, what a failure says about its arrival, and the note of it."""

import sqlite3
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Any, Concatenate, Literal, NamedTuple, ParamSpec

import httpx
from telegram import Bot, LinkPreviewOptions, Message
from telegram.error import BadRequest, NetworkError, RetryAfter, TelegramError

from bot.conversation import Attachment
from bot.log import Log, outbox
from bot.log.outbox import Job
from bot.telegram.api import logger, reason

_Arguments = ParamSpec("_Arguments")


class Receipts:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._unwritten: list[Callable[[], None]] = []

    def add(
        self,
        write: Callable[Concatenate[Log, _Arguments], None],
        /,
        *arguments: _Arguments.args,
        **options: _Arguments.kwargs,
    ) -> None:
        self._unwritten.append(partial(write, self._log, *arguments, **options))

    def strike_off(self, *jobs: Job) -> None:
        self.add(outbox.remove, [job.id for job in jobs])
        self.flush()
        for job in jobs:
            outbox.discard_file(self._log, job)

    def flush(self) -> None:
        """What cannot be written now goes with the next. At worst, a crash has a reply resent."""
        if not self._unwritten:
            return
        with suppress(sqlite3.Error):
            self._log.run("PRAGMA synchronous = NORMAL")
            try:
                with self._log.transaction():
                    for write in self._unwritten:
                        write()
                self._unwritten.clear()
            finally:
                self._log.run("PRAGMA synchronous = FULL")


# The server answers a send only once it has sent, which can take long.
SEND_TIMEOUT_SECONDS = 120.0
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_NEVER_LEFT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)

# After "timed_out" or "cut_off", the reply may have arrived all the same.
Failure = Literal["not_sent", "timed_out", "cut_off"]


class Sent(NamedTuple):
    # None for an edit, which keeps its place in the chat.
    message_id: int | None = None
    date: int | None = None


def failure_of(error: TelegramError) -> Failure:
    cause = error.__cause__
    if isinstance(error, RetryAfter) or isinstance(cause, _NEVER_LEFT):
        return "not_sent"
    if isinstance(cause, httpx.TimeoutException) or "gateway time" in error.message.lower():
        return "timed_out"
    # The library raises the plain error for a 200 whose body it cannot read.
    unreadable = type(error) is TelegramError
    dropped = isinstance(error, NetworkError) and isinstance(cause, httpx.HTTPError)
    return "cut_off" if unreadable or dropped else "not_sent"


async def send_text(bot: Bot, job: Job) -> Sent:
    payload = job.payload
    message: dict[str, Any] = {
        "chat_id": job.chat_id,
        "text": payload["text"],
        "parse_mode": "HTML",
        "link_preview_options": _NO_PREVIEW,
        # It is in the API's own form already.
        "api_kwargs": {"reply_markup": payload.get("reply_markup")},
        "read_timeout": SEND_TIMEOUT_SECONDS,
    }
    if "message_id" in payload:
        try:
            edited = await bot.edit_message_text(message_id=payload["message_id"], **message)
        except BadRequest as error:
            if "not modified" in error.message.lower():
                return Sent()
            logger.info("An edit was refused (%s), so a new message is sent", reason(error))
        else:
            at = edited.edit_date if isinstance(edited, Message) else None
            return Sent(None, int(at.timestamp()) if at else None)
    return await _in_topic(job, partial(bot.send_message, **message))


async def send_file(bot: Bot, job: Job, attachment: Attachment, content: bytes) -> Sent:
    send = partial(
        bot.send_photo if attachment.kind == "chart" else bot.send_document,
        job.chat_id,
        content,
        caption=attachment.caption,
        filename=attachment.name,
        read_timeout=SEND_TIMEOUT_SECONDS,
        write_timeout=SEND_TIMEOUT_SECONDS,
    )
    return await _in_topic(job, send)


async def _in_topic(job: Job, send: Callable[..., Awaitable[Message]]) -> Sent:
    try:
        message = await send(message_thread_id=job.payload.get("topic"))
    except BadRequest as error:
        if "thread not found" not in error.message.lower():
            raise
        # The user has deleted the topic.
        message = await send()
    return Sent(message.message_id, int(message.date.timestamp()) if message.date else None)
