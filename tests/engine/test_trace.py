"""The working that a result shows: each step's figures and source, and each warning's occasion."""

import re

import pytest

from tests.support.terms import EOK, MAN, codes, count, other, result_of

METHOD, INCITING = "범행수법이 매우 불량한 경우", "피지휘자에 대한 교사"
SLIGHT, DEAF = "범행가담 정도가 경미한 경우", "청각 및 언어 장애인"
DAY = "2022-05-01"
CASES = {
    "mixed": [
        count(
            "내부자거래", 200 * EOK, "자수", SLIGHT, "진지한 반성", "비난 동기", committed_on=DAY
        ),
        count("시세조종", 150 * EOK, committed_on=DAY, reductions=["surrender"]),
        count("횡령", EOK, "처벌불원", METHOD, repeat_offence=True),
        count("false_disclosure"),
        other("탈세", "1년~2년", "5년 이하"),
    ],
    "floor": [count("시세조종", 200 * EOK, METHOD)] * 2,
    "many": [count("증재", 100 * MAN)] * 9,
    "life": [count("시세조종", 300 * EOK, METHOD, INCITING), count("사기", 50 * EOK)],
    "open": [count("수재", 5 * EOK, "적극적 요구", INCITING), count("증재", MAN)],
    "lowest": [count("내부자거래", 0, "자수", SLIGHT)],
    "undecided": [count("시세조종", EOK, METHOD, "자수", DEAF)],
    "chosen": [count("시세조종", EOK, METHOD, "자수", DEAF, zone="basic")],
    "act": [count("증재", EOK, "약속·공여의 의사표시에 그친 경우", "동종 누범")],
    "filings": [count("false_disclosure")] * 2,
    "attempt": [count("상습사기", EOK, committed_on=DAY), count("사문서위조"), count("사기미수")],
    "nil": [count("내부자거래", "incalculable")],
    "ceiling": [count("내부자거래", 5000 * MAN, committed_on=DAY)],
    "overridden": [
        count("시세조종", EOK, "자수", SLIGHT, "비난 동기", "no_remorse", "no_social_ties")
    ],
    "bribe": [count("수재", 3000 * MAN)],
    "large bribe": [count("수재", 5000 * MAN)],
    "large sum": [count("사기", 50 * EOK, committed_on=DAY)],
    "unknown penalty": [count("수재", 3000 * MAN), other("탈세", "1년~2년")],
    "old accounts": [count("회계정보 위조", committed_on="2013")],
    "accounts": [count("분식회계", committed_on="2020"), count("분식회계", 0, committed_on="2020")],
}


def shown(case, lang="ko"):
    return result_of(*CASES[case], discretionary_reduction=case == "mixed").to_json(lang)


