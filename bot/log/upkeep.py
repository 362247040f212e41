"""Erasing, purging and backing up."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing, suppress
from datetime import timedelta
from pathlib import Path

from bot.clock import now, stamp
from bot.log import outbox
from bot.log.database import OWNER_ONLY, Log, is_storage_fault
from bot.settings import SetupError

# Rewriting a larger file would keep other users waiting, so that is left to housekeeping.
LARGEST_REWRITTEN_AT_ONCE = 64 * 1024 * 1024
# Telegram keeps an update for a day, so none older can come again.
_UPDATES_REMEMBERED = timedelta(days=3)
_PURGED_AT_ONCE = 200
# A flag counts as use, and holds its session until somebody has reviewed it.
_PAST_RETENTION = """
SELECT id FROM sessions
WHERE updated_at < ? AND (flagged_at IS NULL OR (flagged_at < ? AND reviewed_at IS NOT NULL))
LIMIT ?
"""


def forget_user(log: Log, user_id: int) -> None:
    log.run("DELETE FROM sessions WHERE user_id = ?", user_id)
    log.run("DELETE FROM users WHERE id = ?", user_id)
    log.run("DELETE FROM screens WHERE chat_id = ?", user_id)
    # Inputs still waiting came after the request, so they are not part of it.
    replies = [job for job in outbox.owed(log, user_id) if job.kind != "input"]
    outbox.remove(log, [job.id for job in replies])
    ask_for_scrub(log)


def delete_sessions(log: Log, ids: Iterable[int]) -> None:
    log.connection.executemany("DELETE FROM sessions WHERE id = ?", [(each,) for each in ids])
    ask_for_scrub(log)


def purge(log: Log, retention_days: int | None) -> int:
    """One batch of what is past its time. Gives the number of sessions that went."""
    with log.transaction():
        log.run("DELETE FROM seen_updates WHERE at < ?", stamp(now() - _UPDATES_REMEMBERED))
        if retention_days is None:
            return 0
        cutoff = stamp(now() - timedelta(days=retention_days))
        old = [row[0] for row in log.run(_PAST_RETENTION, cutoff, cutoff, _PURGED_AT_ONCE)]
        if old:
            delete_sessions(log, old)
        elif log.run("DELETE FROM users WHERE seen_at < ?", cutoff).rowcount:
            log.run("DELETE FROM screens WHERE chat_id NOT IN (SELECT id FROM users)")
            ask_for_scrub(log)
        return len(old)


def ask_for_scrub(log: Log) -> None:
    log.run("INSERT OR IGNORE INTO chores VALUES ('scrub')")


def scrub(log: Log, largest_rewritten: int | None = LARGEST_REWRITTEN_AT_ONCE) -> bool:
    """Remove the traces of deleted rows. False if some of the work has to wait.

    Deleted rows are overwritten as they go. Emptying the journal removes their old pages, and
    rewriting the file removes stray copies left when rows moved between pages.
    """
    try:
        with suppress(OSError):
            outbox.sweep_files(log)
        if not log.value("SELECT 1 FROM chores WHERE name = 'scrub'"):
            return True
        rewrite = largest_rewritten is None or log.path.stat().st_size <= largest_rewritten
        if rewrite:
            log.db.vacuum()
        if log.value("PRAGMA wal_checkpoint(TRUNCATE)") or not rewrite:
            return False
        log.run("DELETE FROM chores WHERE name = 'scrub'")
    except sqlite3.Error as error:
        if not is_storage_fault(error):
            raise
        return False
    return True


def back_up(log: Log, target: Path) -> None:
    """A consistent copy in one file, safe to take while the bot runs."""
    try:
        target.touch(OWNER_ONLY, exist_ok=False)
    except OSError as error:
        raise SetupError(f"The backup cannot be written to {target}: {error.strerror}.") from None
    try:
        with closing(sqlite3.connect(target)) as copy:
            log.connection.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
    except BaseException:
        target.unlink()
        raise


def tidy(log: Log, retention_days: int | None) -> None:
    """All the housekeeping at once, for a process that serves one person and can wait."""
    if retention_days is not None:
        while purge(log, retention_days):
            pass
    scrub(log, largest_rewritten=None)
