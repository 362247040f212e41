"""What format 2 adds for the conversation. Once released, it never changes."""

import json
from datetime import datetime

from sqlite_utils import Database

from bot.clock import KOREA
from bot.interview.stored import upgraded

_STATEMENTS = (
    # The figures read from the user's last judgment, and nothing of its text.
    "ALTER TABLE users ADD COLUMN judgment TEXT",
    """
    CREATE TABLE misreadings (
        id INTEGER PRIMARY KEY,
        session_id INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
        kind TEXT NOT NULL CHECK (kind IN ('not_understood', 'corrected')),
        question TEXT NOT NULL,
        text TEXT NOT NULL
    )
    """,
    "CREATE INDEX misreadings_by_session ON misreadings (session_id)",
)

# For a session opened from a file, the questions that its user answered; otherwise null.
_ASKED_AFTER_AN_UPLOAD = """
SELECT iif(
    (SELECT text FROM events WHERE session_id = sessions.id ORDER BY id LIMIT 1) = '<upload>',
    (SELECT json_group_array(question) FROM events WHERE session_id = sessions.id), NULL)
"""


def migrate(db: Database) -> None:
    for statement in _STATEMENTS:
        db.execute(statement)
    db.conn.create_function("upgraded", 4, _upgraded_text, deterministic=True)
    # A new revision, because the buttons of format 1 named things by their position.
    db.execute(
        "UPDATE states SET revision = revision + 1, interview = ("
        f" SELECT upgraded(interview, updated_at, pending IS NULL, ({_ASKED_AFTER_AN_UPLOAD}))"
        " FROM sessions WHERE id = session_id)"
    )


def _upgraded_text(interview: str, updated_at: str, finished: int, asked: str | None) -> str:
    day = datetime.fromisoformat(updated_at).astimezone(KOREA).date()
    document = upgraded(json.loads(interview), day, bool(finished))
    if asked is not None:
        _unsay_what_the_file_left_out(document["turns"], set(json.loads(asked)))
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))


def _unsay_what_the_file_left_out(turns: list[dict[str, object]], asked: set[str | None]) -> None:
    """Format 1 recorded every fact that a file did not list as answered no."""
    for turn in turns:
        for key, value in turn.items():
            topic = f"fact:{key.rpartition('.')[2]}"
            if key.startswith("fact.") and value == "no" and topic not in asked:
                turn[key] = "not_asked"
