"""How slow work fails, in words that quote no input."""

import traceback
from types import TracebackType


class WorkerFailure(Exception):
    """Its message is fit for the log."""


class WorkerTimeout(WorkerFailure):
    pass


def without_message(kind: type[BaseException] | None, where: TracebackType | None) -> str:
    """Where an exception happened and of what kind. Its message can quote input."""
    return "".join(traceback.format_tb(where)) + (kind.__name__ if kind else "")
