"""The running bot: one instance to a log, housekeeping, and a clean stop."""

import asyncio
import gc
import signal
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout
from telegram import Bot

from bot import clock
from bot.log import Log, upkeep
from bot.log.database import OWNER_ONLY
from bot.settings import Settings, SetupError
from bot.telegram.answering.intake import Intake
from bot.telegram.api import TOKEN_ADVICE, logger, make_bot, persistently, set_menus
from bot.telegram.delivering.courier import Courier
from bot.telegram.diagnostics import redacted, start_logging
from bot.telegram.receiving.polling import poll
from bot.telegram.receiving.webhook import Webhook, serve
from bot.understanding.story import read_story
from bot.workers.pool import Workers
from engine.law import law

DRAIN_SECONDS = 8
_MINUTES_AN_HOUR, _MINUTES_A_DAY = 60, 24 * 60


def run(settings: Settings, webhook: Webhook | None) -> None:
    bot = make_bot(settings)
    start_logging(settings.token)
    # Loading the law and the vocabulary takes a second, which no user should wait for.
    law().check()
    read_story(law().default_guideline.about.name.ko, clock.today())
    # They stay for good, so the collector need not go through them again and again.
    gc.freeze()
    # SQLite must not wait for a lock: that would hold up every chat. The intake waits instead.
    log = Log.open(settings.database, create=True, wait_seconds=0)
    with closing(log), only_instance(settings.database):
        try:
            asyncio.run(_until_signalled(bot, log, settings, webhook))
        except SetupError as error:
            raise SetupError(redacted(str(error), settings.token)) from None
        except Exception:
            logger.exception("The bot failed")
            raise SystemExit(1) from None


@contextmanager
def only_instance(database: Path) -> Iterator[None]:
    try:
        lock = FileLock(f"{database.resolve()}.lock", mode=OWNER_ONLY).acquire(timeout=0)
    except Timeout:
        raise SetupError(
            f"Another instance is already running on {database}. Stop it, or set SENTENCING_DB."
        ) from None
    except OSError as error:
        raise SetupError(f"The lock beside {database} cannot be made: {error.strerror}.") from None
    with lock:
        yield


async def _until_signalled(bot: Bot, log: Log, settings: Settings, webhook: Webhook | None) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    await Service(bot, log, settings).run(webhook, stop)


class Service:
    def __init__(self, bot: Bot, log: Log, settings: Settings) -> None:
        self._bot = bot
        self._log = log
        self._settings = settings
        self._workers = Workers()
        self._courier = Courier(bot, log, self._workers, settings.send_rate)
        self._intake: Intake | None = None

    async def run(self, webhook: Webhook | None, stop: asyncio.Event) -> None:
        work = asyncio.create_task(self._work(webhook))
        ends = [asyncio.create_task(end.wait()) for end in (stop, self._courier.token_rejected)]
        tasks = [work, *ends, asyncio.create_task(self._run_upkeep())]
        try:
            await asyncio.wait([work, *ends], return_when=asyncio.FIRST_COMPLETED)
            if work.done():
                await work
            if not stop.is_set():
                raise SetupError(TOKEN_ADVICE)
            logger.info("Stopping")
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            await self._finish()

    async def _work(self, webhook: Webhook | None) -> None:
        bot = self._bot
        await persistently("getMe", bot.initialize)
        intake = self._intake = Intake(bot, self._log, self._courier, self._workers, self._settings)
        intake.resume()
        menus = asyncio.create_task(set_menus(bot, self._settings.lang or "ko"))
        try:
            await (serve(bot, intake, webhook) if webhook else poll(bot, intake))
        finally:
            menus.cancel()

    async def _finish(self) -> None:
        deadline = time.monotonic() + DRAIN_SECONDS
        if self._intake:
            await self._intake.backlog.drain(deadline)
        await self._courier.drain(deadline)
        await self._workers.close()
        await self._bot.shutdown()

    async def _run_upkeep(self) -> None:
        log, days = self._log, self._settings.retention_days
        for minute in count():
            try:
                self._courier.receipts.flush()
                while minute % _MINUTES_AN_HOUR == 0 and (purged := upkeep.purge(log, days)):
                    logger.info("Purged %d sessions that were past retention", purged)
                    await asyncio.sleep(0.05)
                daily = minute % _MINUTES_A_DAY == 0
                upkeep.scrub(log, None if daily else upkeep.LARGEST_REWRITTEN_AT_ONCE)
            except sqlite3.Error as error:
                logger.warning("Housekeeping has to wait (%s)", error)
            await asyncio.sleep(60)
