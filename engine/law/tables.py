"""A table of a guideline: its types and cells, and the role that it gives each fact."""

from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field, model_validator

from engine.basics import Range, Text
from engine.law.offences import Flag
from engine.law.schema import Strict, Sure, TermRange, WonBand

Zone = Literal["mitigated", "basic", "aggravated"]
ZONES: tuple[Zone, ...] = ("mitigated", "basic", "aggravated")


class FactorRole(NamedTuple):
    rank: Literal["special", "general"]
    side: Literal["mitigating", "aggravating"]
    of: Literal["act", "actor"]


class GroundRole(NamedTuple):
    rank: Literal["major", "general"]
    side: Literal["positive", "negative"]


GROUND_ROLES = (
    GroundRole("major", "positive"),
    GroundRole("major", "negative"),
    GroundRole("general", "positive"),
    GroundRole("general", "negative"),
)


def _words(value: Any) -> Any:
    """TOML has no null, so a later edition takes a role away with false."""
    return value.split() if isinstance(value, str) else value or None


class AmountGround(WonBand):
    """A suspension ground that the amount settles, unless the money never changed hands."""

    unless: str


class ByCharge(WonBand):
    """The fact holds when a count is of `offence` or has `flag`, or when all lack `without`.

    Only counts whose amount is within the band show it.
    """

    offence: str | None = None
    flag: Flag | None = None
    without: Flag | None = None


class TableFact(Strict):
    """Without a role, a fact is a half of one that has a role, or an exception to one."""

    factor: Annotated[FactorRole | None, BeforeValidator(_words)] = None
    ground: Annotated[GroundRole | None, BeforeValidator(_words)] = None
    weighs_as_act: bool = False
    # Where this table's words differ from the catalogue's.
    name: Text | None = None
    ground_name: str | None = None
    question: Text | None = None
    spellings: tuple[str, ...] = ()
    sure: Sure | None = None
    # The definition's exceptions: with one of these, the fact does not count.
    unless: tuple[str, ...] = ()
    by_charge: ByCharge | None = None
    offences: tuple[str, ...] | None = None
    by_amount: AmountGround | None = None


class TableOffence(Strict):
    provision: str
    type: int | None = None
    # TOML has no null, so a later edition clears the date with false.
    repealed_from: date | Literal[False] = False
    typed_from: date | None = None
    # Covered beside the plain charge.
    charges: tuple[str, ...] = ()


class OffenceType(WonBand):
    name: Text | None = None
    mitigated: TermRange
    basic: TermRange
    aggravated: TermRange
    # Cells that are more or less sure than their edition.
    sure: dict[Zone, Sure] = Field(default_factory=dict)

    def cell(self, zone: Zone) -> Range:
        cell: Range = getattr(self, zone)
        return cell


class Parts(Strict):
    """An amount can be a total over several victims, givers or papers, each an offence."""

    name: Text
    question: Text
    # What makes one offence, and who says so.
    rule: Text
    citation: Text
    # Facts that point to several, so that the chat asks even where no tier turns on it.
    suggested_by: tuple[str, ...] = ()


class TableAmount(Strict):
    name: Text
    meaning: Text
    citation: Text
    summing_citation: Text
    question: Text
    # A gain can be nil, or beyond calculation.
    is_gain: bool = False
    # "I lost money" means a gain of nil, not the harm done to a victim.
    loss_is_nil: bool = False
    # Why one who had only a share answers for the whole.
    shared: Text | None = None
    parts: Parts | None = None


class PrisonRule(Strict):
    offence: str
    from_won: int
    fact: str


class Absorbed(Strict):
    """An offence that makes no entry beside this table's, and may give a factor instead."""

    gives: str | None = None
    citation: Text
    caveat: Text


class Table(Strict):
    """With an `amount`, counts are summed and typed by it; without, by the offence."""

    id: str
    guideline: str
    name: Text
    path: str
    citation: Text
    suspension_citation: Text
    definition_sections: tuple[str, ...]
    amount: TableAmount | None = None
    offences: dict[str, TableOffence]
    types: dict[int, OffenceType]
    facts: dict[str, TableFact]
    prison_rule: PrisonRule | None = None
    absorbs: dict[str, Absorbed] = Field(default_factory=dict)
    # The courts that make an entry of each offence, where we sum them.
    split_by_some_courts: Text | None = None

    @model_validator(mode="after")
    def _every_case_has_one_type(self) -> Self:
        if list(self.types) != list(range(1, len(self.types) + 1)) or not self.types:
            raise ValueError("types must be numbered from 1, in order")
        if self.amount is None:
            for offence_id, offence in self.offences.items():
                if offence.type not in self.types or self.types[offence.type or 0].name is None:
                    raise ValueError(f"{offence_id} needs a type that exists and has a name")
            return self
        bands = list(self.types.values())
        if bands[0].from_won != 0 or bands[-1].below_won is not None:
            raise ValueError("gap: the amount bands must start at 0 and end open")
        for number, (lower, upper) in enumerate(pairwise(bands), 1):
            if lower.below_won != upper.from_won or lower.from_won >= upper.from_won:
                kind = "gap" if (lower.below_won or upper.from_won) < upper.from_won else "overlap"
                raise ValueError(f"{kind} between the amount bands {number} and {number + 1}")
        return self

    def __hash__(self) -> int:
        return id(self)

    def __eq__(self, other: object) -> bool:
        return self is other

    def with_facts(self, more: dict[str, TableFact]) -> Self:
        # Not `model_copy`, which would carry over what was cached from the old facts.
        fields = {name: getattr(self, name) for name in type(self).model_fields}
        return self.model_construct(None, **fields | {"facts": self.facts | more})

    def type_for(self, won: int) -> int:
        return next(number for number, band in self.types.items() if band.holds(won))

    @cached_property
    def factors(self) -> dict[str, FactorRole]:
        return {fact: use.factor for fact, use in self.facts.items() if use.factor}

    @cached_property
    def special_factors(self) -> dict[str, FactorRole]:
        return {fact: role for fact, role in self.factors.items() if role.rank == "special"}

    @cached_property
    def grounds(self) -> dict[str, GroundRole]:
        return {fact: use.ground for fact, use in self.facts.items() if use.ground}

    @cached_property
    def amount_grounds(self) -> dict[str, AmountGround]:
        return {fact: use.by_amount for fact, use in self.facts.items() if use.by_amount}

    @cached_property
    def charge_facts(self) -> dict[str, ByCharge]:
        return {fact: use.by_charge for fact, use in self.facts.items() if use.by_charge}

    @cached_property
    def exceptions(self) -> dict[str, tuple[str, ...]]:
        return {fact: use.unless for fact, use in self.facts.items() if use.unless}

    @cached_property
    def facts_of(self) -> dict[str, frozenset[str]]:
        """For each offence, the facts that can apply to it."""
        return {
            offence: frozenset(
                fact for fact, use in self.facts.items() if offence in (use.offences or (offence,))
            )
            for offence in self.offences
        }
