"""양형기준 I: every cell, every band edge and every combination of special factors."""

from itertools import product

import pytest

from engine import InputError, Range
from engine.law import law
from tests.support.terms import EOK, MAN, codes, count, months, result_of, step, years

# From which amount, then 감경, 기본 and 가중, in months. A cell with no lower bound starts at 1.
FAIRNESS = [
    (0, (1, 12), (6, 18), (12, 30)),
    (EOK, (10, 30), (12, 48), (30, 72)),
    (5 * EOK, (18, 48), (36, 72), (48, 84)),
    (50 * EOK, (36, 72), (60, 108), (84, 132)),
    (300 * EOK, (60, 108), (84, 132), (108, 180)),
]
TAKING = [
    (1, (1, 6), (4, 12), (8, 24)),
    (1000 * MAN, (8, 24), (12, 36), (24, 48)),
    (3000 * MAN, (30, 48), (36, 60), (48, 72)),
    (5000 * MAN, (42, 72), (60, 84), (72, 96)),
    (EOK, (60, 96), (84, 120), (108, 144)),
    (5 * EOK, (84, 120), (108, 144), (132, None, True)),
]
GIVING_OR_BROKERAGE = [
    (1, (1, 6), (4, 10), (6, 18)),
    (3000 * MAN, (6, 12), (10, 18), (12, 36)),
    (5000 * MAN, (12, 24), (18, 30), (24, 48)),
    (EOK, (24, 36), (30, 42), (36, 60)),
]
HOLDING, FILING = ((1, 8), (4, 12), (8, 24)), ((4, 12), (8, 18), (12, 36))
FAIRNESS_2026 = [
    (0, (6, 16), (10, 24), (18, 48)),
    (EOK, (12, 30), (18, 48), (36, 72)),
    (5 * EOK, (18, 48), (36, 72), (48, 96)),
    (50 * EOK, (36, 72), (60, 120), (84, 156)),
    (300 * EOK, (60, 108), (84, 144), (108, 228)),
]
BY_AMOUNT = {
    **dict.fromkeys(("insider_trading", "market_manipulation", "fraudulent_trading"), FAIRNESS),
    **dict.fromkeys(("officer_bribe_taking", "officer_brokerage"), TAKING),
    **dict.fromkeys(("bribe_giving", "brokerage"), GIVING_OR_BROKERAGE),
}
ZONES = {
    "mitigated": ["자수 또는 내부비리 고발"],
    "basic": [],
    "aggravated": ["피지휘자에 대한 교사"],
}


def cells(offence, amount, edition="2023"):
    entries = [
        result_of(count(offence, amount, *f), edition=edition).entries[0] for f in ZONES.values()
    ]
    assert [entry.zone for entry in entries] == list(ZONES)
    return {entry.type for entry in entries}.pop(), [entry.range for entry in entries]


@pytest.mark.parametrize("edition", ["2023", "2026"])
@pytest.mark.parametrize("offence", BY_AMOUNT)
def test_every_cell_at_one_won_either_side_of_every_edge(offence, edition):
    rows = (
        FAIRNESS_2026
        if edition == "2026" and BY_AMOUNT[offence] is FAIRNESS
        else BY_AMOUNT[offence]
    )
    ends = [row[0] - 1 for row in rows[1:]] + [10**16]
    for number, ((start, *row), end) in enumerate(zip(rows, ends, strict=True), 1):
        for amount in (start, start + 1, end):
            assert cells(offence, amount, edition) == (number, [months(*cell) for cell in row])


@pytest.mark.parametrize(
    ("offence", "edition", "number", "row"),
    [
        ("holding_report_failure", "2023", 1, HOLDING),
        ("false_disclosure", "2023", 2, FILING),
        ("false_financial_statements", "2023", 2, FILING),
        ("accounting_record_forgery", "2023", 2, FILING),
        ("holding_report_failure", "2026", 1, HOLDING),
        ("accounting_record_forgery", "2026", 2, FILING),
        ("false_financial_statements", "2026", 3, ((10, 24), (12, 36), (30, 60))),
    ],
)
def test_transparency_cells(offence, edition, number, row):
    assert cells(offence, None, edition) == (number, [months(*cell) for cell in row])


PRESSURE, INCITING, METHOD = (
    "사실상 압력 등에 의한 소극적 범행가담",
    "피지휘자에 대한 교사",
    "범행수법이 매우 불량한 경우",
)
DEAF, SURRENDER, CAPACITY = (
    "청각 및 언어 장애인",
    "자수 또는 내부비리 고발",
    "심신미약(본인 책임 없음)",
)
SMALL = "실제 주가 등에 미친 영향이나 행위의 규모가 작은 경우(시세조종, 부정거래의 경우)"
LARGE = "실제 주가 등에 중대한 영향을 미쳤거나 불공정거래의 규모가 매우 큰 경우(시세조종, 부정거래의 경우)"
SLIGHT = ["가담정도 및 실제 이득액이 극히 경미한 경우", "요구·약속에 그친 경우"]
RETURNED, REPEAT = "수사개시 전 금품 기타 이익 반환", "동종 누범"
# The amount and its row; mitigating and aggravating act factors; the same of the actor.
SPECIAL = {
    "market_manipulation": (
        5 * EOK,
        FAIRNESS[2][1:],
        [PRESSURE, "범행가담 정도가 경미한 경우", SMALL],
        [LARGE, "범죄수익을 의도적으로 은닉한 경우", METHOD, INCITING],
        [DEAF, SURRENDER],
        [REPEAT],
    ),
    "false_disclosure": (
        None,
        FILING,
        [PRESSURE, "범행동기에 특히 참작할 사유가 있는 경우"],
        ["장기간 반복해서 범행이 이루어진 경우", METHOD, INCITING],
        [DEAF, SURRENDER],
        [REPEAT],
    ),
    "officer_bribe_taking": (
        EOK,
        TAKING[4][1:],
        SLIGHT,
        [
            "수재와 관련하여 부정한 업무처리 또는 알선행위를 하거나 금융기관에 실질적인 피해를 야기한 경우",
            "적극적 요구",
            INCITING,
        ],
        [DEAF, RETURNED, CAPACITY, SURRENDER],
        ["누범"],
    ),
    "bribe_giving": (
        EOK,
        GIVING_OR_BROKERAGE[3][1:],
        ["수재자의 적극적 요구에 수동적으로 응한 경우", "약속·공여의 의사표시에 그친 경우"],
        ["적극적 증재", "청탁내용이 불법하거나 부정한 업무처리와 관련된 경우", INCITING],
        [DEAF, CAPACITY, SURRENDER],
        [REPEAT],
    ),
    "brokerage": (
        EOK,
        GIVING_OR_BROKERAGE[3][1:],
        SLIGHT,
        ["적극적 요구", INCITING, METHOD],
        [DEAF, RETURNED, CAPACITY, SURRENDER],
        [REPEAT],
    ),
}


