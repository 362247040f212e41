"""Offences, the charges that they can be brought under, and what people call both."""

from datetime import date
from typing import Final, Literal

from engine.basics import Text
from engine.law.schema import Strict

# Forms of an offence that a count states with a field of the same name.
Flag = Literal["occupational", "habitual", "attempt"]
FLAGS: tuple[Flag, ...] = ("occupational", "habitual", "attempt")
# Those, and the other fields that a charge's name can set.
NameFlag = Flag | Literal["aiding", "instigating", "tier_charged"]
# The charge of a count that names none.
PLAIN: Final = "plain"


class Narrower(Strict):
    """Another offence that is charged under the same name, so the chat has to ask."""

    offence: str
    question: Text
    meaning: Text


class DoubtfulNames(Strict):
    """Names that a file takes for this offence, with a warning.

    They can also mean `other`, and do when one of `other_words` stands beside them.
    """

    names: tuple[str, ...]
    other: str | None = None
    other_words: tuple[str, ...] = ()
    why: Text


class Offence(Strict):
    name: Text
    short: Text | None = None
    plain: Text
    aliases: tuple[str, ...]
    # Names of the charge under a tier, which the amount has to bear out.
    tier_aliases: tuple[str, ...] = ()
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
