"""형법 제56조 제1호: a count's own penalty, with its tier and the increase for 상습."""

from datetime import date, timedelta
from typing import NamedTuple

from engine.basics import SHORTEST_TERM, Period, Range, Text, scaled
from engine.case import OTHER, Count, most_won
from engine.law import Fine, Habitual, Tier, law
from engine.trace import Trace

_A_DAY = timedelta(days=1)


class FineRule(NamedTuple):
    fine: Fine
    citation: Text


def fine_rule(count: Count) -> FineRule | None:
    return None if count.offence == OTHER else _fine_rule(count, count.tier, count.last_day)


def _fine_rule(count: Count, tier: Tier | None, day: date) -> FineRule | None:
    source = tier if tier and tier.fine is not None else count.penalty.on(day)
    return FineRule(source.fine, source.fine.citation or source.citation) if source.fine else None


def statute_changes(count: Count, within: Period | None = None) -> tuple[date, ...]:
    """The offence dates from which this count's prison range or its fine is another."""
    days = {caps.since for caps in law().criminal_act.caps}
    if count.offence != OTHER:
        days |= {version.since for version in count.penalty.versions}
        days |= {tier.since for tier in law().statutes.tiers[count.provision]}
    wanted = (day for day in sorted(days - {date.min}) if not within or within.straddles(day))
    return tuple(day for day in wanted if _changes_on(day, count))


def _changes_on(day: date, count: Count) -> bool:
    divided = count.largest_part not in (None, count.amount) and not count.habitual
    amounts = {0 if divided else count.won, most_won(count)}
    return any(_terms(count, won, day) != _terms(count, won, day - _A_DAY) for won in amounts)


def _terms(count: Count, won: int, day: date) -> object:
    if count.offence == OTHER:
        return count.statutory_range and closed(count.statutory_range, day)
    tier = count.tier_for(won, day)
    rule = _fine_rule(count, tier, day)
    return closed((tier or count.penalty.on(day)).prison, day), rule and rule.fine.terms


def habitual_increase(count: Count) -> Habitual | None:
    if not count.habitual or ((tier := count.tier) and tier.absorbs_habit):
        return None
    return count.penalty.habitual


def own_range(count: Count, trace: Trace) -> Range | None:
    name = count.title
    if count.offence == OTHER:
        if count.statutory_range is None:
            trace.warn("statutory_range_unknown")
            return None
        span = closed(count.statutory_range, count.last_day)
        trace.step("penalty_given", name=name, range=span)
        return span
    penalty = count.penalty
    version, tier = penalty.on(count.last_day), count.tier
    if trace.is_read:
        _record_doubts(count, trace)
    span = closed((tier or version).prison, count.last_day)
    if tier:
        trace.step(
            "penalty_tier",
            tier.citation,
            name=name,
            amount=count.won,
            tier=tier.from_won,
            range=span,
        )
    else:
        rule = "penalty" if version.verified else "penalty_unverified"
        trace.step(rule, version.citation, name=name, range=span)
    if habitual := habitual_increase(count):
        span = as_a_habit(span, habitual, count.last_day)
        trace.step("habitual", habitual.citation, ratio=habitual.increase, range=span)
    return span


def as_a_habit(span: Range, habitual: Habitual, day: date) -> Range:
    ratio, cap = habitual.increase, law().criminal_act.caps_on(day)
    low = span.min_days if span.min_days == SHORTEST_TERM else scaled(span.min_days, ratio)
    return Range(low, min(scaled(span.max_days or 0, ratio), cap.longest_increased), span.life)


def _record_doubts(count: Count, trace: Trace) -> None:
    penalty, committed = count.penalty, count.committed_on
    version = penalty.on(count.last_day)
    strict = (each.since for each in reversed(penalty.versions[1:]) if not each.may_straddle)
    if committed is None and any(_changes_on(day, count) for day in strict):
        trace.warn("current_statute_assumed")
    if committed and committed.first != committed.last:
        spanned = statute_changes(count, committed)
        if spanned:
            trace.warn("date_spans_change", change=spanned[-1])
    if not version.verified:
        trace.warn("penalty_unverified", count.offence, citation=version.citation)
    if version.caveat:
        trace.warn("penalty_in_doubt", count.offence, why=version.caveat)


def closed(span: Range, day: date) -> Range:
    """형법 제42조 closes an open top."""
    if span.max_days is not None:
        return span
    longest = law().criminal_act.caps_on(day).longest
    return span._replace(max_days=max(span.min_days, longest))
