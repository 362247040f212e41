"""Finding and reading sessions."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from bot.clock import shown, start_of
from bot.log.database import Log, Row
from bot.log.sessions import LARGEST_ID, latest_result

_MOST_QUESTIONS_LISTED = 15


@dataclass(frozen=True)
class Filter:
    """Dates are the days, in Korea, on which sessions began; both ends are included."""

    since: date | None = None
    until: date | None = None
    offence: str | None = None
    status: str | None = None
    user: int | None = None
    flagged: bool = False
    unreviewed: bool = False

    def where(self) -> tuple[str, list[object]]:
        ends = self.until and self.until < date.max and start_of(self.until + timedelta(days=1))
        begins = self.since and self.since > date.min and start_of(self.since)
        given: dict[str, object] = {
            "created_at >= ?": begins or None,
            "created_at < ?": ends or None,
            "instr(offences, ?)": self.offence and json.dumps(self.offence),
            "status = ?": self.status,
            "user_id = ?": self.user,
            "(flagged_at IS NOT NULL) = ?": self.flagged or None,
            "(reviewed_at IS NULL) = ?": self.unreviewed or None,
        }
        used = {condition: value for condition, value in given.items() if value is not None}
        return " AND ".join(used) or "1", list(used.values())


def summaries(log: Log, matching: Filter, limit: int = -1, offset: int = 0) -> Iterator[Row]:
    """Newest first."""
    where, parameters = matching.where()
    query = f"SELECT * FROM sessions WHERE {where} ORDER BY id DESC LIMIT ? OFFSET ?"
    return map(_decoded, log.rows(query, [*parameters, limit, offset]))


def count(log: Log, matching: Filter) -> int:
    where, parameters = matching.where()
    return int(log.value(f"SELECT count(*) FROM sessions WHERE {where}", *parameters))


def summary(log: Log, session_id: int) -> Row | None:
    if not 0 < session_id <= LARGEST_ID:
        return None
    row = log.row("SELECT * FROM sessions WHERE id = ?", session_id)
    return row and _decoded(row)


def with_result(log: Log, session: Row) -> Row:
    logged = latest_result(log, session["id"]) or {}
    return session | {
        "data_version": logged.get("data_version"),
        "case": json.loads(logged.get("case_json", "null")),
        "result": json.loads(logged.get("result_json", "null")),
    }


def whole(log: Log, session: Row) -> Row:
    """A summary with its events, and its last case and result."""
    query = "SELECT at, role, text, buttons, question, answer FROM events WHERE session_id = ?"
    events = [
        event
        | {
            "buttons": [label for label, _ in json.loads(event["buttons"] or "[]")],
            "answer": json.loads(event["answer"] or "null"),
        }
        for event in log.rows(f"{query} ORDER BY id", [session["id"]])
    ]
    return with_result(log, session | {"events": events})


def statistics(log: Log, matching: Filter) -> dict[str, Any]:
    where, parameters = matching.where()

    def tally(what: str, source: str, condition: str = "1", limit: int = -1) -> dict[str, int]:
        query = f"SELECT {what}, count(*) FROM {source} WHERE {where} AND {condition} GROUP BY 1"
        return dict(log.run(f"{query} ORDER BY 2 DESC, 1 LIMIT ?", *parameters, limit))

    statuses = tally("status", "sessions")
    total = sum(statuses.values())
    answers = "events INDEXED BY events_not_known JOIN sessions ON sessions.id = session_id"
    return {
        "sessions": total,
        "completion_rate": statuses.get("complete", 0) / total if total else None,
        "statuses": statuses,
        "offences": tally("value", "sessions, json_each(offences)"),
        "zones": tally("zone", "sessions", "zone IS NOT NULL"),
        "gave_up_at": tally("pending", "sessions", "status = 'abandoned'", _MOST_QUESTIONS_LISTED),
        "waiting_at": tally("pending", "sessions", "status = 'active'", _MOST_QUESTIONS_LISTED),
        "dont_know": tally("question", answers, "answer = '\"unknown\"'", _MOST_QUESTIONS_LISTED),
    }


def _decoded(session: Row) -> Row:
    life = None if session["life"] is None else bool(session["life"])
    return session | {"offences": json.loads(session["offences"]), "life": life}


def in_korean_time(record: Row) -> Row:
    """For people to read. JSON keeps UTC."""
    times = {k: shown(at) for k, at in record.items() if (k == "at" or k.endswith("_at")) and at}
    if "events" in record:
        return record | times | {"events": [in_korean_time(event) for event in record["events"]]}
    return record | times
