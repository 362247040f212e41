"""The record of a calculation: structured first, worded on demand."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from engine.basics import Lang, Phrase, Text, phrase
from engine.law import PART_OF_RULE, Part, Topic, law


class Step(NamedTuple):
    rule: str
    values: Mapping[str, Any]
    source: Text | None
    part: Part
    # The entry that it is about, by its place in the ranking.
    entry: int | None = None
    # With an amount known only roughly: it holds at the most, and not at the least.
    at_the_most: bool = False

    def citation(self, lang: Lang = "ko") -> str:
        citation = self.source or law().rules[self.rule].citation
        if citation is None:
            raise LookupError(f"the rule {self.rule} has no citation")
        return citation.text(lang)

    def text(self, lang: Lang = "ko") -> str:
        said = Phrase(law().rules[self.rule].text, self.values)
        return (phrase("names.at_the_most", step=said) if self.at_the_most else said).text(lang)


class Caveat(NamedTuple):
    """A warning: something assumed, unsure, or left to the judge."""

    code: str
    values: Mapping[str, Any]

    def text(self, lang: Lang = "ko") -> str:
        return phrase(f"warnings.{self.code}", **self.values).text(lang)


class Note(NamedTuple):
    """A consequence beside the prison term, such as confiscation."""

    code: str
    citation: Text
    body: Text | Phrase
    topic: Topic = "penalty"


class Trace:
    __slots__ = ("_part", "caveats", "is_read", "steps")

    def __init__(self, part: Part | None = None, is_read: bool = True) -> None:
        """With a `part`, every step is of it, whichever part its rule usually belongs to.

        Nobody reads a supposed case's trace, so its warnings need not be looked for.
        """
        self.is_read = is_read
        self._part = part
        self.steps: list[Step] = []
        self.caveats: dict[tuple[str, str], Caveat] = {}

    def step(self, rule: str, source: Text | None = None, /, **values: Any) -> None:
        self.steps.append(Step(rule, values, source, self._part or PART_OF_RULE[rule]))

    def warn(self, code: str, subject: str = "", /, **values: Any) -> None:
        """Once for each code and subject, however many counts give rise to it."""
        self.caveats.setdefault((code, subject), Caveat(code, values))

    def extend(self, other: "Trace", entry: int) -> None:
        self.steps += [Step(*step[:4], entry) for step in other.steps]
        self.caveats |= other.caveats
