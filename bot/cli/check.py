"""`check`: a judgment's arithmetic."""

import json

import click

from bot.cli.options import json_option, lang_option
from bot.files import LARGEST_FILE_BYTES, text_of
from bot.screens.check import check_screen
from engine.basics import InputError, Lang, printable
from engine.checking import check_judgment

_DIFFERS, _UNREADABLE = 1, 2


@click.command("check")
@click.argument("file")
@json_option
@lang_option
def check(file: str, as_json: bool, lang: Lang | None) -> None:
    """Redo the guideline arithmetic of a judgment, or of its 양형의 이유. - is standard input.

    FILE is text, PDF, DOCX, HWPX or HWP. Nothing is logged. The exit status is 0 if nothing
    differs, 1 if something does, and 2 if the file cannot be read.
    """
    lang = lang or "ko"
    try:
        result = check_judgment(text_of(_content(file)))
    except InputError as error:
        cause = error.text(lang)
        click.echo(_json({"error": cause}) if as_json else cause, err=not as_json)
        raise SystemExit(_UNREADABLE) from None
    click.echo(_json(result.to_json(lang)) if as_json else check_screen(result, lang).text)
    if result.differs:
        raise SystemExit(_DIFFERS)


def _content(path: str) -> bytes:
    """Opened here and not by click, so that a missing file also gives the error as JSON."""
    try:
        with click.open_file(path, "rb") as file:
            content: bytes = file.read(LARGEST_FILE_BYTES + 1)
            return content
    except OSError as error:
        raise InputError("document_unopened", path=printable(path), reason=error.strerror) from None


def _json(document: object) -> str:
    return json.dumps(document, ensure_ascii=False)
