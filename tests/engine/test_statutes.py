"""The 처단형 and the fine: 자본시장법 제443조, 외부감사법, 특정경제범죄법 and 형법."""

import pytest

from engine import FineRange, InputError, Range
from tests.support.terms import EOK, MAN, codes, count, months, other, result_of, years


@pytest.mark.parametrize(
    ("day", "prison", "multiples"),
    [
        ("2013-11-28", months(1, 120), None),
        ("2015-06-30", months(1, 120), None),
        ("2015-07-01", months(1, 120), (1, 3)),
        ("2017-04-17", months(1, 120), (1, 3)),
        ("2017-04-18", months(1, 120), (2, 5)),
        ("2018-09-27", months(1, 120), (2, 5)),
        ("2018-09-28", years(1, 30), (3, 5)),
        ("2025-03-30", years(1, 30), (3, 5)),
        ("2025-03-31", years(1, 30), (4, 6)),
        (None, years(1, 30), (4, 6)),
    ],
)
def test_the_capital_markets_act_by_offence_date(day, prison, multiples):
    result = result_of(count("insider_trading", 4 * EOK, committed_on=day))
    assert result.statutory_range == prison
    assert result.fine == (multiples and FineRange(*(each * 4 * EOK for each in multiples)))


@pytest.mark.parametrize(
    ("offence", "amount", "day", "prison"),
    [
        ("fraudulent_trading", 5 * EOK - 1, "2016-01-01", months(1, 120)),
        ("fraudulent_trading", 5 * EOK, "2016-01-01", years(3, 30)),
        ("fraudulent_trading", 50 * EOK - 1, None, years(3, 30)),
        ("fraudulent_trading", 50 * EOK, None, years(5, 30, life=True)),
        ("officer_bribe_taking", 3000 * MAN - 1, None, months(1, 60)),
        ("officer_bribe_taking", 3000 * MAN, None, years(5, 30)),
        ("officer_brokerage", 5000 * MAN - 1, None, years(5, 30)),
        ("officer_brokerage", 5000 * MAN, None, years(7, 30)),
        ("officer_bribe_taking", EOK - 1, None, years(7, 30)),
        ("officer_bribe_taking", EOK, None, years(10, 30, life=True)),
        ("holding_report_failure", None, None, months(1, 36)),
        ("false_disclosure", None, None, months(1, 60)),
        ("false_financial_statements", None, "2014-06-30", months(1, 60)),
        ("false_financial_statements", None, "2018-10-31", months(1, 84)),
        ("false_financial_statements", None, "2018-11-01", months(1, 120)),
        ("accounting_record_forgery", None, "2014-06-30", months(1, 36)),
        ("accounting_record_forgery", None, "2018-11-01", months(1, 60)),
    ],
)
def test_each_penalty_and_tier(offence, amount, day, prison):
    result = result_of(count(offence, amount, committed_on=day))
    assert result.statutory_range == prison
    former_audit_act = offence.startswith(("false_fin", "accounting")) and day < "2018-11-01"
    assert ("penalty_unverified" in codes(result)) == former_audit_act


@pytest.mark.parametrize(
    ("entered", "fine"),
    [
        (count("insider_trading", 5000 * MAN, committed_on="2022-05-01"), (15_000 * MAN, 5 * EOK)),
        (count("insider_trading", 0), (5 * MAN, 5 * EOK)),
        (count("officer_bribe_taking", 100 * MAN), (200 * MAN, 500 * MAN)),
        (count("false_financial_statements", EOK, committed_on="2020-03-31"), (2 * EOK, 5 * EOK)),
        (count("false_financial_statements", EOK, committed_on="2025-04-01"), (2 * EOK, 10 * EOK)),
        (count("false_financial_statements", 0, committed_on="2020-03-31"), None),
        (count("bribe_giving", EOK), None),
    ],
)
def test_the_mandatory_fine(entered, fine):
    assert result_of(entered).fine == fine


def test_a_bribe_of_100_million_turns_on_discretionary_reduction():
    result = result_of(count("officer_bribe_taking", EOK))
    assert (result.final_range, result.final_range_if_reduced) == (years(10, 10), years(7, 10))
    assert {note.code for note in result.notes} >= {"workhouse", "confiscation", "employment_ban"}


def test_the_tier_follows_each_count_and_not_the_sum():
    result = result_of(*[count("officer_bribe_taking", 2000 * MAN)] * 2)
    assert result.statutory_range == months(1, 90)
    assert result.fine == (4000 * MAN, 15_000 * MAN)


def test_the_order_of_article_56():
    """누범 (3년∼50년), 자수 (1년 6개월∼25년), concurrence (at most the sum, 30년), then halved."""
    heavy = count("insider_trading", 5 * EOK, repeat_offence=True, reductions=["surrender"])
    result = result_of(heavy, other("가", "1년~2년", "5년 이하"), discretionary_reduction=True)
    assert result.statutory_range_unreduced == years(1.5, 30)
    assert result.statutory_range == months(9, 180)


def test_reductions_stack_and_drop_fractions():
    result = result_of(count("bribe_giving", EOK, "청각 및 언어 장애인", aiding=True))
    assert result.statutory_range == Range(7, 450)
    assert result.final_range == months(15, 15)
    assert "wholly_outside" in codes(result)


@pytest.mark.parametrize(("day", "top"), [("2018-12-17", 30), ("2018-12-18", 60)])
def test_diminished_capacity_was_once_mandatory(day, top):
    result = result_of(count("brokerage", EOK, "심신미약(본인 책임 없음)", committed_on=day))
    assert result.statutory_range.max_days == top * 30


def test_a_month_that_spans_a_change_is_refused_only_where_the_change_matters():
    assert result_of(count("brokerage", EOK, committed_on="2018-12")).to_json()["what_if"][
        "factors"
    ]
    for spanning in (
        count("brokerage", EOK, "diminished_capacity", committed_on="2018-12"),
        count("insider_trading", EOK, committed_on="2018. 9."),
    ):
        with pytest.raises(InputError, match=r"counts\[0\].committed_on: The law changed"):
            result_of(spanning)
