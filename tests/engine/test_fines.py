"""A fine in place of prison, and what else the statutes bring or allow."""

import pytest

from engine import FineRange, InputError
from tests.support.terms import (
    EOK,
    MAN,
    codes,
    count,
    months,
    note_codes,
    note_text,
    other,
    result_of,
    step,
    years,
)


@pytest.mark.parametrize(
    ("entered", "fine"),
    [
        (count("내부자거래", 2 * EOK, committed_on="2022"), (6 * EOK, 10 * EOK)),
        (count("시세조종", 50 * EOK, committed_on="2022"), (150 * EOK, 250 * EOK)),
        (count("분식회계", EOK, committed_on="2020"), (2 * EOK, 5 * EOK)),
        (count("증재", EOK), (5 * MAN, 3000 * MAN)),
        (count("증재", EOK, aiding=True), (25_000, 1500 * MAN)),
        (count("brokerage", EOK), (5 * MAN, 5000 * MAN)),
        (count("holding_report_failure"), (5 * MAN, EOK)),
        (count("false_disclosure"), (5 * MAN, 2 * EOK)),
        (count("상습사기", EOK, committed_on="2020"), (5 * MAN, 3000 * MAN)),
        (count("전기통신금융사기", EOK, habitual=True), (45_000 * MAN, 75_000 * MAN)),
    ],
)
def test_a_lawful_fine_alone(entered, fine):
    result = result_of(entered, fine_only=True, indicted_on="not_yet")
    assert (result.status, result.fine_alone) == ("reference", fine)
    assert "fine_alone_unlawful" not in codes(result)


@pytest.mark.parametrize(
    "counts",
    [
        [count("수재", 100 * MAN)],
        [count("증재", EOK), count("officer_brokerage", 100 * MAN)],
        [count("횡령", 5 * EOK)],
        [count("사기", EOK), count("공문서위조")],
    ],
)
def test_where_the_statute_has_no_fine_alone_the_case_is_one_for_prison(counts):
    result = result_of(*counts, fine_only=True)
    assert (result.status, result.fine_alone) == ("applies", None)
    assert codes(result) & {"fine_alone_unlawful", "fine_only"} == {"fine_alone_unlawful"}


def test_fines_alone_are_combined_and_reduced_as_prison_terms_are():
    counts = count("증재", EOK), count("brokerage", EOK)
    assert result_of(*counts).fine_alone == (5 * MAN, 7500 * MAN)
    assert result_of(*counts, discretionary_reduction=True).fine_alone == (25_000, 3750 * MAN)
    typed = result_of(counts[0], other("가", None, "5년 이하"), fine_only=True)
    assert (typed.status, typed.fine_alone) == ("reference", None)


@pytest.mark.parametrize(
    ("entered", "known"),
    [
        (count("내부자거래", "incalculable"), True),
        (count("분식회계", 0, committed_on="2025-04-01"), True),
        (count("분식회계", 0, committed_on="2020"), False),
        (count("분식회계", committed_on="2025-04-01"), False),
    ],
)
def test_a_multiple_of_no_amount_needs_a_ceiling_to_stand_in(entered, known):
    assert (result_of(entered).fine_alone is not None) == known


def test_a_fine_alone_is_never_a_repeat_offence():
    repeat = count("증재", EOK, repeat_offence=True)
    assert result_of(repeat).statutory_range == months(1, 120)
    assert result_of(repeat, fine_only=True).statutory_range == months(1, 60)
    unlawful = count("수재", MAN, repeat_offence=True)
    assert result_of(unlawful, fine_only=True).statutory_range == months(1, 120)


def test_a_legal_reduction_halves_the_mandatory_fine_too():
    assert result_of(count("수재", EOK, aiding=True)).fine == FineRange(EOK, 25_000 * MAN)


MANDATORY = {"fine_deferral", "confiscation"}
SANCTIONS = {"administrative_penalty", "trading_ban"}
MARKET = MANDATORY | {"fine_alone_possible", "disqualification", "workhouse"} | SANCTIONS


@pytest.mark.parametrize(
    ("entered", "notes"),
    [
        (count("내부자거래", EOK), MARKET),
        (count("내부자거래", 0), MARKET | {"fine_suspension"}),
        (
            count("내부자거래", EOK, committed_on="2014"),
            {"optional_fine", "disqualification", "trading_ban"},
        ),
        (
            count("분식회계", EOK),
            MANDATORY | {"fine_alone_possible", "large_company_increase", "workhouse"},
        ),
        (count("수재", 500 * MAN), MANDATORY | {"disqualification_instead", "fine_suspension"}),
        (count("수재", 500 * MAN + 1), MANDATORY | {"disqualification_instead"}),
        (count("수재", 2000 * MAN), MANDATORY | {"disqualification_instead", "workhouse"}),
        (count("수재", 3000 * MAN), MANDATORY | {"employment_ban", "workhouse"}),
        (count("증재", EOK), {"alternative_fine", "confiscation", "fine_suspension"}),
        (
            count("횡령", 5 * EOK),
            {
                "optional_fine",
                "employment_ban",
                "disqualification",
                "between_relatives",
                "confiscation_for_victim",
            },
        ),
    ],
)
def test_the_notes_of_each_statute(entered, notes):
    assert note_codes(result_of(entered)) == notes


def test_the_workhouse_note_gives_only_the_bands_that_the_fine_can_reach():
    text = note_text(result_of(count("수재", EOK)), "workhouse")
    assert "1억 원 이상이면 300일, 5억 원 이상이면 500일입니다" in text


def test_a_fine_with_no_minimum_of_its_own_reads_as_up_to():
    assert result_of(count("내부자거래", 0)).fine.text("ko") == "5억 원 이하"


def test_two_reductions_on_one_ground_halve_twice_with_a_warning():
    both = result_of(count("시세조종", 5 * EOK, "자수", reductions=["surrender", "cooperation"]))
    assert both.statutory_range == months(9, 90)
    assert "reductions_on_one_ground" in codes(both)
    one = result_of(count("시세조종", 5 * EOK, "자수", reductions=["cooperation"]))
    assert not codes(one) & {"reductions_on_one_ground", "reduction_without_factor"}
    assert "reduction_without_factor" in codes(
        result_of(count("증재", EOK, reductions=["surrender"]))
    )
    with pytest.raises(InputError, match="reductions"):
        result_of(count("사기", EOK, reductions=["cooperation"]))


def test_a_penalty_that_the_user_typed_is_cited_to_the_user():
    result = result_of(count("증재", EOK), other("가", "1년~2년", "5년 이하"))
    assert step(result, "penalty_given")["citation"] == "사용자 입력값"


def test_a_known_minimum_bars_suspension_though_another_penalty_is_unknown():
    result = result_of(count("수재", 3000 * MAN), other("가", "1년~2년"))
    assert result.final_range == years(3, 6)
    assert (result.suspension_possible, result.suspension_possible_if_reduced) == (False, True)
    heavy = result_of(
        count("수재", 5000 * MAN, "자수", "요구·약속에 그친 경우"), other("가", "1년~2년")
    )
    assert heavy.final_range.min_days == 21 * 30
    assert not heavy.suspension_possible_if_reduced
