"""The counts and the dates that the answers describe, before any fact."""

from datetime import date
from typing import Any, Literal, NamedTuple

from bot.interview import keys
from bot.interview.questions import (
    BEFORE_JUDGMENT,
    NO,
    NOT_ASKED,
    UNKNOWN,
    WHOLE,
    YES,
    Answers,
    Value,
    period_of,
    span_of,
)
from engine import Count, Range
from engine.basics import AmountSpan, Period
from engine.case import NOT_YET, OTHER, guidelines_of
from engine.law import PLAIN, Table, law
from engine.statute import statute_changes


class DraftCount(NamedTuple):
    number: int
    # As it was answered; the count's own offence may be another of its fork.
    chosen: str
    entered: Count
    # Whether it has all that the engine needs.
    complete: bool

    @property
    def table(self) -> Table | None:
        return law().usual_table(self.chosen)

    @property
    def amount_key(self) -> str | None:
        return keys.amount(self.number, self.table.id) if self.table else None


# In a recent case nobody is asked about a change of law this old. A date can still be typed.
_LONG_AGO, _RECENT_INDICTMENT = date(2011, 1, 1), date(2021, 1, 1)


class Dating(NamedTuple):
    """A stored date, beside the changes in the law that it may still lie across."""

    changes: tuple[date, ...]
    # What the answers leave open; an answer is needed while a change falls within it.
    within: Period
    value: Value

    @property
    def side_unknown(self) -> bool:
        return isinstance(self.value, list) and UNKNOWN in self.value

    @property
    def is_open(self) -> bool:
        spans_change = any(map(self.within.straddles, self.changes))
        return spans_change and (
            self.value is None or (isinstance(self.value, list) and not self.side_unknown)
        )

    @property
    def period(self) -> Period:
        """Until the question is settled, the latest stretch of one law."""
        spanned = [change for change in self.changes if self.within.straddles(change)]
        return Period(max(spanned, default=self.within.first), self.within.last)


def draft_count(number: int, answers: Answers, judged: bool) -> DraftCount | None:
    """`judged`: another case became final after at least one of the counts."""

    def answer(kind: str) -> Value:
        return answers.get(keys.of_count(kind, number))

    chosen = answer("offence")
    if chosen is None:
        return None

    def has(flag: str) -> bool:
        return bool(answers.get(keys.form(number, flag)) == YES)

    fields: dict[str, Any] = {
        "offence": chosen,
        "aiding": has("aiding"),
        "instigating": has("instigating") and not has("aiding"),
        BEFORE_JUDGMENT: judged and answers.get(keys.form(number, BEFORE_JUDGMENT)) != NO,
    }
    if chosen == OTHER:
        ranges = {kind: answer(kind) for kind in ("guideline_range", "statutory_range")}
        fields |= {kind: Range(*v) for kind, v in ranges.items() if isinstance(v, list)}
        count = Count(name=answer("name") or None, **fields)
        return DraftCount(number, chosen, count, None not in ranges.values())
    offence, table = law().offences[chosen], law().usual_table(chosen)
    if offence.fork and answer("fork") in offence.fork.answers:
        fields["offence"] = answer("fork")
    if table and table.type_by == "question" and answer("type") in table.types:
        fields["type"] = answer("type")
    apart = (name for name in law().guidelines if answers.get(keys.apart(number, name)) == NO)
    fields["apart_from"] = tuple(apart)
    charge = law().charges.get(answer("charge"))
    if charge and fields["offence"] in charge.offences:
        fields["charge"] = answer("charge")
    fields["name_in_doubt"] = answer("doubted") == fields["offence"] and not answer("charge")
    fields |= {flag: has(flag) for flag in offence.flags}
    tiers = law().statutes.tiers[fields["offence"], fields.get("charge", PLAIN)]
    fields["tier_charged"] = has("tier_charged") and bool(tiers)
    amount = answers.get(keys.amount(number, table.id)) if table else None
    needed = bool(table and table.amount and not fields.get("attempt"))
    if isinstance(amount, list):
        fields["amount"] = AmountSpan(*amount)
    elif amount != NOT_ASKED and (needed or amount != UNKNOWN):
        fields["amount"] = amount
    if law().parts_of(fields["offence"]):
        fields["largest_part"] = _largest_part(answer("largest"), amount)
    return DraftCount(number, chosen, Count(**fields), amount is not None or not needed)


def _largest_part(part: Value, amount: Value) -> int | AmountSpan | None:
    """None too where the amount has since been changed to less."""
    whole = span_of(amount)
    if whole is None:
        return None
    span = whole if part == WHOLE else None if part == UNKNOWN else span_of(part)
    if span is None or span.most == 0 or span.least > (whole.most or span.least):
        return None
    return span.least if span.least == span.most else span


def with_acts(counts: list[DraftCount], answers: Answers) -> list[DraftCount]:
    """A count can be said to be one act with an earlier one. The first names the act."""
    first: dict[int, int] = {}
    sides = {own.number: own.entered.precedes_judgment for own in counts}
    for own in counts:
        other = answers.get(keys.of_count("act", own.number))
        if other in sides and other < own.number and sides[other] == sides[own.number]:
            first[own.number] = first.setdefault(other, other)
    return [
        own._replace(entered=own.entered.model_copy(update={"act": str(first[own.number])}))
        if own.number in first
        else own
        for own in counts
    ]


def indictment_dating(counts: list[DraftCount], answers: Answers) -> Dating:
    guidelines = guidelines_of(draft.entered.offence for draft in counts)
    changes = tuple(sorted({day for guideline in guidelines for day in guideline.changes}))
    value = answers.get(keys.INDICTED)
    first, last = period_of(value) or Period()
    ended = [period_of(answers.get(keys.of_count("date", draft.number))) for draft in counts]
    earliest = max((period.first for period in ended if period), default=date.min)
    return Dating(changes, Period(min(max(first, earliest), last), last), value)


def indicted_on(dating: Dating) -> Period | Literal["not_yet"] | None:
    if isinstance(dating.value, list):
        return dating.period
    return NOT_YET if dating.value == NOT_YET else None


def offence_dating(
    draft: DraftCount, answers: Answers, indicted: Period | str | None, also: tuple[date, ...]
) -> Dating:
    """`also` holds the changes that matter because of the case's other answers."""
    latest = indicted.last if isinstance(indicted, Period) else date.max
    changes = {*statute_changes(draft.entered), *also}
    if guideline := law().guideline_of.get(draft.entered.offence):
        changes |= guideline.conduct_changes(draft.entered.offence)
    value = answers.get(keys.of_count("date", draft.number))
    first, last = period_of(value) or Period()
    if period_of(value) is None and latest >= _RECENT_INDICTMENT and not _has_an_old_count(answers):
        first = max((change for change in changes if change < _LONG_AGO), default=first)
    return Dating(tuple(sorted(changes)), Period(first, max(min(last, latest), first)), value)


def _has_an_old_count(answers: Answers) -> bool:
    ends = (period_of(value) for key, value in answers.items() if key.startswith("date."))
    return any(end.last < _LONG_AGO for end in ends if end)


def committed_on(dating: Dating) -> Period | None:
    if isinstance(dating.value, list):
        return dating.period
    only_the_indictment = dating.changes and dating.within.last != date.max
    until = Period(last=dating.within.last)
    return until if only_the_indictment and dating.value != NOT_ASKED else None
