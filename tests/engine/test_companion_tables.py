"""횡령·배임 and 사기: every cell, the editions, summing, and the factors with rules of their own."""

import pytest

from tests.support.terms import EOK, MAN, codes, count, entries_of, months, result_of, years

EDGES = [1, EOK, 5 * EOK, 50 * EOK, 300 * EOK]
# 감경, 기본 and 가중 of each type, in months.
EMBEZZLEMENT = [
    ((1, 10), (4, 16), (10, 30)),
    ((6, 24), (12, 36), (24, 60)),
    ((18, 36), (24, 60), (36, 72)),
    ((30, 60), (48, 84), (60, 96)),
    ((48, 84), (60, 96), (84, 132)),
]
GENERAL = [
    ((1, 12), (6, 18), (12, 30)),
    ((10, 30), (12, 48), (30, 72)),
    ((18, 48), (36, 72), (48, 84)),
    ((36, 72), (60, 96), (72, 108)),
    ((60, 108), (72, 120), (96, 156)),
]
GENERAL_2025 = [
    *GENERAL[:2],
    ((18, 48), (36, 72), (48, 96)),
    ((36, 72), (60, 108), (72, 132)),
    ((60, 108), (72, 132), (96, 204)),
]
ORGANISED = [
    ((12, 30), (18, 36), (30, 48)),
    ((18, 36), (24, 60), (48, 84)),
    ((24, 60), (48, 84), (72, 108)),
    ((48, 84), (72, 108), (96, 132)),
    ((72, 120), (96, 156), (132, None)),
]
ORGANISED_2025 = [
    *ORGANISED[:2],
    ((24, 60), (48, 84), (72, 132)),
    ((48, 84), (72, 132), (96, 204)),
    ((72, 120), (96, 180), (132, None, True)),
]
CELLS = [
    *(
        (offence, "embezzlement", year, EMBEZZLEMENT)
        for offence in ("embezzlement", "breach_of_trust")
        for year in ("2009", "2022", "2023", "2026")
    ),
    *(("fraud", "fraud", year, GENERAL) for year in ("2011", "2022", "2023")),
    *(("fraud", "fraud", year, GENERAL_2025) for year in ("2025", "2026")),
    *(("organised_fraud", "fraud", year, ORGANISED) for year in ("2011", "2022", "2023")),
    *(("organised_fraud", "fraud", year, ORGANISED_2025) for year in ("2025", "2026")),
]
METHOD, INCITING = "범행수법이 매우 불량한 경우", "피지휘자에 대한 교사"
HIDING, CLEAN = "범죄수익을 의도적으로 은닉한 경우", "형사처벌 전력 없음"


@pytest.mark.parametrize(("offence", "guideline", "edition", "rows"), CELLS)
def test_every_cell_at_both_ends_of_its_band(offence, guideline, edition, rows):
    ends = [edge - 1 for edge in EDGES[1:]] + [10**16]
    for start, end, row in zip(EDGES, ends, rows, strict=True):
        for factors, cell in zip((["자수"], [], [INCITING]), row, strict=True):
            for amount in (start, end):
                result = result_of(count(offence, amount, *factors), editions={guideline: edition})
                assert result.guideline_range == months(*cell)


@pytest.mark.parametrize(
    ("indicted", "embezzlement", "fraud"),
    [
        ("2011-07-01", "2009", "2011"),
        ("2022-02-28", "2009", "2011"),
        ("2022-03-01", "2022", "2022"),
        ("2023-06-30", "2022", "2022"),
        ("2023-07-01", "2023", "2023"),
        ("2025-06-30", "2023", "2023"),
        ("2025-07-01", "2023", "2025"),
        ("2026-06-30", "2023", "2025"),
        ("2026-07-01", "2026", "2026"),
        ("not_yet", "2026", "2026"),
        (None, "2023", "2023"),
    ],
)
def test_each_guideline_has_its_own_timeline(indicted, embezzlement, fraud):
    document = result_of(count("횡령", 9 * EOK), count("사기", EOK), indicted_on=indicted).to_json()
    assert document["editions"].items() >= {"embezzlement": embezzlement, "fraud": fraud}.items()
    assert [entry["guideline"] for entry in document["entries"]] == ["embezzlement", "fraud"]


@pytest.mark.parametrize(
    ("offence", "indicted", "status"),
    [
        ("횡령", "2009-06-30", "reference"),
        ("횡령", "2009-07-01", "applies"),
        ("사기", "2011-06-30", "reference"),
        ("사기", "2011-07-01", "applies"),
    ],
)
def test_before_its_first_edition_a_guideline_is_for_reference(offence, indicted, status):
    assert result_of(count(offence, EOK), indicted_on=indicted).status == status


