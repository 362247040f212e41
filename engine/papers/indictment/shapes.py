"""What an indictment charges. Only `words` and the names hold any of its text."""

from datetime import date
from typing import Generic, NamedTuple, TypeVar

from engine.basics import Period
from engine.reading import OffenceMatch

_Value = TypeVar("_Value")


class Quoted(NamedTuple, Generic[_Value]):
    value: _Value
    words: tuple[str, ...]


class Charged(NamedTuple):
    # As the 죄명 prints it.
    name: str
    # None for an offence that we do not cover.
    match: OffenceMatch | None
    total: Quoted[int] | None = None
    # The most from one victim.
    largest: int | None = None
    ended: Quoted[Period] | None = None
    # Its sums stand only in an annex.
    in_annex: bool = False


class Accused(NamedTuple):
    who: str
    charges: tuple[Charged, ...]
    # The day on which an earlier term ended, where a charge falls within three years of it.
    released: Quoted[date] | None = None
    # The day on which another prison sentence became final, where a charge precedes it.
    judged: Quoted[date] | None = None
    # Only to be shown, so that its sender can tell the defendants apart.
    name: str = ""


class Indictment(NamedTuple):
    accused: tuple[Accused, ...]
    indicted_on: date | None = None
