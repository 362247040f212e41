"""Replies whose plainest reading would store, or answer, the wrong thing."""

import pytest

EMBEZZLED = ("회사돈 9000만원 업무상횡령했어요 작년 3월, 아직 기소 전", "네")
LENT_A_CARD = "대출해준다길래 체크카드 보냈는데 보이스피싱에 쓰였대요"


@pytest.mark.parametrize("question", ["6개월 살아야 되나요?", "감옥에서 살아야 하나요"])
def test_asking_about_serving_time_is_not_despair(chat, question):
    assert "109" not in chat.say(*EMBEZZLED, question).text
    assert "반드시 감옥에 가는 것은 아닙니다" in chat.text


@pytest.mark.parametrize(
    ("reply", "leaning"),
    [
        ("100만원 갚았어요", "아니요"),
        ("500만 받았어요", "아니요"),
        ("6000만원 갚았어요", "예"),
        ("합의는 못했고 3천만 갚았어요", "아니요"),
        ("합의는 못했고 7천 갚았어요", "예"),
        ("3천 갚았고 6천 남았어요", "아니요"),
    ],
)
def test_a_repayment_is_held_against_two_thirds_of_the_amount(chat, reply, leaning):
    assert f"→ {leaning}" in chat.say(*EMBEZZLED, reply).text


def test_the_day_of_the_offence_is_not_taken_for_that_of_the_indictment(chat):
    chat.say("공문서부정행사래요", "네", "사건은 작년 5월에 있었어요")
    assert "범행 2025. 5." in chat.text
    assert "기소일:" not in chat.text


def test_not_knowing_of_the_phishing_adds_no_fraud(chat):
    assert "죄 추가" not in chat.say(LENT_A_CARD, "네", "보이스피싱에 쓰일 줄은 전혀 몰랐어요").text


@pytest.mark.parametrize("other", ["여전법", "폐기물관리법 위반"])
def test_a_charge_under_another_act_is_named_as_left_out(chat, other):
    assert other in chat.say(f"사기죄랑 {other}으로 조사받아요").text


def test_several_sums_are_added_and_asked_back(chat):
    assert "95만 원" in chat.say("사기", "세명한테 30만원 45만원 20만원이요").text
    assert "맞습니까" in chat.text


def test_a_yes_with_a_remark_confirms_and_one_with_an_objection_does_not(chat):
    assert "제1유형" in " ".join(chat.say(LENT_A_CARD, "맞아요 근데 저도 속은거예요").buttons)
    assert "맞아요" in chat.say("/new", LENT_A_CARD, "네 근데 좀 틀렸어요").buttons


def test_a_question_about_the_record_gets_its_own_answer(chat):
    assert "범죄경력" in chat.say(*EMBEZZLED, "합의하면 전과 안남나요?").text


def test_a_retyped_indictment_may_end_with_its_charges(chat):
    chat.say(
        "피고인은 2025. 3. 4. 피해자 B에게 거짓말하여 이에 속은 피해자로부터 7,000만 원을 송금받았다."
        " 죄명: 사기. 2026. 9. 1. 공소제기"
    )
    assert "7,000만 원" in chat.text
    assert "2026. 9. 1." in chat.text
    assert "다루지 않는" not in chat.text


AS_A_VICTIM = "피해를 입은 쪽"


@pytest.mark.parametrize("earlier", [(), ("네",)])
@pytest.mark.parametrize("words", ["제가 피해자예요", "저는 가해자가 아니라 당한 사람인데요"])
def test_a_victim_can_say_so_afterwards(chat, earlier, words):
    assert AS_A_VICTIM in chat.say("사기 30만원 사건 형량", *earlier, words).text


def test_one_who_was_taken_for_a_victim_can_put_it_right(chat):
    assert AS_A_VICTIM in chat.say("중고거래 사기 30만원 당했어요").text
    card = chat.say("저는 피해자가 아니라 가해자예요").text
    assert AS_A_VICTIM not in card
    assert "30만 원" in card


def test_the_accused_who_feel_wronged_too_are_not_taken_for_victims(chat):
    assert AS_A_VICTIM not in chat.say(*EMBEZZLED, "저도 피해자예요").text


@pytest.mark.parametrize(
    ("story", "answer"),
    [
        ("사기 4500 당했어요 합의하자는데 안해주면 그사람 몇년 사나요", "권고 형량"),
        ("회사돈 9000 횡령했어요 합의하면 얼마나 줄어드나요", "피해자와 합의하기"),
    ],
)
def test_a_supposition_in_a_story_is_not_answered_with_every_factor(chat, story, answer):
    text = chat.say(story, "네").text
    assert answer in text
    assert "청각" not in text
