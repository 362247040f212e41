"""A typed reply to the open question becomes the turns that it could mean."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import date

from bot.interview import checklist, keys
from bot.interview.choices import choices, closed
from bot.interview.keys import whole_number
from bot.interview.questions import (
    NO,
    NO_GUIDELINE,
    UNKNOWN,
    YES,
    Question,
    Value,
    period_of,
    stored,
)
from bot.interview.state import Interview
from bot.interview.turns import offence_turn
from bot.understanding.amount_answers import read_amount, read_largest, repays_enough
from bot.understanding.moves import Answer, Choose, Unclear
from bot.understanding.replies import (
    masked,
    read_date_reply,
    read_description,
    read_fact_reply,
    read_leaning,
    read_ordinal,
    read_yes_no,
    reply_words,
)
from bot.understanding.story import read_story
from engine import InputError
from engine.basics import LONGEST_TYPED_VALUE, Period, parse_range
from engine.case import NOT_YET, read_name
from engine.law import PLAIN, law
from engine.reading import parse_offence

_TYPE = re.compile(r"(?:^|제|type )\s?([0-9])(?:\s?유형|$)", re.IGNORECASE)
_YEAR = re.compile(r"[0-9]{4}|[0-9]년|작년|올해|year")


def read_answer(interview: Interview, text: str, today: date) -> Answer | Choose | Unclear:
    question = interview.question
    assert question is not None
    # A long sum can look like a personal number.
    text = text if question.kind in ("amount", "largest") else masked(text)
    try:
        return replace(_answer(interview, question, text, today), words=text)
    except InputError as error:
        return Unclear(error, words=text)


def _answer(interview: Interview, question: Question, text: str, today: date) -> Answer | Choose:
    if checklist.is_listing(interview):
        return Answer(checklist.finishing_turn(interview, _ticks(interview, text)))
    if question.kind == "name":
        return Answer(interview.turn_for(read_name(text)))
    if (pointed := _pointed_at(question, text)) is not None:
        return Answer(interview.turn_for(closed(question, pointed, today)))
    match question.kind:
        case "offence" if question.options and read_yes_no(text) == NO:
            return Answer(interview.turn_for(NO))
        case "offence":
            return Answer(offence_turn(question.counts[0], parse_offence(text)))
        case "amount":
            return read_amount(interview, question, text)
        case "largest":
            return _largest(interview, question, text)
        case "indicted" | "date":
            return _date_answer(interview, question, text, today)
        case "charge" if read_yes_no(text) != UNKNOWN:
            return _charge(interview, question, text, today)
        case "fact":
            said, sure = read_fact_reply(question.subject, text)
            if (enough := repays_enough(interview, question, text, today)) is not None:
                said, sure = "yes" if enough else "no", False
            return Answer(interview.turn_for(_value(question, text, said)), sure=sure)
    try:
        return Answer(interview.turn_for(_value(question, text, read_yes_no(text))))
    except InputError:
        has_signs = question.kind in ("fork", "form")
        described = read_description(question.subject, text) if has_signs else None
        if (leaning := described or read_leaning(text)) is None:
            raise
    return Answer(interview.turn_for(_value(question, text, leaning)), sure=False)


def _charge(interview: Interview, question: Question, text: str, today: date) -> Answer:
    """A name alone is taken as it is. One within a sentence is asked back."""
    with suppress(InputError):
        match = parse_offence(reply_words().please.sub("", text[:LONGEST_TYPED_VALUE]))
        if match.sure and (charge := match.charge or PLAIN) in question.options:
            return Answer(interview.turn_for(charge))
    named = [
        told.charge or PLAIN
        for told in read_story(text, today).counts
        # A description, such as 보이스피싱, does not say what was charged.
        if told.charge or any(law().offences[each].name.ko in text for each in told.offences)
    ]
    if len(named) == 1 and named[0] in question.options:
        return Answer(interview.turn_for(named[0]), sure=False)
    raise InputError("choice_needed")


def _largest(interview: Interview, question: Question, text: str) -> Answer | Choose:
    try:
        return read_largest(interview, question, text)
    except InputError as error:
        described = read_description(question.kind, text)
        if error.code != "largest_needed" or described is None:
            raise
    return replace(read_largest(interview, question, described), sure=False)


def _pointed_at(question: Question, text: str) -> Value:
    """A choice named by its place, or the one amount on offer accepted."""
    if len(text) > LONGEST_TYPED_VALUE:
        return None
    if question.kind == "amount":
        accepted = len(question.options) == 1 and YES in (read_yes_no(text), read_leaning(text))
        return question.options[0] if accepted and not any(map(str.isdigit, text)) else None
    listed = question.kind in ("indicted", "date") or question.options
    offered, place = choices(question, several_counts=True) if listed else [], read_ordinal(text)
    return offered[place] if place is not None and place < len(offered) else None


def picks_the_earlier(interview: Interview, text: str, today: date) -> bool:
    """The word for "back" is also that for the earlier of two periods."""
    question = None if interview.proposal else interview.question
    with suppress(InputError):
        if question and question.kind in ("indicted", "date") and len(question.periods) == 2:
            return read_date_reply(text, today) == "earlier"
    return False


def _value(question: Question, text: str, said: Value) -> Value:
    if question.kind == "fact" and law().facts[question.subject].inverted:
        said = {YES: NO, NO: YES}.get(said, said)
    elif question.kind == "guideline_range" and said == NO:
        said = NO_GUIDELINE
    if said in choices(question, several_counts=True):
        return said
    if question.kind in ("guideline_range", "statutory_range"):
        return list(parse_range(text))
    if question.kind == "fork" and (picked := _fork_picked(question, text, said)):
        return picked
    if (
        question.kind == "type"
        and (number := _TYPE.search(text))
        and int(number[1]) in question.options
    ):
        return int(number[1])
    if question.kind == "act" and said == YES and len(question.options) == 1:
        return question.options[0]
    raise InputError("choice_needed")


def _fork_picked(question: Question, text: str, said: Value) -> str | None:
    """By its answer, where that is a yes or a no, or else by its name."""
    fork = law().offences[question.subject].fork
    for offence, answer in fork.answers.items() if fork else ():
        if said and said == read_yes_no(answer.ko):
            return offence
    with suppress(InputError):
        match = parse_offence(text)
        return match.offences[0] if match.sure and match.offences[0] in question.options else None
    return None


def _ticks(interview: Interview, text: str) -> list[str]:
    """ "None" keeps what is ticked already; numbers tick those items as well."""
    items, ticked = checklist.items(interview), checklist.ticked(interview)
    said = read_yes_no(text)
    if said == NO or (said == YES and ticked):
        return ticked
    numbers = [whole_number(word.rstrip("번")) for word in text.replace(",", " ").split()]
    numbered = interview.checklist and all(number and number <= len(items) for number in numbers)
    if not (numbers and numbered):
        raise InputError("ticks_needed")
    return [item for at, item in enumerate(items, 1) if at in numbers or item in ticked]


def _date_answer(interview: Interview, question: Question, text: str, today: date) -> Answer:
    """Asked which side of a change, "March" or "the 15th" is within the period already given."""
    if read_yes_no(text) == NO and not question.optional:
        # "No" to "when?" is most likely "not yet", or else "no idea".
        may_be_pending = question.kind == "indicted" and NOT_YET in choices(question, True)
        with suppress(InputError):
            return Answer(interview.turn_for(_date(question, text, today)))
        return Answer(interview.turn_for(NOT_YET if may_be_pending else UNKNOWN), sure=False)
    given = None if question.optional else period_of(interview.answers.get(question.key))
    if given is None:
        return Answer(interview.turn_for(_date(question, text, today)))
    year, month = f"{given.first.year}년", f"{given.first.month}월"
    has_one_year = given.first.year == given.last.year and not _YEAR.search(text)
    wordings = [text, *([f"{year} {text}", f"{year} {month} {text}"] if has_one_year else [])]
    for wording in wordings:
        try:
            value = _date(question, wording, today)
        except InputError:
            continue
        period = period_of(value)
        if period == given:
            raise InputError("day_needed")
        if period is None or given.first <= period.first <= period.last <= given.last:
            return Answer(interview.turn_for(value))
    return Answer(interview.turn_for(_date(question, text, today)), sure=False)


def _date(question: Question, text: str, today: date) -> Value:
    reply = read_date_reply(text, today)
    periods = question.periods
    if reply in ("earlier", "later") and len(periods) == 2:
        reply = periods[reply == "later"]
    if isinstance(reply, Period):
        return closed(question, stored(reply), today)
    may_be_pending = question.kind == "indicted" and question.subject != keys.ON_TRIAL
    if reply == UNKNOWN or (reply == NOT_YET and may_be_pending):
        return reply
    raise InputError("period_needed")
