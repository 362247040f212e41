"""A count's fine: the one that must accompany prison, and the one that can take its place."""

from engine.basics import LEAST_FINE_WON, FineRange, Phrase, phrase, scaled
from engine.case import INCALCULABLE, OTHER, Count
from engine.law import Fine
from engine.statute.penalty import fine_rule, habitual_increase
from engine.trace import Trace


def fine_range(rule: Fine, count: Count) -> FineRange:
    base = rule.base_of(count.won)
    low, high = int(rule.min_multiple * base), max(int(rule.max_multiple * base), rule.ceiling_won)
    if habitual := habitual_increase(count):
        low, high = scaled(low, habitual.increase), scaled(high, habitual.increase)
    return FineRange(max(low, LEAST_FINE_WON), max(high, LEAST_FINE_WON))


def formula(rule: Fine) -> Phrase:
    """A fine that is a multiple, where the amount is not known."""
    shape = "between" if rule.min_multiple else "up_to"
    of = rule.base.name if rule.base else phrase("notes.the_amount")
    times = phrase(f"notes.multiple_{shape}", of=of, low=rule.min_multiple, high=rule.max_multiple)
    return (
        phrase("notes.or_ceiling", fine=times, won=rule.ceiling_won) if rule.ceiling_won else times
    )


def is_calculable(rule: Fine, count: Count) -> bool:
    """A fine that is a multiple of the amount needs one, unless a ceiling stands in."""
    return not rule.max_multiple or bool(
        count.won or (rule.ceiling_won and count.amount is not None)
    )


def allows_fine_alone(count: Count) -> bool:
    """We do not hold the statute of an `other` count, so the user's word stands."""
    rule = fine_rule(count)
    return count.offence == OTHER or (rule is not None and rule.fine.can_stand_alone)


def fine_alone(count: Count) -> FineRange | None:
    rule = fine_rule(count)
    usable = rule and rule.fine.can_stand_alone and is_calculable(rule.fine, count)
    return fine_range(rule.fine, count) if rule and usable else None


def mandatory_fine(count: Count, trace: Trace) -> FineRange | None:
    found = fine_rule(count)
    if found is None or found.fine.kind != "mandatory":
        return None
    rule, source = found
    has_ceiling = rule.ceiling_won or rule.unsettled_without_gain
    multiples = {"low": rule.min_multiple, "high": rule.max_multiple}
    if count.amount is None or (count.amount == INCALCULABLE and not has_ceiling):
        trace.warn("fine_needs_gain", name=count.title, citation=source, fine=formula(rule))
        return None
    if rule.unsettled_without_gain and not count.won:
        trace.warn("fine_unsettled", judgment=rule.unsettled_without_gain)
        return None
    fine = fine_range(rule, count)
    if count.amount == INCALCULABLE or (rule.ceiling_won and not count.won):
        trace.step("fine_without_gain", source, fine=fine)
    elif rule.ceiling_won > rule.max_multiple * count.won:
        trace.step("fine_ceiling", source, amount=count.won, fine=fine, **multiples)
    else:
        of = (
            phrase("names.fine_base", name=rule.base.name, won=rule.base_of(count.won))
            if rule.base
            else count.won
        )
        trace.step("fine", source, amount=of, fine=fine, **multiples)
    return fine
