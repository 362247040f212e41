"""Each rule on how conduct divides into counts, reached by talking."""

import pytest

from tests.chat.steps import RARE, answers, open_file, topics_asked
from tests.support.chat import ALL_FROM_ONE, RESULT_NOW, fact_asked
from tests.support.terms import EOK, MAN, count, months, years

DATES = " 2024년 2월 1일 일이고 2024년 9월에 기소됐습니다"
MANY = count("사기", None, "many_targets_or_repeated")


def until(chat, words):
    """No to everything up to the screen that has these words."""
    for _ in range(40):
        if words in chat.text:
            return chat
        chat.tap("해당 없음" if RARE in chat.text else "아니요")
    raise AssertionError(chat.text)


def two_frauds(chat, first, second, situation):
    chat.say(f"사기 2건 {first}, {second}." + DATES, "네")
    return until(chat, RARE).tap(situation, "선택 완료")


@pytest.mark.parametrize(
    "opening",
    [
        ["피해자 40명한테 2천만 원씩 총 8억 사기." + DATES, "네"],
        ["40 victims, 2,000만 each, 8억 in all, indicted in 2024", "네", "사기", "네"],
        ["사기", "40명한테 2천만 원씩", "네"],
        ["사기 8억." + DATES, "네", "한 사람당 2천만 원씩이요"],
        ["사기 8억." + DATES, "네", "아니요 제일 큰 게 2천만 원"],
    ],
)
def test_forty_victims(chat, opening):
    chat.say(*opening).enter(MANY)
    assert "권고 형량: 징역 2년∼7년\n집행유예: 선고형이 3년 이하이" in chat.text
    assert "2014도16980" in chat.text
    assert "취업" not in chat.tap("시효·추징").text


def test_no_range_is_shown_while_a_tier_may_rest_on_a_total(chat):
    assert "지금까지로는" not in chat.say("사기 8억." + DATES, "네").text
    assert "지금까지로는 징역 1년 6개월∼6년" in chat.say("아니요").tap("1억 원 미만").text


@pytest.mark.parametrize(("answer", "warned"), [(ALL_FROM_ONE, False), ("모르겠어요", True)])
def test_not_knowing_the_victims_keeps_the_tier_and_says_so(chat, answer, warned):
    chat.say("업무상횡령 8억." + DATES, "네").tap(answer, RESULT_NOW)
    assert chat.interview.result.statutory_range == years(3, 30)
    assert ("하나의 죄로 보고" in chat.text) == warned


def test_many_targets_bring_the_question_below_the_tier_too(chat):
    chat.say("사기 2억." + DATES, "네").enter(MANY | {"largest_part": "500만 원"})
    # 2년 6개월 × 2/3
    assert chat.interview.result.guideline_range == months(20, 72)


def test_a_part_above_the_total_is_refused_and_a_new_total_asks_again(chat):
    assert "전체 금액" in chat.say("사기 8억." + DATES, "네", "9억").text
    chat.say("2억").enter({}).find_answer("이득액").say("20억")
    assert "largest.1" not in answers(chat)
    assert ALL_FROM_ONE in chat.buttons


def test_a_sum_for_each_time_is_no_sum_for_each_victim(chat):
    chat.say("한 사람한테 2억씩 세 번 사기." + DATES, "네")
    assert "largest.1" not in answers(chat)


def test_two_habitual_counts_are_one_offence(chat):
    chat.say("상습사기 2건 3억, 3억." + DATES, "네").enter({})
    result = chat.interview.result
    assert (result.statutory_range, result.final_range) == (years(3, 30), years(4, 7))


def test_aiding_joins_no_sum(chat):
    two_frauds(chat, "3천만 원", "2억", "방조").tap("아니요", "예").enter({})
    assert "권고 형량: 징역 6개월∼15년" in chat.text


