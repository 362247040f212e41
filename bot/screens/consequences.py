"""What else follows from the charges: limitation, confiscation, bans and fines."""

from typing import get_args

from bot.interview import Interview, keys
from bot.screens.labels import count_title, shortened
from bot.screens.screen import PAGE_SIZE, Button, Screen, say
from bot.screens.steps import cited
from engine import Assessment
from engine.basics import Lang
from engine.law import Topic


def consequences_screen(interview: Interview, lang: Lang) -> Screen:
    assert interview.result is not None
    screen = Screen(lang).say("result.notes", "bold")
    put_consequences(screen, interview.result)
    put_assumed_dates(screen, interview)
    screen.gap().say("result.disclaimer", "italic")
    draft = interview.draft
    inexact = {
        draft.outline.complete[each.position].number
        for sentence in interview.result.sentences
        for each in sentence.limitation
        if each.years and not each.last_day
    }
    for number in sorted(inexact)[:PAGE_SIZE]:
        label = screen.words("button.date_of", name=count_title(draft, number, lang))
        screen.row(Button(shortened(label), f"edit:{keys.token(keys.of_count('date', number))}"))
    return screen.row("result")


def put_assumed_dates(screen: Screen, interview: Interview) -> None:
    """A date that is known only roughly is taken at its latest, which lengthens the period."""
    for dating in interview.draft.outline.dates.values():
        if dating.period != dating.within and isinstance(dating.value, list):
            screen.say("result.limitation_assumed", given=dating.within, used=dating.period)


def put_consequences(screen: Screen, result: Assessment) -> None:
    for topic, lines in consequence_lines(result, screen.lang).items():
        if lines:
            screen.heading(f"result.topic_{topic}").put("\n".join(lines))


def consequence_lines(result: Assessment, lang: Lang) -> dict[str, list[str]]:
    """By topic, and each thing once, however many counts or sentences it follows from."""
    periods = [each for sentence in result.sentences for each in sentence.limitation]
    lines: dict[str, list[str]] = {topic: [] for topic in get_args(Topic)}
    lines["prosecution"] += [cited(each, each.citation, lang) for each in periods]
    if any(each.years for each in periods):
        citation = say("result.limitation_suspended_citation")
        lines["prosecution"].append(cited(say("result.limitation_suspended"), citation, lang))
    for note in (note for sentence in result.sentences for note in sentence.notes):
        lines[note.topic].append(cited(note.body, note.citation, lang))
    return {topic: list(dict.fromkeys(own)) for topic, own in lines.items()}
