"""Taking updates in. An update, its effect and its replies are committed as one."""

import asyncio
import sqlite3
import time
from collections import Counter, deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, TypeVar

from telegram import Bot
from telegram.error import TelegramError

from bot.conversation import Conversation, Incoming, Message
from bot.conversation.messages import LARGEST_UPLOAD_BYTES
from bot.log import Log, is_storage_fault, outbox, sessions
from bot.log.outbox import Job
from bot.settings import Settings
from bot.telegram.api import is_final, logger, pauses, wait_after
from bot.telegram.courier import Courier, notice
from bot.telegram.gate import Gate, Verdict
from bot.telegram.render import payloads
from bot.telegram.updates import Arrival, arrival_of
from engine.basics import Lang, lang_named

_PATIENCE_SECONDS = 2.0
_DOWNLOAD_ATTEMPTS = 4
_REFUSALS_REMEMBERED = 1000

_Result = TypeVar("_Result")


@dataclass
class _Effect:
    """What to do about an update once its transaction has been committed."""

    arrival: Arrival
    jobs: list[Job] = field(default_factory=list)
    # None while the tap is still to be applied.
    toast: str | None = ""
    erased: bool = False


class Intake:
    def __init__(self, bot: Bot, log: Log, courier: Courier, settings: Settings) -> None:
        self._bot = bot
        self._log = log
        self._courier = courier
        self._settings = settings
        self._conversation = Conversation(log, settings.reviewers)
        self._gate = Gate(settings)
        self._in_turn = asyncio.Lock()
        # By chat: inputs that wait in the outbox, for a download or behind one.
        self._waiting: Counter[int] = Counter()
        # Updates whose senders were told "not saved". They must stay unsaved if they come again.
        self._refused: deque[int] = deque(maxlen=_REFUSALS_REMEMBERED)
        courier.on_input = self._apply_waiting

    def resume(self) -> None:
        """Take up what an earlier process left undone."""
        self._post(outbox.owed(self._log))

    async def accept(self, updates: Sequence[Any]) -> bool:
        """Whether Telegram may now be told that these updates arrived."""
        async with self._in_turn:
            found = {each.update_id: each for each in map(arrival_of, updates) if each}
            judged = [
                (each, self._gate.judge(each)) for each in found.values() if self._is_new(each)
            ]
            if not judged:
                return True
            effects = await self._patiently(lambda: self._record(judged))
            if effects is None:
                return await self._say_not_saved([a for a, verdict in judged if verdict == "admit"])
            for effect in effects:
                self._carry_out(effect)
            return True

    def _is_new(self, arrival: Arrival) -> bool:
        with suppress(sqlite3.Error):
            if outbox.was_seen(self._log, arrival.update_id):
                return False
        return arrival.update_id not in self._refused

    async def _patiently(self, work: Callable[[], _Result]) -> _Result | None:
        """In a transaction. None if the log stays locked, or is full or damaged."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while True:
            try:
                with self._log.transaction():
                    return work()
            except sqlite3.Error as error:
                if not is_storage_fault(error):
                    raise
                if "locked" not in str(error) or time.monotonic() > deadline:
                    logger.error(
                        "The log cannot be written (%s). Run: sentencing-bot doctor", error
                    )
                    return None
            await asyncio.sleep(0.05)

    def _record(self, judged: list[tuple[Arrival, Verdict]]) -> list[_Effect]:
        effects, held_up = [], set(self._waiting)
        for arrival, verdict in judged:
            if not outbox.first_sight(self._log, arrival.update_id):
                continue
            if verdict == "ignore":
                effects.append(_Effect(arrival, toast=None))
            elif verdict != "admit":
                limit = self._settings.user_rate
                refusal = self._notice(arrival, verdict, limit=limit, id=arrival.user_id)
                effects.append(_Effect(arrival, [refusal]))
            elif arrival.kind == "upload" or arrival.chat_id in held_up:
                held_up.add(arrival.chat_id)
                job = outbox.store(self._log, Job(arrival.chat_id, "input", arrival._asdict()))
                effects.append(_Effect(arrival, [job], toast=None))
            else:
                effects.append(self._respond(arrival, Incoming(arrival.kind, arrival.text)))
        return effects

    def _respond(self, arrival: Arrival, incoming: Incoming) -> _Effect:
        chat_id = arrival.chat_id
        try:
            with self._log.db.atomic():
                reply = self._conversation.handle(arrival.user_id, incoming, self._lang(arrival))
                jobs = []
                for item in reply.items:
                    if isinstance(item, Message):
                        jobs += [
                            Job(chat_id, "message", p) for p in payloads(item, arrival.message_id)
                        ]
                    else:
                        jobs.append(Job(chat_id, "attachment", item._asdict()))
                if reply.erased:
                    # Before saying so, and again for the outbox's own trace of the chat.
                    jobs = [Job(chat_id, "scrub", {}), *jobs, Job(chat_id, "scrub", {})]
                stored = [outbox.store(self._log, job) for job in jobs]
                return _Effect(arrival, stored, reply.toast, reply.erased)
        except Exception as error:
            if is_storage_fault(error):
                raise
            logger.exception("Update %d failed and was skipped", arrival.update_id)
            return _Effect(arrival, [outbox.store(self._log, self._notice(arrival, "failed"))])

    def _carry_out(self, effect: _Effect) -> None:
        arrival = effect.arrival
        if effect.erased:
            self._courier.withdraw_replies(arrival.chat_id)
        self._post(effect.jobs)
        if arrival.query_id and effect.toast is not None:
            self._courier.toast(arrival.query_id, effect.toast)

    def _post(self, jobs: list[Job]) -> None:
        self._waiting.update(job.chat_id for job in jobs if job.kind == "input")
        self._courier.post(jobs)

    async def _say_not_saved(self, arrivals: list[Arrival]) -> bool:
        """An update is given up only once its sender knows."""
        notices = {each.chat_id: self._notice(each, "not_saved") for each in arrivals}
        sent = await asyncio.gather(*map(self._courier.send_now, notices.values()))
        told = dict(zip(notices, sent, strict=True))
        for arrival in arrivals:
            if told[arrival.chat_id]:
                self._refused.append(arrival.update_id)
                self._carry_out(_Effect(arrival))
        return all(sent)

    async def _apply_waiting(self, job: Job) -> None:
        arrival = Arrival(**job.payload)

        def apply() -> _Effect:
            outbox.remove(self._log, [job.id or 0])
            if incoming:
                return self._respond(arrival, incoming)
            failure = self._notice(arrival, "download_failed")
            return _Effect(arrival, [outbox.store(self._log, failure)])

        try:
            upload = arrival.kind == "upload"
            incoming = (
                await self._download(arrival.text)
                if upload
                else Incoming(arrival.kind, arrival.text)
            )
            async with self._in_turn:
                effect = await self._patiently(apply)
                self._carry_out(effect or _Effect(arrival, [self._notice(arrival, "not_saved")]))
        finally:
            self._waiting -= Counter([job.chat_id])

    async def _download(self, file_id: str) -> Incoming | None:
        waits = pauses()
        for _ in range(_DOWNLOAD_ATTEMPTS):
            try:
                file = await self._bot.get_file(file_id)
                if (file.file_size or 0) > LARGEST_UPLOAD_BYTES:
                    return Incoming("oversize")
                return Incoming.of_file(bytes(await file.download_as_bytearray()))
            except TelegramError as error:
                if is_final(error):
                    return Incoming("oversize") if "too big" in error.message else None
                await wait_after(error, "Downloading a file", waits)
            except (OSError, RuntimeError):
                return None
        return None

    def _lang(self, arrival: Arrival) -> Lang:
        code = (arrival.language_code or "").partition("-")[0]
        return lang_named(code) or self._settings.lang or "ko"

    def _notice(self, arrival: Arrival, name: str, **values: object) -> Job:
        user = None
        with suppress(sqlite3.Error):
            user = sessions.load_user(self._log, arrival.user_id)
        return notice(arrival.chat_id, name, (user and user.lang) or self._lang(arrival), **values)
