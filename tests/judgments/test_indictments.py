"""What an indictment charges, and for how much."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.papers import read_indictment
from tests.judgments.indictments import FRAUD_FACTS, SPECIAL_FRAUD, TWO_DEFENDANTS, indictment

DECEIVED = "피고인은 2024. 3. 2. 피해자 {}를 기망하여 이에 속은 피해자로부터 {}을 송금받았다."


def charges(text):
    return read_indictment(text).accused[0].charges


def totals(text):
    return [each.total and each.total.value for each in charges(text)]


def test_the_total_is_not_the_first_payment_nor_what_was_asked_for():
    fraud, other = charges(SPECIAL_FRAUD)
    assert (fraud.total.value, fraud.largest) == (620_000_000, 620_000_000)
    assert "620,000,000원" in fraud.total.words[0]
    assert fraud.ended.value.last == date(2024, 9, 2)
    assert (other.name, other.match) == ("도로교통법위반(음주운전)", None)
    assert read_indictment(SPECIAL_FRAUD).indicted_on == date(2025, 2, 3)


def test_facts_alone_are_read_the_same():
    assert totals(FRAUD_FACTS) == [620_000_000]


def test_background_about_others_charges_nothing():
    facts = "갑은 유사수신업체를 운영하며 상습으로 투자금을 편취한 사람이다. 피고인은 갑이 맡긴 19억 원을 보관하던 중 임의로 소비하여 횡령하였다."
    (only,) = charges(indictment("횡령", facts=facts))
    assert (only.match.offences, only.total.value) == (("embezzlement",), 1_900_000_000)


def test_a_tenure_does_not_date_the_offence():
    facts = "피고인은 2018. 1. 2.부터 2024. 12. 3.까지 경리로 근무하였다. 피고인은 2019. 6. 4. 회사 자금 2억 원을 임의로 사용하여 횡령하였다."
    assert charges(indictment("업무상횡령", facts=facts))[0].ended.value.last == date(2019, 6, 4)


@pytest.mark.parametrize(
    ("articles", "offences"),
    [
        ("제443조 제1항 제4호, 제176조 제1항", [("market_manipulation",)]),
        ("제445조 제20호, 제147조 제1항", [("holding_report_failure",)]),
        ("제444조 제1호, 제11조", [None]),
    ],
)
def test_the_articles_tell_which_offence_of_an_act(articles, offences):
    text = indictment(
        "자본시장과금융투자업에관한법률위반", f"자본시장과 금융투자업에 관한 법률 {articles}"
    )
    assert [each.match and each.match.offences for each in charges(text)] == offences


def test_a_name_that_only_holds_one_of_ours_is_not_it():
    assert (
        charges(indictment("사기파산", "채무자 회생 및 파산에 관한 법률 제650조"))[0].match is None
    )


def test_each_victim_goes_to_the_charge_that_its_loss_reaches():
    facts = f"1. {DECEIVED.format('B', '7억 원')}\n2. {DECEIVED.format('C', '2,000만 원')}\n3. {DECEIVED.format('D', '3,000만 원')}"
    text = indictment("특정경제범죄가중처벌등에관한법률위반(사기), 사기", facts=facts)
    assert totals(text) == [700_000_000, 50_000_000]
    assert charges(text)[1].largest == 30_000_000


def test_an_attempt_is_kept_out_of_the_total():
    failed = "피고인은 2024. 4. 2. 피해자 C로부터 900만 원을 편취하려 하였으나 신고하는 바람에 미수에 그쳤다."
    text = indictment("사기, 사기미수", facts=f"1. {DECEIVED.format('B', '500만 원')}\n2. {failed}")
    assert totals(text) == [5_000_000, None]
    assert "attempt" in charges(text)[1].match.flags


def test_a_sum_that_is_only_in_an_annex_is_asked_for():
    facts = "피고인은 2024. 3. 2. 이에 속은 피해자로부터 300만 원을 송금받은 것을 비롯하여 별지 범죄일람표 기재와 같이 금원을 편취하였다."
    (fraud,) = charges(indictment("사기", facts=facts))
    assert (fraud.total, fraud.in_annex) == (None, True)


def test_each_defendant_has_their_own_charges_and_no_name():
    found = read_indictment(TWO_DEFENDANTS).accused
    assert [(each.who, each.charges[0].total.value) for each in found] == [
        ("1번째 피고인", 200_000_000),
        ("2번째 피고인", 30_000_000),
    ]


@pytest.mark.parametrize(
    ("record", "released", "judged"),
    [
        ("2022. 1. 5. 그 형의 집행을 종료하였다.", True, False),
        ("2020. 1. 5. 그 형의 집행을 종료하였다.", False, False),
        ("2024. 11. 5. 그 판결이 확정되었다.", False, True),
        ("2019. 6. 5. 그 판결이 확정되었다.", False, False),
    ],
)
def test_earlier_convictions_are_held_against_the_dates(record, released, judged):
    facts = f"[범죄전력]\n피고인은 2019. 5. 2. 절도죄로 징역 1년을 선고받고 {record}\n[범죄사실]\n{FRAUD_FACTS}"
    accused = read_indictment(indictment("사기", facts=facts)).accused[0]
    assert (bool(accused.released), bool(accused.judged)) == (released, judged)


@given(st.lists(st.integers(1, 10**10), min_size=1, max_size=6), st.integers(20, 50))
def test_numbered_frauds_add_up_wherever_the_lines_break(amounts, width):
    counts = [f"{at}. {DECEIVED.format('B', f'{won:,}원')}" for at, won in enumerate(amounts, 1)]
    facts = "\n".join(f"{each[:width]}\n{each[width:]}" for each in counts)
    assert totals(indictment("사기", facts=facts)) == [sum(amounts)]


def test_a_defendant_named_only_among_all_gets_neither_anothers_count_nor_their_record():
    facts = f"""[범죄전력]
