"""One call in a process of its own, under the same limits as the bot's workers."""

import multiprocessing
import sys
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from bot.workers import limits
from bot.workers.faults import WorkerFailure, WorkerTimeout
from engine import InputError

Report = Callable[[int, int], None]

_Argument = TypeVar("_Argument")
_Result = TypeVar("_Result")


def run_once(
    function: Callable[[_Argument, Report], _Result], argument: _Argument, report: Report
) -> _Result:
    """Each report renews the time limit. An InputError comes through as it is."""
    # A fork starts at once, with everything loaded.
    context = (
        multiprocessing.get_context("fork")
        if sys.platform == "linux"
        else multiprocessing.get_context("spawn")
    )
    answers, sender = context.Pipe(duplex=False)
    child = context.Process(target=_call, args=(function, argument, sender))
    child.start()
    sender.close()
    try:
        while answers.poll(limits.TIME_LIMIT_SECONDS):
            kind, content = answers.recv()
            if kind == "refused":
                raise content
            if kind == "result":
                result: _Result = content
                return result
            report(*content)
        raise WorkerTimeout
    except EOFError:
        raise WorkerFailure from None
    finally:
        child.kill()
        child.join()
        answers.close()


def _call(function: Callable[[Any, Report], Any], argument: object, sender: Connection) -> None:
    def report(done: int, of: int) -> None:
        limits.end_after(limits.TIME_LIMIT_SECONDS)
        sender.send(("progress", (done, of)))

    limits.limit_resources()
    limits.end_after(limits.TIME_LIMIT_SECONDS)
    try:
        sender.send(("result", function(argument, report)))
    except InputError as error:
        sender.send(("refused", error))
    except MemoryError:
        sender.close()
