"""What a conversation reads from the log and writes to it."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.clock import KOREA, now, stamp
from bot.interview import Interview
from bot.interview.stored import upgraded
from bot.log.database import Log, Row, packed
from bot.screens import Button
from engine import Assessment
from engine.basics import Lang
from engine.law import law

Status = Literal["active", "complete", "abandoned"]
Role = Literal["user", "bot", "reviewer"]
STATUSES: tuple[Status, ...] = ("active", "complete", "abandoned")
LARGEST_ID = 2**63 - 1


@dataclass(slots=True)
class User:
    """A Telegram id and where its conversation stands; never a name or a handle."""

    id: int
    lang: Lang | None = None
    current_session: int | None = None
    # What the next typed text is for, when that is not the current question.
    prompt: str | None = None
    last_tap: str | None = None
    # As JSON, the figures of each defendant in the judgment that was last checked.
    judgment: str | None = None


@dataclass(slots=True)
class Session:
    id: int
    # Goes up with every change, which makes the buttons of earlier screens stale.
    revision: int
    interview: Interview

    def revise(self) -> None:
        """By the clock, since a restored backup hands out old ids and counts again."""
        self.revision = max(self.revision + 1, int(now().timestamp() * 1000))


def load_user(log: Log, user_id: int) -> User | None:
    query = "SELECT id, lang, current_session, prompt, last_tap, judgment FROM users WHERE id = ?"
    row = log.run(query, user_id).fetchone()
    return User(*row) if row else None


def save_user(log: Log, user: User) -> None:
    log.run(
        "INSERT OR REPLACE INTO users"
        " (id, seen_at, lang, current_session, prompt, last_tap, judgment)"
        " VALUES (?, ?, ?, ?, ?, ?, ?)",
        user.id,
        stamp(),
        user.lang,
        user.current_session,
        user.prompt,
        user.last_tap,
        user.judgment,
    )


def create_session(log: Log, user_id: int, lang: Lang) -> Session:
    at = stamp()
    session_id = log.run(
        "INSERT INTO sessions (user_id, created_at, updated_at, lang, status)"
        " VALUES (?, ?, ?, ?, 'active')",
        user_id,
        at,
        at,
        lang,
    ).lastrowid
    assert session_id is not None
    return Session(session_id, 0, Interview())


def load_session(log: Log, session_id: int | None, user_id: int) -> Session | None:
    """Only its owner's: every route from a button to a session comes through here."""
    row = log.run(
        "SELECT revision, interview FROM states JOIN sessions ON id = session_id"
        " WHERE id = ? AND user_id = ?",
        session_id,
        user_id,
    ).fetchone()
    if session_id is None or row is None:
        return None
    return Session(session_id, row[0], Interview.from_json(json.loads(row[1])))


def save_session(log: Log, session: Session, lang: Lang) -> None:
    interview = session.interview
    question = interview.question
    offences = list(dict.fromkeys(own.entered.offence for own in interview.draft.counts))
    log.run(
        "INSERT OR REPLACE INTO states VALUES (?, ?, ?)",
        session.id,
        session.revision,
        packed(interview.to_json()),
    )
    log.run(
        "UPDATE sessions SET updated_at = ?, lang = ?, status = ?, offences = ?, pending = ?"
        " WHERE id = ?",
        stamp(),
        lang,
        "complete" if interview.result else "active",
        packed(offences),
        question and question.topic,
        session.id,
    )


def leave_session(log: Log, session_id: int) -> None:
    """Unfinished work keeps its answers, but its buttons go stale."""
    unfinished = log.run(
        "UPDATE sessions SET status = iif(edition IS NULL, 'abandoned', 'complete')"
        " WHERE id = ? AND pending IS NOT NULL",
        session_id,
    )
    if unfinished.rowcount:
        log.run("UPDATE states SET revision = revision + 1 WHERE session_id = ?", session_id)


def add_event(
    log: Log,
    session_id: int,
    role: Role,
    text: str,
    buttons: list[Button] | None = None,
    answered: tuple[str, object] | None = None,
) -> None:
    question, answer = (answered[0], packed(answered[1])) if answered else (None, None)
    log.run(
        "INSERT INTO events (session_id, at, role, question, answer, text, buttons)"
        " VALUES (?, ?, ?, ?, ?, ?, ?)",
        session_id,
        stamp(),
        role,
        question,
        answer,
        text,
        packed(buttons) if buttons else None,
    )


def button_label(log: Log, session_id: int, action: str) -> str:
    """What the button said when it was last shown, for the transcript."""
    buttons = log.value(
        "SELECT buttons FROM events WHERE session_id = ? AND instr(buttons, ?) ORDER BY id DESC"
        " LIMIT 1",
        session_id,
        packed(action) + "]",
    )
    return next((label for label, own in json.loads(buttons or "[]") if own == action), action)


def last_buttons(log: Log, session_id: int) -> list[list[str]]:
    """The label and the action of each button on the session's last screen that had any."""
    buttons = log.value(
        "SELECT buttons FROM events WHERE session_id = ? AND length(buttons) > 2"
        " ORDER BY id DESC LIMIT 1",
        session_id,
    )
    return list(json.loads(buttons or "[]"))


def latest_result(log: Log, session_id: int) -> Row | None:
    return log.row(
        "SELECT * FROM results WHERE session_id = ? ORDER BY id DESC LIMIT 1", session_id
    )


def interview_behind(logged: Row) -> Interview:
    """The answers behind a logged result. Results never change, so old ones are upgraded here."""
    day = datetime.fromisoformat(logged["at"]).astimezone(KOREA).date()
    return Interview.from_json(upgraded(json.loads(logged["interview"]), day, finished=True))


def add_result(log: Log, session: Session, result: Assessment, lang: Lang) -> None:
    """Appended, unless the last one is of the same answers under the same data."""
    answers = Interview(session.interview.turns, finished=True)
    interview, version = packed(answers.to_json()), law().version
    last = latest_result(log, session.id)
    if last and (last["interview"], last["data_version"]) == (interview, version):
        return
    log.run(
        "INSERT INTO results (session_id, at, data_version, interview, case_json, result_json)"
        " VALUES (?, ?, ?, ?, ?, ?)",
        session.id,
        stamp(),
        version,
        interview,
        packed(result.case.to_json()),
        packed(result.to_json(lang)),
    )
    span = result.final_range
    log.run(
        "UPDATE sessions SET edition = ?, zone = ?, min_days = ?, max_days = ?, life = ?,"
        " range_text = ? WHERE id = ?",
        result.edition,
        next((entry.zone for entry in result.entries if entry.zone), None),
        *(span or (None, None, None)),
        span and span.text("ko"),
        session.id,
    )


def set_label(log: Log, session_id: int, label: str) -> None:
    query = "UPDATE sessions SET label = ?, updated_at = ? WHERE id = ?"
    log.run(query, label, stamp(), session_id)


def flag(log: Log, session_id: int, comment: str) -> None:
    """A new flag needs a new review. Earlier comments and notes stay in the events."""
    log.run(
        "UPDATE sessions SET flagged_at = ?, flag_comment = ?, reviewed_at = NULL,"
        " review_note = NULL WHERE id = ?",
        stamp(),
        comment,
        session_id,
    )


def mark_reviewed(log: Log, session_id: int, note: str) -> None:
    query = "UPDATE sessions SET reviewed_at = ?, review_note = ? WHERE id = ?"
    if log.run(query, stamp(), note, session_id).rowcount:
        add_event(log, session_id, "reviewer", note)
