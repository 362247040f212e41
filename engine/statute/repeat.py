"""형법 제35조: 누범 doubles the maximum."""

from datetime import date

from engine.basics import Range, scaled
from engine.case import Count
from engine.law import law
from engine.trace import Trace


def doubled(span: Range, day: date) -> Range:
    act, before = law().criminal_act, span.max_days or 0
    limit = act.caps_on(day).longest_increased
    return span._replace(max_days=max(min(scaled(before, act.repeat_increase), limit), before))


def with_repeat_increase(span: Range, count: Count, trace: Trace) -> Range:
    act = law().criminal_act
    before, limit = span.max_days or 0, act.caps_on(count.last_day).longest_increased
    after = doubled(span, count.last_day)
    trace.step("repeat_offence", high=before, ratio=act.repeat_increase, limit=limit, range=after)
    return after
