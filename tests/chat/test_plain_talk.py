"""People are never trapped, their questions are answered, and little is asked of them."""

import pytest

from bot.conversation import Conversation
from tests.chat.steps import (
    FIRST_QUESTION,
    answers,
    at_the_factors,
    at_the_result,
    deny_until,
    whole_log,
)
from tests.support.chat import ALL_FROM_ONE, fact_asked

SMALL_FRAUD = "2024년 3월에 중고거래 사기로 85,000원 받았어요. 초범이고 아직 기소 전이에요"
FRAUD = "2024년 3월에 지인한테 3천만 원 사기쳤고 2024년 9월에 기소됐어요"


def at_fraud(chat, story=FRAUD):
    chat.say(story, "네")
    while not fact_asked(chat.text):
        chat.tap("아니요")
    return chat


def offences(chat):
    return [own.chosen for own in chat.interview.draft.counts]


def test_an_offence_is_removed_in_words(chat):
    chat.say("횡령 2억이랑 사기 3천만원으로 기소됐어요", "사기 빼주세요")
    assert "사기" not in chat.unfolded
    assert offences(chat.say("네")) == ["embezzlement"]


def test_a_confirmed_count_is_removed_only_once_that_is_confirmed(chat):
    at_the_result(chat, "2024년 5월 횡령 2억, 사기 3천만원. 2025년 2월 기소")
    assert "빼기: 사기" in chat.say("사기 빼주세요").text
    assert len(offences(chat)) == 2
    assert offences(chat.say("네")) == ["embezzlement"]


def test_asking_to_leave_an_offence_out_does_not_select_it(chat):
    assert offences(chat.say("/start", "사기 빼주세요")) == []


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("계산 과정", "제3유형"),
        ("만약에 보여주세요", "지금: 징역"),
        ("지금 할 수 있는 일", "역효과"),
    ],
)
def test_a_label_can_be_typed(chat, typed, shown):
    assert shown in at_the_result(chat).say(typed).text


def test_a_label_can_be_typed_after_a_restart(chat):
    at_the_factors(chat).conversation = Conversation(chat.log)
    chat.say("번 돈을 일부러 숨겼어요")
    assert answers(chat)["fact.market_fairness.concealed_proceeds"] == "yes"


@pytest.mark.parametrize(
    ("fact", "typed", "stored"),
    [
        ("forgiven_or_recovered", "못갚았어요", "no"),
        ("forgiven_or_recovered", "적금 깨서 전액 돌려드렸습니다", "yes"),
        ("forgiven_or_recovered", "일부만 갚았어요", "no"),
        ("many_targets_or_repeated", "딱 한번이에요", "no"),
    ],
)
def test_a_description_is_read_and_asked_back(chat, fact, typed, stored):
    deny_until(at_fraud(chat), fact)
    before = answers(chat)
    assert "맞습니까" in chat.say(typed).text
    assert answers(chat) == before
    assert [v for key, v in answers(chat.say("네")).items() if key.endswith(fact)] == [stored]


def test_an_unread_reply_gets_one_line_and_statements(chat):
    at_the_factors(chat).say("날씨가 춥네")
    assert chat.text == "어느 쪽에 가깝습니까? 아래에서 골라 주세요."
    assert "예, 번 돈을 일부러 숨겼어요" in chat.buttons


def test_no_to_a_date_does_not_loop(chat):
    chat.say("시세조종", "2억", "아니요")
    assert "언제 재판에" in chat.text
    assert "언제 재판에" not in chat.say("아니요", "네").text


def test_a_case_on_trial_is_never_stored_as_not_yet_indicted(chat):
    chat.say("횡령 2억으로 첫 재판이 다음 달이에요", "네")
    while "언제 재판에" not in chat.text:
        chat.tap("아니요")
    assert "아직 기소 전" not in chat.buttons
    assert "indicted" not in answers(chat.say("아직 못했어요"))


def test_despair_within_a_story_gets_the_helpline_and_the_story_is_kept(chat):
    filler = "회사 사정이 어려웠습니다. " * 200
    chat.say(f"{filler}정말 죽고 싶어요. {filler}업무상횡령 2억으로 조사받고 있습니다.")
    assert "109" in chat.text.splitlines()[0]
    assert "2억 원" in chat.text
    assert "죽고" not in whole_log(chat.log)


