"""The steps of a result, sorted by the part of the calculation that they belong to."""

from collections.abc import Iterable
from typing import Literal

from bot.screens.screen import say
from engine import Assessment
from engine.basics import Lang
from engine.trace import Step

Part = Literal[
    "scope", "entry", "combining", "statute", "fine", "correction", "grounds", "lawfulness"
]  # fmt: skip

_PREFIXES: dict[Part, tuple[str, ...]] = {
    "scope": ("edition_", "adults_only", "no_listed_offence"),
    "combining": ("base_offence", "combine", "without_guideline", "life_option"),
    "fine": ("fine",),
    "correction": ("correction", "within_statutory_range"),
    "lawfulness": ("suspension_lawful", "suspension_barred", "suspension_too_long"),
    "grounds": ("suspension_",),
    "statute": ("",),
}


def steps_of(result: Assessment, *parts: Part) -> list[Step]:
    of_entries = {id(step) for entry in result.entries for step in entry.trace.steps}

    def part_of(step: Step) -> Part:
        if id(step) in of_entries:
            return "entry"
        return next(part for part, starts in _PREFIXES.items() if step.rule.startswith(starts))

    return [step for step in result.steps if part_of(step) in parts]


def cited(text: object, citation: object, lang: Lang) -> str:
    return say("result.step", text=text, citation=citation).text(lang)


def step_lines(steps: Iterable[Step], lang: Lang) -> list[str]:
    return [cited(step, step.citation(lang), lang) for step in steps]


def citations(steps: Iterable[Step], lang: Lang) -> str:
    return "; ".join(dict.fromkeys(step.citation(lang) for step in steps))
