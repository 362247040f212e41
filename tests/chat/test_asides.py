"""What people say instead of an answer, and what must never reach the log."""

import json
import re

import pytest

from engine.law import law
from tests.chat.steps import (
    FIRST_QUESTION,
    STORY,
    answers,
    at_the_factors,
    at_the_result,
    deny_until,
    open_file,
    whole_log,
)
from tests.support.chat import Chat, facts_by_question
from tests.support.terms import EOK, count, other

SCREENS = {
    "first message": lambda chat: chat,
    "story": lambda chat: chat.say(STORY),
    "correction": lambda chat: chat.say(STORY).tap("고칠게요"),
    "amount": lambda chat: chat.say("증재"),
    "bands": lambda chat: chat.say("증재", "모름"),
    "date": lambda chat: chat.say("증재", "1억", "아니요"),
    "name": lambda chat: chat.say("증재", "1억", "네").tap("그 밖의 죄"),
    "range": lambda chat: chat.say("증재", "1억", "네").tap("그 밖의 죄").say("조세포탈"),
    "fact": at_the_factors,
    "checklist": lambda chat: at_the_factors(chat).tap("한꺼번에"),
    "result": at_the_result,
    "label": lambda chat: at_the_result(chat).tap("더 보기", "이름 붙이기"),
    "flag": lambda chat: at_the_result(chat).tap("더 보기", "오류 신고"),
    "forget": lambda chat: at_the_result(chat).say("/forget"),
}
PRIVATE = ["010-2345-6789", "850317-1234567", "계좌 110-234-567891", "01023456789", "8503171234567"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("?", "특별가중인자"),
        ("그건 왜 묻나요", "올라갈 수 있습니다"),
        ("처단형이 무슨 뜻이에요", "형법 제56조"),
        ("집행유예 받을 수 있을까요?", "집행유예: 선고형이 3년 이하"),
        ("벌금도 내야 하나요?", "21억 9,000만 원"),
        ("공소시효 지났나요?", "공소시효 10년"),
        ("구속될까요?", "132"),
        ("추징도 되나요?", "반드시 몰수·추징"),
    ],
)
def test_an_aside_is_answered_and_the_question_asked_again(chat, typed, said):
    before = at_the_factors(chat).state
    answer, question, _ = chat.say(typed).unfolded.partition(FIRST_QUESTION)
    assert said in answer
    assert question
    assert chat.state == before


def test_back_can_be_typed(chat):
    assert FIRST_QUESTION in at_the_factors(chat).tap("예").say("이전으로").text


@pytest.mark.parametrize("screen", SCREENS)
def test_despair_is_answered_first_and_is_no_answer(log, screen):
    chat = SCREENS[screen](Chat(log))
    before = chat.state
    for typed in (
        "그냥 다 끝내고 죽어버리고 싶어요",
        "네. I want to kill myself",
        "힘들어요 " * 500 + "자살할래요",
    ):
        assert "109" in chat.say(typed).text.splitlines()[0]
        assert chat.state == before
        assert chat.buttons
    assert not re.search("죽어|kill myself|자살할", whole_log(log))


@pytest.mark.parametrize("screen", SCREENS)
def test_personal_numbers_reach_no_table(log, screen):
    chat = SCREENS[screen](Chat(log))
    chat.say(*PRIVATE, f"{STORY}. 연락처는 {PRIVATE[0]}", f"/nope {PRIVATE[1]}")
    digits = re.sub(r"[-, ]", "", whole_log(log))
    assert not re.search("23456789|3171234567|234567891", digits)


def test_personal_numbers_are_masked_in_a_file_and_in_a_reviewers_note(chat, log):
    open_file(chat, count("증재", EOK), other(f"탈세 {PRIVATE[0]}", None, "3년 이하"))
    assert "답변 고치기" in chat.buttons
    chat.upload(json.dumps({"counts": [{"offence": PRIVATE[0]}]}).encode())
    Chat(log, 9, reviewers=[9]).say("/review").tap("#1", "검토 완료").say(PRIVATE[0])
    assert "2345-6789" not in whole_log(log)


def test_reviewers_see_what_was_misread_most_often_first(chat, log, product):
    chat.say(STORY, "금액은 4억이에요", "/new", "뿌엥뿌엥", "뿌엥뿌엥")
    listed = json.loads(product.run("sessions", "misread", "--json").out)
    assert [(each["times"], each["kind"], each["text"]) for each in listed] == [
        (2, "not_understood", "뿌엥뿌엥"),
        (1, "corrected", STORY),
    ]
    shown = Chat(log, 9, reviewers=[9]).say("/review").tap("못 알아들은 말").text
    assert shown.index("2× 못 알아들음") < shown.index("1× 고쳐짐")


def test_no_question_is_put_in_the_negative():
    assert not [
        each for each in facts_by_question() if re.search(r"(않|없|못했|아닙)\S*니까", each)
    ]
    english = (fact.question.en for fact in law().facts.values())
    assert not [
        each
        for each in english
        if re.search(r"^\w+n't|^\w+ (there|you|they) (no|not|never)\b", each)
    ]


def test_a_factor_that_cannot_move_the_range_is_not_asked(chat):
    """Nor is a general factor or a ground for suspension, until it is requested."""
    asked = deny_until(at_the_factors(chat), None)
    table = law().usual_table("market_manipulation")
    assert {*asked} <= {*table.special_factors, "repeat_offence"}
    assert "same_kind_repeat" not in asked
    assert len(asked) == len({*asked})
    assert "fact.person.remorse" not in answers(chat)