피고인 가나다는 2020. 5. 14. 사기죄로 징역 1년을 선고받고 2022. 10. 20. 그 형의 집행을 종료하였다.
[범죄사실]
1. 가나다의 단독범행
{DECEIVED.format("B", "4억 원")}
2. 피고인들의 공동범행
{DECEIVED.format("C", "5,000만 원").replace("피고인은", "피고인들은")}"""
    found = read_indictment(
        indictment("사기", facts=facts, more="2. 피 고 인  라마바\n죄    명  사기")
    ).accused
    assert [(each.charges[0].total.value, bool(each.released)) for each in found] == [
        (450_000_000, True),
        (50_000_000, False),
    ]


def test_of_a_sentence_about_two_defendants_each_gets_their_own_clause():
    facts = "2024. 3. 2. 피고인 가나다는 직무에 관하여 3,000만 원을 공여하고, 피고인 라마바는 직무에 관하여 2,000만 원을 수수하였다."
    found = read_indictment(
        indictment("뇌물공여", facts=facts, more="2. 피 고 인  라마바\n죄    명  뇌물수수")
    ).accused
    assert [each.charges[0].total.value for each in found] == [30_000_000, 20_000_000]


def test_an_appeal_courts_reasoning_is_not_its_facts():
    argued = DECEIVED.format("B", "9억 원")
    text = f"""사기·배상명령신청
【주 문】피고인을 징역 1년에 처한다.
【이 유】1. 항소이유의 요지
{argued}
【범죄사실】{DECEIVED.format("B", "3,000만 원")}
【증거의 요지】1. 피고인의 법정진술
【법령의 적용】1. 범죄사실에 대한 해당법조
형법 제347조 제1항"""
    assert [(each.name, each.total.value) for each in charges(text)] == [("사기", 30_000_000)]


@given(
    st.lists(
        st.sampled_from(
            [
                *SPECIAL_FRAUD.split(" "),
                *TWO_DEFENDANTS.splitlines(),
                "\n",
                "【주 문】",
                "【범죄사실】 ",
                "“",
            ]
        ),
        max_size=60,
    )
)
def test_any_jumble_of_a_paper_gives_sound_figures_or_none(pieces):
    found = read_indictment(" ".join(pieces)).accused
    for charge in (each for accused in found for each in accused.charges if each.total):
        assert 0 < (charge.largest or 1) <= charge.total.value