def test_a_cell_raised_in_2025_is_not_provisional():
    raised = result_of(count("사기", 50 * EOK), indicted_on="2025-07-01").to_json()
    assert (raised["provisional"], raised["guideline_range"]["text"]) == (False, "5년∼9년")
    assert raised["comparison"] is None


@pytest.mark.parametrize("offence", ["embezzlement", "fraud", "organised_fraud"])
def test_a_result_says_that_we_lack_the_official_text(offence):
    assert "We lack the official text" in str(result_of(count(offence, EOK)).to_json("en"))


def test_embezzlement_is_summed_with_breach_of_trust_and_the_other_reading_is_shown():
    """서울고법 2024노514 [606363] kept the two apart, and reached 4년 10일."""
    result = result_of(
        count("횡령", 10 * EOK, "처벌불원"),
        count("업무상배임", 5000 * MAN, "처벌불원"),
        count("false_financial_statements", committed_on="2017-03-31"),
    )
    assert result.guideline_range == months(18, 45)
    assert any("4년 10일" in warning.text("ko") for warning in result.warnings)


def test_the_three_tables_are_never_pooled():
    counts = [count(offence, 3 * EOK) for offence in ("횡령", "사기", "조직적 사기")]
    assert [(entry["table"], entry["type"]) for entry in entries_of(*counts)] == [
        ("fraud_organised", 2),
        ("fraud_general", 2),
        ("embezzlement", 2),
    ]
    assert result_of(*counts).guideline_range == years(2, 5 + 4 / 2 + 3 / 3)


def test_frauds_are_summed_whatever_the_charge():
    result = result_of(count("사기", 3 * EOK), count("컴퓨터등사용사기", 3 * EOK))
    assert result.guideline_range == years(2, 6)


@pytest.mark.parametrize(
    "settlement", [["처벌불원"], ["실질적 피해 회복"], ["처벌불원", "실질적 피해 회복"]]
)
@pytest.mark.parametrize(
    ("offence", "basic", "aggravated"),
    [("횡령", years(1, 3), "2년∼5년"), ("사기", years(1, 4), "2년 6개월∼6년")],
)
def test_a_settlement_is_one_act_factor_and_the_other_reading_is_shown(
    settlement, offence, basic, aggravated
):
    result = result_of(count(offence, EOK, METHOD, *settlement))
    assert result.guideline_range == basic
    assert any(aggravated in warning.text("ko") for warning in result.warnings)


def test_no_other_reading_is_shown_where_it_gives_the_same():
    assert codes(result_of(count("횡령", EOK, "처벌불원"))) == codes(result_of(count("횡령", EOK)))


def test_both_halves_of_an_aggravating_factor_are_one_factor():
    halves = "대량 피해자를 발생시킨 경우", "피해자에게 심각한 피해를 야기한 경우"
    assert result_of(count("배임", EOK, *halves)).guideline_range == years(2, 5)


@pytest.mark.parametrize(
    ("counts", "embezzled", "not_occupational"),
    [
        ([count("횡령", EOK)], True, True),
        ([count("업무상횡령", EOK)], True, False),
        ([count("배임", 5 * EOK - 1)], False, True),
        ([count("배임", 5 * EOK)], False, False),
        ([count("배임", EOK), count("업무상횡령", EOK)], True, False),
    ],
)
def test_the_charge_settles_two_general_factors(counts, embezzled, not_occupational):
    factors = entries_of(*counts)[0]["factors"]
    assert factors["general_aggravating"] == ["embezzled"] * embezzled
    assert factors["general_mitigating"] == ["not_occupational"] * not_occupational


@pytest.mark.parametrize("offence", ["insider_trading", "officer_bribe_taking", "횡령", "사기"])
def test_a_clean_record_does_not_count_where_the_offending_was_repeated(offence):
    def counted(*facts):
        (entry,) = entries_of(count(offence, EOK, CLEAN, *facts))
        lists = [*entry["factors"].values(), *entry["suspension_grounds"].values()]
        return any("no_criminal_record" in each for each in lists)

    assert counted()
    assert not counted("상당한 기간에 걸쳐 반복적으로 범행한 경우")


def test_life_needs_a_top_above_25_years_and_a_count_whose_statute_has_it():
    heavy = count("사기", 300 * EOK, HIDING, INCITING)
    assert result_of(heavy, indicted_on="2025-06-30").final_range == years(8, 19.5)
    assert result_of(heavy, indicted_on="2025-07-01").final_range == years(8, 25.5, life=True)
    ring = count("조직적 사기", 300 * EOK, INCITING)
    assert result_of(ring, indicted_on="2025-06-30").final_range == years(11, 30, life=True)
    small = [count("조직적 사기", 4 * EOK, INCITING, committed_on="2020")] * 75
    assert result_of(*small).final_range == years(5.5, 15)
