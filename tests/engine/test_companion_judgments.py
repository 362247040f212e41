"""The ranges that courts printed for 횡령·배임 and 사기, at law.go.kr under the precSeq given.

Types, factors and figures were read out by a model. The amounts stand in for the type that the
court printed, and for the rise that it put down to summing.
"""

import pytest

from tests.support.terms import EOK, MAN, count, months, other, result_of, years

T1, T2, T3, T4, T5 = 5000 * MAN, 3 * EOK, 30 * EOK, 200 * EOK, 400 * EOK
METHOD, HIDING = "범행수법이 매우 불량한 경우", "범죄수익을 의도적으로 은닉한 경우"
PRESSURE, REPAID = "사실상 압력 등에 의한 소극적 범행 가담", "상당 부분 피해 회복된 경우"
NOT_REALISED = "손해발생의 위험이 크게 현실화되지 아니한 경우"
MASS, SERIOUS = "대량 피해자를 발생시킨 경우", "피해자에게 심각한 피해를 야기한 경우"
REPEATED = "상당한 기간에 걸쳐 반복적으로 범행한 경우"
MANY = f"불특정 또는 다수의 피해자를 대상으로 하거나 {REPEATED}"
VICTIMS_FAULT = "피해자에게도 범행의 발생 또는 피해의 확대에 상당한 책임이 있는 경우"
LEADING = "사기범행을 주도적으로 계획하거나 그 실행을 지휘한 경우"
FIRST_EDITIONS = {"embezzlement": "2009", "fraud": "2011"}


def taken(amount, *factors, times=1):
    return [count("embezzlement", amount, *factors)] * times


def fraud(amount, *factors, times=1):
    return [count("fraud", amount, *factors)] * times


def ring(amount, *factors, times=1):
    return [count("organised_fraud", amount, *factors)] * times


ZONES = {
    "부산지법 2010고합20, 피고인 6 [143465]": (taken(T1), months(4, 16)),
    "수원지법 2011고합187, 피고인 1 [168404]": (taken(T3, "실질적 1인 회사인 경우"), years(1.5, 3)),
    "서울고법 2018노365, 피고인 1 [231629]": (
        taken(T4, "실질적 1인 회사나 가족회사"),
        years(2.5, 5),
    ),
    "의정부지법 2013고합235 [217553]": (taken(T2, REPAID), months(6, 24)),
    "목포지원 2020고합8, 피고인 1 [608549]": (taken(T3, HIDING), years(3, 6)),
    "서울고법 2011노2875, 피고인 1 [167594]": (taken(T5, METHOD), years(7, 11)),
    "서울고법 2011노2875, 피고인 2 [167594]": (taken(T5, PRESSURE, METHOD), years(5, 8)),
    "서울중앙지법 2010고합1470 [221215]": (taken(T5, f"{MASS} 또는 {SERIOUS}"), years(7, 11)),
    "수원지법 2019고단528 [208480]": (fraud(T2), years(1, 4)),
    "서울중앙지법 2018고합635 [234473]": (fraud(T4), years(5, 8)),
    "서울고법 2013노2728 [182159]": (fraud(T1, MANY), years(1, 2.5)),
    "창원지법 2012고합453 [191092]": (fraud(T3, "자수"), years(1.5, 4)),
    "서울중앙지법 2016고합510, 피고인 1 [197770]": (fraud(T4, METHOD), years(6, 9)),
    "의정부지법 2022노1060 [615835]": (
        fraud(T1, "처벌불원 또는 상당부분 피해 회복된 경우"),
        months(1, 12),
    ),
    "천안지원 2022고합116-1 [238825]": (ring(T3, VICTIMS_FAULT, MANY), years(4, 7)),
    "울산지법 2023고단3100, 피고인 1 [612917]": (ring(T2, "동종 누범"), years(4, 7)),
    "울산지법 2023고단3100, 피고인 3 [612917]": (ring(T2, "단순 가담"), years(1.5, 3)),
}
SETTLEMENT_AS_AN_ACT_FACTOR = {
    "서울북부지법 2016고단1080 [182935]": (
        fraud(T1, "처벌불원 또는 상당 부분 피해회복된 경우", METHOD),
        months(6, 18),
    ),
    "울산지법 2013고합275, 피고인 3 [179434]": (fraud(T2, "처벌불원", "동종 누범"), months(10, 30)),
    "인천지법 2013고단8621 [192637]": (ring(T2, "처벌불원", LEADING, "동종 누범"), years(4, 7)),
    "광주고법(전주) 2019노7 [213325]": (
        fraud(T3, VICTIMS_FAULT, REPAID, MANY, METHOD),
        years(3, 6),
    ),
    "서울고법 2010노3160, 피고인 3 [159869]": (taken(T4, PRESSURE, REPAID, MASS), years(2.5, 5)),
}
SPECIAL_ADJUSTMENT = {
    "서울고법 2010노3160, 피고인 2 [159869]": (
        taken(T5, PRESSURE, REPAID, NOT_REALISED, MASS),
        years(2, 7),
    ),
    "서울중앙지법 2016고합720 [197840]": (
        taken(T3, "실질적 1인 회사나 가족회사", REPAID),
        months(9, 36),
    ),
    "서울동부지법 2020고단2628 [217597]": (
        fraud(T1, "불특정 또는 다수의 피해자", "범행수법 매우 불량", "동종 누범"),
        months(12, 45),
    ),
    "울산지법 2020고합77 [220387]": (fraud(T3, SERIOUS, "동종 누범"), years(4, 10.5)),
    "서울고법 2017노1950, 일반사기 [202039]": (fraud(T2, REPEATED, METHOD), years(2.5, 9)),
}
STEP_REDUCTION = {
    "수원지법 2022노1482 [614449]": (taken(T1, times=3), months(8, 36)),
    "서울고법 2011노862 [221063]": (taken(T2, REPAID, times=2), years(1, 3)),
    "고양지원 2018고단870 [224987]": (fraud(T2, "자수", METHOD, times=2), months(32, 84)),
    "광주지법 2015고합30 [183145]": (ring(T3, NOT_REALISED, REPEATED, times=2), years(4, 9)),
    "수원지법 2016고단5, 피고인 2 [193046]": (ring(T2, times=2), months(32, 84)),
    "울산지법 2023고단3100, 피고인 2 [612917]": (ring(T1, "동종 누범", times=10), years(3, 9)),
    "서울고법 2017노1950, 조직적 사기 [202039]": (
        ring(T1, LEADING, REPEATED, times=10),
        years(3, 13.5),
    ),
    "서울중앙지법 2015고단6421, 피고인 2 [188425]": (
        ring(T3, "단순가담", VICTIMS_FAULT, MANY, times=10),
        years(3, 10),
    ),
    # In these two the reduction stops at the heaviest single count's lower bound.
    "수원지법 2016고단2657 [193034]": (ring(T1, times=3), years(1.5, 5)),
    "서울중앙지법 2015고단6421, 피고인 1 [188425]": (
        ring(T3, VICTIMS_FAULT, LEADING, MANY, times=10),
        years(6, None),
    ),
}
COMBINING = {
    "부산지법 2016고단1955 [214561]": (taken(T2) + fraud(T1), months(12, 45)),
    "창원지법 2018노2687 [225271]": (
        fraud(T2, "처벌불원", SERIOUS) + taken(T2, "처벌불원"),
        years(1, 5),
    ),
    "부천지원 2018고합19 [225059]": (
        fraud(T3, times=2) + taken(T4, "처벌불원", MASS),
        years(4, 11.5),
    ),
    "강릉지원 2014고단231, 피고인 3 [183745]": (
        [*fraud(T1, "처벌불원", times=3), other("조세범처벌법위반", "6월~1년")],
        months(20 / 3, 36),
    ),
    "창원지법 2013고합245, 피고인 3 [197890]": (
        [
            *taken(T4, "지시에 의한 소극적 범행가담"),
            count("breach_of_trust", T4),
            count("false_financial_statements"),
        ],
        months(32, 93),
    ),
    "서울중앙지법 2015고합1046, 피고인 1 [202100]": (
        [
            *fraud(T4, METHOD),
            count("bribe_giving", 4 * EOK, "청탁내용이 불법한 경우"),
            *taken(T3, REPAID),
        ],
        years(6, 12.5),
    ),
    "울산지법 2013고합275, 피고인 2 [179434]": (
        [
            count("breach_of_trust", T3),
            count("brokerage", 15_000 * MAN),
            count("bribe_giving", 8000 * MAN),
            other("사문서위조", "6월~2년"),
        ],
        months(30, 91),
    ),
}
JUDGMENTS = ZONES | SETTLEMENT_AS_AN_ACT_FACTOR | SPECIAL_ADJUSTMENT | STEP_REDUCTION | COMBINING


