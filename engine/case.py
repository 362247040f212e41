"""A case as it comes in: its shape, checked field by field."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Final, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    PlainSerializer,
    PlainValidator,
    StrictBool,
    ValidationError,
)

from engine.basics import (
    SHORTEST_TERM,
    InputError,
    Period,
    Range,
    checked_range,
    folded,
    parse_range,
    printable,
    quoted,
)
from engine.law import law
from engine.law.guideline import Zone
from engine.reading import LARGEST_AMOUNT, checked_amount, parse_amount, parse_date, parse_offence

MOST_COUNTS = 1000
LONGEST_NAME = 60
OTHER: Final = "other"
INCALCULABLE: Final = "incalculable"
NOT_YET: Final = "not_yet"


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise InputError("expected_text")
    return value


def _offence(value: Any) -> str:
    if _text(value) == OTHER or value in law().offences:
        return str(value)
    match = parse_offence(value)
    if not match.sure:
        raise InputError("offence_ambiguous", typed=quoted(value), offences=list(match.offences))
    return match.offences[0]


def read_name(value: Any) -> str:
    name = printable(_text(value))
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError("name_length", limit=LONGEST_NAME)
    return name


def _amount(value: Any) -> int | str:
    if isinstance(value, str):
        if folded(value) in (INCALCULABLE, "산정불가"):
            return INCALCULABLE
        amount = parse_amount(value)
        if len(amount.readings) > 1 and not amount.bare:
            raise InputError("amount_ambiguous", readings=list(amount.readings))
        return amount.readings[0]
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise InputError("expected_amount")
    number = Decimal(value)
    if number.is_nan():
        raise InputError("expected_amount")
    # Clamped first: making an integer of 1e999999 would take seconds.
    whole = checked_amount(int(max(min(number, Decimal(LARGEST_AMOUNT + 1)), Decimal(-1))))
    if whole != number:
        raise InputError("amount_fraction")
    return whole


def read_period(value: Any) -> Period:
    if isinstance(value, Period):
        return value
    if isinstance(value, date):
        value = (value.date() if isinstance(value, datetime) else value).isoformat()
    if not isinstance(value, Mapping):
        return parse_date(str(value) if type(value) is int and 0 < value < 10**8 else _text(value))
    if not value or value.keys() - {"from", "until"}:
        raise InputError("expected_period")
    period = Period(
        parse_date(_text(value["from"])).first if "from" in value else date.min,
        parse_date(_text(value["until"])).last if "until" in value else date.max,
    )
    if period.last < period.first:
        raise InputError("date_backwards")
    return period


def period_json(period: Period | str) -> str | dict[str, str]:
    if isinstance(period, str):
        return period
    if period.first == period.last:
        return period.first.isoformat()
    if period == Period.month(period.first.year, period.first.month):
        return period.first.isoformat()[:7]
    ends = {"from": period.first, "until": period.last}
    return {key: day.isoformat() for key, day in ends.items() if day not in (date.min, date.max)}


def read_range(value: Any) -> Range:
    if isinstance(value, Range):
        return checked_range(*value)
    if isinstance(value, str):
        return parse_range(value)
    # "text" is allowed so that a range from a result can be pasted back.
    if not isinstance(value, Mapping):
        raise InputError("expected_range")
    if unknown := value.keys() - {"min_days", "max_days", "life", "text"}:
        raise InputError("unknown_range_key", key=quoted(min(map(str, unknown))))
    low, high, life = value.get("min_days"), value.get("max_days"), value.get("life", False)
    bounds = [bound for bound in (low, high) if bound is not None]
    if not bounds or any(type(bound) is not int for bound in bounds) or type(life) is not bool:
        raise InputError("expected_range")
    return checked_range(low or SHORTEST_TERM, high, life)


def _fact(value: Any) -> str:
    if _text(value) in law().facts:
        return str(value)
    fact = law().fact_by_name.get(folded(value))
    if fact is None:
        raise InputError("fact_unknown", typed=quoted(value))
    return fact


def _one_of(value: Any, choices: list[str]) -> str:
    if value not in choices:
        raise InputError("expected_choice", choices=choices)
    return str(value)


def _edition(value: Any) -> str:
    return _one_of(str(value) if type(value) is int else value, list(law().editions))


def _reduction(value: Any) -> str:
    reductions = law().criminal_act.reductions
    return _one_of(value, [name for name, rule in reductions.items() if not rule.mandatory])


def _indictment(value: Any) -> Period | str:
    return NOT_YET if value == NOT_YET else read_period(value)


_Amount = Annotated[int | Literal["incalculable"], PlainValidator(_amount)]
_Period = Annotated[Period, PlainValidator(read_period), PlainSerializer(period_json)]
_Indictment = Annotated[
    Period | Literal["not_yet"], PlainValidator(_indictment), PlainSerializer(period_json)
]
_Range = Annotated[Range, PlainValidator(read_range), PlainSerializer(Range._asdict)]
_Facts = tuple[Annotated[str, PlainValidator(_fact)], ...]


class Count(BaseModel):
    """One count. A continuing offence that the law treats as one (포괄일죄) is one count."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    offence: Annotated[str, PlainValidator(_offence)]
    name: Annotated[str, PlainValidator(read_name)] | None = None
    amount: _Amount | None = None
    committed_on: _Period | None = None
    factors: _Facts = ()
    unknown: _Facts = ()
    repeat_offence: StrictBool = False
    aiding: StrictBool = False
    reductions: tuple[Annotated[str, PlainValidator(_reduction)], ...] = ()
    zone: Zone | None = None
    guideline_range: _Range | None = None
    statutory_range: _Range | None = None

    @property
    def won(self) -> int:
        """The amount for arithmetic: a gain that cannot be calculated adds nothing."""
        return self.amount if isinstance(self.amount, int) else 0


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    edition: Annotated[str, PlainValidator(_edition)] | None = None
    indicted_on: _Indictment | None = None
    discretionary_reduction: StrictBool = False
    defendant: Literal["adult", "minor", "corporation"] = "adult"
    fine_only: StrictBool = False
    ideal_concurrence: StrictBool = False
    prior_judgment: StrictBool = False
    counts: tuple[Count, ...]

    @classmethod
    def from_json(cls, document: Any) -> Self:
        """From parsed JSON. Raises InputError, naming the field and the cause."""
        if not isinstance(document, Mapping):
            raise InputError("expected_case")
        counts = document.get("counts")
        if isinstance(counts, list | tuple) and len(counts) > MOST_COUNTS:
            raise InputError("count_limit", limit=MOST_COUNTS).at("counts")
        try:
            return cls.model_validate(document)
        except ValidationError as failure:
            raise _first_cause(failure) from None

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)


_SHAPE_ERRORS = {
    "extra_forbidden": "unknown_key",
    "missing": "missing_key",
    "bool_type": "expected_bool",
    "tuple_type": "expected_list",
    "model_type": "expected_object",
}


def _first_cause(failure: ValidationError) -> InputError:
    # A misspelt key is also a missing one; the misspelling is the cause.
    detail = min(failure.errors(), key=lambda each: each["type"] != "extra_forbidden")
    context = detail.get("ctx", {})
    if isinstance(context.get("error"), InputError):
        error: InputError = context["error"]
    elif detail["type"] == "literal_error":
        error = InputError("expected_choice", choices=context["expected"].replace(" or ", ", "))
    else:
        error = InputError(_SHAPE_ERRORS.get(detail["type"], "invalid"), detail=detail["msg"])
    path = "".join(f"[{p}]" if isinstance(p, int) else f".{quoted(p)}" for p in detail["loc"])
    return error.at(path.lstrip("."))
