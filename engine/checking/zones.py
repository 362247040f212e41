"""양형인자의 평가원칙 01: the zones, and the 특별 조정, that the printed factors allow."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from engine.checking import rules
from engine.checking.factors import Factors, special_factors_of
from engine.checking.tables import Candidate
from engine.guideline import is_adjusted, weigh
from engine.law import ZONES, Zone

_MOST_UNKNOWN = 4
# What a factor that we do not know may add to (act, actor). It may also be no factor at all.
_UNKNOWN_WEIGHTS = {
    "mitigating": ((0, 0), (-1, 0), (0, -1)),
    "aggravating": ((0, 0), (1, 0), (0, 1)),
    None: ((0, 0), (-1, 0), (0, -1), (1, 0), (0, 1)),
}


class Weighed(NamedTuple):
    zone: Zone
    adjusted: bool
    supposes: tuple[str, ...] = ()


def weighings(factors: Factors | None, candidate: Candidate) -> list[Weighed]:
    """Every zone that the factors may give, ours first."""
    if factors is None or len(factors.unknown) > _MOST_UNKNOWN:
        return [
            Weighed(zone, adjusted)
            for adjusted in (False, True)
            for zone in ("basic", *ZONES)
            if zone != "basic" or not adjusted
        ]
    weighed, principles = [], candidate.edition.about.principles
    for act, actor, supposes in _balances(factors, candidate):
        for added in product(*(_UNKNOWN_WEIGHTS[side] for side in factors.unknown)):
            acts, actors = act + sum(a for a, _ in added), actor + sum(a for _, a in added)
            weighed += [
                Weighed(zone, is_adjusted(zone, acts + actors, principles), supposes)
                for zone in rules.zones_for(acts, actors)
            ]
        if act < 0 and act + actor == 0:
            weighed.append(Weighed("basic", False, (*supposes, "act_against_actor")))
    return weighed


def _balances(factors: Factors, candidate: Candidate) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    """Aggravating less mitigating, of the act and of the actor."""
    table = candidate.table
    held = special_factors_of(table, factors.facts)
    ours, declined = weigh(table, held), weigh(table, held, proviso=False)
    yield ours.act, ours.actor, ()
    yield declined.act, declined.actor, ("as_actor",)
    items = [weigh(table, special_factors_of(table, item)[:1]) for item in factors.items]
    yield sum(each.act for each in items), sum(each.actor for each in items), ("item_by_item",)
