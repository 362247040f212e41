"""Exactly at a limit, and the rarer turns of combining and of the statute."""

import pytest

from engine import Range
from tests.support.terms import (
    EOK,
    MAN,
    codes,
    count,
    entries_of,
    months,
    note_codes,
    note_text,
    other,
    result_of,
    step,
    warning_text,
    years,
)

METHOD, INCITING = "범행수법이 매우 불량한 경우", "피지휘자에 대한 교사"
SMALL = count("증재", MAN)


def test_an_entry_above_25_years_offers_life_itself():
    (entry,) = result_of(count("시세조종", 300 * EOK, METHOD, INCITING), edition="2026").entries
    assert entry.range == years(9, 28.5, life=True)


def test_life_comes_from_combining_and_needs_only_one_counts_statute():
    result = result_of(
        count("시세조종", 300 * EOK, METHOD, INCITING), count("횡령", 5 * EOK, INCITING)
    )
    assert result.guideline_range == result.final_range == years(9, 22.5 + 3, life=True)
    assert "무기" not in step(result, "combine")["text"]


def test_one_entrys_life_carries_into_the_combined_range():
    assert result_of(count("수재", 5 * EOK, INCITING), SMALL).guideline_range == years(
        11, None, life=True
    )


def test_entries_rank_by_upper_bound_then_by_statute_then_by_lower_bound():
    counts = [
        other("가", "1년~3년", "5년 이하"),
        other("나", "2년~3년", "5년 이하"),
        other("다", "6개월~3년", "10년 이하"),
        other("라", "6개월~4년", "5년 이하"),
    ]
    assert [entry["name"] for entry in entries_of(*counts)] == ["라", "다", "나", "가"]
    assert step(result_of(*counts[:3]), "combine_rest") is None


@pytest.mark.parametrize(
    ("guideline", "final", "outside"),
    [
        ("1년~2년", years(3, 3), True),
        ("1년~3년", years(3, 3), False),
        ("10년~12년", years(10, 10), False),
        ("11년~12년", years(10, 10), True),
    ],
)
def test_a_range_that_touches_the_statutory_one_is_not_wholly_outside_it(guideline, final, outside):
    result = result_of(other("가", guideline, "3년~10년"))
    assert (result.final_range, "wholly_outside" in codes(result)) == (final, outside)


def test_an_undecided_zone_is_never_adjusted_and_a_chosen_one_shows_only_its_cell():
    facts = count("시세조종", EOK, METHOD, "자수", "농아자")
    assert entries_of(facts)[0]["adjusted"] is False
    rules = [each["rule"] for each in result_of(facts | {"zone": "basic"}).to_json()["steps"]]
    assert rules.count("cell") == 1


def test_a_lone_factor_is_shown_and_needs_no_proviso():
    result = result_of(count("횡령", EOK, "처벌불원"))
    assert "처벌불원" in step(result, "zone")["text"]
    assert step(result, "weighed_as_act") is None


@pytest.mark.parametrize(
    "facts", [(METHOD, "자수"), ("minor_role", "small_market_effect", "동종 누범")]
)
def test_only_one_mitigating_act_factor_against_one_actor_factor_is_in_doubt(facts):
    assert "act_against_actor" not in codes(result_of(count("시세조종", EOK, *facts)))


def test_a_reduction_that_lands_on_the_floor_does_not_rest_on_it():
    result = result_of(*[count("횡령", 3 * EOK, INCITING)] * 2)
    assert result.guideline_range == years(2, 6)
    assert "step_floor_inferred" not in codes(result)


@pytest.mark.parametrize(("day", "warned"), [("2018-10-31", True), ("2018-11-01", False)])
def test_the_type_of_false_accounts_under_the_former_act_is_in_doubt(day, warned):
    result = result_of(count("분식회계", committed_on=day), edition="2026")
    assert ("type_of_old_conduct" in codes(result)) == warned


def test_the_days_on_which_a_guideline_or_edition_begins():
    assert "earlier_edition" not in codes(result_of(SMALL, indicted_on="2023-07-01"))
    assert "2012. 7. 1." in warning_text(result_of(SMALL, indicted_on="2011"), "before_guideline")
    late = result_of(SMALL | {"committed_on": "2026-08-03"})
    assert "2026. 8. 3." in step(late, "edition_after_offence")["text"]


@pytest.mark.parametrize(
    ("charge", "why", "statutory"),
    [
        ("사기미수", "미수범", months(1, 120)),
        ("보험사기", "이 죄명을", months(1, 120)),
        ("사문서부정행사", "양형기준", months(1, 12)),
    ],
)
def test_a_charge_with_no_guideline_says_why_and_keeps_its_statutory_range(charge, why, statutory):
    result = result_of(count(charge, EOK, committed_on="2020"), indicted_on="2021")
    assert (result.status, result.statutory_range) == ("not_applicable", statutory)
    assert why in warning_text(result, "charge_without_guideline")


def test_the_increase_for_habit_raises_a_minimum_that_the_statute_states():
    habitual = count("전기통신금융사기", EOK, habitual=True, committed_on="2025-08")
    assert result_of(habitual).statutory_range == years(1.5, 45)


@pytest.mark.parametrize(
    ("charge", "amount", "formula"),
    [
        ("횡령", {"from": 5 * EOK}, "금액의 1배 이하"),
        ("전기통신금융사기", "incalculable", "금액의 3배∼5배"),
    ],
)
def test_a_multiple_of_an_amount_that_is_not_known_is_given_as_its_formula(charge, amount, formula):
    result = result_of(count(charge, amount), indicted_on="not_yet")
    assert formula in note_text(result, "optional_fine")


def test_a_fine_shows_no_reduction_that_was_not_granted_and_no_ceiling_that_it_reaches():
    result = result_of(count("내부자거래", EOK, committed_on="2022"))
    assert [s["rule"] for s in result.to_json()["steps"] if s["part"] == "fine"] == ["fine"]


def test_the_workhouse_minimum_follows_the_date_of_the_count_that_carries_the_fine():
    result = result_of(count("수재", EOK, committed_on="2013"), SMALL | {"committed_on": "2020"})
    assert "workhouse" not in note_codes(result)


def test_exactly_three_years_can_be_suspended_and_a_day_more_cannot():
    assert step(result_of(count("사기", 5 * EOK)), "suspension_lawful")
    assert not result_of(other("가", Range(1081, 1800), "10년 이하")).suspension_possible
    halved_to_three = result_of(other("가", "7년~9년", "6년 이상"))
    assert "낮게 선고해야" in step(halved_to_three, "suspension_too_long")["text"]
