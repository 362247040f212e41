"""A tap in a case of five counts under three guidelines, and one in a case of one count."""

import statistics

from tests.bench.bots import tap_times
from tests.support.chat import INDICTED_2023, fact_asked
from tests.support.phone import Phone

_ROUNDS = 20
_TYPED_ANSWERS = ("어떤 일입니까", "어떤 죄입니까", "얼마입니까")
_ONE = [("시세조종", "25억")]
_FIVE = [*_ONE, ("부정거래", "3억"), ("증재", "2,200만 원"), ("횡령", "13억"), ("사기", "2억")]


def median_tap_ms(api):
    """With five counts and with one, in turns."""
    times = [[], []]
    for _ in range(_ROUNDS):
        for user_id, (counts, taken) in enumerate(zip((_FIVE, _ONE), times, strict=True), 1):
            phone = _at_first_fact(Phone(api, user_id), counts)
            while "답변 고치기" not in phone.buttons:
                taken += tap_times(phone, 1)
    return [1000 * statistics.median(taken) for taken in times]


def _at_first_fact(phone, counts):
    waiting = [words for count in counts for words in count]
    phone.say("/new")
    for _ in range(60):
        if "다른 죄가 있습니까" in phone.text:
            phone.tap("예" if waiting else "아니요")
        elif waiting and any(asks in phone.text for asks in _TYPED_ANSWERS):
            phone.say(waiting.pop(0))
        elif "언제 재판에" in phone.text:
            phone.tap(INDICTED_2023)
        elif "끝난 때는" in phone.text:
            phone.say("2022-05-01")
        elif fact_asked(phone.text) and not waiting:
            return phone
        else:
            phone.tap("아니요" if "아니요" in phone.buttons else next(iter(phone.buttons)))
    raise AssertionError(phone.text)