def test_a_fine_and_a_dropped_case_come_before_the_range(chat):
    text = at_fraud(chat, SMALL_FRAUD).say("감옥 가나요").text
    assert text.index("벌금만") < text.index("기소유예") < text.index("징역 6개월∼1년 6개월")
    assert "예측하지 않습니다" in text


def test_no_fine_is_held_out_where_the_law_has_none(chat):
    text = chat.say("2024년 5월 업무상횡령 13억, 2025년 2월 기소", "네", "감옥 가나요").text
    assert "징역형이 선고되는 죄" in text
    assert "기소유예" not in text


def test_the_question_in_a_story_is_answered_once_it_is_confirmed(chat):
    assert "벌금만 선고할 수도" in chat.say(f"{SMALL_FRAUD}. 감옥 가나요?", "네").text
    assert "벌금만 선고할 수도" not in chat.tap("아니요").text


def test_settling_gives_its_range_at_once(chat):
    # 일반사기 제1유형: 기본 6월∼1년 6월, 감경 ∼1년.
    before = at_fraud(chat).state
    assert "→ 징역 1개월∼1년" in chat.say("합의하면요").text
    assert chat.state == before


def test_what_can_still_be_done_gives_effect_deadline_proof_and_what_backfires(chat):
    text = at_fraud(chat).say("형을 줄이려면 어떻게 해야 하나요").text
    for part in ("합의하기", "→ 징역 1개월∼1년", "집행유예:", "기한:", "증빙:", "역효과:"):
        assert part in text
    assert "자수하기" not in text, "it is too late once indicted"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("지금 집유 중인데 취소되나요", "형법 제63조"),
        ("보통 얼마나 받아요?", "자료는 갖고 있지 않"),
        ("취업제한 걸리나요", "계산하지 않습니다"),
        ("이 대화 저장되나요", "/forget"),
    ],
)
def test_other_questions_are_answered_and_ours_asked_again(chat, typed, said):
    assert said in at_the_factors(chat).say(typed).text
    assert FIRST_QUESTION in chat.text


def test_a_question_that_we_cannot_place_gets_the_usual_ones(chat):
    at_the_factors(chat).say("엄마한테 말해도 될까요?")
    assert "공소시효 10년" in chat.tap("공소시효는요?").text
    assert FIRST_QUESTION in chat.tap("이어서 하기").text


def test_a_victim_is_asked_about_the_offender_and_told_of_compensation(chat):
    at_fraud(chat, "저는 미성년자이고 2024년 3월에 10만원 사기를 당했어요. 2024년 9월에 기소됐대요")
    assert "가해자에 관한" in chat.text
    assert "배상명령" in chat.tap("지금 결과 보기").text
    assert "소년법" not in chat.text
    assert "지금 할 수 있는 일" not in chat.buttons


def test_a_card_lender_is_asked_whether_fraud_is_charged_too(chat):
    chat.say("대출해준다는 말에 체크카드를 보냈는데 피해금 1300만원이 들어왔대요", "네")
    assert offences(chat) == ["access_media"]
    while "사기" not in chat.unfolded:
        chat.tap("모르겠어요")
    assert chat.interview.question.kind == "more"


def test_an_uncommon_factor_counts_when_it_is_ticked(chat):
    deny = at_fraud(chat).tap("아니요", "아니요", "아니요", "아니요")
    assert deny.tap("번 돈을 일부러 숨겼어요", "선택 완료").text.startswith(
        "권고 형량: 징역 1년∼2년 6개월"
    )


@pytest.mark.parametrize(
    "story",
    [
        "지인한테 3천만원 빌리고 못 갚아서 사기로 고소당했어요",
        "투자 사기 8억으로 조사받고 있어요",
        "시세조종으로 7억 벌었어요",
        "미공개정보로 주식 사서 3억 이익 봤습니다",
    ],
)
def test_a_story_with_an_amount_reaches_its_result_in_ten_inputs(chat, story):
    chat.say(story, "네")
    while "답변 고치기" not in chat.buttons:
        plain = [b for b in chat.buttons if b.startswith(("아니요", "해당 없음", ALL_FROM_ONE))]
        chat.tap(plain[0] if plain else next(iter(chat.buttons)))
    assert chat.inputs <= 10


