"""What the data files have in common: strictness, terms, offences and rules."""

from fractions import Fraction
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator

from engine.basics import Range, Text, parse_range, parse_term


def _spelt(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError("must be written as text")
    return value


Term = Annotated[int, PlainValidator(lambda value: parse_term(_spelt(value)))]
TermRange = Annotated[Range, PlainValidator(lambda value: parse_range(_spelt(value)))]
Ratio = Annotated[Fraction, PlainValidator(lambda value: Fraction(_spelt(value)))]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class WonBand(Strict):
    from_won: int = 0
    below_won: int | None = None

    def holds(self, won: int) -> bool:
        return self.from_won <= won and (self.below_won is None or won < self.below_won)


class Offence(Strict):
    name: Text
    short: Text | None = None
    plain: Text
    aliases: tuple[str, ...]


class Lookalike(Strict):
    words: tuple[str, ...]
    why: Text


class OffencesFile(Strict):
    offences: dict[str, Offence]
    act_spellings: dict[str, tuple[str, ...]]
    lookalikes: tuple[Lookalike, ...]


class Rule(Strict):
    """A rule of the trace. Without a citation of its own it cites the table or statute in use."""

    citation: Text | None = None
    text: Text
