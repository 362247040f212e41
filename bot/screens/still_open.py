"""What can still be done: each lawful step, with its effect, its deadline and its proof."""

from bot.screens.labels import outcome_text
from bot.screens.screen import Screen
from bot.screens.sentences import sentences_of
from bot.screens.steps import cited
from bot.screens.suspension import verdict_name
from engine import Assessment
from engine.basics import Lang
from engine.law import law
from engine.result import Opening, steps_open


def still_open_screen(result: Assessment, lang: Lang, weighed: bool, in_court: bool) -> Screen:
    screen = Screen(lang).say("open.title", "bold")
    put_still_open(screen, result, weighed, in_court=in_court)
    return screen.row("result", "what_if")


def put_still_open(
    screen: Screen, result: Assessment, weighed: bool, step: str | None = None, *, in_court: bool
) -> None:
    """With `step`, only what that one brings about."""
    wanted = [each for each in steps_open(result.case, in_court) if step in (None, each)]
    for sentence in sentences_of(screen, result):
        openings = [each for each in sentence.still_open if _steps(each, wanted)]
        if sentence.outcome:
            screen.say("result.now", outcome=outcome_text(sentence.outcome, screen.lang, True))
        for opening in openings:
            _put_opening(screen.gap(), opening, sentence, wanted, weighed)
        if not openings:
            screen.say("open.not_this_step" if step else "open.nothing")
    screen.gap().say("open.for_the_court", "italic")
    if any(sentence.provisional for sentence in result.sentences):
        screen.say("open.provisional", "italic")
    screen.say("open.backfires", text=law().remedies.backfires)


def _put_opening(
    screen: Screen, opening: Opening, result: Assessment, wanted: list[str], weighed: bool
) -> None:
    lang, remedies = screen.lang, law().remedies.steps
    steps = [remedies[step] for step in _steps(opening, wanted)]
    screen.put(" / ".join(step.name.text(lang) for step in steps), "bold")
    factor, outcome = law().facts[opening.factor].name, outcome_text(opening.outcome, lang, True)
    moves = result.outcome is None or outcome != outcome_text(result.outcome, lang, True)
    screen.say("open.moves" if moves else "open.stays", factor=factor, outcome=outcome)
    if opening.suspension_possible:
        screen.say(
            "open.suspension_stays" if result.suspension_possible else "open.suspension_opens"
        )
    else:
        screen.say("open.suspension_closed")
    if weighed and opening.suspension_possible and opening.suspension:
        screen.say("open.suspension_verdict", verdict=verdict_name(result, opening.suspension))
    lines = []
    for step in steps:
        name = f"{step.name.text(lang)} · " if len(steps) > 1 else ""
        how = screen.words("open.how", deadline=step.deadline, shown_by=step.shown_by)
        lines.append(cited(name + how, step.citation, lang))
    screen.put("\n".join(lines), "quote")


def _steps(opening: Opening, wanted: list[str]) -> list[str]:
    return [step for step in law().facts[opening.fact].remedies if step in wanted]