@pytest.mark.parametrize(
    ("story", "typed", "key", "stored"),
    [
        ("사기 8천만원", ["혼자 했어요", "네"], "fork.1", "fraud"),
        ("업무상횡령 6억", ["회사 한 곳입니다", "네"], "largest.1", "whole"),
        ("친구한테 체크카드 빌려주고 30만원 받았어요", ["일반적 범행"], "type.1", 1),
    ],
)
def test_questions_that_are_not_about_a_fact_take_words_too(chat, story, typed, key, stored):
    assert answers(chat.say(story, "네", *typed))[key] == stored


def test_a_card_that_was_sent_is_no_fraud_whatever_it_served(chat):
    chat.say(
        "대출해준다고 해서 체크카드 보냈는데 보이스피싱에 쓰였대요. 1800만원 들어왔다 나갔대요",
        "네",
    )
    assert offences(chat) == ["access_media"]


@pytest.mark.parametrize("typed", ["돈은 돌려받을 수 있나요", "엄벌 탄원서 내면 도움 되나요"])
def test_a_victim_gets_no_advice_for_the_offender(chat, typed):
    text = chat.say("사기 2억 당한 피해자입니다", "네", typed).text
    assert "배상명령" in text
    assert "자수" not in text


def test_limitation_says_when_it_rests_on_an_assumed_date(chat):
    chat.say("2025년에 8천만원 사기쳤어요", "네", "아니요", "공소시효는요")
    assert "시효도 더 일찍" in chat.text


@pytest.mark.parametrize(
    ("story", "offence"),
    [
        ("경리인데 거래처 대금 2억을 빼돌렸어요", "embezzlement"),
        ("회사 거래처를 제 법인으로 빼돌렸어요", "breach_of_trust"),
    ],
)
def test_money_that_is_diverted_is_embezzled_and_business_is_a_breach(chat, story, offence):
    assert offences(chat.say(story, "네")) == [offence]


@pytest.mark.parametrize("some", ["한분이랑은", "두 사람과는", "한 곳하고만"])
def test_settling_with_some_victims_is_not_read_as_forgiveness(chat, some):
    assert "처벌불원" not in chat.say(f"사기 7800만원이고 {some} 합의했어요").text


@pytest.mark.parametrize(
    ("typed", "charge"),
    [
        ("공소장에 사기라고 돼있어요", "plain"),
        ("전기통신금융사기로 적혀 있던데요", "telecom_fraud"),
    ],
)
def test_a_charge_named_within_a_sentence_is_asked_back(chat, typed, charge):
    chat.say("2025년 10월 보이스피싱 수거책 피해금 7800만원, 2026년 4월 기소", "네")
    assert "어느 쪽에 가깝습니까" in chat.say("보이스피싱이래요").text
    assert "맞습니까" in chat.say(typed).text
    assert answers(chat.say("네"))["charge.1"] == charge


def test_two_questions_in_one_sentence_are_both_answered(chat):
    chat.say(
        "2024년 8월 내부자거래 3억, 기소 전. 벌금은 어느 범위이고 공소시효는 언제까지인지요", "네"
    )
    assert "벌금: " in chat.text
    assert "공소시효 10년" in chat.text
    assert "잠정 수치" in chat.say("자수하면 어떻게 됩니까").text


def test_an_answer_says_when_it_rests_on_the_newest_law(chat):
    assert "가장 최근의 법" in chat.say("사기 3천만원", "네", "벌금은요").text
    assert "가장 최근의 법" not in chat.say("/new", FRAUD, "네", "벌금은요").text


def test_surrender_is_not_offered_once_the_case_is_told_as_on_trial(chat):
    assert "자수" in chat.say("횡령 2억으로 조사 중이에요", "네", "형을 줄이려면?").text
    chat.say("/new", "횡령 2억으로 첫 재판이 다음 달이에요", "네", "형을 줄이려면?")
    assert "합의" in chat.text
    assert "자수" not in chat.text
