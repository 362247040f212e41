"""처단형: each penalty, then 누범, reductions, concurrence and 정상참작감경 (형법 제56조)."""

from typing import NamedTuple

from engine.basics import FineRange, Period, Range, scaled
from engine.case import OTHER, Count
from engine.fines import mandatory_fine
from engine.grouping import Group, count_name
from engine.law import law
from engine.law.facts import REPEAT_OFFENCE
from engine.law.statutes import Reduction
from engine.trace import Trace


class Concurrence(NamedTuple):
    """All that 형법 제38조 looks at among penalties of one kind, in days or in won."""

    penalties: int = 0
    highest_min: int = 0
    highest_max: int = 0
    sum_of_max: int = 0

    def merged(self, other: "Concurrence") -> "Concurrence":
        return Concurrence(
            self.penalties + other.penalties,
            max(self.highest_min, other.highest_min),
            max(self.highest_max, other.highest_max),
            self.sum_of_max + other.sum_of_max,
        )

    @property
    def max(self) -> int:
        increase = law().criminal_act.concurrence_increase
        return min(scaled(self.highest_max, increase), self.sum_of_max)


class StatutoryPool(NamedTuple):
    prison: Concurrence = Concurrence()
    fines: Concurrence = Concurrence()
    life: bool = False
    # False once any count's penalty is not known.
    complete: bool = True

    def merged(self, other: "StatutoryPool") -> "StatutoryPool":
        return StatutoryPool(
            self.prison.merged(other.prison),
            self.fines.merged(other.fines),
            self.life or other.life,
            self.complete and other.complete,
        )

    def range(self, reduced: bool) -> Range | None:
        if not self.complete:
            return None
        longest = law().criminal_act.longest_increased_term
        span = Range(self.prison.highest_min, min(self.prison.max, longest), self.life)
        return halved(span) if reduced else span

    def least_days(self, reduced: bool) -> int:
        """The minimum, which holds even when another count's penalty is not known."""
        least = self.prison.highest_min
        return scaled(least, law().criminal_act.reduction) if reduced else least

    def fine(self, reduced: bool) -> FineRange | None:
        if not self.fines.penalties:
            return None
        fine = FineRange(self.fines.highest_min, self.fines.max)
        return halved_fine(fine) if reduced else fine


def halved(span: Range) -> Range:
    """A reduction works on the fixed term, so life is no longer offered."""
    ratio = law().criminal_act.reduction
    return Range(scaled(span.min_days, ratio), scaled(span.max_days or 0, ratio))


def halved_fine(fine: FineRange) -> FineRange:
    return FineRange(*(scaled(won, law().criminal_act.reduction) for won in fine))


def group_penalties(group: Group, trace: Trace) -> StatutoryPool:
    # The flag on one summed count makes only that count a repeat offence; a factor is shared.
    shared_facts = law().logic.closure(group.listed)
    pool = None
    for count in sorted(group.counts, key=lambda count: (-count.won, count.offence)):
        own = _count_penalty(count, shared_facts, trace)
        pool = own if pool is None else pool.merged(own)
    return pool or StatutoryPool()


def _count_penalty(count: Count, facts: frozenset[str], trace: Trace) -> StatutoryPool:
    act = law().criminal_act
    span = _own_range(count, trace)
    if span is None:
        return StatutoryPool(complete=False)
    fine = None if count.offence == OTHER else mandatory_fine(count, trace)
    if count.repeat_offence or REPEAT_OFFENCE in facts:
        before = span.max_days or 0
        high = min(scaled(before, act.repeat_increase), act.longest_increased_term)
        span = span._replace(max_days=high)
        trace.step(
            "repeat_offence", high=before, ratio=act.repeat_increase,
            limit=act.longest_increased_term, range=span,
        )  # fmt: skip
    for name, reduction in act.reductions.items():
        arises = reduction.fact in facts and reduction.covers(count.offence)
        chosen = name in count.reductions or (name == "aiding" and count.aiding)
        if chosen or (arises and is_mandatory(reduction, count.committed_on)):
            span, fine = halved(span), fine and halved_fine(fine)
            trace.step(
                "legal_reduction", reduction.citation, name=reduction.name, ratio=act.reduction,
                range=span,
            )  # fmt: skip
            if fine:
                trace.step("fine_reduction", reduction.citation, name=reduction.name, fine=fine)
            if reduction.fact and not arises and count.offence != OTHER:
                trace.warn("reduction_without_factor", name, reduction=reduction.name)
        elif arises:
            trace.step("reduction_not_applied", name=reduction.name)
    high = span.max_days or 0
    fines = Concurrence(1, *fine, fine.max_won) if fine else Concurrence()
    return StatutoryPool(Concurrence(1, span.min_days, high, high), fines, span.life)


def is_mandatory(reduction: Reduction, committed: Period | None) -> bool:
    until = reduction.mandatory_before
    if until is None or committed is None:
        return reduction.mandatory
    return committed.last < until


def _own_range(count: Count, trace: Trace) -> Range | None:
    name = count_name(count)
    if count.offence == OTHER:
        if count.statutory_range is None:
            trace.warn("statutory_range_unknown")
            return None
        span = _closed(count.statutory_range)
        trace.step("penalty_given", name=name, range=span)
        return span
    penalty = law().penalties[count.offence]
    version = penalty.on((count.committed_on or Period()).last)
    if count.committed_on is None and len(penalty.versions) > 1:
        trace.warn("current_statute_assumed")
    if not version.verified:
        trace.warn("penalty_unverified")
    tier = next((tier for tier in reversed(penalty.tiers) if count.won >= tier.from_won), None)
    span = _closed((tier or version).prison)
    if tier:
        trace.step(
            "penalty_tier", tier.citation, name=name, amount=count.won, tier=tier.from_won,
            range=span,
        )  # fmt: skip
    else:
        rule = "penalty" if version.verified else "penalty_unverified"
        trace.step(rule, version.citation, name=name, range=span)
    return span


def _closed(span: Range) -> Range:
    if span.max_days is not None:
        return span
    return span._replace(max_days=max(span.min_days, law().criminal_act.longest_term))


def record_concurrence(pool: StatutoryPool, reduced: bool, trace: Trace) -> None:
    act = law().criminal_act
    prison, fines, ratio = pool.prison, pool.fines, act.concurrence_increase
    if pool.complete and prison.penalties > 1:
        trace.step(
            "concurrence", high=prison.highest_max, ratio=ratio, sum=prison.sum_of_max,
            limit=act.longest_increased_term, range=pool.range(False),
        )  # fmt: skip
    if fines.penalties > 1:
        trace.step(
            "fine_concurrence", high=fines.highest_max, ratio=ratio, sum=fines.sum_of_max,
            fine=pool.fine(False),
        )  # fmt: skip
        trace.warn("fine_minimum_varies")
    if reduced and pool.complete:
        trace.step("discretionary_reduction", ratio=act.reduction, range=pool.range(True))
    if reduced and fines.penalties:
        trace.step("fine_discretionary_reduction", ratio=act.reduction, fine=pool.fine(True))
