"""Taking updates in. An update, its effect and its replies are committed as one.

Ours, because the library confirms an update before it is handled, and a kill then loses it.
"""

import asyncio
import sqlite3
import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from telegram import Bot
from telegram.error import InvalidToken

from bot.conversation import Incoming
from bot.log import Log, is_storage_fault, outbox, showing
from bot.log.outbox import Job
from bot.settings import Settings
from bot.telegram.answering import ordering
from bot.telegram.answering.backlog import Backlog, Held
from bot.telegram.answering.contents import ContentFetcher, Unreadable, as_it_is, captions, is_slow
from bot.telegram.answering.ordering import Gaps
from bot.telegram.answering.responder import Effect, Responder
from bot.telegram.api import logger
from bot.telegram.delivering.courier import Courier
from bot.telegram.receiving.gate import Admission, Gate
from bot.telegram.receiving.repeats import Repeats
from bot.telegram.receiving.updates import Arrival, arrival_of
from bot.workers.pool import Workers

PATIENCE_SECONDS = 2.0
_PAGES_BETWEEN_NOTICES = 5
_REFUSALS_REMEMBERED = 1000

_Result = TypeVar("_Result")


class Intake:
    def __init__(
        self, bot: Bot, log: Log, courier: Courier, workers: Workers, settings: Settings
    ) -> None:
        self._log = log
        self._courier = courier
        self._gate = Gate(settings, bot.username)
        self._repeats = Repeats()
        self._gaps = Gaps(outbox.last_seen(log))
        self._contents = ContentFetcher(bot, workers, courier.receipts)
        self._responder = Responder(log, courier, self._repeats, settings)
        self.backlog = Backlog(self._gaps, self._is_sending, self._answer_held)
        self._in_turn = asyncio.Lock()
        # Updates whose senders were told "not saved". They must stay unsaved if they come again.
        self._refused: deque[int] = deque(maxlen=_REFUSALS_REMEMBERED)
        courier.on_attempt, courier.on_loss = self.backlog.wake, self._repeats.forget_tap

    def resume(self) -> None:
        """Take up what an earlier process left undone."""
        self._courier.receipts.add(showing.doubt_interrupted_sends)
        self._post(outbox.owed(self._log))

    async def accept(self, updates: Sequence[Any]) -> bool:
        """Whether Telegram may now be told that these updates arrived."""
        async with self._in_turn:
            found = {each.update_id: each for each in map(arrival_of, updates) if each}
            new = [a for a in found.values() if self._is_new(a) and not self._repeats.is_echo(a)]
            judged = [(each, self._gate.judge(each)) for each in new]
            effects = await self._patiently(lambda: self._record(judged)) if judged else []
            if effects is None:
                return await self._say_not_saved(
                    [a for a, admission in judged if admission == "admit"]
                )
            for effect in effects:
                self._carry_out(effect)
            for arrival in (each for each, admission in judged if admission == "paste_too_long"):
                self._drop_paste(arrival.chat_id)
            return True

    async def accept_out_of_order(self, update: Any) -> bool:
        update_id = update.get("update_id") if isinstance(update, dict) else None
        if not isinstance(update_id, int):
            return True
        self._gaps.look_behind(update_id)
        accepted = await self.accept([update])
        if accepted and self._gaps.fill(update_id):
            self.backlog.wake_all()
        return accepted

    def _is_new(self, arrival: Arrival) -> bool:
        with suppress(sqlite3.Error):
            if outbox.was_seen(self._log, arrival.update_id):
                return False
        return arrival.update_id not in self._refused

    def _is_sending(self, chat_id: int) -> bool:
        self._courier.receipts.flush()
        with suppress(sqlite3.Error):
            return self._courier.owes(chat_id) and ordering.is_on_its_way(self._log, chat_id)
        return False

    async def _patiently(self, work: Callable[[], _Result]) -> _Result | None:
        """In a transaction. None if the log stays locked, or is full or damaged."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            try:
                self._courier.receipts.flush()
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

    def _record(self, judged: list[tuple[Arrival, Admission]]) -> list[Effect]:
        effects, held_up = [], set()
        for arrival, admission in judged:
            if not outbox.first_sight(self._log, arrival.update_id) or admission == "ignore":
                continue
            if admission != "admit":
                effects.append(self._responder.refuse(arrival, admission))
                continue
            if arrival.kind == "text" and self._gaps.was_overtaken(arrival.update_id):
                arrival = arrival._replace(early=ordering.crossed_a_tap(self._log, arrival))
            if arrival.chat_id in held_up or self._must_wait(arrival):
                held_up.add(arrival.chat_id)
                early = arrival.early or ordering.is_owed(self._log, arrival.chat_id)
                effects.append(self._responder.hold(arrival._replace(early=early)))
            else:
                effects.append(self._respond(arrival, as_it_is(arrival)))
        return effects

    def _must_wait(self, arrival: Arrival) -> bool:
        if is_slow(arrival) or self.backlog.holds(arrival.chat_id):
            return True
        return arrival.kind == "text" and (
            self._gaps.wait_before(arrival.update_id) > 0
            or ordering.is_on_its_way(self._log, arrival.chat_id)
        )

    def _respond(self, arrival: Arrival, incoming: Incoming, held: Held | None = None) -> Effect:
        if arrival.kind == "text":
            job_id, waited = (held.job.id, held.waited) if held else (None, 0)
            early = ordering.is_early(self._log, arrival, job_id, waited)
            incoming = incoming._replace(early=early)
        return self._responder.respond(arrival, incoming)

    def _carry_out(self, effect: Effect) -> None:
        arrival = effect.arrival
        if effect.erased:
            self._courier.withdraw_replies(arrival.chat_id)
        self._post(effect.jobs)
        if arrival.query_id:
            self._courier.toast(arrival.query_id, effect.toast)

    def _post(self, jobs: list[Job]) -> None:
        self._courier.post(job for job in jobs if job.kind != "input")
        for job in jobs:
            if job.kind == "input":
                self.backlog.add(job)

    def _drop_paste(self, chat_id: int) -> None:
        self._gate.refuse_rest_of_paste(chat_id)
        self._courier.receipts.strike_off(*self.backlog.drop_unfinished_paste(chat_id))

    async def _say_not_saved(self, arrivals: list[Arrival]) -> bool:
        """An update is given up only once its sender knows."""
        notices = {each.chat_id: self._responder.notice(each, "not_saved") for each in arrivals}
        for chat_id in notices:
            self._repeats.forget_tap(chat_id)
        sent = await asyncio.gather(*map(self._courier.send_now, notices.values()))
        told = dict(zip(notices, sent, strict=True))
        for arrival in arrivals:
            if told[arrival.chat_id]:
                self._refused.append(arrival.update_id)
                self._drop_paste(arrival.chat_id)
                self._carry_out(Effect(arrival))
        return all(sent)

    async def _answer_held(self, pieces: list[Held]) -> None:
        first, jobs = pieces[0], [each.job for each in pieces]
        arrival, incoming, failure = first.arrival, None, "failed"
        arrivals = [each.arrival for each in pieces]

        async def show_progress(done: int, of: int) -> None:
            if done < of and done % _PAGES_BETWEEN_NOTICES == 1:
                await self._courier.send_now(
                    self._responder.notice(arrival, "reading_pages", done=done, of=of)
                )

        try:
            incoming = await self._contents.read(arrivals, show_progress)
        except InvalidToken:
            self._courier.token_rejected.set()
            return
        except Unreadable as error:
            failure = str(error)
        except Exception:
            logger.exception("Update %d failed and was skipped", arrival.update_id)

        def apply() -> Effect:
            outbox.remove(self._log, [job.id for job in jobs])
            if incoming:
                return self._respond(arrival, incoming, first)
            effect = self._responder.decline(arrival, failure)
            # The words under a file are heard even where the file is not.
            if caption := captions(arrivals):
                effect.jobs += self._respond(arrival, Incoming("unsupported", caption)).jobs
            return effect

        async with self._in_turn:
            effect = await self._patiently(apply)
            self._courier.receipts.strike_off(*jobs)
            unsaved = [] if effect else [self._responder.notice(arrival, "not_saved")]
            self._carry_out(effect or Effect(arrival, unsaved))
