"""An edition of the guideline and its tables."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, model_validator

from engine.basics import Range, Text
from engine.law.schema import Ratio, Strict, Term, TermRange, WonBand

Zone = Literal["mitigated", "basic", "aggravated"]
ZONES: tuple[Zone, ...] = ("mitigated", "basic", "aggravated")


class FactorRole(NamedTuple):
    rank: Literal["special", "general"]
    side: Literal["mitigating", "aggravating"]
    of: Literal["act", "actor"]


class GroundRole(NamedTuple):
    rank: Literal["major", "general"]
    side: Literal["positive", "negative"]


def _words(value: Any) -> Any:
    return value.split() if isinstance(value, str) else value


class AmountGround(WonBand):
    """A suspension ground that the amount settles, unless the money never changed hands."""

    unless: str


class TableFact(Strict):
    factor: Annotated[FactorRole | None, BeforeValidator(_words)] = None
    ground: Annotated[GroundRole | None, BeforeValidator(_words)] = None
    ground_name: str | None = None
    offences: tuple[str, ...] | None = None
    by_amount: AmountGround | None = None


class TableOffence(Strict):
    provision: str
    type: int | None = None
    # TOML has no null, so a later edition clears the date with false.
    repealed_from: date | Literal[False] = False
    typed_from: date | None = None


class OffenceType(WonBand):
    name: Text | None = None
    mitigated: TermRange
    basic: TermRange
    aggravated: TermRange

    def cell(self, zone: Zone) -> Range:
        cell: Range = getattr(self, zone)
        return cell


class TableAmount(Strict):
    name: Text
    meaning: Text
    citation: Text
    summing_citation: Text
    is_gain: bool = False


class PrisonRule(Strict):
    offence: str
    from_won: int
    fact: str


class Table(Strict):
    """With an `amount`, counts are summed and typed by it; without, by the offence."""

    id: str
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
    def facts_of(self) -> dict[str, frozenset[str]]:
        """For each offence, the facts that can apply to it."""
        return {
            offence: frozenset(
                fact for fact, use in self.facts.items() if offence in (use.offences or (offence,))
            )
            for offence in self.offences
        }


class Definition(Strict):
    citation: Text
    text: Text
    revision: Text | None = None


class Predecessor(Strict):
    id: str
    effective_from: date


class Principles(Strict):
    adjustment_margin: int
    upper_increase: Ratio
    lower_decrease: Ratio
    life_above: Term
    step_reductions: tuple[Ratio, ...]
    additions: tuple[Ratio, ...]
    suspension_margin: int


class EditionFile(Strict):
    based_on: str | None = None
    name: Text
    effective_from: date
    provisional: bool
    predecessor: Predecessor
    principles: Principles


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    about: EditionFile
    tables: dict[str, Table]
    definitions: dict[str, dict[str, Definition]]

    @cached_property
    def table_of(self) -> dict[str, Table]:
        return {offence: table for table in self.tables.values() for offence in table.offences}

    def definition(self, table: Table, fact: str) -> Definition | None:
        sections = (self.definitions.get(section, {}) for section in table.definition_sections)
        return next((section[fact] for section in sections if fact in section), None)
