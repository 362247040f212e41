"""`doctor`: check the data, the settings, the log and Telegram, and say how to mend each."""

import asyncio
import os
import shutil
import sqlite3
import stat
from collections.abc import Iterator
from contextlib import closing
from typing import Literal, NamedTuple

import click

from bot.log import Log
from bot.settings import Settings, SetupError
from engine.basics import LawDataError
from engine.law import law

_LEAST_FREE_BYTES = 100 * 1024 * 1024


class Finding(NamedTuple):
    state: Literal["ok", "note", "FAIL"]
    subject: str
    text: str


@click.command()
def doctor() -> None:
    """Check the token, the API, the database and the data."""
    failed = False
    for finding in _findings():
        failed |= finding.state == "FAIL"
        click.echo(f"{finding.state:<4}  {finding.subject}: {finding.text}")
    raise SystemExit(int(failed))


def _findings() -> Iterator[Finding]:
    try:
        editions = ", ".join(law().first_guideline.editions)
        yield Finding("ok", "data", f"version {law().version}, editions {editions}")
    except LawDataError as error:
        yield Finding("FAIL", "data", f"{error}\n      Restore that file, or install again.")
    try:
        settings = Settings.load()
    except SetupError as error:
        yield Finding("FAIL", "settings", str(error))
        return
    yield from _database(settings)
    yield from asyncio.run(_telegram(settings))


def _database(settings: Settings) -> Iterator[Finding]:
    path = settings.database
    folder = next(parent for parent in path.absolute().parents if os.path.exists(parent))  # noqa: PTH110
    if not (folder.is_dir() and os.access(folder, os.W_OK | os.X_OK)):
        yield Finding("FAIL", "database", f"{folder} is no folder to write in. Set SENTENCING_DB.")
        return
    if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
        yield Finding("FAIL", "database", f"The disk of {folder} is nearly full. Free some space.")
    if not path.exists():
        yield Finding("ok", "database", f"{path} will be created at the first start")
        return
    try:
        with closing(Log.open(path, wait_seconds=2)) as log:
            yield from _log_findings(log)
    except SetupError as error:
        yield Finding("FAIL", "database", str(error))
    except sqlite3.Error as error:
        locked = "locked" in str(error)
        advice = (
            "Close the program that is writing to it."
            if locked
            else "Check its owner and its disk, or restore a backup."
        )
        yield Finding("FAIL", "database", f"{path}: {error}. {advice}")


def _log_findings(log: Log) -> Iterator[Finding]:
    if (verdict := log.value("PRAGMA quick_check(1)")) != "ok":
        yield Finding("FAIL", "database", f"{log.path} is damaged ({verdict}). Restore a backup.")
        return
    with log.transaction():
        total, owed = (log.value(f"SELECT count(*) FROM {name}") for name in ("sessions", "outbox"))
    yield Finding("ok", "database", f"{log.path}, sessions: {total:,}, replies waiting: {owed:,}")
    if os.name == "posix" and log.path.stat().st_mode & (stat.S_IRWXG | stat.S_IRWXO):
        yield Finding("FAIL", "database", f"Others can read it. Run: chmod 600 {log.path}")


async def _telegram(settings: Settings) -> list[Finding]:
    from telegram.error import TelegramError

    from bot.telegram.api import TOKEN_ADVICE, TOKEN_REJECTED, make_bot
    from bot.telegram.diagnostics import redacted, start_logging

    start_logging(settings.token)
    try:
        bot = make_bot(settings)
    except SetupError as error:
        return [Finding("FAIL", "token", str(error))]
    try:
        async with bot:
            found = [Finding("ok", "token", f"accepted for @{bot.username}")]
            hook = await bot.get_webhook_info()
    except TOKEN_REJECTED:
        return [Finding("FAIL", "token", TOKEN_ADVICE)]
    except TelegramError as error:
        cause = redacted(error.message, settings.token)[:200]
        advice = "Check the network, any proxy, and TELEGRAM_API_URL."
        return [Finding("FAIL", "API", f"No proper answer ({cause}). {advice}")]
    mode = "a webhook is set" if hook.url else "no webhook is set"
    found.append(
        Finding("ok", "API", f"reached, {mode}, updates waiting: {hook.pending_update_count}")
    )
    if hook.url and hook.last_error_message:
        cause = redacted(hook.last_error_message, settings.token)
        found.append(Finding("note", "webhook", f"Its last error was: {cause}. Check the proxy."))
    return found
