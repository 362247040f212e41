"""A reply to "when?"."""

import re
from datetime import date
from typing import Literal

from bot.understanding.replies.words import is_ruled_out, reply_text, reply_words
from bot.understanding.words import find_dates, masked
from engine.basics import InputError, Period, quoted
from engine.reading import parse_date

_SHORT = re.compile(r"'?([0-3][0-9])[./-] ?([01]?[0-9])\.?|([0-3][0-9])([01][0-9])([0-3][0-9])")
# A month or a day that the finder could not join to its year, as in "작년 13월".
_NUMBER_NEXT = re.compile(r" ?[0-9]{1,2} ?[월일]")


def read_date_reply(
    text: str, today: date
) -> Period | Literal["not_yet", "unknown", "earlier", "later"]:
    """Of a stretch of time, its end. No period reaches past today."""
    words = reply_words()
    reply = words.date_ending.sub("", reply_text(text))
    if short := _SHORT.fullmatch(reply):
        reply = "20" + "-".join(filter(None, short.groups()))
    if words.question.search(reply):
        raise InputError("date_reply_unreadable", typed=quoted(masked(text)))
    dates = find_dates(reply, today)
    found = [dated for dated in dates if not is_ruled_out(reply, dated.start, dated.end)]
    try:
        period = parse_date(reply)
    except InputError as error:
        if error.code != "date_unreadable":
            raise
    else:
        if period.first > today:
            raise InputError("date_future")
        # Only the finder narrows a year to its part, as in "2025년 말".
        if len(found) != 1 or found[0].period.first < period.first:
            return Period(period.first, min(period.last, today))
    if words.date["not_yet"].search(reply) and not words.date_indicted.search(reply):
        return "not_yet"
    if words.date_ongoing.search(reply):
        return Period(today, today)
    if found:
        if _NUMBER_NEXT.match(reply, found[-1].end):
            raise InputError("date_impossible", typed=quoted(masked(text)))
        return _meant(reply, [dated.period for dated in found], reply[found[-1].end :], today)
    if words.unknown.search(reply):
        return "unknown"
    sides = [side for side, pattern in words.date.items() if pattern.search(reply)]
    if sides in (["earlier"], ["later"]) and not re.search("[0-9]", reply):
        return sides[0]
    ahead = find_dates(reply, date(today.year + 50, 12, 31))
    if ahead and not dates and re.search("[0-9]{2}", reply):
        raise InputError("date_future")
    raise InputError("date_reply_unreadable", typed=quoted(masked(text)))


def _meant(reply: str, periods: list[Period], tail: str, today: date) -> Period:
    words, last = reply_words(), periods[-1]
    if len(periods) > 1:
        if words.date_either.search(reply):
            return Period(min(p.first for p in periods), max(p.last for p in periods))
        if last.last < periods[0].first:
            raise InputError("date_backwards")
        return last
    if words.date_open.search(reply):
        raise InputError("date_end_missing")
    if words.date["earlier"].search(tail) or words.date_before.match(reply):
        return Period(date.min, date.fromordinal(max(last.first.toordinal() - 1, 1)))
    if words.date["later"].search(tail) or words.date_after.match(reply):
        return Period(last.first, today)
    return last
