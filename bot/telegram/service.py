"""The running bot: one instance to a log, housekeeping, and a clean stop."""

import asyncio
import signal
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout
from telegram import Bot

from bot.log import Log, upkeep
from bot.log.database import OWNER_ONLY
from bot.settings import Settings, SetupError
from bot.telegram.api import logger, make_bot, persistently, set_menus
from bot.telegram.courier import Courier
from bot.telegram.diagnostics import redacted, start_logging
from bot.telegram.intake import Intake
from bot.telegram.polling import poll
from bot.telegram.webhook import Webhook, serve
from engine.law import law

DRAIN_SECONDS = 8
_MINUTES_AN_HOUR, _MINUTES_A_DAY = 60, 24 * 60


def run(settings: Settings, webhook: Webhook | None) -> None:
    bot = make_bot(settings)
    start_logging(settings.token)
    law()
    # SQLite must not wait for a lock: that would hold up every chat. The intake waits instead.
    log = Log.open(settings.database, create=True, wait_seconds=0)
    with closing(log), only_instance(settings.database):
        try:
            asyncio.run(_until_stopped(bot, log, settings, webhook))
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


async def _until_stopped(bot: Bot, log: Log, settings: Settings, webhook: Webhook | None) -> None:
    courier = Courier(bot, log, settings.send_rate)
    work = asyncio.create_task(_work(bot, log, courier, settings, webhook))
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):
            asyncio.get_running_loop().add_signal_handler(number, work.cancel)
    try:
        with suppress(asyncio.CancelledError):
            await work
        logger.info("Stopping")
    finally:
        await courier.drain(DRAIN_SECONDS)
        await bot.shutdown()


async def _work(
    bot: Bot, log: Log, courier: Courier, settings: Settings, webhook: Webhook | None
) -> None:
    intake = Intake(bot, log, courier, settings)
    chores = [asyncio.create_task(_keep_house(log, courier, settings.retention_days))]
    try:
        await persistently("getMe", bot.initialize)
        intake.resume()
        chores.append(asyncio.create_task(set_menus(bot, settings.lang or "ko")))
        await (serve(bot, intake, webhook) if webhook else poll(bot, intake))
    finally:
        for chore in chores:
            chore.cancel()


async def _keep_house(log: Log, courier: Courier, retention_days: int | None) -> None:
    for minute in count():
        try:
            courier.strike_off()
            while minute % _MINUTES_AN_HOUR == 0 and (purged := upkeep.purge(log, retention_days)):
                logger.info("Purged %d sessions that were past retention", purged)
                await asyncio.sleep(0.05)
            daily = minute % _MINUTES_A_DAY == 0
            upkeep.scrub(log, None if daily else upkeep.LARGEST_REWRITTEN_AT_ONCE)
        except sqlite3.Error as error:
            logger.warning("Housekeeping has to wait (%s)", error)
        await asyncio.sleep(60)
