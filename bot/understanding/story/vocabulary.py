"""The shapes of the word lists for stories. Each file's header explains its keys."""

from functools import cache
from typing import Annotated

from pydantic import AfterValidator, RootModel

from bot.understanding.words import LABELLED, UNSAID, Words, role_words, word_file
from engine.basics import Text
from engine.law import NameFlag, Strict, law, require

# The role of a sum that stands right after an offence's name, as in "배임 3억".
NAMED = "named"


def _offence(name: str) -> str:
    require([name], law().offences, "offence")
    return name


def _charge(name: str) -> str:
    require([name], law().charges, "charge")
    return name


def _fact(name: str) -> str:
    require([name], law().facts, "fact")
    return name


def _cue(name: str) -> str:
    require([name], cues(), "cue")
    return name


def _role(name: str) -> str:
    require([name], [*role_words().roles, UNSAID, LABELLED, NAMED], "role")
    return name


OffenceId = Annotated[str, AfterValidator(_offence)]
Offences = tuple[OffenceId, ...]
FactId = Annotated[str, AfterValidator(_fact)]
Cue = Annotated[str, AfterValidator(_cue)]
Cues = tuple[Cue, ...]
Role = Annotated[str, AfterValidator(_role)]


class Sides(Strict):
    before: Words
    after: Words


class Name(Strict):
    words: Words
    offences: Offences
    may_be: Offences = ()
    charge: Annotated[str, AfterValidator(_charge)] | None = None


class FlagWords(Sides):
    # Without these, for any offence.
    offences: Offences = ()
    article: Words | None = None
    within: Words | None = None


class Names(Strict):
    not_names: Words
    everyday: tuple[str, ...]
    other_acts: Words
    convicted: Words
    either: Words
    denied: Sides
    past: Sides
    loose: Words
    charged: Sides
    flags: dict[NameFlag, FlagWords]
    names: tuple[Name, ...]


class Conduct(Strict):
    offences: Offences
    when: tuple[Cues, ...]
    unless: Cues = ()
    may_be: Offences = ()
    narrows_only: bool = False
    last_resort: Cue | None = None


class Conducts(Strict):
    separately: Words
    several: Words
    explains: dict[OffenceId, Offences]
    conduct: tuple[Conduct, ...]


class Uncovered(Strict):
    why: Text
    names: Words | None = None
    when: tuple[Cues, ...] = ()
    unless: Cues = ()
    displaces: Offences = ()
    marked_by: Cues = ()


class Measure(Strict):
    offences: Offences = ()
    roles: tuple[tuple[Role, ...], ...]
    is_gain: bool = False
    never_own: bool = False
    by_party: bool = False

    def rank_of(self, role: str) -> int | None:
        """How telling a sum's role is, from 0."""
        return next((rank for rank, roles in enumerate(self.roles) if role in roles), None)


class Measures(Strict):
    name_to_name: Words
    name_to_sum: Words
    next_item: Words
    counted: Words
    party: Sides
    incalculable: Words
    nil: Words
    others_lost: Words
    others_gained: Words
    doubts: dict[str, Words]
    beside: dict[str, Words]
    around: dict[str, Words]
    repaid: Role
    made_good: tuple[Role, ...]
    forgiven: Words
    the_rest: Words
    recovery: FactId
    otherwise: Measure
    measures: dict[str, Measure]


class _Cues(RootModel[dict[str, Words]]):
    pass


class _Outside(RootModel[dict[str, Uncovered]]):
    pass


@cache
def cues() -> dict[str, Words]:
    return word_file("cues", _Cues).root


@cache
def names() -> Names:
    return word_file("names", Names)


@cache
def conducts() -> Conducts:
    return word_file("conduct", Conducts)


@cache
def uncovered() -> dict[str, Uncovered]:
    return word_file("outside", _Outside).root


@cache
def measures() -> Measures:
    return word_file("measures", Measures)
