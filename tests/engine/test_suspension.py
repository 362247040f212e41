"""II. 집행유예 기준."""

import pytest

from engine.guideline import verdict_is_open
from engine.law import GROUND_ROLES, law
from tests.support.judgments import HIDING, METHOD
from tests.support.terms import EOK, MAN, codes, count, other, result_of

FOR = ["사실상 압력 등에 의한 소극적 범행가담", "자수 또는 내부비리 고발"]
GENERAL_AGAINST = ["사회적 유대관계 결여", "진지한 반성 없음", "비난 동기"]
GENERAL_FOR = ["사회적 유대관계 분명", "진지한 반성", "피고인의 건강상태가 매우 좋지 않음"]


@pytest.mark.parametrize(
    ("counts", "verdict"),
    [
        ([count("insider_trading", EOK, *FOR)], "suspend"),
        ([count("insider_trading", EOK, *FOR, METHOD)], "discretion"),
        ([count("insider_trading", EOK, METHOD, HIDING)], "prison"),
        ([count("insider_trading", EOK, *FOR, *GENERAL_AGAINST[:2])], "suspend"),
        ([count("insider_trading", EOK, *FOR, *GENERAL_AGAINST)], "discretion"),
        ([count("insider_trading", EOK, METHOD, HIDING, *GENERAL_FOR[:2])], "prison"),
        ([count("insider_trading", EOK, METHOD, HIDING, *GENERAL_FOR)], "discretion"),
        # ④
        ([count("market_manipulation", 5 * EOK, METHOD)], "prison"),
        ([count("market_manipulation", 5 * EOK - 1, METHOD)], "discretion"),
        ([count("fraudulent_trading", 5 * EOK, METHOD)], "discretion"),
        ([count("market_manipulation", 3 * EOK, METHOD)] * 2, "prison"),
        (
            [count("market_manipulation", 3 * EOK, METHOD), count("insider_trading", 3 * EOK)],
            "discretion",
        ),
        (
            [count("market_manipulation", 5 * EOK, METHOD, *FOR, "범행가담 정도가 경미한 경우")],
            "suspend",
        ),
        (
            [count("false_disclosure", None, METHOD, "장기간 반복해서 범행이 이루어진 경우")],
            "prison",
        ),
        # The amount and 자수 settle grounds of their own.
        ([count("officer_bribe_taking", 2000 * MAN - 1, FOR[1])], "suspend"),
        ([count("officer_bribe_taking", 2000 * MAN, FOR[1])], "discretion"),
        ([count("brokerage", 1000 * MAN, FOR[1], "요구·약속에 그친 경우")], "discretion"),
        ([count("brokerage", EOK, "적극적 요구", METHOD)], "prison"),
        ([count("bribe_giving", 5000 * MAN, "적극적 증재")], "prison"),
        ([count("bribe_giving", 5000 * MAN - 1, "적극적 증재")], "discretion"),
        (
            [
                count(
                    "bribe_giving",
                    3000 * MAN,
                    "소극 가담",
                    "수재자의 적극적 요구에 따라 수동적으로 응한 경우",
                )
            ],
            "suspend",
        ),
    ],
)
def test_the_four_principles(counts, verdict):
    assert result_of(*counts).suspensions[0].verdict == verdict


@pytest.mark.parametrize(
    ("table", "sizes"),
    {
        "market_fairness": (4, 4, 7, 6),
        "market_transparency": (3, 3, 6, 6),
        "bribe_taking": (2, 2, 6, 5),
        "bribe_giving": (4, 4, 3, 6),
        "brokerage": (2, 3, 5, 4),
    }.items(),
)
def test_each_table_has_as_many_grounds_as_the_text(table, sizes):
    """Major for and against, then general for and against."""
    found = law().default_guideline.editions["2023"].tables[table]
    names = [
        {law().ground_name(f, found).ko for f, role in found.grounds.items() if role == each}
        for each in GROUND_ROLES
    ]
    assert tuple(map(len, names)) == sizes


def test_a_recommendation_never_stands_alone_where_suspension_is_unlawful():
    too_long = result_of(count("officer_bribe_taking", 3000 * MAN))
    assert (too_long.suspension_possible, too_long.suspension_possible_if_reduced) == (False, True)
    repeat = result_of(count("insider_trading", EOK, *FOR, repeat_offence=True))
    assert repeat.suspensions[0].verdict == "suspend"
    assert not repeat.suspension_possible
    assert "suspension_unlawful" in codes(repeat)


@pytest.mark.parametrize(
    ("entered", "unasked", "is_open"),
    [
        (count("내부자거래", EOK, FOR[0]), ["surrender_or_whistleblowing"], True),
        (count("내부자거래", EOK, FOR[0]), ["remorse"], False),
        (count("내부자거래", EOK, FOR[0], unknown=[FOR[1]]), [], True),
        # The exception can take away a clean record, where that is held and is a ground.
        (count("사기", EOK, "형사처벌 전력 없음", "처벌불원"), ["many_targets_or_repeated"], True),
        (count("사기", EOK, "형사처벌 전력 없음", "처벌불원"), [], False),
        (count("사기", EOK, "처벌불원"), ["many_targets_or_repeated"], False),
        (count("내부자거래", EOK, "형사처벌 전력 없음"), ["repeated_over_time"], False),
        (other("가", "1년~2년"), ["remorse"], False),
    ],
)
def test_a_verdict_is_open_only_while_an_unasked_fact_can_change_it(entered, unasked, is_open):
    assert verdict_is_open(result_of(entered).entries[0].group, unasked) == is_open
