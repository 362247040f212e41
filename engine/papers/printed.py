"""What a court printed. Text other than a quote has its spaces removed."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from engine.basics import Range
from engine.papers.applied_law import AppliedLaw

Side = Literal["mitigating", "aggravating"]
ZoneName = Literal["mitigated", "basic", "aggravated"]


class PrintedRange(NamedTuple):
    range: Range
    quote: str
    # The label before the figure and the brackets after it, where a court explains itself.
    remarks: str = ""


class FactorList(NamedTuple):
    """Special factors as printed, under one side if the court named it."""

    side: Side | None
    text: str


@dataclass(slots=True)
class PrintedEntry:
    heading: str = ""
    path: str = ""
    type: int | None = None
    factors: list[FactorList] = field(default_factory=list)
    factors_quote: str = ""
    zone: ZoneName | None = None
    zone_quote: str = ""
    adjusted: bool = False
    # The rises by summing that the court mentions: 1, or 2 for two types or more. With 0
    # among them, the mention may not be about this entry.
    rises: set[int] = field(default_factory=set)
    # Usually one. Some courts print the table's cell first, and then the range after a step.
    ranges: list[PrintedRange] = field(default_factory=list)
    # How many offences the heading says that this one block stands for.
    times: int = 1


class PrintedTotal(NamedTuple):
    """A range for all the offences. With neither flag, its label does not say which step it is."""

    figure: PrintedRange
    combines: bool
    corrects: bool
    in_prose: bool = False

    @property
    def is_plain(self) -> bool:
        return not (self.combines or self.corrects)


@dataclass(slots=True)
class Calculation:
    """One defendant's way from the 처단형 to the sentence."""

    who: str
    statutory: PrintedRange | None = None
    entries: list[PrintedEntry] = field(default_factory=list)
    totals: list[PrintedTotal] = field(default_factory=list)
    sentence_days: int | None = None
    no_guideline_count: bool = False
    # The court says that the guideline does not apply to the case.
    not_binding: bool = False
    discretionary_reduction: bool | None = None
    suspended: bool = False
    # From the 법령의 적용, where it is clear which part of that is for this sentence.
    applied: AppliedLaw | None = None
    # Quotes of ranges that belong to no step that was recognised.
    unplaced: list[str] = field(default_factory=list)
    # Separate sentences are worked out side by side, so it is not clear what belongs to which.
    interleaved: bool = False


class Judgment(NamedTuple):
    calculations: list[Calculation]
    decided_on: date | None
    # From the latest first-instance case number.
    indicted_in: int | None
    charges: str
