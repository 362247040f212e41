"""A worker process: it runs the pickled calls on its standard input, until that closes."""

import os
import pickle
import signal
import sys
from contextlib import suppress
from typing import BinaryIO, Literal

from bot.workers.faults import without_message
from bot.workers.limits import end_after, limit_resources

SIZE_BYTES = 8

Kind = Literal["progress", "result", "fault"]


def main() -> None:
    # Whatever a library prints must not get in among the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    # The bot decides when this process ends, also when the whole group is signalled.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    limit_resources()
    with suppress(EOFError):
        while True:
            _answer(sys.stdin.buffer, answers)


def _answer(requests: BinaryIO, answers: BinaryIO) -> None:
    function, argument, seconds, reports = pickle.load(requests)

    def send(kind: Kind, content: object) -> None:
        answer = pickle.dumps((kind, content))
        end_after(seconds if kind == "progress" else None)
        answers.write(len(answer).to_bytes(SIZE_BYTES) + answer)
        answers.flush()

    def report(done: int, of: int) -> None:
        send("progress", (done, of))

    end_after(seconds)
    try:
        send("result", function(argument, report) if reports else function(argument))
    except Exception as error:
        send("fault", without_message(type(error), error.__traceback__))


if __name__ == "__main__":
    main()
