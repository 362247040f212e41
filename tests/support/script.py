"""All that the tests of delivery, the command line and the benchmark know of the conversation."""

import json

from bot.conversation import Attachment
from bot.screens import say
from tests.support.chat import Chat
from tests.support.judgments import HIDING, METHOD
from tests.support.terms import MAN, count

# Typed in turn after /start: an offence, and then its amount.
OFFENCE, AMOUNT, OTHER_AMOUNT = "증재", "1억", "2억"
# Said by the reply to /start, to the offence and to the amount, and by no other of these.
ASKS_OFFENCE, ASKS_AMOUNT, AFTER_AMOUNT = "어떤 죄입니까", "증재액은", "해당하는 것이"
# The session's answers after OFFENCE and OTHER_AMOUNT.
LOGGED_ANSWERS = ["bribe_giving", 200_000_000]
CHART, CONFIRM_FORGET = "그래프", "모두 삭제"
CASE_FILE = json.dumps({"counts": [{"offence": "bribe_giving", "amount": 22_000_000}]}).encode()
CASE_FILE_RANGE = "4개월∼10개월"
SMALL_FILE = Attachment("text", "small.txt", "A file", "ko", "Its text")
# In the terminal: none of the situations, indicted under the 2023 edition, no to all the factors.
TERMINAL_OPENING, TERMINAL_REST = "증재\n2,200만 원\n", "1\n2\n5\n"

_INDICTED = "2023. 7. 1.∼2026. 6. 30."
_REST = "남은 인자는 모두 아니요"
_ENDLESS_CHOICES = ("아니요", "시세조종", _INDICTED, "새로 계산")


def notice(name, **values):
    return say(f"notice.{name}", **values).text("ko")


def reach_indictment_date(person):
    """The next question takes a date too."""
    return person.say("/start", "시세조종", "7억 3천만 원").tap("해당 없음")


def indictment_button(person):
    return person.data_of(_INDICTED)


def reach_factor_question(person):
    return reach_indictment_date(person).tap(_INDICTED).say("2022-05-01").tap("아니요")


def finish_from_factor_question(person):
    return person.tap("아니요", "아니요", "예", _REST)


def finish_case(person, amount):
    return person.say("/start", OFFENCE, amount).tap("해당 없음", _INDICTED, _REST)


def label_result(person, label):
    return person.tap("더 보기", "이름 붙이기").say(label)


def flag_result(person, comment):
    return person.tap("더 보기", "오류 신고").say(comment)


def endless_choice(buttons):
    """Tapped again and again, it goes through whole conversations, one message for each tap."""
    return next((each for each in _ENDLESS_CHOICES if each in buttons), next(iter(buttons)))


def hold_three_sessions(log):
    """1 is complete, labelled and flagged; 2 is abandoned; 3 is complete."""
    first = (
        Chat(log, 7)
        .say("/start")
        .enter(count("시세조종", "7억 3천만 원", METHOD, unknown=[HIDING]))
    )
    label_result(first, "=1+1")
    flag_result(first.tap("← 결과"), "<script>document.title='ran'</script>")
    Chat(log, 8).say("/start", "증재", "/new").enter(count("증재", 2_200 * MAN))
    log.run("UPDATE sessions SET created_at = '2025-03-01T15:30:00Z' WHERE id = 1")
