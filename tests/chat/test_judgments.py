"""A judgment is checked, opens as a case, and leaves none of its text behind."""

import pytest

from tests.chat.steps import at_the_factors, topics_asked, whole_log
from tests.judgments.files import docx_of
from tests.judgments.texts import entry, section
from tests.support.chat import Chat, fact_asked

JUDGMENT = """\
양형의 이유
1. 법률상 처단형의 범위: 징역 3년∼30년
2. 양형기준에 따른 권고형의 범위
[유형의 결정] 횡령·배임범죄 > 01. 횡령·배임 > [제3유형] 5억 원 이상, 50억 원 미만
[특별양형인자] 가중요소: 범죄수익을 의도적으로 은닉한 경우
[권고영역 및 권고형의 범위] 가중영역, 징역 3년∼6년
3. 선고형의 결정: 징역 4년
피고인은 달빛상사의 금고를 맡아 보다가 그 돈을 처남 이몽룡의 창고에 숨겼다.
"""
SLIP = JUDGMENT.replace("가중영역, 징역 3년∼6년", "가중영역, 징역 3년∼7년(달빛상사 부분)")


def answer_what_is_missing(chat):
    chat.tap("사건으로 열기")
    while "만약에" not in chat.text:
        assert fact_asked(chat.text) in (None, "repeat_offence"), chat.text
        wanted = ("5억 원 이상", "횡령", "해당 없음", "선택 완료", "아니요", "모르겠어요")
        chat.tap(next(each for each in wanted if any(each in label for label in chat.buttons)))
    return chat


@pytest.mark.parametrize("send", [Chat.say, lambda chat, text: chat.upload(docx_of(text))])
def test_a_judgment_opens_with_one_tap_and_goes_on_to_what_if(chat, log, send):
    assert "3년∼6년" in send(chat, JUDGMENT).text
    answer_what_is_missing(chat)
    assert "권고 형량: 징역 3년∼6년" in chat.text
    assert "빠지면: 범죄수익을 의도적으로 은닉한 경우" in chat.text
    assert "more" not in topics_asked(chat)
    assert not any(word in whole_log(log) for word in ("달빛상사", "이몽룡", "금고를"))


def test_a_difference_is_quoted_to_its_sender_and_to_no_table(chat, log):
    chat.say(SLIP)
    assert all(figure in chat.text for figure in ("3년∼7년", "3년∼6년"))
    assert chat.reply.quotes_a_judgment
    assert "달빛상사" not in whole_log(log)


def test_a_check_leaves_the_open_case_as_it_is(chat):
    before = at_the_factors(chat).state
    assert chat.say(JUDGMENT).state == before
    assert fact_asked(chat.tap("이어서 하기").text)


def test_a_double_tap_opens_one_case(chat, log):
    button = chat.say(JUDGMENT).data_of("사건으로 열기")
    chat.send_tap(button).send_tap(button)
    assert log.value("SELECT count(*) FROM sessions") == 1


def test_another_users_button_opens_nothing(chat, log):
    button = chat.say(JUDGMENT).data_of("사건으로 열기")
    assert "남아 있지 않습니다" in Chat(log, 8).send_tap(button).text


def test_despair_beside_a_pasted_judgment_is_answered_first(chat):
    assert "109" in chat.say(f"{JUDGMENT}이제 죽고 싶습니다").text.splitlines()[0]
    assert "3년∼6년" in chat.text
    assert "109" not in chat.say(JUDGMENT).text


def test_the_courts_zone_stands_where_the_factors_leave_it_to_the_judge(chat):
    chat.say(
        JUDGMENT.replace(
            "은닉한 경우", "은닉한 경우 / 감경요소: 청각 및 언어 장애인, 자수 또는 내부비리 고발"
        )
    )
    assert answer_what_is_missing(chat).logged["zone"] == "aggravated"


def test_a_judgment_under_other_guidelines_alone_is_not_offered_as_a_case(chat):
    chat.say(section(entry("업무방해범죄 > 01. 업무방해", 1, "없음", "기본", "6개월∼1년 6개월")))
    assert list(chat.buttons) == ["새로 계산"]