def by_the_text(row, act_down, act_up, actor_down, actor_up):
    """평가원칙 01 and 공통원칙 01, done as on paper: strike out pairs and see what is left."""
    net = act_up + actor_up - act_down - actor_down
    while act_down and act_up:
        act_down, act_up = act_down - 1, act_up - 1
    while actor_down and actor_up:
        actor_down, actor_up = actor_down - 1, actor_up - 1
    mitigated, basic, aggravated = (months(*cell) for cell in row)
    if net <= -2:
        mitigated = Range(mitigated.min_days // 2, mitigated.max_days)
    if net >= 2:
        aggravated = Range(aggravated.min_days, aggravated.max_days * 3 // 2)
    if 0 < act_up < actor_down or 0 < act_down < actor_up:
        return "undecided", Range(mitigated.min_days, aggravated.max_days)
    if act_up or (actor_up and not act_down):
        return "aggravated", aggravated
    return ("mitigated", mitigated) if act_down or actor_down else ("basic", basic)


@pytest.mark.parametrize("offence", SPECIAL)
def test_every_combination_of_special_factors(offence):
    amount, row, *kinds = SPECIAL[offence]
    names = [name for kind in kinds for name in kind]
    table = law().default_guideline.editions["2023"].table_of[offence]
    assert {law().facts[fact].name.ko for fact in table.special_factors} == set(names)
    for chosen in product([False, True], repeat=len(names)):
        held = {name for name, holds in zip(names, chosen, strict=True) if holds}
        if {SMALL, LARGE} <= held:
            with pytest.raises(InputError, match="contradict"):
                result_of(count(offence, amount, *held))
            continue
        entry = result_of(count(offence, amount, *held)).entries[0]
        assert (entry.zone, entry.range) == by_the_text(
            row, *(len(held & {*kind}) for kind in kinds)
        ), held


@pytest.mark.parametrize("offence", SPECIAL)
def test_general_factors_are_listed_and_never_move_the_range(offence):
    amount, row, *_ = SPECIAL[offence]
    table = law().default_guideline.editions["2023"].table_of[offence]
    for fact in table.factors.keys() - table.special_factors.keys():
        result = result_of(count(offence, amount, fact))
        assert result.guideline_range == months(*row[1])
        assert any(law().facts[fact].name.ko in step.text() for step in result.steps)


def test_an_undecided_zone_shows_all_three_and_takes_a_choice():
    facts = count("market_manipulation", 5 * EOK, METHOD, DEAF, SURRENDER)
    result = result_of(facts)
    assert result.entries[0].zone_ranges == {
        "mitigated": years(1.5, 4),
        "basic": years(3, 6),
        "aggravated": years(4, 7),
    }
    assert "zone_undecided" in codes(result)
    assert result_of(facts | {"zone": "basic"}).guideline_range == years(3, 6)
    with pytest.raises(InputError, match="undecided"):
        result_of(count("market_manipulation", 5 * EOK, METHOD, zone="basic"))


def test_a_cell_with_no_lower_bound_stays_at_one_month_when_halved():
    assert result_of(count("insider_trading", 0, PRESSURE, SURRENDER)).guideline_range == months(
        1, 12
    )


def test_the_open_cell_is_closed_by_the_statute_and_offers_life_only_unreduced():
    result = result_of(count("officer_bribe_taking", 5 * EOK, "적극적 요구", INCITING))
    assert result.guideline_range == years(11, None, life=True)
    assert result.final_range == years(11, 30, life=True)
    assert result.final_range_if_reduced == years(11, 15)


def test_life_is_offered_above_25_years_and_not_at_it():
    heavy = count("market_manipulation", 300 * EOK, METHOD, INCITING)
    assert result_of(heavy).guideline_range == years(9, 22.5)
    assert result_of(heavy, edition="2026").final_range == years(9, 28.5, life=True)
    plus = {"offence": "other", "guideline_range": "1년~5년", "statutory_range": "10년 이하"}
    assert result_of(heavy, plus).guideline_range == years(9, 25)
    at_the_limit = result_of(plus | {"guideline_range": "1년~25년"})
    assert at_the_limit.guideline_range == years(1, 25)
    assert step(at_the_limit, "life_option") is None
    assert step(result_of(heavy, plus), "life_option") is None
