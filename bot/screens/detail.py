"""One tap from the result: every step, and what would change the range."""

from bot.screens.labels import outcome_text
from bot.screens.result import note_lines, put_figures, put_small_print, statute_lines
from bot.screens.screen import Screen, say
from bot.screens.steps import cited, step_lines
from bot.screens.suspension import put_suspension
from engine import Assessment
from engine.basics import Lang, worded
from engine.law import Part, law

_SECTIONS: dict[str, tuple[Part, ...]] = {
    "result.detail_guideline": ("scope", "entry", "combining"),
    "result.detail_statute": ("statute", "fine", "correction"),
}


def detail_screen(result: Assessment, lang: Lang, suspension_weighed: bool) -> Screen:
    screen = Screen(lang).say("result.detail", "bold")
    _put_steps(screen, result, suspension_weighed)
    return screen.row("result")


def report(result: Assessment, lang: Lang) -> Screen:
    """The whole result at once, for a reader who has no buttons."""
    screen = Screen(lang)
    put_figures(screen, result)
    for line in statute_lines(result, lang):
        screen.put(line)
    _put_steps(screen, result, suspension_weighed=True)
    put_small_print(screen, result, suspension_weighed=True)
    return screen


def what_if_screen(result: Assessment, lang: Lang) -> Screen:
    assert result.outcome is not None
    screen = Screen(lang).say("result.what_if", "bold")
    screen.say("result.now", outcome=outcome_text(result.outcome, lang, True))
    # Factors that lead to the same range stand together, which keeps the list short.
    by_outcome: dict[tuple[int | None, str], list[str]] = {}
    for change in result.what_if.factors:
        key = "result.factor_added" if change.added else "result.factor_removed"
        line = screen.words(key, name=law().facts[change.fact].name)
        place = (change.entry, outcome_text(change.outcome, lang, True))
        by_outcome.setdefault(place, []).append(line)
    for (entry, outcome), lines in by_outcome.items():
        screen.gap()
        if entry is not None and len(result.entries) > 1:
            screen.put(worded(result.entries[entry].group.names, lang), "italic")
        screen.put("\n".join(lines)).say("result.becomes", "bold", outcome=outcome)
    if not by_outcome:
        screen.say("result.no_factor_moves")
    screen.gap().say("result.recalculation_source", "italic")
    _put_bands(screen, result)
    return screen.row("result", "answers")


def _put_bands(screen: Screen, result: Assessment) -> None:
    if result.what_if.bands:
        screen.heading("result.bands")
    for band in result.what_if.bands:
        group = result.entries[band.entry].group
        assert group.table is not None
        key = "result.band_up" if band.distance_won > 0 else "result.band_down"
        line = say(key, distance=abs(band.distance_won), at=band.at_won, type=band.type)
        name = f"{worded(group.names, screen.lang)}: " if len(result.entries) > 1 else ""
        screen.put(cited(name + line.text(screen.lang), group.table.citation, screen.lang))


def _put_steps(screen: Screen, result: Assessment, suspension_weighed: bool) -> None:
    for heading, parts in _SECTIONS.items():
        if lines := step_lines(result.steps_of(*parts), screen.lang):
            screen.heading(heading).put("\n".join(lines))
    if result.entries:
        put_suspension(screen.heading("result.detail_suspension"), result, suspension_weighed)
    if result.notes:
        screen.heading("result.notes").put("\n".join(note_lines(result, screen.lang)))
