"""What the data files have in common: strictness, terms, bands of won, and certainty."""

from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, PlainValidator

from engine.basics import Range, parse_range, parse_term

# How sure our source is, from the best down.
Sure = Literal["official", "high", "medium", "low"]
SURE: tuple[Sure, ...] = ("official", "high", "medium", "low")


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
