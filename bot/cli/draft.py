"""`draft`: what the chat would propose for an opening message."""

import json
import re
import unicodedata
from collections.abc import Iterator
from datetime import date, datetime
from typing import Any

import click

from bot import clock
from bot.cli.options import json_option, lang_option
from bot.screens import say
from bot.understanding.story import LONGEST_STORY, Story, StoryCount, read_story
from engine import InputError
from engine.basics import Lang, Phrase, worded
from engine.law import law


@click.command("draft")
@click.argument("text", required=False)
@click.option(
    "--file", metavar="FILE", help="Read an indictment in place of TEXT. - is standard input."
)
@json_option
@click.option(
    "--today",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="DATE",
    help="The day that “last year” and the like count from, as YYYY-MM-DD.  [default: today]",
)
@click.option("--offence", metavar="ID", help="With --asked: the offence that the case is about.")
@click.option("--asked", metavar="FACT", help="Read TEXT as a reply to this fact's question.")
@lang_option
def draft(
    text: str | None,
    file: str | None,
    as_json: bool,
    today: datetime | None,
    offence: str | None,
    asked: str | None,
    lang: Lang | None,
) -> None:
    """Show what the chat would read from an opening message or an indictment. Nothing is logged."""
    lang, day = lang or "ko", today.date() if today else clock.today()
    if (text is None) == (file is None):
        raise click.UsageError("Give either TEXT or --file.")
    if text is None or (not asked and _is_a_paper(text)):
        from bot.cli.draft_paper import draft_paper

        draft_paper(text, file, as_json, lang)
        return
    if len(text) > LONGEST_STORY:
        click.echo(say("draft.cut", limit=LONGEST_STORY).text(lang), err=True)
    story = read_story(text, day)
    reply = _reply(text, offence, asked, day) if offence or asked else {}
    if as_json:
        click.echo(json.dumps(story.to_json() | reply, ensure_ascii=False))
        return
    lines = _reply_lines(reply) if reply else _lines(story, lang)
    click.echo(
        "\n".join(f"• {line.text(lang)}" for line in lines) or say("draft.nothing").text(lang)
    )


def _is_a_paper(text: str) -> bool:
    # The paper reader is loaded only for a text that could be one.
    if not re.search(r"피\s*고\s*인|죄\s*명", unicodedata.normalize("NFC", text)):
        return False
    from engine.papers import looks_like_charges, read_indictment

    return looks_like_charges(text) and bool(read_indictment(text).accused)


def _reply(text: str, offence: str | None, asked: str | None, today: date) -> dict[str, Any]:
    # The conversation is loaded only for a reply, so that a story is read sooner.
    from bot.understanding.trial import reply_to

    if not (offence and asked):
        raise click.UsageError("--offence and --asked go together")
    try:
        return reply_to(offence, asked, text, today)._asdict()
    except InputError as error:
        raise click.UsageError(error.text("en")) from error


def _reply_lines(reply: dict[str, Any]) -> Iterator[Phrase]:
    if reply["answer"]:
        key = "draft.answer_to_confirm" if reply["confirm"] else "draft.answer"
        yield say(key, answer=say(f"label.{reply['answer']}"))
    if reply["asks"]:
        yield say("draft.asks", topic=reply["asks"])


def _lines(story: Story, lang: Lang) -> Iterator[Phrase]:
    for count in story.counts:
        yield say("draft.count", parts=" · ".join(_parts(count, lang)))
    if not story.counts and (story.amount is not None or story.committed_on):
        unnamed = StoryCount((), story.amount, story.committed_on, largest_part=story.largest_part)
        yield say("draft.count", parts=" · ".join(_parts(unnamed, lang)))
    if story.role == "victim":
        yield say("ask.read_victim")
    if story.indicted_on == "not_yet":
        yield say("draft.not_yet")
    elif story.indicted_on:
        yield say("draft.indicted", when=story.indicted_on)
    for fact in story.facts:
        yield say("draft.holds", fact=law().facts[fact].name)
    for fact in story.denied:
        yield say("draft.denied", fact=law().facts[fact].name)
    for situation in story.situations:
        yield say(f"draft.{situation}")
    for part in story.outside:
        yield say("draft.outside", named=part.text, why=part.why)


def _parts(count: StoryCount, lang: Lang) -> Iterator[str]:
    offences = [law().offences[offence].name for offence in count.offences]
    key = {0: "no_offence", 1: "offence"}.get(len(offences), "one_of")
    yield say(f"draft.{key}", offences=offences).text(lang)
    if count.charge:
        yield law().charges[count.charge].name.text(lang)
    for flag in sorted(count.flags):
        yield say(f"draft.{flag}").text(lang)
    if count.amount == "incalculable":
        yield say("draft.incalculable").text(lang)
    elif count.amount is not None:
        yield worded(count.amount, lang, "won")
    if count.amount_choices:
        sums = [worded(each.value, lang, "won") for each in count.amount_choices]
        yield say("draft.amount_choices", sums=" / ".join(sums)).text(lang)
    if count.largest_part:
        yield say("draft.largest", won=count.largest_part).text(lang)
    if count.committed_on:
        yield say("draft.committed", when=count.committed_on).text(lang)
