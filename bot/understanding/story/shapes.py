"""What is read from a story. None of it counts until the user confirms it."""

from typing import Any, Literal, NamedTuple

from bot.understanding.story.teller import Role
from bot.understanding.words import Sum
from engine.basics import AmountSpan, Period, Text

StoryAmount = int | AmountSpan | Literal["incalculable"] | None
Indicted = Period | Literal["not_yet"] | None


class StoryCount(NamedTuple):
    """`offences` has one id, or the few to ask between."""

    offences: tuple[str, ...]
    amount: StoryAmount = None
    committed_on: Period | None = None
    charge: str | None = None
    flags: frozenset[str] = frozenset()
    largest_part: int | None = None
    type: int | None = None
    # Where `amount` is None, the sums that it could be, the likeliest first.
    amount_choices: tuple[Sum, ...] = ()
    # The charge as a paper prints it.
    name: str | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "offences": list(self.offences),
            "amount": _json(self.amount),
            "amount_choices": [choice.readings[0] for choice in self.amount_choices],
            "largest_part": self.largest_part,
            "committed_on": _json(self.committed_on),
            **({"name": self.name} if self.name else {}),
            **({"charge": self.charge} if self.charge else {}),
            **({"type": self.type} if self.type else {}),
            **dict.fromkeys(sorted(self.flags), True),
        }


class Outside(NamedTuple):
    """An offence that no guideline here covers. `text` is the words that named it."""

    code: str
    text: str
    why: Text
    # The charge as a paper prints it.
    name: str | None = None

    def to_json(self) -> dict[str, str]:
        return {"code": self.code, "text": self.text, **({"name": self.name} if self.name else {})}


class Story(NamedTuple):
    """`amount` and the two after it hold what was stated when no offence was recognised."""

    counts: tuple[StoryCount, ...] = ()
    indicted_on: Indicted = None
    facts: tuple[str, ...] = ()
    denied: tuple[str, ...] = ()
    situations: tuple[str, ...] = ()
    outside: tuple[Outside, ...] = ()
    amount: StoryAmount = None
    committed_on: Period | None = None
    largest_part: int | None = None
    role: Role | None = None
    # The case is in court, though the day of the indictment is not given.
    on_trial: bool = False
    # The offences that it denies, or asks to have removed.
    ruled_out: frozenset[str] = frozenset()
    # The topics that it asks about.
    wonders: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        extras = {
            "largest_part": self.largest_part,
            "situations": list(self.situations) or None,
            "amount": _json(self.amount),
            "committed_on": _json(self.committed_on),
        }
        return {
            "counts": [count.to_json() for count in self.counts],
            "role": self.role,
            "indicted_on": _json(self.indicted_on),
            "facts": list(self.facts),
            "denied": list(self.denied),
            "outside": [part.to_json() for part in self.outside],
            **{name: value for name, value in extras.items() if value is not None},
        }


def _json(value: StoryAmount | Indicted) -> Any:
    if isinstance(value, Period):
        return {"from": value.first.isoformat(), "until": value.last.isoformat()}
    return value.to_json() if isinstance(value, AmountSpan) else value
