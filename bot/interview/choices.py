"""The values that a question's buttons give."""

from datetime import date

from bot.interview.questions import (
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
            can_be_incalculable = amount is None or amount.is_gain
            return [*question.options, UNKNOWN, *[INCALCULABLE] * can_be_incalculable]
        case "charge" | "largest":
            return [*question.options, UNKNOWN]
        case "act":
            return [NO, *question.options]
        case "guideline_range":
            return [NO_GUIDELINE, UNKNOWN]
        case "statutory_range":
            return [UNKNOWN]
        case "indicted" | "date":
            periods = [stored(period) for period in reversed(question.periods)]
            not_yet = [NOT_YET] * (question.kind == "indicted" and question.within.last == date.max)
            return [*not_yet, *(periods if len(periods) > 1 or not_yet else []), UNKNOWN]
        case "more":
            return [NO, YES]
        case "narrower" | "form":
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
    if question.options:
        return [*question.options, NO]
    # A narrower offence is reached by the question that follows its parent.
    narrower = {offence.narrower.offence for offence in law().offences.values() if offence.narrower}
    listed = [
        o for o in law().offences if o not in narrower and (several_counts or law().usual_table(o))
    ]
    return [*listed, *[OTHER] * several_counts]
