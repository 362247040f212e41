"""Questions, and the values that answer them."""

from collections.abc import Mapping
from datetime import date, timedelta
from types import MappingProxyType
from typing import Any, Final, Literal, NamedTuple

from engine.basics import AmountSpan, Period, Text
from engine.law import Edition, Table

Kind = Literal[
    "offence",
    "fork",
    "type",
    "apart",
    "charge",
    "form",
    "name",
    "amount",
    "largest",
    "guideline_range",
    "statutory_range",
    "act",
    "more",
    "indicted",
    "date",
    "scope",
    "fact",
    "reduction",
    "zone",
]
# Facts that can move the range are asked unprompted; the others on request.
Stage = Literal["case", "range", "general", "suspension"]
# Plain JSON, because answers are stored as they are.
Value = Any
Answers = Mapping[str, Value]
# What one input changed. None removes an answer.
Turn = dict[str, Value]

YES: Final = "yes"
NO: Final = "no"
UNKNOWN: Final = "unknown"
VARIES: Final = "varies"
# The question was passed over, so nothing is known of it either way.
NOT_ASKED: Final = "not_asked"
NO_GUIDELINE: Final = "none"
# Before a guideline's id: it was picked from the menu, and its offence is still to be.
FROM_GUIDELINE: Final = "guideline:"
# For the largest part: all of the amount, whatever that is changed to.
WHOLE: Final = "whole"
# After a charge's id: the plain charge is brought too, for the same act.
AND_PLAIN: Final = "+plain"

EXCLUDED_DEFENDANTS = ("corporation", "minor")
CASE_FLAGS = ("fine_only", "ideal_concurrence", "prior_judgment")
# Ticked for the case, then asked of each count that can have them.
COUNT_SITUATIONS = ("aiding", "instigating", "attempt")
# Asked of each count once a final judgment is ticked.
BEFORE_JUDGMENT: Final = "before_final_judgment"
MOST_COUNTS_IN_CHAT = 100
# Questions whose answer is a figure or a name, and so may be typed freely.
TYPED_KINDS = (
    "name",
    "amount",
    "largest",
    "guideline_range",
    "statutory_range",
    "indicted",
    "date",
)


class Question(NamedTuple):
    kind: Kind
    key: str
    # The counts it is about, by their lasting numbers; none for the whole case.
    counts: tuple[int, ...] = ()
    # The fact, the reduction, the form or the offence concerned.
    subject: str = ""
    stage: Stage = "case"
    # For a fact: whom or what it is asked of, and where it is defined.
    place: str = ""
    table: Table | None = None
    edition: Edition | None = None
    # What there is to pick from, where the case decides that.
    options: tuple[Value, ...] = ()
    # Where the data words it.
    wording: Text | None = None
    # For options that are counts: where each stands in the list that the user sees.
    positions: Mapping[int, int] = MappingProxyType({})
    # The days on which the law changed, and the stretch that an answer must lie in.
    changes: tuple[date, ...] = ()
    within: Period = Period()
    may_vary: bool = False
    # Never asked unprompted, but open to editing.
    optional: bool = False

    @property
    def topic(self) -> str:
        """The same for every session, so that the log can count it."""
        named = self.kind in ("fact", "reduction", "form")
        return f"{self.kind}:{self.subject}" if named else self.kind

    @property
    def periods(self) -> list[Period]:
        first, last = self.within
        starts = [first, *(change for change in self.changes if self.within.straddles(change))]
        ends = [*(start - timedelta(days=1) for start in starts[1:]), last]
        return [Period(*bounds) for bounds in zip(starts, ends, strict=True)]


def merged(*turns: Answers) -> dict[str, Value]:
    answers = {key: value for turn in turns for key, value in turn.items()}
    return {key: value for key, value in answers.items() if value is not None}


def stored(value: object) -> Value:
    """An amount or a date of the engine's, as an answer."""
    if isinstance(value, Period):
        return [day.isoformat() for day in value]
    if isinstance(value, AmountSpan):
        return UNKNOWN if value == AmountSpan() else list(value)
    return value


def period_of(value: Value) -> Period | None:
    return Period(*map(date.fromisoformat, value[:2])) if isinstance(value, list) else None


def span_of(value: Value) -> AmountSpan | None:
    """A stored amount, exact or not. None for one that is no figure."""
    if isinstance(value, int):
        return AmountSpan(value, value)
    return (
        AmountSpan(*value)
        if isinstance(value, list)
        else AmountSpan()
        if value == UNKNOWN
        else None
    )
