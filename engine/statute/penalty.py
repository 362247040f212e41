"""형법 제56조 제1호: a count's own penalty, with its tier and the increase for 상습."""

from datetime import date
from typing import NamedTuple

from engine.basics import SHORTEST_TERM, Range, Text, scaled
from engine.case import OTHER, Count
from engine.law import Fine, Tier, law
from engine.trace import Trace


class FineRule(NamedTuple):
    fine: Fine
    citation: Text


def tier_of(count: Count) -> Tier | None:
    """By the count's own amount, never the sum."""
    tiers = [] if count.attempt else law().statutes.tiers[count.provision]
    reached = (t for t in reversed(tiers) if t.holds(count.won) and t.since <= count.last_day)
    return next(reached, None)


def fine_rule(count: Count) -> FineRule | None:
    if count.offence == OTHER:
        return None
    tier = tier_of(count)
    source = tier if tier and tier.fine else count.penalty.on(count.last_day)
    return FineRule(source.fine, source.fine.citation or source.citation) if source.fine else None


def statute_changes(count: Count) -> tuple[date, ...]:
    """The offence dates from which this count's penalty, tier or cap is another."""
    days: set[date] = set()
    prison = count.statutory_range
    if count.offence != OTHER:
        days |= {version.since for version in count.penalty.versions}
        days |= {t.since for t in law().statutes.tiers[count.provision] if t.holds(count.won)}
        in_tier = (tier for tier in law().statutes.tiers[count.provision] if tier.holds(count.won))
        prison = (next(in_tier, None) or count.penalty.versions[0]).prison
    # Only a penalty with an open top turns on the cap by itself.
    if prison and prison.max_days is None:
        days |= {caps.since for caps in law().criminal_act.caps}
    return tuple(sorted(days - {date.min}))


def own_range(count: Count, trace: Trace) -> Range | None:
    name = count.title
    if count.offence == OTHER:
        if count.statutory_range is None:
            trace.warn("statutory_range_unknown")
            return None
        span = _closed(count.statutory_range, count)
        trace.step("penalty_given", name=name, range=span)
        return span
    penalty = count.penalty
    version, tier = penalty.on(count.last_day), tier_of(count)
    _record_doubts(count, trace)
    span = _closed((tier or version).prison, count)
    if tier:
        trace.step(
            "penalty_tier", tier.citation, name=name, amount=count.won, tier=tier.from_won,
            range=span,
        )  # fmt: skip
        return span
    rule = "penalty" if version.verified else "penalty_unverified"
    trace.step(rule, version.citation, name=name, range=span)
    if count.habitual and penalty.habitual:
        ratio, cap = penalty.habitual.increase, law().criminal_act.caps_on(count.last_day)
        low = span.min_days if span.min_days == SHORTEST_TERM else scaled(span.min_days, ratio)
        span = Range(low, min(scaled(span.max_days or 0, ratio), cap.longest_increased), span.life)
        trace.step("habitual", penalty.habitual.citation, ratio=ratio, range=span)
    return span


def _record_doubts(count: Count, trace: Trace) -> None:
    penalty, committed = count.penalty, count.committed_on
    version = penalty.on(count.last_day)
    if committed is None and any(not each.may_straddle for each in penalty.versions[1:]):
        trace.warn("current_statute_assumed")
    if committed and committed.first != committed.last:
        spanned = [change for change in statute_changes(count) if committed.straddles(change)]
        if spanned:
            trace.warn("date_spans_change", change=spanned[-1])
    if not version.verified:
        trace.warn("penalty_unverified", count.offence, citation=version.citation)
    if version.caveat:
        trace.warn("penalty_in_doubt", count.offence, why=version.caveat)


def _closed(span: Range, count: Count) -> Range:
    """형법 제42조 closes an open top."""
    if span.max_days is not None:
        return span
    longest = law().criminal_act.caps_on(count.last_day).longest
    return span._replace(max_days=max(span.min_days, longest))
