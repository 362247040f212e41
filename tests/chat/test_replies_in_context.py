"""People answer with reasons, and a reason must not be taken for a new fact of the case."""

import pytest

from tests.support.chat import RESULT_NOW, fact_asked
from tests.support.terms import EOK, count

EMBEZZLER = "2024년 5월에 업무상횡령 3억, 2025년 2월에 기소됐어요"


def case_of(chat):
    return chat.tap(RESULT_NOW).logged["case"]


@pytest.mark.parametrize("age", ["스물두살인데", "22살인데", "예순 살인 아버지가"])
def test_an_age_is_no_murder(chat, age):
    assert "살인" not in chat.say(f"{age} 사기로 3천만 원을 받았대요").text


def test_a_reason_that_sounds_like_an_offence_adds_no_count(chat):
    chat.say(
        "보이스피싱 조직 수거책으로 8천만 원, 2024년 5월 범행, 2024년 9월 기소", "네", "첫 번째요"
    )
    asked = fact_asked(chat.text)
    (only,) = case_of(chat.say("네 돈만 받아서 전달했어요"))["counts"]
    assert only["factors"] == [asked]


def test_a_further_count_is_shown_as_one(chat):
    assert "죄 추가: 사기" in chat.say(EMBEZZLER, "네", "사기도 있어요 5천만 원").text


def test_word_of_the_police_does_not_undo_a_known_indictment(chat):
    chat.say(EMBEZZLER, "네", "경찰 조사 받을 때 다 말했어요")
    assert "기소 전" not in chat.text


def test_a_card_says_when_it_replaces_an_answer(chat):
    assert "앞의 답을 바꿈" in chat.say(EMBEZZLER, "네", "기소는 2025년 4월에 됐어요").text


@pytest.mark.parametrize(
    ("reply", "field"),
    [("아뇨 그냥 통장에 그대로 있어요", "denied"), ("well she moved it so I guess yes", "factors")],
)
def test_a_yes_or_no_among_other_words_is_asked_back(chat, reply, field):
    chat.say("2022년 5월 내부자거래 3억, 2024년 3월 기소", "네", reply)
    assert "맞습니까" in chat.text
    assert case_of(chat.say("네"))["counts"][0][field] == ["concealed_proceeds"]


def test_a_month_or_a_day_lies_within_the_period_already_given(chat):
    chat.say("2025년 3월에 내부자거래로 1억 벌었고 2026년 2월에 기소됐어요", "네")
    before = chat.state
    assert chat.say("3월쯤이요").state == before
    # 자본시장법 제443조 before 2025-03-31: 3 to 5 times the gain.
    assert "3억 원∼5억 원" in chat.say("15일이요").tap(RESULT_NOW).text


@pytest.mark.parametrize(
    ("reply", "shown"), [("아니요 배임이에요", "배임"), ("네 그리고 초범이에요", "전력 없음")]
)
def test_a_yes_or_no_with_more_corrects_the_card(chat, reply, shown):
    chat.say("회사 돈 3억을 횡령했어요", reply)
    assert shown in chat.text
    assert "3억 원" in chat.text
    assert "맞아요" in chat.buttons


def test_a_sum_confirmed_for_either_bribe_is_not_asked_again(chat):
    chat.say("알선수재 6천만 원", "네").tap("알선수재(브로커)")
    assert "얼마입니까" not in chat.text
    assert "1년 6개월∼2년 6개월" in chat.text


def test_an_outside_offence_can_be_added_by_its_name(chat):
    chat.enter(count("증재", EOK)).tap("죄 추가·삭제", "죄 추가").say("음주운전")
    assert "2번 죄(음주운전)" in chat.text


@pytest.mark.parametrize(
    ("remark", "reply"),
    [
        ("그게 범죄인 줄 몰랐어요", "유죄를 전제로"),
        ("너무 무서워요", "걱정"),
        ("이 대화 경찰이 보나요", "/forget"),
    ],
)
def test_a_worry_gets_a_word_and_changes_nothing(chat, remark, reply):
    before = chat.say(EMBEZZLER, "네").state
    assert chat.say(remark).state == before
    assert reply in chat.text


def test_asking_what_if_under_a_result_shows_it(chat):
    assert "처벌불원" in chat.say(EMBEZZLER, "네").tap(RESULT_NOW).say("합의하면 어떻게 돼요?").text


def test_the_plain_question_on_prison_spares_the_one_on_the_bar(chat):
    chat.enter(count("시세조종", EOK)).tap("집행유예")
    assert fact_asked(chat.text) == "no_prison_record"
    assert fact_asked(chat.tap("아니요").text) != "suspension_barred"


def test_a_printed_statutory_range_at_half_shows_the_courts_reduction(chat):
    chat.say(
        "양형의 이유\n1. 법률상 처단형의 범위: 징역 1년 6개월∼15년\n2. 양형기준에 따른 권고형의 범위\n"
        "[유형의 결정] 횡령·배임범죄 > 01. 횡령·배임 > [제3유형] 5억 원 이상, 50억 원 미만\n"
        "[특별양형인자] 없음\n[권고영역 및 권고형의 범위] 기본영역, 징역 2년∼5년\n3. 선고형의 결정: 징역 2년"
    )
    chat.tap("사건으로 열기", "횡령").say("7억 원", "2024년 3월", "2022년 5월")
    while "권고 형량" not in chat.text:
        chat.say("아니요")
    assert "권고 형량: 징역 2년∼5년" in chat.text
