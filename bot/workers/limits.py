"""The time and the memory that one piece of slow work may take."""

import math
import os
import signal
import sys
from contextlib import suppress

# For a file, or for each page of a scan.
TIME_LIMIT_SECONDS = 60.0
_MOST_MEMORY_BYTES = 2 * 1024**3
# Replies come first, but a busy machine must not starve a file into its time limit.
_NICENESS = 5
_GRACE_SECONDS = 5


def limit_resources() -> None:
    if sys.platform != "win32":
        import resource

        os.nice(_NICENESS)
        # A core dump would hold the user's file.
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY_BYTES, _MOST_MEMORY_BYTES))


def end_after(seconds: float | None) -> None:
    """If the parent is killed meanwhile, nothing else would end a call that hangs."""
    if sys.platform != "win32":
        signal.alarm(0 if seconds is None else math.ceil(seconds) + _GRACE_SECONDS)
