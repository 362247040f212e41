"""Offences, the charges that they can be brought under, and what people call both."""

from datetime import date
from typing import Final, Literal

from pydantic import Field

from engine.basics import Text
from engine.law.schema import Strict

# Forms of an offence that a count states with a field of the same name.
Flag = Literal["occupational", "habitual", "attempt"]
FLAGS: tuple[Flag, ...] = ("occupational", "habitual", "attempt")
# Those, and the other fields that a charge's name can set.
NameFlag = Flag | Literal["aiding", "instigating", "tier_charged"]
# The charge of a count that names none.
PLAIN: Final = "plain"


class Fork(Strict):
    """Offences that are charged under one name, so that the chat has to ask which it is."""

    name: Text
    question: Text
    meaning: Text
    # By offence, the answer that picks it.
    answers: dict[str, Text]


class DoubtfulNames(Strict):
    """Names that a file takes for this offence, with a warning.

    They can also mean `other`, and do when one of `other_words` stands beside them.
    """

    names: tuple[str, ...]
    other: str | None = None
    other_words: tuple[str, ...] = ()
    why: Text


class FormerId(Strict):
    """How a released version's files and sessions named this offence."""

    offence: str
    charge: str | None = None


class AlsoCharged(Strict):
    """Offences that so often come with this one that the chat asks about them."""

    offences: tuple[str, ...]
    question: Text


class Offence(Strict):
    name: Text
    short: Text | None = None
    plain: Text
    aliases: tuple[str, ...]
    # Names of the charge under a tier, which the amount has to bear out.
    tier_aliases: tuple[str, ...] = ()
    # By type, the names that show it.
    type_aliases: dict[int, tuple[str, ...]] = Field(default_factory=dict)
    # A name that fits several offences means this one straight after a count of one of these.
    follows: tuple[str, ...] = ()
    formerly: tuple[FormerId, ...] = ()
    flags: tuple[Flag, ...] = ()
    # What a table's `takes_in` can call it.
    kinds: tuple[str, ...] = ()
    fork: Fork | None = None
    doubtful: DoubtfulNames | None = None
    also_charged: AlsoCharged | None = None
    # What its own charge is called beside the others, and whether the chat asks which it is.
    plain_charge: Text | None = None
    ask_charge: bool = False
    # Why it is in no table.
    no_guideline: Text | None = None


class Charge(Strict):
    """Another provision or name for the same offences. Its names mean the first of them."""

    name: Text
    offences: tuple[str, ...]
    aliases: tuple[str, ...]
    tier_aliases: tuple[str, ...] = ()
    since: date = date.min
    # Why it is one act with the plain charge, where both are brought for the same conduct.
    one_act_with_plain: Text | None = None


class Lookalike(Strict):
    words: tuple[str, ...]
    why: Text


class NamesFile(Strict):
    act_spellings: dict[str, tuple[str, ...]]
    flag_words: dict[NameFlag, tuple[str, ...]]
    lookalikes: tuple[Lookalike, ...]
    misleading: tuple[str, ...]
