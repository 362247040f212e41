"""One tap from the result: every step."""

from bot.screens.consequences import put_consequences
from bot.screens.result import put_figures, put_small_print
from bot.screens.screen import Screen
from bot.screens.sentences import sentences_of
from bot.screens.steps import step_lines
from bot.screens.suspension import put_suspension
from engine import Assessment
from engine.basics import Lang
from engine.law import Part

_SECTIONS: dict[str, tuple[Part, ...]] = {
    "result.detail_guideline": ("scope", "counting", "entry", "combining"),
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
    _put_steps(screen, result, suspension_weighed=True)
    put_consequences(screen, result)
    put_small_print(screen, result, suspension_weighed=True)
    return screen


def _put_steps(screen: Screen, result: Assessment, suspension_weighed: bool) -> None:
    for sentence in sentences_of(screen, result):
        for heading, parts in _SECTIONS.items():
            if lines := step_lines(sentence.steps_of(*parts), screen.lang):
                screen.heading(heading).put("\n".join(lines))
        if sentence.steps_of("lawfulness"):
            put_suspension(screen.heading("result.detail_suspension"), sentence, suspension_weighed)
