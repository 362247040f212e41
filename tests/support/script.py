"""All that the tests of delivery, the command line and the benchmark know of the conversation."""

import json

from bot.conversation import Attachment
from bot.screens import say
from tests.support.chat import INDICTED_2023, RESULT_NOW, Chat
from tests.support.judgments import HIDING, METHOD
from tests.support.terms import MAN, count

# Typed in turn after /start: an offence, and then its amount.
OFFENCE, AMOUNT, OTHER_AMOUNT = "증재", "1억", "2억"
# Said by the reply to /start, to the offence and to the amount, and by no other of these.
ASKS_OFFENCE, ASKS_AMOUNT, AFTER_AMOUNT = "어떤 일입니까", "금품은 얼마입니까", "다른 죄가 있습니까"
STORY = "회사 돈 3억을 빼돌렸습니다"
# What is read from a story, or from text that came early, is shown back with these.
ASKS_IF_RIGHT, RIGHT, WRONG = "맞습니까?", "맞아요", "아니에요"
ASKS_OFFENCE_DATE = "끝난 때는"
# The session's answers after OFFENCE and OTHER_AMOUNT.
LOGGED_ANSWERS = ["bribe_giving", 200_000_000]
CHART, CONFIRM_FORGET = "그래프", "모두 삭제"
CASE_FILE = json.dumps({"counts": [{"offence": "bribe_giving", "amount": 22_000_000}]}).encode()
CASE_FILE_RANGE = "4개월∼10개월"
SMALL_FILE = Attachment("text", "small.txt", "A file", "ko", "Its text")
# In the terminal: no other count, indicted under the 2023 edition, and the result now.
TERMINAL_OPENING, TERMINAL_REST = "증재\n2,200만 원\n", "1\n3\n6\n"

_ENDLESS_CHOICES = ("아니요", "증권·금융", "시세조종", "2023. 7. 1.∼2026. 6. 30.", "새로 계산")


def notice(name, **values):
    return say(f"notice.{name}", **values).text("ko")


def answers_logged(product, session=1):
    events = product.json("sessions", "show", session)["events"]
    return [event["answer"] for event in events if event["question"]]


def reach_indictment_date(person):
    """The next question takes a date too."""
    return person.say("/start", "시세조종", "7억 3천만 원").tap("아니요")


def indictment_button(person):
    return person.data_of(INDICTED_2023)


def reach_factor_question(person):
    return reach_indictment_date(person).tap(INDICTED_2023).say("2022-05-01").tap("아니요")


def finish_from_factor_question(person):
    return person.enter(count("시세조종", "7억 3천만 원", METHOD))


def finish_case(person, amount):
    return person.say("/start", OFFENCE, amount).tap("아니요", INDICTED_2023, RESULT_NOW)


def label_result(person, label):
    return person.tap("더 보기", "이름 붙이기").say(label)


def flag_result(person, comment):
    return person.tap("더 보기", "오류 신고").say(comment)


def endless_choice(buttons):
    """Tapped again and again, it goes through whole conversations, one message for each tap."""
    named = {label.partition(", ")[0]: label for label in buttons}
    return next((named[each] for each in _ENDLESS_CHOICES if each in named), next(iter(buttons)))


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
