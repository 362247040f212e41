"""`doctor`: check the data, the settings, the log and Telegram, and say how to mend each."""

import asyncio
import os
import shutil
import sqlite3
import stat
from collections.abc import Iterator
from contextlib import closing, suppress

import click

from bot.cli.finding import Finding
from bot.files.scans import INSTALL_COMMAND, can_read_pictures
from bot.log import Log, server_notes
from bot.settings import Settings, SetupError
from engine.basics import LawDataError
from engine.law import law

_LEAST_FREE_BYTES = 100 * 1024 * 1024
_NO_TOKEN = (
    "TELEGRAM_BOT_TOKEN is not set, so Telegram was not checked. The terminal chat needs none;"
    " for Telegram, send /newbot to @BotFather."
)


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
        law().check()
        yield Finding("ok", "data", f"version {law().version}, {len(law().guidelines)} guidelines")
    except LawDataError as error:
        yield Finding("FAIL", "data", f"{error}\n      Restore that file, or install again.")
    yield _pictures()
    try:
        settings = Settings.load()
    except SetupError as error:
        yield Finding("FAIL", "settings", str(error))
        return
    yield from _database(settings)
    if not settings.token:
        yield Finding("note", "token", _NO_TOKEN)
        return
    from bot.cli.doctor_telegram import telegram_findings

    yield from asyncio.run(telegram_findings(settings, _last_files_fault(settings)))


def _pictures() -> Finding:
    if can_read_pictures():
        return Finding("ok", "pictures", "scans and photos are read with Tesseract")
    return Finding("note", "pictures", f"Scans and photos cannot be read. Run: {INSTALL_COMMAND}")


def _last_files_fault(settings: Settings) -> str:
    with suppress(SetupError, sqlite3.Error), closing(Log.open(settings.database)) as log:
        return server_notes.get(log, server_notes.FILES_FAULT)
    return ""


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
    if flagged := log.value("SELECT count(flagged_at) FROM sessions WHERE reviewed_at IS NULL"):
        yield Finding(
            "note",
            "database",
            f"Flagged sessions that are kept until they are reviewed: {flagged:,}."
            " Run: sentencing-bot sessions list --flagged --unreviewed",
        )
    if os.name == "posix" and log.path.stat().st_mode & (stat.S_IRWXG | stat.S_IRWXO):
        yield Finding("FAIL", "database", f"Others can read it. Run: chmod 600 {log.path}")
