"""Reading a court paper named on the command line, within the limits that an upload has."""

import json
from collections.abc import Callable
from typing import NoReturn, TypeVar

import click

from bot.files import LARGEST_FILE_BYTES, Paper, paper_of
from bot.screens import say
from bot.workers.faults import WorkerFailure, WorkerTimeout
from bot.workers.once import Report, run_once
from engine.basics import InputError, Lang, printable

_UNREADABLE = 2

_Result = TypeVar("_Result")


def read_file(path: str, read: Callable[[Paper], _Result], as_json: bool, lang: Lang) -> _Result:
    """Exits with status 2, naming the cause, if it cannot be read."""

    def show_progress(done: int, of: int) -> None:
        click.echo(say("notice.reading_pages", done=done, of=of).text(lang), err=True)

    try:
        return run_once(_read, (read, _content(path)), show_progress)
    except InputError as error:
        _refuse(error.text(lang), as_json)
    except WorkerFailure as error:
        why = "reading_too_slow" if isinstance(error, WorkerTimeout) else "reading_failed"
        _refuse(say(f"notice.{why}").text(lang), as_json)


def _read(call: tuple[Callable[[Paper], _Result], bytes], report: Report) -> _Result:
    read, content = call
    return read(paper_of([content], report))


def _content(path: str) -> bytes:
    """Opened here and not by click, so that a missing file also gives the error as JSON."""
    try:
        with click.open_file(path, "rb") as file:
            content: bytes = file.read(LARGEST_FILE_BYTES + 1)
            return content
    except OSError as error:
        raise InputError("document_unopened", path=printable(path), reason=error.strerror) from None


def _refuse(cause: str, as_json: bool) -> NoReturn:
    click.echo(
        json.dumps({"error": cause}, ensure_ascii=False) if as_json else cause, err=not as_json
    )
    raise SystemExit(_UNREADABLE)
