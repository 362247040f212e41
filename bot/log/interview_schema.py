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


def migrate(db: Database) -> None:
    for statement in _STATEMENTS:
        db.execute(statement)
    db.conn.create_function("upgraded", 3, _upgraded_text, deterministic=True)
    # A new revision, because the buttons of format 1 named things by their position.
    db.execute(
        "UPDATE states SET revision = revision + 1, interview = ("
        " SELECT upgraded(interview, updated_at, pending IS NULL)"
        " FROM sessions WHERE id = session_id)"
    )


def _upgraded_text(interview: str, updated_at: str, finished: int) -> str:
    day = datetime.fromisoformat(updated_at).astimezone(KOREA).date()
    document = upgraded(json.loads(interview), day, bool(finished))
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))