def test_a_final_judgment_in_between_shows_two_sentences_everywhere(chat):
    two_frauds(chat, "2억", "4억", "다른 형 확정").tap("예", "아니요").enter({})
    earlier, later = chat.text.split("② 확정판결 후의 죄")[:2]
    assert "참고용 형량: 징역 1년∼4년" in earlier
    assert "권고 형량: 징역 1년∼4년" in later
    chat.tap("후단 경합범 감경", "예")
    assert [each.statutory_range for each in chat.interview.result.sentences] == [
        months(0.5, 60),
        months(1, 120),
    ]
    for button in ("계산 과정", "만약에"):
        assert "① 확정판결 전의 죄" in chat.tap(button).text
        chat.tap("← 결과")
    assert "① 확정판결 전의 죄" in chat.tap("내보내기", "붙여 넣을").text


def test_each_sentence_has_its_own_factors(chat):
    two_frauds(chat, "2억", "4억", "다른 형 확정").tap("예", "아니요")
    while fact := fact_asked(chat.text):
        settled = fact == "forgiven_or_recovered" and "1번 죄" in chat.text
        chat.tap("예" if settled else "아니요")
    ranges = [each.guideline_range for each in chat.enter({}).interview.result.sentences]
    assert ranges == [months(10, 30), years(1, 4)]


def test_one_lie_to_two_victims(chat):
    two_frauds(chat, "3억", "3억", "한 행위가 여러 죄").tap("1번 죄와 같은 행위").enter({})
    assert "참고용 형량: 징역 1년∼4년" in chat.text
    assert "합산하면 징역 2년∼6년" in chat.text
    assert chat.interview.result.statutory_range == months(1, 120)


def test_fraud_charged_with_the_telecom_offence_is_one_act(chat):
    chat.say("보이스피싱 수거책, 피해액 3천만 원." + DATES, "네").tap("둘 다").enter({})
    result = chat.interview.result
    assert (result.statutory_range, result.final_range, result.status) == (
        years(1, 30),
        months(18, 36),
        "reference",
    )


def test_instigation_is_read_and_can_be_ticked(chat):
    chat.say("사기교사 2억." + DATES, "네").enter({})
    assert chat.logged["case"]["counts"][0]["instigating"]
    until(chat.say("/new", "사기 2억." + DATES, "네"), RARE).tap("교사", "선택 완료")
    assert "형법 제31조" in chat.tap("계산 과정").text


def test_an_attempt_says_that_suspension_is_possible(chat):
    chat.say("사기미수." + DATES, "네").enter({})
    assert "징역 1개월∼10년" in chat.text
    assert "집행유예: 선고형이 3년 이하이" in chat.text


def test_a_tiered_charge_with_a_small_amount_is_pointed_out(chat):
    assert "맞지 않습니다" in chat.say("특경법 사기 3억." + DATES, "네").enter({}).text


def test_which_half_of_a_factor_is_asked_of_a_file(chat):
    either = count("organised_fraud", 2 * EOK, "conditional_intent_or_weak_deceit")
    assert fact_asked(open_file(chat, either, indicted_on="2024-09-02").text) == "weak_deceit"
    assert "징역 1년 6개월∼3년" in chat.tap("예").text


def test_a_date_whose_sides_agree_is_not_asked_about(chat):
    chat.say("2025년 12월에 사기 7억, 아직 기소 전", "네").enter({})
    assert "date" not in topics_asked(chat)


def test_what_else_follows_is_in_order_and_takes_a_date(chat):
    text = (
        open_file(chat, count("업무상횡령", 60_000 * MAN, committed_on="2022"))
        .tap("시효·추징")
        .text
    )
    places = [
        text.index(heading)
        for heading in ("공소시효와 소추", "\n몰수·추징", "자격 제한과", "벌금과")
    ]
    assert places == sorted(places)
    chat.tap("날짜 넣기").say("2022. 6. 30.").tap("시효·추징")
    assert "정지된 기간이 없다면 2032. 6. 29.까지" in chat.text