@pytest.mark.parametrize(
    ("case", "rule", "source", "figures"),
    [
        ("mixed", "sum", "03. 가.", "2개|200억 원 + 150억 원|350억 원"),
        ("many", "sum", "03. 다.", "9개|: " + "100만 원 + " * 8 + "… =|900만 원"),
        ("mixed", "type", "01. 가.", "350억 원|제5유형(300억 원 이상)"),
        ("mixed", "type", "횡령", "이득액 1억 원|제2유형(1억 원 이상, 5억 원 미만)"),
        ("many", "type", "02. 나.", "증재액 900만 원|제1유형(3,000만 원 미만)"),
        ("nil", "type_without_amount", "01. 가.", "이득액|제1유형"),
        ("filings", "type_by_offence", "01. 나.", "증권신고서|제2유형(증권신고서"),
        ("mixed", "weighed_as_act", "단서", "처벌불원 또는 실질적 피해 회복(공탁 포함)"),
        (
            "mixed",
            "zone",
            "01",
            f"감경요소: 처벌불원 또는 실질적 피해 회복(공탁 포함)|가중요소: {METHOD}|기본영역",
        ),
        ("act", "zone_act_prevails", "①②", "약속|동종 누범|감경영역"),
        ("undecided", "zone_undecided", "③", f"{METHOD}|행위인자 1개|2개"),
        ("undecided", "cell", "01. 가.", "제2유형 가중영역|2년 6개월∼6년"),
        ("chosen", "zone_chosen", "③", "기본영역"),
        ("mixed", "cell", "01. 가.", "제5유형 감경영역|5년∼9년"),
        ("mixed", "step_reduction", "03. 가.", "제4유형|1단계|5년 × 2/3 = 3년 4개월"),
        ("floor", "step_reduction_floor", "03. 가.", "제4유형|7년"),
        ("mixed", "special_decrease", "01 ②", " 2개|3년 4개월 × 1/2|1년 8개월∼9년"),
        ("lowest", "special_decrease_at_least", "01 ②", " 2개|1개월∼1년"),
        ("life", "special_increase", "01 ①", " 2개|15년 × 3/2|9년∼22년 6개월"),
        ("open", "special_increase_open", "01 ①", " 2개|11년 이상"),
        ("mixed", "general_factors", "02", "감경요소: 진지한 반성 /|가중요소: 비난 동기"),
        ("attempt", "absorbed", "사기범죄", "사문서위조"),
        ("mixed", "other_guideline", "01", "탈세|1년∼2년"),
        ("mixed", "base_offence", "02", "시세조종|1년 8개월∼9년"),
        (
            "mixed",
            "combine",
            "04",
            "9년 + 3년 × 1/2 + 2년 × 1/3 = 11년 2개월|1년 8개월|1년 8개월∼11년 2개월",
        ),
        ("mixed", "combine_rest", "04 ②", "3개|1개"),
        ("filings", "combine_same_kind", "03. 나.", "1년 6개월 + 1년 6개월 × 1/2|8개월∼2년 3개월"),
        ("open", "combine_open", "04", "11년 이상"),
        ("attempt", "without_guideline", "01", "2년 6개월 이상"),
        ("life", "life_option", "01 ①", "26년 6개월|25년"),
        ("mixed", "penalty", "제355조", "횡령|1개월∼5년"),
        ("mixed", "penalty_tier", "제443조 제2항", "시세조종|150억 원|50억 원 이상|5년∼30년"),
        ("old accounts", "penalty_unverified", "제20조", "1개월∼3년"),
        ("attempt", "habitual", "제351조", "3/2|1개월∼15년"),
        ("mixed", "repeat_offence", "제35조", "5년 × 2|50년|1개월∼10년"),
        ("mixed", "legal_reduction", "제52조", "자수|1/2|2년 6개월∼15년"),
        ("mixed", "reduction_not_applied", "03", "자수 감경"),
        ("mixed", "concurrence", "제38조", "30년 × 3/2|65년|50년|5년∼45년"),
        ("filings", "concurrence", "제38조", "5년 × 3/2|10년|1개월∼7년 6개월"),
        ("mixed", "discretionary_reduction", "제53조", "1/2|2년 6개월∼22년 6개월"),
        ("mixed", "fine", "제447조", "200억 원|3배∼5배|600억 원∼1,000억 원"),
        ("ceiling", "fine_ceiling", "제447조", "5,000만 원|3배|5배|1억 5,000만 원∼5억 원"),
        ("lowest", "fine_without_gain", "제447조", "5억 원 이하"),
        ("mixed", "fine_reduction", "제52조", "자수|225억 원∼375억 원"),
        ("mixed", "fine_concurrence", "제38조", "1,000억 원 × 3/2|1,375억 원|600억 원∼1,375억 원"),
        ("mixed", "fine_discretionary_reduction", "제53조", "1/2|300억 원∼687억 5,000만 원"),
        (
            "mixed",
            "correction",
            "02",
            "1년 8개월∼11년 2개월|2년 6개월∼22년 6개월|2년 6개월∼11년 2개월",
        ),
        ("filings", "within_statutory_range", "02", "1개월∼7년 6개월|8개월∼2년 3개월"),
        ("mixed", "suspension_grounds", "II. 01. 가.", "시세조종|긍정 2·부정 0|긍정 1·부정 1"),
        ("mixed", "suspension_1", "①", "2개"),
        ("mixed", "suspension_3", "③", "2개"),
        ("overridden", "suspension_3_overridden", "③", "일반참작사유"),
        ("floor", "suspension_4", "④", "5억 원"),
        ("mixed", "suspension_barred", "제62조", "불가"),
        ("large bribe", "suspension_too_long", "제62조", "7년|3년|3년 6개월이어서 불가"),
        ("bribe", "suspension_too_long", "제62조", "5년|3년|정상참작감경을 하면 가능"),
        ("large sum", "suspension_too_long", "제62조", "5년|3년|낮게 선고해야|2년 6개월"),
        ("filings", "suspension_lawful", "제62조", "3년 이하"),
    ],
)
def test_a_step_shows_its_figures_in_order_and_cites_its_source(case, rule, source, figures):
    pattern = ".*".join(map(re.escape, figures.split("|")))
    steps = [each for each in shown(case)["steps"] if each["rule"] == rule]
    assert any(re.search(pattern, s["text"]) and source in s["citation"] for s in steps), steps


@pytest.mark.parametrize("case", CASES)
def test_no_value_is_missing_from_any_line(case):
    for lang in ("ko", "en"):
        document = shown(case, lang)
        lines = document["steps"] + document["notes"] + document["warnings"]
        assert [line for line in lines if "None" in line["text"]] == []


def test_one_plain_count_takes_only_the_steps_that_it_needs():
    assert [each["rule"] for each in result_of(count("증재", EOK)).to_json()["steps"]] == [
        "edition_assumed",
        "type",
        "zone_without_factors",
        "cell",
        "penalty",
        "within_statutory_range",
        "suspension_grounds",
        "suspension_3",
        "suspension_lawful",
    ]


@pytest.mark.parametrize(
    ("case", "warnings"),
    [
        (
            "mixed",
            "weighed_as_actor personal_fact_differs halving_order_inferred fine_minimum_varies suspension_unlawful",
        ),
        ("floor", "step_floor_inferred fine_minimum_varies"),
        ("many", ""),
        ("open", "open_cell one_victim_assumed"),
        ("lowest", ""),
        ("undecided", "zone_undecided"),
        ("chosen", "zone_chosen"),
        ("act", "act_against_actor ground_left_to_judge"),
        ("attempt", "absorbed_count charge_without_guideline no_guideline_count"),
        ("nil", "incalculable_gain"),
        ("overridden", ""),
        ("bribe", "one_victim_assumed"),
        ("unknown penalty", "statutory_range_unknown known_minimum one_victim_assumed"),
        ("old accounts", "penalty_unverified penalty_in_doubt"),
        ("accounts", "repealed_provision fine_needs_gain fine_unsettled"),
    ],
)
def test_a_choice_is_warned_of_only_where_the_result_rests_on_it(case, warnings):
    result = result_of(*CASES[case], discretionary_reduction=case == "mixed")
    assert codes(result) - {"current_statute_assumed", "second_hand_source"} == {*warnings.split()}
