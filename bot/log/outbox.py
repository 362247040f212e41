"""What makes delivery survive a crash: the updates already seen, and the work still owed."""

import json
from collections.abc import Collection
from typing import Any, Literal, NamedTuple

from bot.clock import stamp
from bot.log.database import Log, packed

JobKind = Literal["message", "attachment", "input", "scrub"]


class Job(NamedTuple):
    chat_id: int
    kind: JobKind
    payload: dict[str, Any]
    # None for a notice that is not stored.
    id: int | None = None


def first_sight(log: Log, update_id: int) -> bool:
    """By a set of ids and no high-water mark, because ids can start again from lower down."""
    return (
        log.run("INSERT OR IGNORE INTO seen_updates VALUES (?, ?)", update_id, stamp()).rowcount > 0
    )


def was_seen(log: Log, update_id: int) -> bool:
    return bool(log.value("SELECT 1 FROM seen_updates WHERE update_id = ?", update_id))


def store(log: Log, job: Job) -> Job:
    query = "INSERT INTO outbox (chat_id, at, kind, payload) VALUES (?, ?, ?, ?)"
    cursor = log.run(query, job.chat_id, stamp(), job.kind, packed(job.payload))
    return job._replace(id=cursor.lastrowid)


def owed(log: Log) -> list[Job]:
    rows = log.run("SELECT chat_id, kind, payload, id FROM outbox ORDER BY id")
    return [Job(chat, kind, json.loads(payload), job_id) for chat, kind, payload, job_id in rows]


def remove(log: Log, ids: Collection[int]) -> None:
    log.run("DELETE FROM outbox WHERE id IN (SELECT value FROM json_each(?))", packed(list(ids)))


def remove_delivered(log: Log, ids: Collection[int]) -> None:
    """Without waiting for the disk: at worst, a power cut has a reply sent twice."""
    log.run("PRAGMA synchronous = NORMAL")
    try:
        remove(log, ids)
    finally:
        log.run("PRAGMA synchronous = FULL")
