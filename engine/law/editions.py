"""A guideline and its own timeline of editions."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from engine.basics import Text
from engine.law.offences import Charge, Offence
from engine.law.schema import Ratio, Strict, Sure, Term
from engine.law.tables import Table, TableFact, Zone


class Definition(Strict):
    citation: Text
    text: Text
    revision: Text | None = None


class Principles(Strict):
    adjustment_margin: int
    upper_increase: Ratio
    lower_decrease: Ratio
    life_above: Term
    step_reductions: tuple[Ratio, ...]
    additions: tuple[Ratio, ...]
    suspension_margin: int

    def step_share(self, rise: int) -> Fraction:
        """What is left of the lower bound when summing has raised the type by so many."""
        return self.step_reductions[min(rise, len(self.step_reductions)) - 1]

    def __hash__(self) -> int:
        return id(self)


class EditionFile(Strict):
    id: str
    based_on: str | None = None
    name: Text
    effective_from: date
    # Of every figure and factor that states none of its own.
    sure: Sure
    # What the figures rest on, where we lack the official text; and the suspension grounds.
    source: Text | None = None
    suspension_source: Text | None = None
    # All of it, or only the cells that differ from the edition shown `beside` it.
    provisional: Literal["whole", "changed_cells", False] = False
    beside: str | None = None
    principles: Principles

    @model_validator(mode="after")
    def _has_something_beside(self) -> Self:
        if self.provisional == "changed_cells" and not self.beside:
            raise ValueError("`changed_cells` needs `beside`")
        return self


@dataclass(frozen=True, eq=False)
class Edition:
    guideline: str
    about: EditionFile
    tables: dict[str, Table]
    definitions: dict[str, dict[str, Definition]]
    # The edition that is shown beside this one while it is provisional.
    beside: "Edition | None"

    @property
    def id(self) -> str:
        return self.about.id

    @cached_property
    def table_of(self) -> dict[str, Table]:
        return {offence: table for table in self.tables.values() for offence in table.offences}

    def definition(self, table: Table, fact: str) -> Definition | None:
        sections = (self.definitions[section] for section in table.definition_sections)
        return next((section[fact] for section in sections if fact in section), None)

    def sureness(self, table: Table, number: int, zone: Zone) -> Sure:
        return table.types[number].sure.get(zone, self.about.sure)

    def is_provisional(self, table: Table, number: int, zone: Zone) -> bool:
        if self.beside is None or self.about.provisional == "whole":
            return self.about.provisional == "whole"
        older = self.beside.tables.get(table.id)
        band = older.types.get(number) if older else None
        return band is None or band.cell(zone) != table.types[number].cell(zone)


class Predecessor(Strict):
    """An edition before the oldest that we hold, which stands in for it."""

    id: str
    effective_from: date
    # What every table is known to have had then, and not later.
    facts: dict[str, TableFact] = Field(default_factory=dict)


class Overlap(Strict):
    """Beside a count of one of `offences`, this fact may count the same conduct twice."""

    offences: tuple[str, ...]
    fact: str
    why: Text


class GuidelineFile(Strict):
    id: str
    # Its place in lists.
    order: int
    # The one that a case's `edition` names, and that a case with no offence of ours reports.
    default: bool = False
    name: Text
    # For the menu.
    short: Text
    plain: Text
    undated_edition: str
    # How often courts keep within it, where that is known.
    kept_within: Text | None = None
    predecessor: Predecessor | None = None
    # Indicted before its first edition, a count beside others has no guideline.
    none_before_first: bool = False
    act_spellings: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    overlaps: tuple[Overlap, ...] = ()
    offences: dict[str, Offence]
    charges: dict[str, Charge] = Field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Guideline:
    """Its editions are read when they are first needed, since most cases need few guidelines."""

    about: GuidelineFile
    _read_editions: Callable[[], dict[str, Edition]]

    @cached_property
    def editions(self) -> dict[str, Edition]:
        """Oldest first."""
        return self._read_editions()

    @property
    def id(self) -> str:
        return self.about.id

    @property
    def undated(self) -> Edition:
        return self.editions[self.about.undated_edition]

    @cached_property
    def changes(self) -> tuple[date, ...]:
        """The indictment dates from which the answer differs. Before the first, it has no force."""
        earlier = [self.about.predecessor.effective_from] if self.about.predecessor else []
        return (*earlier, *(each.about.effective_from for each in self.editions.values()))

    @cached_property
    def earliest(self) -> Edition:
        """The oldest edition that we hold, with what is known of the one before it."""
        oldest, earlier = next(iter(self.editions.values())), self.about.predecessor
        if earlier is None or not earlier.facts:
            return oldest
        tables = {name: table.with_facts(earlier.facts) for name, table in oldest.tables.items()}
        return replace(oldest, tables=tables)

    @property
    def every_edition(self) -> list[Edition]:
        return list(dict.fromkeys([self.earliest, *self.editions.values()]))

    def conduct_changes(self, offence: str) -> set[date]:
        """The offence dates from which some edition treats the offence otherwise."""
        tables = (edition.table_of.get(offence) for edition in self.editions.values())
        listed = [table.offences[offence] for table in tables if table]
        return {day for each in listed for day in (each.repealed_from, each.typed_from) if day}

    def in_force(self, day: date) -> Edition:
        newest_first = reversed(self.editions.values())
        return next((e for e in newest_first if e.about.effective_from <= day), self.earliest)
