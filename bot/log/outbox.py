"""What makes delivery survive a crash: the updates already seen, and the work still owed.

Ours, because the library keeps its queues in memory, where a kill loses them.
"""

import json
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, NamedTuple

from bot.clock import stamp
from bot.log.database import OWNER_ONLY, Log, packed

# "void" has nothing left to do but be struck off.
JobKind = Literal["message", "attachment", "input", "scrub", "void"]
_ASIDE = "aside"


class Job(NamedTuple):
    chat_id: int
    kind: JobKind
    payload: dict[str, Any]
    # None for a notice that is not stored.
    id: int | None = None
    # Its payload is in a file beside the log.
    aside: bool = False


def first_sight(log: Log, update_id: int) -> bool:
    """By a set of ids and no high-water mark, because ids can start again from lower down."""
    return (
        log.run("INSERT OR IGNORE INTO seen_updates VALUES (?, ?)", update_id, stamp()).rowcount > 0
    )


def was_seen(log: Log, update_id: int) -> bool:
    return bool(log.value("SELECT 1 FROM seen_updates WHERE update_id = ?", update_id))


def last_seen(log: Log) -> int | None:
    query = "SELECT update_id FROM seen_updates ORDER BY at DESC, update_id DESC LIMIT 1"
    update_id: int | None = log.value(query)
    return update_id


def store(log: Log, job: Job) -> Job:
    return job._replace(id=_insert(log, job.chat_id, job.kind, job.payload))


def store_aside(log: Log, job: Job, apology: Job) -> Job:
    """For text that must not enter the log, which only a rewrite of the whole file would clean.

    The file outlives a kill. If a power cut loses it, the apology is sent in the job's place.
    """
    job_id = _insert(log, job.chat_id, _ASIDE, apology.payload)
    with suppress(OSError):
        _file_of(log, job_id).touch(OWNER_ONLY)
        _file_of(log, job_id).write_text(packed([job.kind, job.payload]), encoding="utf-8")
    return job._replace(id=job_id, aside=True)


def owed(log: Log, chat_id: int | None = None) -> list[Job]:
    query = "SELECT id, chat_id, kind, payload FROM outbox WHERE chat_id = ifnull(?, chat_id)"
    rows = log.run(f"{query} ORDER BY id", chat_id).fetchall()
    kept = {job_id: _read_aside(log, job_id) for job_id, _, kind, _ in rows if kind == _ASIDE}
    # Part of a paste is no use, so a chat that lost one file loses all, with one apology.
    lost = {chat: job_id for job_id, chat, kind, _ in rows if kind == _ASIDE and not kept[job_id]}
    jobs = []
    for job_id, chat, kind, stored in rows:
        payload = json.loads(stored)
        if kind == _ASIDE and chat in lost:
            kind = "message" if job_id == lost[chat] else "void"
        elif kind == _ASIDE:
            kind, payload = kept[job_id]
        jobs.append(Job(chat, kind, payload, job_id, job_id in kept))
    return jobs


def remove(log: Log, ids: Collection[int | None]) -> None:
    log.run("DELETE FROM outbox WHERE id IN (SELECT value FROM json_each(?))", packed(list(ids)))


def discard_file(log: Log, job: Job) -> None:
    if job.aside:
        with suppress(OSError):
            _file_of(log, job.id).unlink()


def sweep_files(log: Log) -> None:
    """Delete the files of jobs that were erased, rolled back, or finished just before a crash."""
    prefix = _file_of(log, "").name
    if files := [path for path in log.path.parent.iterdir() if path.name.startswith(prefix)]:
        # The lock keeps another process's file from going before its row is committed.
        with log.transaction():
            rows = log.run("SELECT id FROM outbox WHERE kind = ?", _ASIDE)
            for path in set(files) - {_file_of(log, job_id) for (job_id,) in rows}:
                path.unlink(missing_ok=True)


def _insert(log: Log, chat_id: int, kind: str, payload: dict[str, Any]) -> int | None:
    query = "INSERT INTO outbox (chat_id, at, kind, payload) VALUES (?, ?, ?, ?)"
    return log.run(query, chat_id, stamp(), kind, packed(payload)).lastrowid


def _file_of(log: Log, job_id: object) -> Path:
    return log.path.with_name(f"{log.path.name}-job-{job_id}")


def _read_aside(log: Log, job_id: int) -> Any:
    try:
        return json.loads(_file_of(log, job_id).read_bytes())
    except (OSError, ValueError):
        return None
