"""Notes of what has been delivered. Neither a slow disk nor a locked log holds up a reply."""

import sqlite3
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Concatenate, ParamSpec

from bot.log import Log, outbox
from bot.log.outbox import Job

_Arguments = ParamSpec("_Arguments")


class Receipts:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._unwritten: list[Callable[[], None]] = []

    def add(
        self,
        write: Callable[Concatenate[Log, _Arguments], None],
        /,
        *arguments: _Arguments.args,
        **options: _Arguments.kwargs,
    ) -> None:
        self._unwritten.append(partial(write, self._log, *arguments, **options))

    def strike_off(self, *jobs: Job) -> None:
        self.add(outbox.remove, [job.id for job in jobs])
        self.flush()
        for job in jobs:
            outbox.discard_file(self._log, job)

    def flush(self) -> None:
        """What cannot be written now goes with the next. At worst, a crash has a reply resent."""
        if not self._unwritten:
            return
        with suppress(sqlite3.Error):
            self._log.run("PRAGMA synchronous = NORMAL")
            try:
                with self._log.transaction():
                    for write in self._unwritten:
                        write()
                self._unwritten.clear()
            finally:
                self._log.run("PRAGMA synchronous = FULL")
