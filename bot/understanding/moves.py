"""What a user can mean. Typed text and buttons both come to these."""

from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from bot.interview import Interview, Proposal
from bot.interview.questions import Turn
from bot.understanding.replies import Aside, CommandName, RemarkKind
from bot.understanding.story import Outside
from engine import InputError
from engine.basics import AmountSpan

# The label and the data of each button on the screen.
Buttons = tuple[tuple[str, str], ...]


class Situation(NamedTuple):
    interview: Interview
    today: date
    buttons: Buttons = ()
    # The text was written before that screen was shown.
    early: bool = False
    # The result was worked out under older data, and is left as it is.
    outdated: bool = False
    # The screen asked for free text, such as a label.
    prompted: bool = False


@dataclass(frozen=True, kw_only=True)
class Move:
    # What it rests on.
    words: str = ""
    # The words can mean nothing else.
    sure: bool = True


@dataclass(frozen=True)
class Answer(Move):
    """To the open question, or one of the options that were proposed."""

    turn: Turn
    # The figure was given as a rough one.
    rough: bool = False


@dataclass(frozen=True)
class Choose(Move):
    """An answer that could be any of several."""

    proposal: Proposal


@dataclass(frozen=True)
class Tell(Move):
    """Counts added, changed or removed, with dates and facts that nobody asked for."""

    turn: Turn
    # The same story as a case of its own.
    fresh: Turn | None = None
    corrects: bool = False
    new_case: bool = False


@dataclass(frozen=True)
class Press(Move):
    data: str


@dataclass(frozen=True)
class Command(Move):
    name: CommandName | Literal["fix"]


@dataclass(frozen=True)
class Dictate(Move):
    """The free text that was asked for."""


@dataclass(frozen=True)
class Ask(Move):
    aside: Aside


@dataclass(frozen=True)
class Suppose(Move):
    """The case with another amount."""

    amount: int | AmountSpan


@dataclass(frozen=True)
class Remark(Move):
    kind: RemarkKind


@dataclass(frozen=True)
class NameOutside(Move):
    """Offences that no guideline here covers. `alone`: the case has no other."""

    parts: tuple[Outside, ...]
    alone: bool


@dataclass(frozen=True)
class Distress(Move):
    pass


@dataclass(frozen=True)
class TooEarly(Move):
    """It could only be a reply to a screen that its writer had not seen."""


@dataclass(frozen=True)
class Unclear(Move):
    # Why it is no answer to the open question.
    cause: InputError | None = None
