"""The values that a question's buttons give."""

from datetime import date

from bot.interview import keys
from bot.interview.questions import (
    FROM_GUIDELINE,
    NO,
    NO_GUIDELINE,
    UNKNOWN,
    VARIES,
    YES,
    Question,
    Value,
    period_of,
    stored,
)
from engine.basics import Period
from engine.case import INCALCULABLE, NOT_YET, OTHER
from engine.law import ZONES, law


def choices(question: Question, several_counts: bool) -> list[Value]:
    match question.kind:
        case "offence":
            return _offences(question, several_counts)
        case "amount":
            amount = question.table.amount if question.table else None
            can_be_incalculable = amount is None or amount.can_be_incalculable
            return [*question.options, UNKNOWN, *[INCALCULABLE] * can_be_incalculable]
        case "charge" | "largest" | "fork" | "type":
            return [*question.options, UNKNOWN]
        case "act":
            return [NO, *question.options]
        case "guideline_range":
            return [NO_GUIDELINE, UNKNOWN]
        case "statutory_range":
            return [UNKNOWN]
        case "indicted" | "date":
            periods = [stored(period) for period in reversed(question.periods)]
            recent = question.kind == "indicted" and question.within.last == date.max
            not_yet = [NOT_YET] * (recent and question.subject != keys.ON_TRIAL)
            return [*not_yet, *(periods if len(periods) > 1 or recent else []), UNKNOWN]
        case "more":
            return [NO, YES]
        case "apart" | "form":
            return [YES, NO, UNKNOWN]
        case "reduction":
            return [YES, NO, *[VARIES] * question.may_vary]
        case "fact":
            # The first button always reads "yes".
            answers = [NO, YES] if law().facts[question.subject].inverted else [YES, NO]
            return [*answers, UNKNOWN, *[VARIES] * question.may_vary]
        case "zone":
            return [*ZONES, "undecided"]
    return []


def closed(question: Question, value: Value, today: date) -> Value:
    """A period ends today at the latest: an open one would straddle the next change in the law."""
    period = period_of(value) if question.kind in ("indicted", "date") else None
    return (
        stored(Period(period.first, max(min(period.last, today), period.first)))
        if period
        else value
    )


def _offences(question: Question, several_counts: bool) -> list[Value]:
    """First the guidelines, then the offences of the one that was picked."""
    if question.options:
        return [*question.options, NO]
    return [*(FROM_GUIDELINE + name for name in law().guidelines), *[OTHER] * several_counts]


def menu_of(guideline: str) -> list[str]:
    """An offence behind a fork is reached by that question."""
    offences = law().guidelines[guideline].about.offences
    forks = ((name, each.fork) for name, each in offences.items() if each.fork)
    behind = {other for name, fork in forks for other in fork.answers if other != name}
    return [name for name in offences if name not in behind]
