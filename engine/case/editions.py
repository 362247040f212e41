"""Which edition of each guideline governs a case. Each has its own timeline."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from engine.basics import Period
from engine.case.fields import NOT_YET
from engine.case.model import Case
from engine.law import Edition, Guideline, law


class EditionChoice(NamedTuple):
    edition: Edition
    # Shown for comparison: the older one beside a provisional one, or the newest if undated.
    beside: Edition | None
    # The rule of the trace that gives the reason.
    rule: str


def guidelines_of(offences: Iterable[str]) -> list[Guideline]:
    """With no listed offence, the default guideline: it is the one that then does not apply."""
    own = {law().guideline_of.get(offence) for offence in offences}
    return [each for each in law().guidelines.values() if each in own] or [law().default_guideline]


def earliest_indictment(case: Case) -> date:
    """Nobody is indicted before the offence."""
    return max((c.committed_on.first for c in case.counts if c.committed_on), default=date.min)


def indictment_period(case: Case) -> Period | None:
    if not isinstance(case.indicted_on, Period):
        return None
    first, last = case.indicted_on
    return Period(min(max(first, earliest_indictment(case)), last), last)


def edition_by_date(case: Case, guideline: Guideline) -> tuple[Edition, str]:
    if case.indicted_on == NOT_YET:
        return guideline.in_force(date.max), "edition_not_yet_indicted"
    if indicted := indictment_period(case):
        return guideline.in_force(indicted.last), "edition_by_indictment"
    at_least = guideline.in_force(earliest_indictment(case))
    if at_least.about.effective_from > guideline.undated.about.effective_from:
        return at_least, "edition_after_offence"
    return guideline.undated, "edition_assumed"


def choose_editions(case: Case) -> dict[str, EditionChoice]:
    named = {law().default_guideline.id: case.edition} | (case.editions or {})
    choices = {}
    for guideline in guidelines_of(count.offence for count in case.counts):
        edition, rule = edition_by_date(case, guideline)
        if name := named.get(guideline.id):
            edition, rule = guideline.editions[name], "edition_named"
        beside, newest = edition.beside, guideline.in_force(date.max)
        if beside is None and case.indicted_on is None and not name and newest is not edition:
            beside = newest
        choices[guideline.id] = EditionChoice(edition, beside, rule)
    return choices
