"""Opening the log safely, and writing to it in transactions."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

from sqlite_utils import Database

from bot.log.migrations import migrations
from bot.settings import SetupError

APPLICATION_ID = int.from_bytes(b"SBOT")
OWNER_ONLY = 0o600
_LONGEST_WAL = 16 * 1024 * 1024

Row = dict[str, Any]


def is_storage_fault(error: BaseException) -> bool:
    """Locked, full, read-only or damaged, as against a fault of ours."""
    return type(error) in (sqlite3.OperationalError, sqlite3.DatabaseError)


def packed(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


class Log:
    def __init__(self, path: Path, db: Database) -> None:
        self.path = path
        self.db = db
        self.connection: sqlite3.Connection = db.conn

    @classmethod
    def open(cls, path: Path, create: bool = False, wait_seconds: float = 5) -> Self:
        """Raises SetupError, and changes nothing, if the file is missing or is not our log."""
        try:
            if create and not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
                path.touch(OWNER_ONLY)
            if not path.is_file():
                raise SetupError(f"There is no session log at {path}. Check SENTENCING_DB.")
            connection = sqlite3.connect(path, timeout=5, isolation_level=None)
            log = cls(path, Database(connection, execute_plugins=False))
            try:
                log._prepare(create)
            except BaseException:
                connection.close()
                raise
            connection.execute(f"PRAGMA busy_timeout = {int(wait_seconds * 1000)}")
        except (OSError, sqlite3.Error) as error:
            raise SetupError(
                f"{path} cannot be opened as a session log: {error}. Check SENTENCING_DB."
            ) from None
        return log

    def _prepare(self, create: bool) -> None:
        if self.value("PRAGMA application_id") != APPLICATION_ID:
            if not create or self.value("SELECT count(*) FROM sqlite_master"):
                raise SetupError(f"{self.path} is not a sentencing-bot log. Check SENTENCING_DB.")
            self.run(f"PRAGMA application_id = {APPLICATION_ID}")
        known = len(migrations.pending(Database(memory=True, execute_plugins=False)))
        if len(migrations.applied(self.db)) > known:
            raise SetupError(f"{self.path} was written by a newer release. Upgrade sentencing-bot.")
        for file in self.files if create else ():
            with suppress(FileNotFoundError):
                file.chmod(OWNER_ONLY)
        for setting in ("foreign_keys = ON", "secure_delete = ON", "synchronous = FULL"):
            self.run(f"PRAGMA {setting}")
        self.run(f"PRAGMA journal_size_limit = {_LONGEST_WAL}")
        if create:
            self.db.enable_wal()
        if migrations.pending(self.db):
            with self.transaction():
                migrations.apply(self.db)

    @property
    def files(self) -> list[Path]:
        return [self.path.with_name(self.path.name + ending) for ending in ("", "-wal", "-shm")]

    def close(self) -> None:
        self.connection.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Immediate, since a deferred one that reads and then writes can fail without waiting."""
        self.run("BEGIN IMMEDIATE")
        try:
            yield
            self.run("COMMIT")
        finally:
            if self.connection.in_transaction:
                self.run("ROLLBACK")

    def run(self, sql: str, *parameters: object) -> sqlite3.Cursor:
        return self.connection.execute(sql, parameters)

    def value(self, sql: str, *parameters: object) -> Any:
        row = self.run(sql, *parameters).fetchone()
        return row[0] if row else None

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> Iterator[Row]:
        return self.db.query(sql, parameters)

    def row(self, sql: str, *parameters: object) -> Row | None:
        return next(iter(list(self.rows(sql, parameters))), None)
