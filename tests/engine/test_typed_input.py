from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError, Range
from engine.basics import Period, exact_won_text, parse_range, won_text
from engine.reading import parse_amount, parse_date, parse_offence
from tests.support.terms import EOK, MAN, months, years

SPELLINGS = {
    730_000_000: [
        "730000000",
        "730,000,000원",
        "7억 3천만 원",
        "7억3000만원",
        "7.3억",
        "칠억 삼천만 원",
        "730 million",
        "７억 ３０００만",
        "₩730,000,000",
        "금 7억 3,000만 원정",
        "약 7억 3천만 원가량",
        "0.73 billion won",
    ],
    127_000_000: ["1억2천700만원", "1억 2천7백만", "일억이천칠백만원"],
    300 * EOK: ["3백억 원", "삼백억", "약 300억 여원"],
    13_000 * EOK: ["1조 3,000억", "1.3조"],
    1000 * MAN: ["천만원", "1천만", "일천만 원"],
    199_390_425: ["199,390,425원", "1억 9,939만 425원"],
    0: ["0", "0원"],
}


@pytest.mark.parametrize(
    ("typed", "won"), [(t, won) for won, spelt in SPELLINGS.items() for t in spelt]
)
def test_amounts(typed, won):
    assert parse_amount(typed).readings == (won,)


@pytest.mark.parametrize(
    ("typed", "readings"), [("3억5천", {350_000_000, 300_005_000}), ("5000", {5000, 5000 * MAN})]
)
def test_an_ambiguous_amount_keeps_both_readings(typed, readings):
    assert set(parse_amount(typed).readings) == readings


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("3억~5억", "several"),
        ("5억 이상", "several"),
        ("50만 달러", "foreign"),
        ("$500", "foreign"),
        ("1,23,000", "comma"),
        ("-3억", "negative"),
        ("1.5원", "fraction"),
        ("2경", "too_large"),
        ("많이", "unreadable"),
        ("3만 5억", "unreadable"),
        ("", "unreadable"),
    ],
)
def test_refused_amounts(typed, code):
    with pytest.raises(InputError) as raised:
        parse_amount(typed)
    assert raised.value.code == f"amount_{code}"


@given(st.integers(0, 10**16))
def test_an_amount_is_read_back_as_it_is_echoed(won):
    for echoed in (won_text(won, "ko"), won_text(won, "en"), exact_won_text(won, "ko")):
        assert won in parse_amount(echoed).readings


@pytest.mark.parametrize(
    "typed",
    [
        "2023. 2. 10.경",
        "2023년 2월 10일",
        "20230210",
        "2023-02-10",
        "2023/2/10",
        "10 Feb 2023",
        "February 10, 2023",
        "2022. 5. 26. ~ 2023. 2. 10.",
        "2023. 1. 5.부터 2. 10.까지",
    ],
)
def test_dates(typed):
    assert parse_date(typed) == (date(2023, 2, 10),) * 2


def test_a_month_is_a_period():
    assert parse_date("2015년 10월경") == Period(date(2015, 10, 1), date(2015, 10, 31))


@pytest.mark.parametrize(
    "typed", ["2023-02-30", "02/10/23", "작년", "2023. 5. 1. ~ 2022. 1. 1.", "1023-01-01"]
)
def test_refused_dates(typed):
    with pytest.raises(InputError, match=r"day|date|period|year"):
        parse_date(typed)


@pytest.mark.parametrize(
    ("typed", "span"),
    [
        ("2년~5년", years(2, 5)),
        ("2~5년", years(2, 5)),
        ("징역 6월 - 1년6월", months(6, 18)),
        ("10년 이하", months(1, 120)),
        ("3년 이상", years(3, None)),
        ("무기 또는 5년 이상", years(5, None, True)),
        ("2 years to 5 years", years(2, 5)),
        ("6개월 20일∼4년 10일", Range(200, 1450)),
    ],
)
def test_ranges(typed, span):
    assert parse_range(typed) == span


@pytest.mark.parametrize(
    ("typed", "offences"),
    [
        ("주가조작", "market_manipulation"),
        ("시세조정", "market_manipulation"),
        ("통정매매", "market_manipulation"),
        ("내부자 거래", "insider_trading"),
        ("5%룰", "holding_report_failure"),
        ("분식회계", "false_financial_statements"),
        ("특경법 제6조", "bribe_giving"),
        ("대출 브로커", "brokerage"),
        ("알선수재", "brokerage officer_brokerage"),
        ("허위공시", "false_disclosure fraudulent_trading"),
    ],
)
def test_offence_names(typed, offences):
    match = parse_offence(typed)
    assert (sorted(match.offences), match.sure) == (offences.split(), " " not in offences)


@pytest.mark.parametrize(
    "typed", ["코인 시세조종", "특가법위반(관세)", "특가법 알선수재", "공매도"]
)
def test_lookalikes_are_outside_the_guideline(typed):
    with pytest.raises(InputError, match="outside this guideline"):
        parse_offence(typed)
