"""Steps of a result as cited lines."""

from collections.abc import Iterable

from bot.screens.screen import say
from engine.basics import Lang
from engine.result import Step


def cited(text: object, citation: object, lang: Lang) -> str:
    return say("result.step", text=text, citation=citation).text(lang)


def step_lines(steps: Iterable[Step], lang: Lang) -> list[str]:
    return [cited(step, step.citation(lang), lang) for step in steps]


def citations(steps: Iterable[Step], lang: Lang) -> str:
    return "; ".join(dict.fromkeys(step.citation(lang) for step in steps))
