"""The session log in SQLite."""

from bot.log.database import Log, is_storage_fault

__all__ = ["Log", "is_storage_fault"]