@pytest.mark.parametrize("citation", JUDGMENTS)
def test_the_range_that_the_court_printed(citation):
    counts, printed = JUDGMENTS[citation]
    assert result_of(*counts, editions=FIRST_EDITIONS).guideline_range[:2] == printed[:2]


@pytest.mark.parametrize(
    ("citation", "counts", "ours", "printed"),
    [
        (
            "서울중앙지법 2010고합1500, 피고인 1 [161413]",
            taken(T4, METHOD, times=2),
            years(5, 11),
            "4년 8개월",
        ),
        (
            "서울고법 2011노1828, 피고인 1 [600055]",
            taken(T4, MASS, times=2),
            years(5, 11),
            "4년 8개월",
        ),
        (
            "서울중앙지법 2009고합1182, 피고인 2 [221267]",
            taken(T2, "처벌불원", METHOD),
            years(1, 3),
            "2년∼5년",
        ),
    ],
)
def test_where_a_court_read_it_otherwise_a_warning_has_its_figure(citation, counts, ours, printed):
    result = result_of(*counts, editions=FIRST_EDITIONS)
    assert result.guideline_range == ours
    assert any(printed in warning.text("ko") for warning in result.warnings)


@pytest.mark.parametrize(
    ("citation", "counts", "reduced", "statutory"),
    [
        (
            "의정부지법 2013고합235 [217553]",
            [count("횡령", T2, committed_on="2012")],
            False,
            months(1, 60),
        ),
        (
            "의정부지법 2013고합92 [211573]",
            [count("배임", T3, committed_on="2012")],
            False,
            years(3, 30),
        ),
        (
            "서울중앙지법 2018고합635 [234473]",
            [count("사기", T4, committed_on="2017")],
            False,
            years(5, 30),
        ),
        (
            "서울고법 2011노2875, 피고인 1 [167594]",
            [count("횡령", T4, committed_on="2009")] * 2,
            False,
            years(5, 22.5),
        ),
        (
            "서울고법 2011노2875, 피고인 2 [167594]",
            [count("횡령", T4, committed_on="2009")] * 2,
            True,
            years(2.5, 11.25),
        ),
        (
            "서울동부지법 2020고단2628 [217597]",
            [count("사기", MAN, "동종 누범", committed_on="2019")] * 2,
            False,
            months(1, 360),
        ),
    ],
)
def test_the_statutory_range_that_the_court_printed(citation, counts, reduced, statutory):
    """The year stands in for the period of the act that the court applied."""
    result = result_of(*counts, discretionary_reduction=reduced)
    assert result.statutory_range[:2] == statutory[:2]
