"""Statutory penalties, tiers and caps by offence date, and the Criminal Act's numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Literal, Self, TypeVar

from pydantic import Field, model_validator

from engine.basics import Range, Text, scaled
from engine.law.offences import PLAIN, Flag
from engine.law.schema import Ratio, Strict, Term, TermRange, WonBand


class Dated(Strict):
    """Holds for offences that ended on or after `since`."""

    since: date = date.min


# What a note is about, in the order in which they are shown.
Topic = Literal["prosecution", "confiscation", "restriction", "penalty"]


_Dated = TypeVar("_Dated", bound=Dated)


def _check_timeline(versions: Sequence[Dated]) -> None:
    if not versions or versions[0].since != date.min:
        raise ValueError("the first version must have no start date")
    if any(a.since >= b.since for a, b in pairwise(versions)):
        raise ValueError("versions must be in order of date")


def _in_force(versions: Sequence[_Dated], day: date) -> _Dated:
    for version in reversed(versions):
        if version.since <= day:
            return version
    return versions[0]


class FineBase(Strict):
    name: Text
    share: Ratio


class Fine(Strict):
    """`mandatory` with prison, `optional` beside or instead of it, only an `alternative` to it,
    or only `additional` to it."""

    kind: Literal["mandatory", "optional", "alternative", "additional"]
    # A mandatory fine that may also stand alone.
    alone: bool = False
    min_multiple: Decimal = Decimal(0)
    max_multiple: Decimal = Decimal(0)
    # The multiples are of this share of the amount.
    base: FineBase | None = None
    # The provision by which such fines are added up, with no cap for concurrence.
    added_up: Text | None = None
    ceiling_won: int = 0
    unsettled_without_gain: str | None = None
    citation: Text | None = None

    def base_of(self, won: int) -> int:
        return scaled(won, self.base.share) if self.base else won

    @cached_property
    def terms(self) -> tuple[object, ...]:
        """All but where it is written."""
        return tuple(value for name, value in self if name not in ("citation", "terms"))

    @property
    def can_stand_alone(self) -> bool:
        return self.alone or self.kind in ("optional", "alternative")


class PenaltyVersion(Dated):
    citation: Text
    verified: bool = True
    caveat: Text | None = None
    may_straddle: bool = False
    prison: TermRange
    fine: Fine | None = None


class Habitual(Strict):
    increase: Ratio
    citation: Text


class OwnLimitation(Dated):
    years: int
    citation: Text


class Penalty(Strict):
    offences: tuple[str, ...]
    charges: tuple[str, ...] = (PLAIN,)
    # It replaces the offence's ordinary penalty for a count with this flag.
    only_if: Flag | None = None
    # Or for a count of one of these types.
    types: tuple[int, ...] = ()
    habitual: Habitual | None = None
    # Where the act has its own period. Before the first, the general one holds.
    limitation: tuple[OwnLimitation, ...] = ()
    versions: tuple[PenaltyVersion, ...]

    @property
    def condition(self) -> object:
        return self.only_if or self.types or None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        _check_timeline(self.versions)
        return self

    def on(self, day: date) -> PenaltyVersion:
        return _in_force(self.versions, day)


class Provision(Dated, WonBand):
    """Something that holds for some offences, from a date and within a band of amounts."""

    offences: tuple[str, ...]
    # Without this, for every charge.
    charges: tuple[str, ...] | None = None
    citation: Text


class Tier(Provision):
    """A heavier penalty from an amount up."""

    # It needs this fact too.
    fact: str | None = None
    prison: TermRange
    # Without its own, the ordinary penalty's. TOML has no null, so false means none at all.
    fine: Fine | Literal[False] | None = None
    absorbs_habit: bool = True
    covers_attempt: bool = False


class Remark(Provision):
    # For offences that ended before this day.
    before: date | None = None
    only_in_tier: bool = False
    text: Text


class PenaltyNote(Remark):
    code: str
    topic: Topic


class Reduction(Strict):
    name: Text
    citation: Text
    plain: Text | None = None
    fact: str | None = None
    field: Literal["aiding", "attempt", "precedes_judgment"] | None = None
    defendant: Literal["minor"] | None = None
    mandatory: bool = False
    mandatory_before: date | None = None
    offences: tuple[str, ...] | None = None
    same_ground_as: str | None = None

    def covers(self, offence: str) -> bool:
        return self.offences is None or offence in self.offences


class StatuteFile(Strict):
    penalties: tuple[Penalty, ...] = ()
    tiers: tuple[Tier, ...] = ()
    notes: tuple[PenaltyNote, ...] = ()
    cautions: tuple[Remark, ...] = ()
    reductions: dict[str, Reduction] = Field(default_factory=dict)


class Caps(Dated):
    longest: Term
    longest_increased: Term


class WorkhouseBand(Strict):
    from_won: int
    days: int


class Workhouse(Dated):
    least_days: tuple[WorkhouseBand, ...]


class MinorsTerm(Strict):
    from_maximum: Term
    longest: Term
    longest_lower: Term


class LimitationBand(Strict):
    from_maximum: Term
    years: int


class LimitationPeriods(Dated):
    """Years to indict in, by the heaviest penalty provided."""

    life: int
    # The first whose `from_maximum` the penalty reaches.
    bands: tuple[LimitationBand, ...]
    citation: Text

    def years_for(self, prison: Range) -> int:
        if prison.life:
            return self.life
        top = prison.max_days
        return next(band.years for band in self.bands if top is None or top >= band.from_maximum)


class ProcedureAct(Strict):
    limitation: tuple[LimitationPeriods, ...]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        _check_timeline(self.limitation)
        return self

    def limitation_on(self, day: date) -> LimitationPeriods:
        return _in_force(self.limitation, day)


class CriminalAct(Strict):
    repeat_increase: Ratio
    reduction: Ratio
    concurrence_increase: Ratio
    suspension_limit: Term
    suspended_fine_won: int
    repeat_fact: str
    barring_fact: str
    facts_of_any_offence: frozenset[str]
    caps: tuple[Caps, ...]
    workhouse: Workhouse
    minors_term: MinorsTerm
    reductions: dict[str, Reduction]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        _check_timeline(self.caps)
        return self

    def caps_on(self, day: date) -> Caps:
        return _in_force(self.caps, day)


@dataclass(frozen=True, eq=False)
class Statutes:
    """Each is looked up by offence and charge."""

    penalties: dict[tuple[str, str], list[Penalty]]
    tiers: dict[tuple[str, str], list[Tier]]  # lowest first
    notes: dict[tuple[str, str], list[PenaltyNote]]
    cautions: dict[tuple[str, str], list[Remark]]
    # Beside the Criminal Act's own.
    reductions: dict[str, Reduction]

    @property
    def tier_facts(self) -> set[str]:
        return {tier.fact for tiers in self.tiers.values() for tier in tiers if tier.fact}
