"""`draft` for an indictment, or for a judgment's 범죄사실."""

import json

import click

from bot.cli.paper_files import read_file
from bot.files import Paper
from bot.screens import say
from bot.screens.charges import charges_screen
from bot.understanding.charges import story_of
from bot.understanding.story import Story
from engine.basics import Lang
from engine.papers import Indictment, read_indictment


def draft_paper(text: str | None, file: str | None, as_json: bool, lang: Lang) -> None:
    indictment, recognised = (
        read_file(file, _read, as_json, lang) if file else _read(Paper(text or ""))
    )
    if not as_json:
        shown = charges_screen(indictment, lang).text.rstrip()
        click.echo(shown if indictment.accused else say("draft.nothing").text(lang))
        return
    stories = [
        {"who": each.who} | story_of(indictment, each).to_json() for each in indictment.accused
    ]
    first = stories[0] if stories else Story().to_json()
    others = {"defendants": stories} if len(stories) > 1 else {}
    click.echo(json.dumps(first | others | {"recognised": recognised}, ensure_ascii=False))


def _read(paper: Paper) -> tuple[Indictment, bool]:
    return read_indictment(paper.text), paper.is_recognised
