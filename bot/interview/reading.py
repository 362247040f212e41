"""What was tapped or typed becomes the value of an answer."""

from datetime import date
from typing import NamedTuple

from bot.interview.questions import (
    NO,
    NO_GUIDELINE,
    SITUATIONS,
    UNKNOWN,
    VARIES,
    YES,
    Question,
    Value,
    period_value,
)
from engine import InputError
from engine.basics import folded, parse_range, tidied
from engine.case import INCALCULABLE, NOT_YET, OTHER, read_name
from engine.law import ZONES, law
from engine.reading import checked_amount, parse_amount, parse_date, parse_offence

_WORDS = {
    YES: "예 네 넵 응 맞음 맞아요 맞습니다 해당 yes y",
    NO: "아니요 아니오 아뇨 아니 아님 아닙니다 해당없음 no n",
    UNKNOWN: "모름 몰라 몰라요 모릅니다 모르겠어요 모르겠습니다 ? unknown don'tknow don’tknow",
    INCALCULABLE: "산정불가 incalculable",
    NOT_YET: "아직 기소전 아직기소전 notyet",
    NO_GUIDELINE: "없음 해당없음 양형기준없음 none",
}
_LONGEST_NUMBER = 18


class Reading(NamedTuple):
    """More than one value, or one that is not `sure`, is asked back."""

    values: list[Value]
    sure: bool = True
    rough: bool = False


def choices(question: Question, first_count: bool = False) -> dict[str, Value]:
    """The values that a button can give, by the token that the button carries."""
    named: list[str] = []
    periods: dict[str, Value] = {}
    match question.kind:
        case "offence":
            named = [*law().offences, *([] if first_count else [OTHER])]
        case "amount":
            amount = question.table.amount if question.table else None
            named = [INCALCULABLE, UNKNOWN] if amount is None else [INCALCULABLE] * amount.is_gain
        case "guideline_range":
            named = [NO_GUIDELINE]
        case "statutory_range":
            named = [UNKNOWN]
        case "indicted" | "date":
            newest_first = list(enumerate(question.periods))[::-1] if question.changes else []
            periods = {f"p{index}": period_value(period) for index, period in newest_first}
            named = [NOT_YET, UNKNOWN] if question.kind == "indicted" else [UNKNOWN]
        case "fact" | "reduction" | "aiding":
            named = [YES, NO] + [UNKNOWN] * (question.kind == "fact") + [VARIES] * question.may_vary
        case "zone":
            named = [*ZONES, "undecided"]
    return periods | {name: name for name in named}


def tapped(question: Question, token: str) -> Value:
    """Button data can be anything, so it is checked like typed text."""
    if token in (offered := choices(question)):
        return offered[token]
    number = whole_number(token)
    if question.kind == "amount" and number is not None:
        return _checked(question, checked_amount(number))
    if question.kind == "scope" and number is not None and number < 1 << len(SITUATIONS):
        return situations_in(number)
    raise InputError("choice_needed")


def typed(question: Question, text: str, today: date) -> Reading:
    if question.kind == "name":
        return Reading([read_name(text)])
    word = folded(tidied(text)).rstrip(".!")
    meant = [value for value, words in _WORDS.items() if word in words.split()]
    if offered := [value for value in meant if value in choices(question)]:
        return Reading(offered[:1])
    match question.kind:
        case "offence":
            match = parse_offence(text)
            return Reading(list(match.offences), match.sure)
        case "amount":
            amount = parse_amount(text)
            readings = [_checked(question, won) for won in amount.readings]
            return Reading(readings, len(readings) == 1, amount.rough)
        case "guideline_range" | "statutory_range":
            return Reading([list(parse_range(text))])
        case "indicted" | "date":
            return Reading([_period(question, text, today)])
        case "scope" if NO in meant or NO_GUIDELINE in meant:
            return Reading([[]])
    raise InputError("choice_needed")


def whole_number(token: str) -> int | None:
    digits = token.isascii() and token.isdigit() and len(token) <= _LONGEST_NUMBER
    return int(token) if digits else None


def situations_in(mask: int) -> list[str]:
    return [name for bit, name in enumerate(SITUATIONS) if mask >> bit & 1]


def mask_of(situations: list[str]) -> int:
    return sum(1 << SITUATIONS.index(name) for name in situations)


def _checked(question: Question, won: int) -> int:
    amount = question.table.amount if question.table else None
    if won == 0 and amount and not amount.is_gain:
        raise InputError("amount_zero")
    return won


def _period(question: Question, text: str, today: date) -> Value:
    period = parse_date(text)
    if period.first > today:
        raise InputError("date_future")
    for change in question.changes:
        if period.straddles(change):
            what = "edition" if question.kind == "indicted" else "statute"
            raise InputError(f"date_straddles_{what}", change=change)
    return period_value(period)
