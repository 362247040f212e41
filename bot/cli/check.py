"""`check`: a judgment's arithmetic."""

import json

import click

from bot.cli.options import json_option, lang_option
from bot.cli.paper_files import read_file
from bot.files import Paper
from bot.files.limits import MOST_SCANNED_PAGES
from bot.screens import say
from bot.screens.check import check_screen
from engine.basics import Lang
from engine.checking import Check, check_judgment

_DIFFERS = 1


@click.command("check")
@click.argument("file")
@json_option
@lang_option
def check(file: str, as_json: bool, lang: Lang | None) -> None:
    """Redo the guideline arithmetic of a judgment, or of its 양형의 이유. - is standard input.

    FILE is text, PDF, DOCX, HWPX, HWP or a picture. Nothing is logged. The exit status is 0 if
    nothing differs, 1 if something does, and 2 if the file cannot be read.
    """
    lang = lang or "ko"
    result, read_in_part = read_file(file, _checked, as_json, lang)
    if read_in_part:
        click.echo(say("paper.some_pages", **read_in_part).text(lang), err=True)
    shown = (
        json.dumps(result.to_json(lang), ensure_ascii=False)
        if as_json
        else check_screen(result, lang).text
    )
    click.echo(shown)
    if result.differs:
        raise SystemExit(_DIFFERS)


def _checked(paper: Paper) -> tuple[Check, dict[str, int]]:
    result = check_judgment(paper.text)
    pages = {"n": paper.pages_read, "pages": paper.pages, "limit": MOST_SCANNED_PAGES}
    return (
        result.in_doubt() if paper.is_recognised else result,
        pages if paper.pages_read < paper.pages else {},
    )
