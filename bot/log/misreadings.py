"""Messages that were not understood or were corrected: the vocabulary grows from them."""

from typing import Literal

from bot.log.database import Log, Row

Kind = Literal["not_understood", "corrected"]


def record(log: Log, session_id: int, kind: Kind, question: str, text: str) -> None:
    query = "INSERT INTO misreadings (session_id, kind, question, text) VALUES (?, ?, ?, ?)"
    log.run(query, session_id, kind, question, text)


def record_correction(log: Log, session_id: int, question: str) -> None:
    """Of the last message whose reading was shown back."""
    text = log.value(
        "SELECT text FROM events WHERE session_id = ? AND question = 'story'"
        " ORDER BY id DESC LIMIT 1",
        session_id,
    )
    query = "SELECT 1 FROM misreadings WHERE session_id = ? AND kind = 'corrected' AND text = ?"
    if text and not log.value(query, session_id, text):
        record(log, session_id, "corrected", question, text)


def most_frequent(log: Log, limit: int = -1) -> list[Row]:
    query = (
        "SELECT count(*) AS times, kind, question, text, max(session_id) AS last_session"
        " FROM misreadings GROUP BY kind, question, lower(text)"
        " ORDER BY times DESC, max(id) DESC LIMIT ?"
    )
    return list(log.rows(query, [limit]))
