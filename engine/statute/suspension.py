"""형법 제62조: whether a sentence can lawfully be suspended."""

from engine.basics import phrase
from engine.case import Group
from engine.law import law
from engine.trace import Trace


def bars_suspension(group: Group) -> bool:
    """A count that makes no entry of its own is still sentenced with the rest."""
    fact = law().criminal_act.barring_fact
    return fact in group.facts or any(
        count.repeat_offence or fact in law().logic.closure(count.factors)
        for count in group.members.values()
    )


def may_suspend(least_days: int, barred: bool) -> bool:
    return not barred and least_days <= law().criminal_act.suspension_limit


def record_lawfulness(
    least_days: int, least_if_reduced: int, least_by_statute: int, barred: bool, trace: Trace
) -> None:
    limit = law().criminal_act.suspension_limit
    if barred:
        trace.step("suspension_barred")
    elif least_days <= limit:
        trace.step("suspension_lawful", limit=limit)
    else:
        if least_if_reduced <= limit:
            way_out = "if_reduced"
        else:
            way_out = "below_guideline" if least_by_statute <= limit else "never"
        way = phrase(f"names.suspension_{way_out}", least=least_by_statute)
        trace.step("suspension_too_long", low=least_days, limit=limit, way_out=way)
