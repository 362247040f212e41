"""Questions, the values that answer them, and the sheet on which both are written down."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any, Final, Literal, NamedTuple

from engine.basics import Period
from engine.case import Case, choose_editions
from engine.law import Edition, Table, law

Kind = Literal[
    "offence", "name", "amount", "guideline_range", "statutory_range", "scope", "indicted",
    "date", "aiding", "fact", "reduction", "zone",
]  # fmt: skip
Stage = Literal["case", "special", "statute", "general", "suspension"]
# Plain JSON, because answers are stored as they are.
Value = Any
Answers = Mapping[str, Value]

YES: Final = "yes"
NO: Final = "no"
UNKNOWN: Final = "unknown"
VARIES: Final = "varies"
NO_GUIDELINE: Final = "none"

SITUATIONS = (
    "minor", "corporation", "fine_only", "aiding", "ideal_concurrence", "prior_judgment",
    "diminished_capacity",
)  # fmt: skip
MOST_COUNTS_IN_CHAT = 100


class Question(NamedTuple):
    kind: Kind
    key: str
    # The counts it is about, by their lasting numbers; none for the whole case.
    counts: tuple[int, ...] = ()
    # The fact, the reduction or the offence concerned.
    subject: str = ""
    stage: Stage = "case"
    # "No to all the rest" answers the questions of one section.
    section: str = ""
    table: Table | None = None
    edition: Edition | None = None
    # The days on which the law changed, and the last day that an answer can name.
    changes: tuple[date, ...] = ()
    latest: date = date.max
    may_vary: bool = False
    # Never asked unprompted, but open to editing.
    optional: bool = False

    @property
    def topic(self) -> str:
        """The same for every session, so that the log can count it."""
        return f"{self.kind}:{self.subject}" if self.kind in ("fact", "reduction") else self.kind

    @property
    def periods(self) -> list[Period]:
        starts = [date.min, *(change for change in self.changes if change <= self.latest)]
        ends = [*(start - timedelta(days=1) for start in starts[1:]), self.latest]
        return [Period(*bounds) for bounds in zip(starts, ends, strict=True)]


@dataclass(slots=True)
class DraftCount:
    number: int
    offence: str
    # The fields of an engine count, as far as they are known.
    fields: dict[str, Any] = field(default_factory=dict)
    complete: bool = True


class Sheet:
    """Every question that applies, in order, with the answers that still have a use."""

    def __init__(self, answers: Answers) -> None:
        self.stored = answers
        self.questions: list[Question] = []
        self.used: dict[str, Value] = {}
        self.first_open: Question | None = None

    def ask(self, question: Question, fits: Callable[[Value], bool] | None = None) -> Value:
        """The answer, or None while there is none that fits."""
        value = self.stored.get(question.key)
        if value is not None and fits and not fits(value):
            value = None
        self.questions.append(question)
        if value is not None:
            self.used[question.key] = value
        elif self.first_open is None and not question.optional:
            self.first_open = question
        return value

    def setting(self, key: str, default: Value) -> Value:
        """A choice that the user makes unasked."""
        if key in self.stored:
            self.used[key] = self.stored[key]
        return self.stored.get(key, default)


def period_value(period: Period) -> list[str]:
    return [day.isoformat() for day in period]


def period_of(value: Value) -> Period | None:
    return Period(*map(date.fromisoformat, value)) if isinstance(value, list) else None


def count_key(number: int) -> str:
    return f"c{number}"


def fact_key(place: str, fact: str) -> str:
    return f"fact.{place}.{fact}"


def amount_key(number: int, table: Table) -> str:
    """A gain is no bribe, so an amount does not outlive a change of table."""
    return f"amount.{number}.{table.id}"


REPEAT_OFFENCE = law().criminal_act.repeat_fact
SUSPENSION_BARRED = law().criminal_act.barring_fact
FACTS_OF_ANY_OFFENCE = law().criminal_act.facts_of_any_offence


def edition_changes() -> tuple[date, ...]:
    return law().first_guideline.changes


def editions_for(named: str | None, indicted: Any) -> tuple[Edition, ...]:
    edition, beside, _ = choose_editions(Case(counts=(), edition=named, indicted_on=indicted))[
        law().first_guideline.id
    ]
    return (edition, beside) if beside else (edition,)


def facts_allowed(offence: str, editions: tuple[Edition, ...]) -> frozenset[str]:
    tables = [each.table_of[offence] for each in editions if offence in each.table_of]
    return FACTS_OF_ANY_OFFENCE.union(*(table.facts_of[offence] for table in tables))
