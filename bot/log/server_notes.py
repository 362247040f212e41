"""What the bot has found out about its Bot API server."""

from bot.log.database import Log

# Why the last upload could not be fetched, for `doctor`. Empty once one has been.
FILES_FAULT = "files_fault"


def get(log: Log, name: str) -> str:
    return str(log.value("SELECT value FROM server_notes WHERE name = ?", name) or "")


def put(log: Log, name: str, value: str, replace: bool = True) -> None:
    on_conflict = "REPLACE" if replace else "IGNORE"
    log.run(f"INSERT OR {on_conflict} INTO server_notes VALUES (?, ?)", name, value)
