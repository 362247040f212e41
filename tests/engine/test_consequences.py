"""공소시효 (형사소송법 제249조 to 제253조, 제66조), confiscation and sanctions."""

import pytest

from tests.support.terms import EOK, MAN, codes, count, note_codes, other, result_of


@pytest.mark.parametrize(
    ("entered", "ended", "years", "last_day"),
    [
        (count("forgery_in_fraud"), "2012-09-07", 7, "2019-09-06"),
        (count("사기방조", EOK), "2016-03-15", 10, "2026-03-14"),
        (count("업무상횡령", 60 * EOK), "2014-06-30", 15, "2029-06-29"),
        (count("사기", 7 * EOK), "2007-12-20", 7, "2014-12-19"),
        (count("사기", 7 * EOK), "2007-12-21", 10, "2017-12-20"),
        (count("횡령", EOK, repeat_offence=True), "2018-05-10", 7, "2025-05-09"),
        (count("횡령", 60 * EOK, largest_part=EOK), "2020-01-01", 7, "2026-12-31"),
        (count("횡령", EOK), "2020-02-29", 7, "2027-02-28"),
        (count("수재", 2999 * MAN), "2020-03-01", 7, "2027-02-28"),
        (count("수재", 3000 * MAN), "2020-03-01", 10, "2030-02-28"),
        (count("수재", EOK), "2020-03-01", 15, "2035-02-28"),
        (count("holding_report_failure"), "2020-03-02", 5, "2025-03-01"),
        (count("사기", EOK), "2020-03", 10, None),
        (count("사기", EOK), None, 10, None),
        (other("절도", None, "6년 이하"), "2020-03-02", 7, "2027-03-01"),
        (other("절도"), "2020-03-02", None, None),
    ],
)
def test_the_period_and_its_last_day(entered, ended, years, last_day):
    (found,) = result_of(entered | {"committed_on": ended}).to_json("en")["limitation"]
    assert (found["years"], found["last_day"]) == (years, last_day)
    assert "249" in found["citation"]
    assert years is None or "unless suspended" in found["text"].lower()


def test_each_count_runs_alone_but_a_habit_from_its_last_act():
    counts = [
        count("횡령", EOK, committed_on="2020-01-10", act="a"),
        count("사기", EOK, committed_on="2020-01-10", act="a"),
        count("상습사기", 30 * EOK, committed_on="2019-05-10"),
        count("상습사기", 30 * EOK, committed_on="2021-05-10"),
    ]
    days = [each["last_day"] for each in result_of(*counts).to_json()["limitation"]]
    assert days == ["2027-01-09", "2030-01-09", "2036-05-09", "2036-05-09"]


@pytest.mark.parametrize(("indicted", "late"), [("2025-05-09", False), ("2025-05-10", True)])
def test_an_indictment_after_the_last_day_is_warned_of(indicted, late):
    result = result_of(count("횡령", EOK, committed_on="2018-05-10"), indicted_on=indicted)
    assert ("indicted_after_limitation" in codes(result)) == late


@pytest.mark.parametrize(
    ("entered", "ended", "has", "lacks"),
    [
        ("횡령", "2024-01-02", "confiscation_for_victim", "confiscation"),
        ("사기", "2026-06-17", "confiscation_if_organised", "confiscation"),
        ("organised_fraud", "2026-06-16", "confiscation_for_victim", "confiscation"),
        ("organised_fraud", "2026-06-17", "confiscation", "confiscation_for_victim"),
        ("시세조종", "2024-01-18", "trading_ban", "administrative_penalty"),
        ("시세조종", "2024-01-19", "administrative_penalty", "employment_ban"),
    ],
)
def test_only_what_bears_on_the_case_is_noted(entered, ended, has, lacks):
    noted = note_codes(result_of(count(entered, EOK, committed_on=ended)))
    assert has in noted
    assert lacks not in noted
