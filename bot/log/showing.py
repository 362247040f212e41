"""Each chat's newest screen: whether it has reached the user, and when."""

from typing import Literal, NamedTuple

from bot.clock import now
from bot.log import server_notes
from bot.log.database import Log
from bot.log.outbox import Job

# "unsure": a send was cut off, by a crash or a dropped connection, and has probably arrived.
State = Literal["owed", "sending", "unsure", "shown"]
_IDS = "message_ids"


class Showing(NamedTuple):
    job_id: int
    # The update that it answers, and the id of the user's message in that update.
    update_id: int
    heard_id: int | None
    state: State
    # None if the screen took the place of an earlier message.
    message_id: int | None
    date: int | None


def newest(log: Log, chat_id: int) -> Showing | None:
    query = f"SELECT {', '.join(Showing._fields)} FROM screens WHERE chat_id = ?"
    row = log.run(query, chat_id).fetchone()
    return Showing(*row) if row else None


def owe(log: Log, job: Job, update_id: int, heard_id: int | None) -> None:
    before = newest(log, job.chat_id)
    if before and before.message_id and heard_id and heard_id > before.message_id:
        server_notes.put(log, _IDS, "ordered", replace=False)
    query = "INSERT OR REPLACE INTO screens VALUES (?, ?, ?, ?, 'owed', NULL, NULL)"
    log.run(query, job.chat_id, job.id, update_id, heard_id)


def begin_sending(log: Log, job: Job) -> None:
    query = (
        "UPDATE screens SET state = 'sending', date = ?"
        " WHERE chat_id = ? AND job_id = ? AND state = 'owed'"
    )
    log.run(query, int(now().timestamp()), job.chat_id, job.id)


def end_sending(log: Log, job: Job, state: State) -> None:
    query = "UPDATE screens SET state = ? WHERE chat_id = ? AND job_id = ? AND state = 'sending'"
    log.run(query, state, job.chat_id, job.id)


def shown(log: Log, job: Job, message_id: int | None, date: int | None) -> None:
    rows = log.run(
        "UPDATE screens SET state = 'shown', message_id = ?, date = ?"
        " WHERE chat_id = ? AND job_id = ? AND state = 'sending' RETURNING message_id <= heard_id",
        message_id,
        date,
        job.chat_id,
        job.id,
    ).fetchall()
    if any(out_of_order for (out_of_order,) in rows):
        server_notes.put(log, _IDS, "unordered")


def give_up(log: Log, job: Job) -> None:
    query = "UPDATE screens SET state = 'owed' WHERE chat_id = ? AND job_id = ?"
    log.run(query, job.chat_id, job.id)


def doubt_interrupted_sends(log: Log) -> None:
    log.run("UPDATE screens SET state = 'unsure' WHERE state = 'sending'")


def ids_are_ordered(log: Log) -> bool:
    """Telegram numbers both sides of a chat in one sequence; a stand-in for it may not."""
    return server_notes.get(log, _IDS) == "ordered"
