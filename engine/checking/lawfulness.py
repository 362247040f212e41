"""The printed 처단형 against the 법령의 적용, and the sentence against both."""

from collections.abc import Iterator
from datetime import date

from engine.basics import SHORTEST_TERM, Range, phrase
from engine.checking.alternatives import finding
from engine.checking.result import Finding, Kind, Recomputed
from engine.checking.statutory import statutory_readings
from engine.law import law
from engine.papers import Calculation
from engine.statute import halved


def check_statutory(
    calculation: Calculation, decided_on: date | None
) -> tuple[Range | None, list[Finding]]:
    applied, printed = calculation.applied, calculation.statutory
    readings = applied and not calculation.interleaved and statutory_readings(applied, decided_on)
    if not readings:
        return None, []
    ours = readings.ranges[0] if readings.complete else None
    if printed is None:
        return ours, []
    if fit := next((each for each in readings.ranges if _is_printed_as(each, printed.range)), None):
        return fit, []
    if ours is None:
        return None, []
    values, citation = {"printed": printed.range, "ours": ours}, phrase("check.article_56")
    if any(_is_printed_as(each, printed.range) for each in readings.unreduced):
        return ours, [
            finding("other_reading", "statutory_unreduced", citation, printed.quote, **values)
        ]
    return ours, [finding("differs", "statutory", citation, printed.quote, **values)]


def _is_printed_as(ours: Range, printed: Range) -> bool:
    """Courts leave out a floor of a month or less, and sometimes the top."""
    floors_agree = max(ours.min_days, SHORTEST_TERM) == max(printed.min_days, SHORTEST_TERM)
    return floors_agree and printed.max_days in (None, ours.max_days)


def check_bounds(
    calculation: Calculation, computed: Range | None, final: Recomputed | None
) -> Iterator[Finding]:
    """Only what neither the printed nor the computed 처단형 allows."""
    if calculation.interleaved:
        return
    days, printed = calculation.sentence_days, calculation.statutory
    allowed = [each for each in (printed and printed.range, computed) if each]
    citation, quote = phrase("check.article_56"), printed.quote if printed else ""
    if printed and final and not any(_holds(each, final.printed) for each in allowed):
        values = {"final": final.printed, "statutory": printed.range}
        yield finding("differs", "final_outside_statutory", citation, quote, **values)
    if days and printed and not any(_holds(each, Range(days, days)) for each in allowed):
        # Some courts print the range as it stands before 정상참작감경.
        may_be_reduced = calculation.discretionary_reduction is not False and not computed
        explained = (
            may_be_reduced and halved(printed.range).min_days <= days < printed.range.min_days
        )
        said_so = explained and calculation.discretionary_reduction
        code = "sentence_if_reduced" if said_so else "sentence_outside_statutory"
        kind: Kind = "other_reading" if said_so else "differs"
        yield finding(kind, code, citation, quote, days=days, statutory=printed.range)
    if days and calculation.suspended:
        yield from _unlawful_suspension(calculation, days)


def _holds(statutory: Range, span: Range) -> bool:
    fits_above = None in (statutory.max_days, span.max_days) or statutory.life
    floor = statutory.min_days if statutory.min_days > SHORTEST_TERM else 0
    return span.min_days >= floor and (
        fits_above or (span.max_days or 0) <= (statutory.max_days or 0)
    )


def _unlawful_suspension(calculation: Calculation, days: int) -> Iterator[Finding]:
    limit, citation = law().criminal_act.suspension_limit, phrase("check.article_62")
    if days > limit:
        yield finding("differs", "suspension_too_long", citation, "", days=days, limit=limit)
    elif calculation.applied and ("repeat", True) in calculation.applied.steps:
        yield finding("differs", "suspension_barred", citation, "")
