"""Editions, scope, unknown facts and bad cases."""

import pytest

from engine import InputError, assess
from engine.law import law
from engine.result import scenarios
from tests.support.terms import EOK, codes, count, months, result_of, years

LARGE = count("market_manipulation", 50 * EOK)


@pytest.mark.parametrize(
    ("indicted", "edition", "status", "warning", "beside"),
    [
        ("2012-06-30", "2023", "reference", "before_guideline", None),
        ("2012-07-01", "2023", "applies", "earlier_edition", None),
        ("2026-06-30", "2023", "applies", None, None),
        ("2026-07-01", "2026", "applies", "provisional_edition", years(5, 9)),
        ("not_yet", "2026", "applies", "provisional_edition", years(5, 9)),
        (None, "2023", "applies", None, years(5, 10)),
    ],
)
def test_the_edition_follows_the_indictment(indicted, edition, status, warning, beside):
    result = result_of(LARGE, indicted_on=indicted)
    assert (result.edition, result.status) == (edition, status)
    assert codes(result) - {"current_statute_assumed", "statute_after_indictment"} == {warning} - {
        None
    }
    assert (result.comparison and result.comparison.guideline_range) == beside


def test_an_edition_that_gives_the_same_is_not_shown_beside_an_unknown_date():
    assert result_of(count("bribe_giving", EOK)).comparison is None


@pytest.mark.parametrize("who", ["minor", "corporation"])
def test_no_range_for_a_minor_or_a_corporation(who):
    document = result_of(LARGE, defendant=who).to_json()
    assert (document["status"], document["final_range"], document["entries"]) == (
        "not_applicable",
        None,
        [],
    )
    assert [warning["code"] for warning in document["warnings"]][:1] == [who]


@pytest.mark.parametrize(
    ("entered", "fields", "warning"),
    [
        (LARGE, {"fine_only": True}, "fine_only"),
        (LARGE, {"ideal_concurrence": True}, "ideal_concurrence"),
        (LARGE, {"prior_judgment": True}, "prior_judgment"),
        (LARGE | {"aiding": True}, {}, "aiding"),
        (LARGE | {"amount": "incalculable"}, {}, "incalculable_gain"),
        (count("accounting_record_forgery", committed_on="2018-11-01"), {}, "repealed_provision"),
    ],
)
def test_for_reference_only(entered, fields, warning):
    result = result_of(entered, **fields)
    assert result.status == "reference"
    assert warning in codes(result)


def test_the_best_and_worst_of_what_is_not_known():
    unknown = ["concealed_proceeds", "minor_role", "remorse"]
    result = result_of(count("market_manipulation", 7 * EOK, "egregious_method", unknown=unknown))
    assert result.final_range == years(4, 7)
    assert (result.unknowns.best.final_range, result.unknowns.worst.final_range) == (
        years(3, 6),
        years(4, 10.5),
    )
    assert set(result.unknowns.that_matter) == {"concealed_proceeds", "minor_role"}


def test_what_if_lists_each_factor_that_moves_the_range_and_the_next_bands():
    what_if = result_of(count("bribe_giving", 4 * 10**7, "active_bribery")).what_if
    moved = {
        (change.fact, change.added): change.outcome.guideline_range for change in what_if.factors
    }
    assert (
        moved[("active_bribery", False)] == moved[("yielded_to_demand", True)] == (300, 540, False)
    )
    assert moved[("unlawful_request", True)] == years(1, 4.5)
    assert ("surrender_or_whistleblowing", True) not in moved
    assert [(band.type, band.distance_won) for band in what_if.bands] == [
        (1, -(10**7) - 1),
        (3, 10**7),
    ]


def test_the_work_on_unknown_facts_grows_with_the_counts_and_no_faster(monkeypatch):
    facts = sorted(law().default_guideline.editions["2023"].tables["market_transparency"].facts)
    built, build = [], scenarios.build_entry
    monkeypatch.setattr(scenarios, "build_entry", lambda *given: built.append(1) or build(*given))
    unknowns = result_of(
        *[count("false_disclosure", unknown=facts)] * 1000, edition="2023"
    ).unknowns
    assert len(built) <= 1000 * 2 * len(facts)
    # 4개월 halved, 1년 × (1 + 1/2 + 1/3); then 1년, and 3년 × 3/2 × the same.
    assert unknowns.best.guideline_range == (60, 660, False)
    assert unknowns.worst.guideline_range == years(1, 8.25)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ([], "not a case"),
        ({"counts": []}, "counts: A case has from 1 to 1,000"),
        ({"counts": [LARGE] * 1001}, "counts: A case has from 1 to 1,000"),
        ({"counts": [LARGE], "editon": "2023"}, "editon: There is no such key"),
        ({"counts": [LARGE], "edition": "2030"}, "edition: This must be one of"),
        ({"counts": [LARGE | {"amount": None}]}, "amount: This offence needs an amount"),
        ({"counts": [LARGE | {"amount": 10**16 + 1}]}, "amount: The largest"),
        ({"counts": [LARGE | {"amount": True}]}, "amount: This must be"),
        ({"counts": [LARGE | {"amount": "3억5천"}]}, "350,000,000.*300,005,000"),
        ({"counts": [count("brokerage", "incalculable")]}, "Only a gain"),
        (
            {"counts": [count("brokerage", EOK, "concealed_proceeds")]},
            "factors: .* is not a factor",
        ),
        ({"counts": [count("insider_trading", EOK, "large_market_effect")]}, "is not a factor"),
        ({"counts": [count("insider_trading", EOK, "remorse", "no_remorse")]}, "contradict"),
        (
            {"counts": [count("insider_trading", EOK, "no_criminal_record", "same_kind_repeat")]},
            "contradict",
        ),
        (
            {"counts": [count("insider_trading", EOK, "remorse", unknown=["remorse"])]},
            "both as holding",
        ),
        (
            {"counts": [LARGE | {"committed_on": "2023-02-30"}]},
            "committed_on: There is no such day",
        ),
        (
            {"counts": [LARGE | {"committed_on": "2024-03-05"}], "indicted_on": "2024-03-04"},
            "after the indictment",
        ),
    ],
)
def test_a_bad_case_names_its_field_and_cause(case, message):
    with pytest.raises(InputError, match=message) as raised:
        assess(case)
    assert raised.value.text("ko") != raised.value.text("en")


@pytest.mark.parametrize(
    ("name", "expected", "doubted"),
    [
        ("5% 보고 허위 기재", months(8, 18), False),
        ("대량보유 보고 거짓 기재", months(8, 18), False),
        ("자본시장법 제444조 제18호", months(8, 18), False),
        ("5% 미보고", months(4, 12), False),
        ("자본시장법 제147조", months(4, 12), True),
    ],
)
def test_a_false_holding_report_is_not_the_failure_to_report(name, expected, doubted):
    result = result_of(count(name))
    assert (result.guideline_range, "offence_in_doubt" in codes(result)) == (expected, doubted)


def test_a_charge_name_that_covers_two_offences_names_both():
    with pytest.raises(InputError, match=r"officer_bribe_taking.*officer_brokerage"):
        result_of(count("특정경제범죄가중처벌등에관한법률위반(수재등)", EOK))
