"""A worker process: it runs the pickled calls on its standard input, until that closes."""

import math
import os
import pickle
import signal
import sys
from contextlib import suppress
from typing import BinaryIO

from bot.telegram.diagnostics import without_message

SIZE_BYTES = 8
_MOST_MEMORY_BYTES = 2 * 1024**3
# Replies come first, but a busy machine must not starve a file into its time limit.
_NICENESS = 5
_GRACE_SECONDS = 5


def main() -> None:
    # Whatever a library prints must not get in among the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    # The bot decides when this process ends, also when the whole group is signalled.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    _limit_resources()
    with suppress(EOFError):
        while True:
            _answer(sys.stdin.buffer, answers)


def _answer(requests: BinaryIO, answers: BinaryIO) -> None:
    function, argument, seconds = pickle.load(requests)
    # If the bot is killed meanwhile, nothing else would end a call that hangs.
    _end_after(math.ceil(seconds) + _GRACE_SECONDS)
    try:
        answer = pickle.dumps(("", function(argument)))
    except Exception as error:
        answer = pickle.dumps((without_message(type(error), error.__traceback__), None))
    _end_after(0)
    answers.write(len(answer).to_bytes(SIZE_BYTES) + answer)
    answers.flush()


def _limit_resources() -> None:
    if sys.platform != "win32":
        import resource

        os.nice(_NICENESS)
        # A core dump would hold the user's file.
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY_BYTES, _MOST_MEMORY_BYTES))


def _end_after(seconds: int) -> None:
    """0 calls it off."""
    if sys.platform != "win32":
        signal.alarm(seconds)


if __name__ == "__main__":
    main()
