"""The facts that a defendant can still bring about, and what each alone would give."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.basics import Period
from engine.case import Case, Count, Group
from engine.guideline import SuspensionVerdict
from engine.law import law
from engine.result.outcome import Outcome


class Opening(NamedTuple):
    fact: str
    # The factor that the guideline lists for it.
    factor: str
    outcome: Outcome
    suspension_possible: bool
    # That of the highest-ranked entry.
    suspension: SuspensionVerdict | None


def steps_open(case: Case, in_court: bool = False) -> list[str]:
    """Some come too late once the case is in court, which it may be with no date given."""
    indicted, steps = in_court or isinstance(case.indicted_on, Period), law().remedies.steps
    return [name for name, step in steps.items() if not (indicted and step.before_indictment)]


def cases_still_open(case: Case, groups: Sequence[Group]) -> Iterator[tuple[str, str, Case]]:
    """Each such fact with its factor, and the case as it would be."""
    remedial = [(name, fact) for name, fact in law().facts.items() if fact.remedies]
    for step in steps_open(case):
        for fact in (name for name, each in remedial if each.remedies[0] == step):
            factors = {g.positions: factor for g in groups if (factor := _factor_for(fact, g))}
            if factors:
                changed = {at for positions in factors for at in positions}
                counts = (
                    _with(fact, c) if at in changed else c for at, c in enumerate(case.counts)
                )
                factor = next(iter(factors.values()))
                yield fact, factor, case.model_copy(update={"counts": tuple(counts)})


def _factor_for(fact: str, group: Group) -> str | None:
    """The weightiest factor that the fact would add to the group."""
    if group.table is None:
        return None
    following, listed = law().logic.consequences[fact], group.table.factors
    given = group.applicable(each for each in listed if each in following)
    if not given:
        return None
    best = min(given, key=lambda each: listed[each].rank != "special")
    # A broader step earns nothing here if the table lists only what it implies in passing.
    in_passing = best != fact and fact in law().logic.personal and listed[best].rank != "special"
    return None if best in group.facts or in_passing else best


def _with(fact: str, count: Count) -> Count:
    logic = law().logic
    following, opposed = logic.consequences[fact], logic.conflicts[fact] | logic.at_odds[fact]
    changes = {
        "factors": (*(each for each in count.factors if each not in opposed), fact),
        "denied": tuple(each for each in count.denied if each not in following),
        "unknown": tuple(each for each in count.unknown if each not in following),
        "zone": None,
    }
    return count.model_copy(update=changes)
