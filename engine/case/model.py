"""A case as it comes in: its shape, checked field by field."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    StrictBool,
    StrictInt,
    ValidationError,
    model_validator,
)

from engine.basics import AmountSpan, InputError, Period, Range, Text, phrase, quoted
from engine.case.fields import (
    OTHER,
    amount_json,
    period_json,
    read_amount,
    read_charge,
    read_edition,
    read_editions,
    read_fact,
    read_guideline,
    read_indictment,
    read_label,
    read_name,
    read_offence,
    read_part,
    read_period,
    read_range,
    read_reduction,
    with_names_settled,
    with_what_the_name_implies,
)
from engine.law import FLAGS, PLAIN, Penalty, Remark, Tier, Zone, law

MOST_COUNTS = 1000
_UNNAMED = Text("그 밖의 죄", "Other offence")

_Amount = Annotated[
    int | Literal["incalculable"] | AmountSpan,
    PlainValidator(read_amount),
    PlainSerializer(amount_json),
]
_Part = Annotated[int | AmountSpan, PlainValidator(read_part), PlainSerializer(amount_json)]
_Period = Annotated[Period, PlainValidator(read_period), PlainSerializer(period_json)]
_Indictment = Annotated[
    Period | Literal["not_yet"], PlainValidator(read_indictment), PlainSerializer(period_json)
]
_Range = Annotated[Range, PlainValidator(read_range), PlainSerializer(Range._asdict)]
_Facts = tuple[Annotated[str, PlainValidator(read_fact)], ...]


class Count(BaseModel):
    """One count as it was entered. `engine.case.counting` says how many offences it is."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    offence: Annotated[str, PlainValidator(read_offence)]
    name: Annotated[str, PlainValidator(read_name)] | None = None
    amount: _Amount | None = None
    type: Annotated[StrictInt, Field(ge=1)] | None = None
    largest_part: _Part | None = None
    committed_on: _Period | None = None
    before_final_judgment: StrictBool = False
    act: Annotated[str, PlainValidator(read_label)] | None = None
    apart_from: tuple[Annotated[str, PlainValidator(read_guideline)], ...] = ()
    factors: _Facts = ()
    unknown: _Facts = ()
    denied: _Facts = ()
    charge: Annotated[str, PlainValidator(read_charge)] | None = None
    occupational: StrictBool = False
    habitual: StrictBool = False
    attempt: StrictBool = False
    repeat_offence: StrictBool = False
    aiding: StrictBool = False
    instigating: StrictBool = False
    tier_charged: StrictBool = False
    reductions: tuple[Annotated[str, PlainValidator(read_reduction)], ...] = ()
    zone: Zone | None = None
    guideline_range: _Range | None = None
    statutory_range: _Range | None = None
    name_in_doubt: StrictBool = Field(default=False, exclude=True, repr=False)

    _read_name = model_validator(mode="before")(staticmethod(with_what_the_name_implies))

    @property
    def won(self) -> int:
        """The amount for arithmetic: a gain that cannot be calculated adds nothing."""
        if isinstance(self.amount, AmountSpan):
            return self.amount.least
        return self.amount if isinstance(self.amount, int) else 0

    @property
    def single_won(self) -> int:
        """The amount of the heaviest single offence that the count stands for."""
        part = self.largest_part
        if part is None or self.habitual:
            return self.won
        return min(max(part.least, 1) if isinstance(part, AmountSpan) else part, self.won)

    @property
    def precedes_judgment(self) -> bool:
        return self.before_final_judgment or "prior_judgment" in self.reductions

    @property
    def last_day(self) -> date:
        """The day whose statute governs."""
        return self.committed_on.last if self.committed_on else date.max

    @property
    def provision(self) -> tuple[str, str]:
        return self.offence, self.charge or PLAIN

    @property
    def penalty(self) -> Penalty:
        penalties = law().statutes.penalties[self.provision]
        # Those that need a flag or a type come first, and the ordinary one last.
        for penalty in penalties[:-1]:
            if self.type in penalty.types or (penalty.only_if and getattr(self, penalty.only_if)):
                return penalty
        return penalties[-1]

    @property
    def tier(self) -> Tier | None:
        return self.tier_for(self.single_won, self.last_day)

    def tier_for(self, won: int, day: date) -> Tier | None:
        for tier in reversed(law().statutes.tiers.get(self.provision, ())):
            covers = tier.fact in (None, *self.factors) and (
                tier.covers_attempt or not self.attempt
            )
            if covers and tier.holds(won) and tier.since <= day:
                return tier
        return None

    def comes_under(self, remark: Remark) -> bool:
        """An amount that is not given is in no band."""
        in_time = remark.since <= self.last_day and not (
            remark.before and remark.before <= self.last_day
        )
        banded = remark.from_won or remark.below_won
        in_band = not banded or (self.amount is not None and remark.holds(self.won))
        return in_time and in_band and bool(self.tier or not remark.only_in_tier)

    def with_amount(self, amount: int | AmountSpan) -> "Count":
        """A largest part that was the whole stays so, and any other stays within the amount."""
        part = self.largest_part
        if part is not None and (part == self.amount or _least(part) > _least(amount)):
            part = amount
        return self.model_copy(update={"amount": amount, "largest_part": part})

    @property
    def title(self) -> Text | str:
        """What the count is called, with its charge and its form."""
        if self.offence == OTHER:
            return self.name or _UNNAMED
        name = (law().charges[self.charge] if self.charge else law().offences[self.offence]).name
        for flag in (*FLAGS, "aiding", "instigating"):
            if getattr(self, flag):
                formed = phrase(f"names.{flag}", name=name)
                name = Text(formed.text("ko"), formed.text("en"))
        return name


def _least(amount: int | AmountSpan) -> int:
    return amount.least if isinstance(amount, AmountSpan) else amount


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    edition: Annotated[str, PlainValidator(lambda value: read_edition(value))] | None = None
    editions: Annotated[dict[str, str], PlainValidator(read_editions)] | None = None
    indicted_on: _Indictment | None = None
    discretionary_reduction: StrictBool = False
    defendant: Literal["adult", "minor", "corporation"] = "adult"
    fine_only: StrictBool = False
    ideal_concurrence: StrictBool = False
    prior_judgment: StrictBool = False
    counts: tuple[Count, ...]

    _read_names = model_validator(mode="before")(staticmethod(with_names_settled))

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
    "int_type": "expected_type",
    "greater_than_equal": "expected_type",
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
