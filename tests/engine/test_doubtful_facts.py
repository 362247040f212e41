"""Facts that cover only part of a sum, pull against each other, or are left to the judge."""

import pytest

from engine import InputError
from tests.support.terms import (
    EOK,
    MAN,
    codes,
    count,
    entries_of,
    months,
    result_of,
    warning_text,
    years,
)

PROMISED, DEMANDED = "약속·공여의 의사표시에 그친 경우", "요구·약속에 그친 경우"
METHOD, LEADING = "범행수법이 매우 불량한 경우", "공범으로서 주도적 역할"


@pytest.mark.parametrize(
    ("counts", "kept", "without"),
    [
        (
            [count("증재", EOK), count("증재", 100 * MAN, PROMISED)],
            years(2, 3),
            "2년 6개월∼3년 6개월",
        ),
        (
            [count("증재", EOK, PROMISED), count("증재", 100 * MAN)],
            years(2, 3),
            "2년 6개월∼3년 6개월",
        ),
        (
            [count("내부자거래", 40 * EOK), count("시세조종", 100 * MAN, "small_market_effect")],
            years(1.5, 4),
            "3년∼6년",
        ),
        ([count("사기", 2 * EOK), count("사기", EOK, METHOD)], years(2.5, 6), "1년∼4년"),
        ([count("횡령", 2 * EOK), count("횡령", 100 * MAN, "처벌불원")], months(6, 24), "1년∼3년"),
    ],
)
def test_a_fact_on_part_of_a_sum_is_kept_and_the_range_without_it_given(counts, kept, without):
    result = result_of(*counts)
    assert result.guideline_range == kept
    assert without in warning_text(result, "fact_on_part_of_sum")


@pytest.mark.parametrize(
    "counts",
    [
        [count("사기", EOK), count("사기", EOK, METHOD)],
        [count("증재", EOK, PROMISED), count("증재", MAN, PROMISED)],
        [count("증재", EOK), count("증재", MAN, "자수")],
        [count("증재", EOK), count("증재", MAN, "소극 가담")],
    ],
    ids=["half of the sum", "every count", "about the person", "a general factor"],
)
def test_no_such_warning_where_the_fact_may_stand_for_the_whole(counts):
    assert "fact_on_part_of_sum" not in codes(result_of(*counts))


def test_the_prison_rule_needs_the_method_to_be_the_manipulations_own():
    def verdict(on_manipulation, on_insider):
        counts = (
            count("시세조종", 6 * EOK, *on_manipulation),
            count("내부자거래", 7 * EOK, *on_insider),
        )
        return entries_of(*counts)[0]["suspension"]

    assert (verdict([METHOD], []), verdict([], [METHOD])) == ("prison", "discretion")
    assert verdict([METHOD], [METHOD]) == "prison"


@pytest.mark.parametrize(
    ("first", "second"), [(LEADING, "소극 가담"), ("large_market_effect", "small_market_effect")]
)
def test_opposite_conduct_is_accepted_on_different_counts_and_refused_on_one(first, second):
    result = result_of(count("시세조종", EOK, first), count("부정거래", EOK, second))
    assert result.guideline_range == years(1, 4)
    assert "opposite_facts_on_counts" in codes(result)
    with pytest.raises(InputError, match="contradict"):
        result_of(count("시세조종", EOK, first, second))


def test_opposite_facts_about_the_person_are_refused_on_any_counts():
    with pytest.raises(InputError, match="contradict"):
        result_of(count("시세조종", EOK, "진지한 반성"), count("사기", EOK, "진지한 반성 없음"))


@pytest.mark.parametrize(
    ("offence", "held", "other"),
    [
        ("수재", "only_demanded_or_promised", "returned_before_investigation"),
        ("수재", "returned_before_investigation", "only_demanded_or_promised"),
        ("brokerage", "received_over_two_years", "only_demanded_or_promised"),
        ("증재", "prolonged_bribery", "only_promised_or_offered"),
        ("수재", "leading_role", "very_slight_part_and_gain"),
        ("시세조종", "leading_role", "minor_role"),
        ("시세조종", "leading_role", "passive_under_pressure"),
        ("시세조종", "minor_role", "instigated_subordinate"),
        ("조직적 사기", "simple_participation", "led_the_fraud"),
        ("배임", "paid_for_offence", "for_company_only"),
    ],
)
def test_facts_at_odds_are_never_offered_together_but_a_file_may_have_both(offence, held, other):
    def offered(*facts):
        changes = result_of(count(offence, EOK, *facts)).to_json()["what_if"]["factors"]
        return {change["fact"] for change in changes if change["added"]}

    assert other in offered()
    assert other not in offered(held)
    assert "facts_at_odds" in codes(result_of(count(offence, EOK, held, other)))


def test_a_small_bribe_that_was_only_demanded_gets_the_verdict_both_ways():
    demanded = count("수재", 500 * MAN, DEMANDED, "현저한 개전의 정")
    (entry,) = entries_of(demanded)
    assert (entry["suspension"], entry["suspension_best"]) == ("discretion", "suspend")
    text = warning_text(result_of(demanded), "ground_left_to_judge")
    assert "인정하면 ‘집행유예 권고’, 인정하지 않으면 ‘법관이 종합하여 판단’" in text
    assert "2,000만 원 미만" in text
    denied = demanded | {"denied": ["received_under_20m"]}
    assert entries_of(denied)[0]["suspension_best"] == "discretion"
    assert "ground_left_to_judge" not in codes(result_of(count("수재", 500 * MAN, DEMANDED)))


def test_unknown_grounds_give_the_best_and_the_worst_verdict():
    unknown = [
        "자수",
        "사실상 압력 등에 의한 소극적 범행가담",
        METHOD,
        "범죄수익을 의도적으로 은닉한 경우",
    ]
    (entry,) = entries_of(count("내부자거래", EOK, unknown=unknown))
    verdicts = [entry[f"suspension{end}"] for end in ("_best", "", "_worst")]
    assert verdicts == ["suspend", "discretion", "prison"]


@pytest.mark.parametrize(("offence", "top"), [("증재", 120), ("횡령", 120), ("사기", 240)])
def test_a_repeat_offence_of_another_kind_doubles_the_maximum_and_leaves_the_zone(offence, top):
    result = result_of(count(offence, EOK, "이종 누범", committed_on="2020"))
    (entry,) = result.to_json()["entries"]
    assert (entry["zone"], result.statutory_range) == ("basic", months(1, top))
    assert any(f.startswith("other_repeat") for f in entry["factors"]["general_aggravating"])
    assert not result.suspension_possible
    assert "fact_not_in_edition" not in codes(result)
