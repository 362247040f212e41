"""The schema, one migration a format version. A released migration never changes."""

from sqlite_utils import Database, Migrations

from bot.log import delivery_schema, interview_schema

migrations = Migrations("sentencing-bot")

_FORMAT_1 = """
CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    seen_at TEXT NOT NULL,
    lang TEXT,
    current_session INTEGER,
    prompt TEXT,
    last_tap TEXT
);

-- Narrow, so that listings stay quick. It repeats what they need of the state and the result.
CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    lang TEXT NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('active', 'complete', 'abandoned')),
    offences TEXT NOT NULL DEFAULT '[]',
    pending TEXT,
    edition TEXT,
    zone TEXT,
    min_days INTEGER,
    max_days INTEGER,
    life INTEGER,
    range_text TEXT,
    label TEXT,
    flagged_at TEXT,
    flag_comment TEXT,
    reviewed_at TEXT,
    review_note TEXT
);

CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE states (
    session_id INTEGER PRIMARY KEY REFERENCES sessions (id) ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    interview TEXT NOT NULL
);

CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    session_id INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    at TEXT NOT NULL,
    role TEXT NOT NULL CHECK (role IN ('user', 'bot', 'reviewer')),
    question TEXT,
    answer TEXT,
    text TEXT NOT NULL,
    buttons TEXT
);

CREATE INDEX events_by_session ON events (session_id);

CREATE INDEX events_not_known ON events (question) WHERE answer = '"unknown"';

CREATE TABLE results (
    id INTEGER PRIMARY KEY,
    session_id INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    at TEXT NOT NULL,
    data_version TEXT NOT NULL,
    interview TEXT NOT NULL,
    case_json TEXT NOT NULL,
    result_json TEXT NOT NULL
);

CREATE INDEX results_by_session ON results (session_id);

CREATE TRIGGER events_stand BEFORE UPDATE ON events
BEGIN SELECT RAISE(ABORT, 'events are never changed'); END;

CREATE TRIGGER results_stand BEFORE UPDATE ON results
BEGIN SELECT RAISE(ABORT, 'results are never changed'); END;

CREATE TABLE seen_updates (update_id INTEGER PRIMARY KEY, at TEXT NOT NULL);

CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    chat_id INTEGER NOT NULL,
    at TEXT NOT NULL,
    kind TEXT NOT NULL,
    payload TEXT NOT NULL
);

CREATE TABLE chores (name TEXT PRIMARY KEY);

-- Without the casts, Datasette's filters, which pass text, would match neither 0 nor 1.
CREATE VIEW session_list AS
SELECT id, datetime(created_at, '+9 hours') AS started, user_id, status,
    json_extract(offences, '$[0]') AS offence, zone, range_text AS range, edition, label,
    CAST(flagged_at IS NOT NULL AS INTEGER) AS flagged, flag_comment,
    CAST(reviewed_at IS NOT NULL AS INTEGER) AS reviewed, review_note, offences, pending
FROM sessions ORDER BY id DESC;

CREATE VIEW transcript AS
SELECT session_id, datetime(at, '+9 hours') AS at, role, text, question, answer
FROM events ORDER BY id;
"""


@migrations()
def format_1(db: Database) -> None:
    # One at a time: a script would commit, and leave half a schema after a crash.
    for statement in _FORMAT_1.split(";\n\n"):
        db.execute(statement)


@migrations()
def format_2(db: Database) -> None:
    for statement in delivery_schema.STATEMENTS:
        db.execute(statement)
    interview_schema.migrate(db)
