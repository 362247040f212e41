"""Statutory penalties by offence date, and the Criminal Act's numbers."""

from datetime import date
from itertools import pairwise
from typing import Literal, Self

from pydantic import model_validator

from engine.basics import Text
from engine.law.schema import Ratio, Strict, Term, TermRange, WonBand


class Fine(Strict):
    """Mandatory with prison, optional beside or instead of it, or only an alternative to it."""

    kind: Literal["mandatory", "optional", "alternative"]
    min_multiple: int = 0
    max_multiple: int = 0
    ceiling_won: int = 0
    unsettled_without_gain: str | None = None
    citation: Text | None = None


class PenaltyVersion(Strict):
    since: date = date.min
    citation: Text
    verified: bool = True
    prison: TermRange
    fine: Fine


class Tier(Strict):
    from_won: int
    prison: TermRange
    citation: Text


class PenaltyNote(WonBand):
    code: str
    since: date = date.min
    offences: tuple[str, ...] | None = None
    citation: Text
    text: Text


class Penalty(Strict):
    offences: tuple[str, ...]
    tiers: tuple[Tier, ...] = ()
    versions: tuple[PenaltyVersion, ...]
    notes: tuple[PenaltyNote, ...] = ()

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.versions or self.versions[0].since != date.min:
            raise ValueError("the first version must have no start date")
        if any(a.since >= b.since for a, b in pairwise(self.versions)):
            raise ValueError("versions must be in order of date")
        if any(a.from_won >= b.from_won for a, b in pairwise(self.tiers)):
            raise ValueError("tiers must be in order of amount")
        return self

    def on(self, day: date) -> PenaltyVersion:
        return next(version for version in reversed(self.versions) if version.since <= day)


class StatuteFile(Strict):
    penalties: tuple[Penalty, ...]


class Reduction(Strict):
    name: Text
    citation: Text
    plain: Text | None = None
    fact: str | None = None
    mandatory: bool = False
    mandatory_before: date | None = None
    offences: tuple[str, ...] | None = None

    def covers(self, offence: str) -> bool:
        return self.offences is None or offence in self.offences


class WorkhouseBand(Strict):
    from_won: int
    days: int


class Workhouse(Strict):
    since: date
    least_days: tuple[WorkhouseBand, ...]


class CriminalAct(Strict):
    longest_term: Term
    longest_increased_term: Term
    least_fine_won: int
    repeat_increase: Ratio
    reduction: Ratio
    concurrence_increase: Ratio
    suspension_limit: Term
    workhouse: Workhouse
    reductions: dict[str, Reduction]
