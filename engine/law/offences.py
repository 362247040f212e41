"""Offences, the charges that they can be brought under, and what people call both."""

from datetime import date
from typing import Final, Literal

from engine.basics import Text
from engine.law.schema import Strict

# Forms of an offence that a count states with a field of the same name.
Flag = Literal["occupational", "habitual", "attempt"]
FLAGS: tuple[Flag, ...] = ("occupational", "habitual", "attempt")
# The charge of a count that names none.
PLAIN: Final = "plain"


class Narrower(Strict):
    """Another offence that is charged under the same name, so the chat has to ask."""

    offence: str
    question: Text
    meaning: Text


class DoubtfulNames(Strict):
    """Names that can also mean `other`, and do when one of `other_words` stands beside them."""

    names: tuple[str, ...]
    other: str
    other_words: tuple[str, ...]
    why: Text


class Offence(Strict):
    name: Text
    short: Text | None = None
    plain: Text
    aliases: tuple[str, ...]
    flags: tuple[Flag, ...] = ()
    narrower: Narrower | None = None
    doubtful: DoubtfulNames | None = None
    # The chat asks which of its charges was brought, instead of supposing the plain one.
    ask_charge: bool = False


class Charge(Strict):
    """Another provision for the same offences. Its names mean the first of them."""

    name: Text
    offences: tuple[str, ...]
    aliases: tuple[str, ...]
    since: date = date.min


class Lookalike(Strict):
    words: tuple[str, ...]
    why: Text


class NamesFile(Strict):
    act_spellings: dict[str, tuple[str, ...]]
    flag_words: dict[Flag | Literal["aiding"], tuple[str, ...]]
    lookalikes: tuple[Lookalike, ...]
