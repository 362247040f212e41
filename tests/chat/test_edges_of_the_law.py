"""Cases at the edges of the law, as the chat puts them."""

import pytest

from engine.law import law
from tests.chat.steps import at_the_result, deny_until, open_file, topics_asked
from tests.support.chat import INDICTED_2023, fact_asked
from tests.support.judgments import METHOD
from tests.support.terms import EOK, MAN, count, other


def two_counts(chat, *entered):
    first, first_amount, second, second_amount = entered
    chat.say(first, first_amount, "네", second, second_amount, "아니요").tap(INDICTED_2023)
    while "끝난 때는" in chat.text:
        chat.say("2022. 5. 2.")
    return chat


def only_on(chat, fact, *replies):
    deny_until(chat, fact)
    return chat.tap("죄마다 다름", *replies)


def test_an_offence_of_august_2026_cannot_be_under_the_2023_edition(chat):
    chat.enter(count("내부자거래", 3_000 * MAN, committed_on="2026년 8월"), indicted="모르겠어요")
    assert chat.logged["edition"] == "2026"
    assert chat.logged["result"]["guideline_range"]["max_days"] == 2 * 360


def test_the_questions_on_convictions_leave_out_a_suspended_term(chat):
    deny_until(chat.say("증재", "3천만 원", "아니요").tap(INDICTED_2023), "repeat_offence")
    assert "집행유예 제외" in chat.unfolded
    chat.enter({}).tap("집행유예")
    assert fact_asked(chat.tap("예").text) == "suspension_barred"
    assert "기간이 무사히 끝나면 제외" in chat.unfolded


@pytest.mark.parametrize(
    ("ended", "longest", "fined"),
    [("2008. 12. 25.", 15, False), ("2010. 10. 15.", 15, True), ("2010. 10. 16.", 30, True)],
)
def test_old_conduct_gets_the_cap_and_the_fine_of_its_day(chat, ended, longest, fined):
    chat.enter(count("officer_bribe_taking", 4_000 * MAN))
    assert "date" not in topics_asked(chat), "a recent case is not asked whether it predates 2010"
    result = chat.find_answer("범행 종료일").say(ended).logged["result"]
    assert result["statutory_range"]["max_days"] == longest * 360
    assert ("징역과 함께 반드시" in chat.text) == fined == bool(result["fine"])


def test_one_old_count_makes_the_date_of_the_others_matter_to_the_cap(chat):
    old = {"committed_on": "2009. 3. 2."}
    chat.say("2009년 3월 2일에 은행원 수재 1억", "네")
    chat.enter(count("officer_bribe_taking", EOK, "누범", **old), count("증재", EOK, **old))
    assert chat.logged["result"]["statutory_range"]["max_days"] == 25 * 360


def test_a_false_holding_report_is_no_failure_to_report(chat):
    chat.say("5% 보고 허위 기재")
    if "맞아요" in chat.buttons:
        chat.tap("맞아요")
    chat.enter(count("false_disclosure"))
    assert chat.text.startswith("권고 형량: 징역 8개월∼1년 6개월")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("특정경제범죄가중처벌등에관한법률위반(수재등)", ["임직원의 수재", "임직원의 알선수재"]),
        ("자본시장법 제147조", ["대량보유 미보고", "증권신고서 등 위반"]),
    ],
)
def test_a_name_that_covers_two_offences_is_asked_back(chat, typed, offered):
    assert list(chat.say(typed).buttons)[:2] == offered
    assert chat.logged["offences"] == []


@pytest.mark.parametrize(
    ("replies", "verdict"), [(("예", "아니요"), "prison"), (("아니요", "예"), "discretion")]
)
def test_the_prison_rule_needs_the_method_to_be_the_manipulations_own(chat, replies, verdict):
    only_on(two_counts(chat, "시세조종", "6억", "내부자거래", "1억"), "egregious_method", *replies)
    assert chat.say("결과 보여줘").logged["result"]["entries"][0]["suspension"] == verdict


def test_opposite_facts_on_different_counts_are_accepted_and_explained(chat):
    two_counts(chat, "시세조종", "2억", "부정거래", "2억")
    only_on(chat, "large_market_effect", "예", "아니요")
    deny_until(chat, "small_market_effect")
    chat.tap("예").enter({})
    first, second = (each["factors"] for each in chat.logged["case"]["counts"])
    assert (first, second) == (["large_market_effect"], ["small_market_effect"])
    assert "서로 반대되는 사실" in chat.text


def test_a_fact_on_a_small_part_of_the_sum_gives_the_range_without_it_too(chat):
    two_counts(chat, "증재", "1억", "증재", "100만 원")
    assert "합산한 죄들을 통틀어" in chat.unfolded
    only_on(chat, "only_promised_or_offered", "아니요", "예").enter({})
    assert chat.text.startswith("권고 형량: 징역 2년∼3년")
    assert "이를 빼면 징역 2년 6개월∼3년 6개월" in chat.text


