"""A table of a guideline: its types and cells, and the role that it gives each fact."""

from collections.abc import Collection
from datetime import date
from functools import cached_property
from itertools import chain
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field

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
    """A suspension ground that the amount settles, `unless` the money never changed hands."""

    unless: str | None = None


class ByCharge(WonBand):
    """The fact holds when a count is of `offence`, has `flag`, or has one of `charges` or `types`;
    or when all lack `without`. Only counts whose amount is within the band show it.
    """

    offence: str | None = None
    flag: Flag | None = None
    charges: tuple[str, ...] = ()
    types: tuple[int, ...] = ()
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
    # It counts only for these.
    offences: tuple[str, ...] | None = None
    types: tuple[int, ...] | None = None
    by_amount: AmountGround | None = None


class TableOffence(Strict):
    provision: str
    type: int | None = None
    # TOML has no null, so a later edition clears the date with false.
    repealed_from: date | Literal[False] = False
    typed_from: date | None = None
    # What is said of conduct from `repealed_from`, or before `typed_from`.
    caveat: Text | None = None
    # Covered beside the plain charge.
    charges: tuple[str, ...] = ()


class Shortcut(Strict):
    """With this fact, a type begins at a lower amount."""

    fact: str
    from_won: int


class OffenceType(WonBand):
    name: Text | None = None
    # For a type that is asked: what puts a count in it.
    meaning: Text | None = None
    shortcut: Shortcut | None = None
    # What a `takes_in` can call a count of this type.
    kinds: tuple[str, ...] = ()
    mitigated: TermRange
    basic: TermRange
    aggravated: TermRange
    # Cells that are more or less sure than their edition.
    sure: dict[Zone, Sure] = Field(default_factory=dict)

    def begins(self, facts: Collection[str]) -> int:
        return (
            self.shortcut.from_won
            if self.shortcut and self.shortcut.fact in facts
            else self.from_won
        )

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
    # A total is nearly always of several, so the chat asks wherever the type can turn on it.
    usually_several: bool = False


class TableAmount(Strict):
    name: Text
    meaning: Text
    citation: Text
    question: Text
    # A gain can be nil, or beyond calculation.
    is_gain: bool = False
    # So can something that is no gain, such as a favour given as a bribe.
    may_be_incalculable: bool = False
    # "I lost money" means a gain of nil, not the harm done to a victim.
    loss_is_nil: bool = False
    # Why one who had only a share answers for the whole.
    shared: Text | None = None
    parts: Parts | None = None

    @property
    def can_be_incalculable(self) -> bool:
        return self.is_gain or self.may_be_incalculable


class FineAmount(Strict):
    """An amount that sets no type, but that the fine is a multiple of."""

    name: Text
    question: Text
    meaning: Text


class PrisonRule(Strict):
    offence: str
    from_won: int
    fact: str


class TakesIn(Strict):
    """Counts of a kind make no entry beside this table's, and may give a factor instead."""

    gives: str | None = None
    citation: Text
    # Whether this count is bound up with the one that would take it in.
    question: Text
    caveat: Text | None = None


class PrintedAs(Strict):
    """How judgments name a table, beside its own name."""

    names: tuple[str, ...] = ()
    # These leave a choice among the tables that have them.
    loose: tuple[str, ...] = ()
    # Its types have been printed with no name before them.
    nameless: bool = False


class Table(Strict):
    id: str
    guideline: str
    name: Text
    path: str
    printed_as: PrintedAs = PrintedAs()
    citation: Text
    suspension_citation: Text
    definition_sections: tuple[str, ...]
    type_by: Literal["amount", "charge", "question"]
    amount: TableAmount | None = None
    type_question: Text | None = None
    fine_amount: FineAmount | None = None
    # What becomes of several counts under it: one entry for their sum, or an entry each.
    several: Literal["summed", "combined"]
    several_citation: Text | None = None
    several_caveat: Text | None = None
    # The courts that make an entry of each offence, where we sum them.
    split_by_some_courts: Text | None = None
    takes_in: dict[str, TakesIn] = Field(default_factory=dict)
    offences: dict[str, TableOffence]
    types: dict[int, OffenceType]
    facts: dict[str, TableFact]
    prison_rule: PrisonRule | None = None
    # The special factors that courts most often find. The chat shows the rest as one list.
    asked_first: tuple[str, ...] = ()

    @property
    def sums(self) -> bool:
        return self.several == "summed"

    @property
    def least_won(self) -> int:
        return self.types[1].from_won

    def __hash__(self) -> int:
        return id(self)

    def __eq__(self, other: object) -> bool:
        return self is other

    def with_facts(self, more: dict[str, TableFact]) -> Self:
        # Not `model_copy`, which would carry over what was cached from the old facts.
        fields = {name: getattr(self, name) for name in type(self).model_fields}
        return self.model_construct(None, **fields | {"facts": self.facts | more})

    def type_for(self, won: int, facts: Collection[str] = ()) -> int:
        reached = (n for n, each in reversed(self.types.items()) if each.begins(facts) <= won)
        return next(reached, 1)

    @cached_property
    def shortcuts(self) -> dict[str, Shortcut]:
        return {each.shortcut.fact: each.shortcut for each in self.types.values() if each.shortcut}

    @cached_property
    def typed_facts(self) -> dict[str, tuple[int, ...]]:
        return {fact: use.types for fact, use in self.facts.items() if use.types}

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
    def special_exceptions(self) -> frozenset[str]:
        """The facts that take a special factor away, and have no role of their own."""
        taking = (self.exceptions.get(fact, ()) for fact in self.special_factors)
        return frozenset(chain(*taking)) - self.factors.keys()

    @cached_property
    def facts_of(self) -> dict[str, frozenset[str]]:
        """For each offence, the facts that can apply to it."""
        return {
            offence: frozenset(
                fact for fact, use in self.facts.items() if offence in (use.offences or (offence,))
            )
            for offence in self.offences
        }
