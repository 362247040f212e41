"""What format 2 adds for delivery. Like the rest of a released migration, it never changes."""

STATEMENTS = (
    """
    CREATE TABLE screens (
        chat_id INTEGER PRIMARY KEY,
        job_id INTEGER NOT NULL,
        update_id INTEGER NOT NULL,
        heard_id INTEGER,
        state TEXT NOT NULL,
        message_id INTEGER,
        date INTEGER
    )
    """,
    "CREATE TABLE server_notes (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
)