def test_a_small_effect_beside_large_insider_trading_is_warned_of(chat):
    deny_until(
        two_counts(chat, "내부자거래", "40억", "시세조종", "100만 원"), "small_market_effect"
    )
    assert "2번 죄(시세조종)" in chat.unfolded
    assert "이를 빼면 징역 3년∼6년" in chat.tap("예").enter({}).text


@pytest.mark.parametrize(
    ("offence", "lawful"),
    [("시세조종", True), ("false_financial_statements", True), ("officer_bribe_taking", False)],
)
def test_a_fine_alone_is_given_only_where_it_is_lawful(chat, offence, lawful):
    chat.enter(count(offence, 4_000 * MAN, committed_on="2022. 5. 2."), situations=["벌금만"])
    assert chat.text.startswith("벌금만 선고하면") == lawful
    assert ("벌금만 선고할 수 없습니다" in chat.text) != lawful


def test_a_repeat_offence_does_not_double_where_only_a_fine_is_chosen(chat):
    chat.enter(count("증재", EOK, "누범"), situations=["벌금만"])
    assert chat.logged["result"]["statutory_range"]["max_days"] == 5 * 360


@pytest.mark.parametrize(
    ("offence", "said"),
    [
        ("false_financial_statements", "몰수"),
        ("증재", "몰수"),
        ("시세조종", "선고유예"),
        ("시세조종", "500만 원"),
    ],
)
def test_confiscation_and_the_deferring_of_a_fine_are_mentioned(chat, offence, said):
    assert (
        said
        in open_file(chat, count(offence, 100 * MAN, committed_on="2022-05-02"))
        .tap("시효·추징")
        .text
    )


def test_money_only_demanded_is_never_offered_as_returned(chat):
    chat.say("officer_bribe_taking", "4천만 원", "예", "아니요").tap(INDICTED_2023)
    deny_until(chat, "only_demanded_or_promised")
    asked = deny_until(chat.tap("예"), None)
    what_if = chat.tap("해당 없음", "만약에").text
    asked += deny_until(chat.tap("← 결과", "집행유예"), None)
    assert not {"returned", "returned_before_investigation"} & {*asked}
    assert "반환" not in what_if


def test_ticking_a_factor_clears_one_that_is_at_odds_with_it(chat):
    chat.say("officer_bribe_taking", "4천만 원", "예", "아니요").tap(INDICTED_2023)
    chat.tap("한꺼번에", "반환", law().facts["only_demanded_or_promised"].name.ko, "선택 완료")
    assert chat.tap("선택 완료").logged["case"]["counts"][0]["factors"] == [
        "only_demanded_or_promised"
    ]


def test_two_reductions_on_one_ground_are_warned_of(chat):
    chat.enter(count("시세조종", 7 * EOK, "자수 또는 내부비리 고발", committed_on="2024. 5. 2."))
    for label in [label for label in chat.buttons if "가정해 보기" in label]:
        chat.tap(label, "예")
    assert "법원은 한 번만 할 수도" in chat.text


def test_a_small_bribe_that_was_only_demanded_gets_the_verdict_both_ways(chat):
    open_file(
        chat,
        count("officer_bribe_taking", 500 * MAN, "only_demanded_or_promised", "marked_repentance"),
    )
    assert "인정하면 ‘집행유예" in chat.text


def test_a_typed_penalty_is_not_cited_to_article_42(chat):
    chat.enter(count("증재", EOK), other("조세포탈", None, "3년 이하")).tap("계산 과정")
    lines = [line for line in chat.text.splitlines() if "조세포탈" in line]
    assert lines
    assert not any("제42조" in line for line in lines)


def test_a_fine_with_no_stated_minimum_reads_as_up_to(chat):
    open_file(chat, count("시세조종", "incalculable", METHOD, committed_on="2018-01-01"))
    assert "벌금: 징역과 함께 반드시 5억 원 이하" in chat.text


def test_manipulation_with_embezzlement_needs_no_typed_range(chat):
    at_the_result(
        chat, "2022년 5월에 시세조종으로 25억을 벌고 업무상횡령 13억도 있어요. 2024년 3월 기소"
    )
    cited = [line for line in chat.unfolded.splitlines() if line.endswith("]")]
    # 6년 and half of 5년; 30년 and half again; three to five times the gain.
    for part in (
        "시세조종 · 제3유형 · 기본영역: 징역 3년∼6년",
        "업무상횡령 · 제3유형 · 기본영역: 징역 2년∼5년",
        "합친 범위: 징역 3년∼8년 6개월",
        "3년∼45년",
        "75억 원∼125억 원",
    ):
        assert any(part in line for line in cited), part
