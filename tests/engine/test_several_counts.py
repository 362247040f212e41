"""다수범죄 처리기준."""

import pytest

from engine import Range
from tests.support.terms import EOK, MAN, codes, count, months, other, result_of, years


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        # Type 3 either way: nothing is eased.
        ([count("insider_trading", 5 * EOK), count("market_manipulation", EOK)], years(3, 6)),
        # Type 2 to 3: 3년 × 2/3.
        ([count("insider_trading", 3 * EOK)] * 2, years(2, 6)),
        # Type 1 to 3: 3년 × 1/2.
        ([count("insider_trading", 9000 * MAN)] * 6, years(1.5, 6)),
        # Type 4 to 5: 7년 × 2/3 is under Type 4's 5년.
        ([count("insider_trading", 200 * EOK)] * 2, years(5, 11)),
        # 수재, Type 2 to 3 in the mitigated zone: 2년 6개월 × 2/3, then halved by 특별 조정.
        (
            [
                count("officer_bribe_taking", 2000 * MAN, "요구·약속에 그친 경우"),
                count("officer_brokerage", 2000 * MAN, "자수 또는 내부비리 고발"),
            ],
            months(10, 48),
        ),
    ],
)
def test_summing_and_the_step_reduction(counts, expected):
    result = result_of(*counts)
    assert [entry.range for entry in result.entries] == [expected]


def test_an_inferred_floor_says_so():
    assert "step_floor_inferred" in codes(result_of(*[count("insider_trading", 200 * EOK)] * 2))


def test_finance_tables_are_not_pooled():
    result = result_of(count("bribe_giving", 2000 * MAN), count("brokerage", 2000 * MAN))
    assert [entry.type for entry in result.entries] == [1, 1]
    assert result.guideline_range == months(4, 10 + 5)


def test_only_the_three_highest_upper_bounds_count():
    assert result_of(*[count("false_disclosure")] * 5).guideline_range == months(8, 18 + 9 + 6)


def test_the_lower_bound_is_the_highest_of_all_and_days_are_kept():
    result = result_of(
        count("holding_report_failure"), other("가", "1개월~3년"), other("나", "7개월~10개월")
    )
    assert result.guideline_range == Range(7 * 30, 1080 + 180 + 100)
    assert result.guideline_range.text() == "7개월∼3년 9개월 10일"


def test_an_offence_with_no_guideline_leaves_only_the_lower_bound():
    result = result_of(count("bribe_giving", EOK), other("가", None, "10년 이하"))
    assert result.guideline_range == years(2.5, None)
    assert result.final_range == years(2.5, 15)


def test_an_unknown_penalty_leaves_the_statutory_range_unknown():
    result = result_of(count("bribe_giving", EOK), other("가", "2년~5년"))
    assert result.statutory_range is None
    assert result.final_range == months(30, 60 + 21)
    assert "statutory_range_unknown" in codes(result)


def test_what_is_known_of_the_person_settles_an_unknown_under_another_count():
    clean = count("holding_report_failure", None, "형사처벌 전력 없음")
    assert result_of(clean, count("bribe_giving", 1, unknown=["동종 누범"])).unknowns is None
