"""The edition follows the indictment, and the statute the day the offence ended."""

from datetime import date

import pytest

from engine import FineRange
from engine.statute import statute_changes
from tests.support.terms import EOK, MAN, codes, count, months, note_codes, other, result_of, years


@pytest.mark.parametrize(
    ("offence", "amount", "committed", "edition", "expected"),
    [
        ("내부자거래", 3000 * MAN, "2026-08", "2026", months(10, 24)),
        ("내부자거래", 3000 * MAN, "2026-07-01", "2026", months(10, 24)),
        ("내부자거래", 3000 * MAN, "2026-06-30", "2023", months(6, 18)),
        ("내부자거래", 3000 * MAN, "2026", "2023", months(6, 18)),
        ("사기", 50 * EOK, "2025-07-01", "2025", years(5, 9)),
        ("사기", 50 * EOK, "2015", "2023", years(5, 8)),
    ],
)
def test_nobody_is_indicted_before_the_offence(offence, amount, committed, edition, expected):
    result = result_of(count(offence, amount, committed_on=committed))
    assert (result.edition, result.guideline_range) == (edition, expected)


def test_the_latest_count_bounds_the_indictment_for_every_guideline():
    counts = (
        count("내부자거래", EOK, committed_on="2020"),
        count("횡령", EOK, committed_on="2026-08"),
    )
    assert set(result_of(*counts).to_json()["editions"].values()) == {"2026"}


def test_an_edition_named_against_the_indictment_date_is_warned_of():
    fraud = count("사기", 50 * EOK)
    named = result_of(fraud, indicted_on="2025-09-01", editions={"fraud": "2011"})
    assert named.guideline_range == years(5, 8)
    assert "edition_overridden" in codes(named)
    assert "edition_overridden" not in codes(result_of(fraud, editions={"fraud": "2011"}))


@pytest.mark.parametrize(
    ("day", "longest", "increased"), [("2010-10-15", 15, 25), ("2010-10-16", 30, 50)]
)
def test_the_caps_of_article_42(day, longest, increased):
    heavy = count("시세조종", 5 * EOK, committed_on=day)
    assert result_of(heavy).statutory_range == years(3, longest)
    assert result_of(heavy, heavy).statutory_range == years(3, longest * 1.5)
    repeat = heavy | {"repeat_offence": True}
    assert result_of(repeat).statutory_range == years(3, increased)
    assert result_of(repeat, repeat).statutory_range == years(3, increased)
    typed = other("가", "1년~2년", "3년 이상", committed_on=day)
    assert result_of(typed).statutory_range == years(3, longest)


def test_counts_either_side_of_the_change_take_the_later_cap():
    old = count("시세조종", 5 * EOK, committed_on="2009", repeat_offence=True)
    assert result_of(old, count("증재", EOK, committed_on="2012")).statutory_range == years(3, 30)


@pytest.mark.parametrize(
    ("day", "fine"), [("2008-12-25", None), ("2008-12-26", FineRange(2 * EOK, 5 * EOK))]
)
def test_the_mandatory_fine_for_a_bribe_dates_from_2008(day, fine):
    assert result_of(count("수재", EOK, committed_on=day)).fine == fine


@pytest.mark.parametrize(
    ("entered", "warned"),
    [
        (count("수재", EOK, committed_on="2008"), {"date_spans_change"}),
        (count("횡령", EOK, committed_on="2010-10"), set()),
        (count("횡령", 5 * EOK, committed_on="2010-10"), {"date_spans_change"}),
        (count("컴퓨터등사용사기", 5 * EOK, committed_on="2018-03"), {"date_spans_change"}),
        (count("컴퓨터등사용사기", EOK, committed_on="2018-03"), set()),
        (count("사기", EOK, committed_on={"until": "2026-03-02"}), {"date_spans_change"}),
        (count("사기", EOK), {"current_statute_assumed"}),
        (count("수재", EOK), set()),
        (count("횡령", EOK), set()),
    ],
)
def test_a_date_that_does_not_settle_the_statute_is_warned_of(entered, warned):
    found = codes(result_of(entered, indicted_on="2026-03-02"))
    assert found & {"date_spans_change", "current_statute_assumed"} == warned


def test_todays_statute_cannot_be_that_of_a_case_indicted_before_it():
    assert "statute_after_indictment" in codes(
        result_of(count("사기", EOK), indicted_on="2025-12-22")
    )
    assert "statute_after_indictment" not in codes(
        result_of(count("사기", EOK), indicted_on="2025-12-23")
    )


@pytest.mark.parametrize(
    ("offence", "code", "before", "since"),
    [
        ("내부자거래", "confiscation", "2015-06-30", "2015-07-01"),
        ("시세조종", "confiscation_of_stake", "2021-12-08", "2021-12-09"),
        ("분식회계", "confiscation", "2018-10-31", "2018-11-01"),
        ("수재", "workhouse", "2014-05-13", "2014-05-14"),
    ],
)
def test_a_note_holds_from_the_very_day_of_its_provision(offence, code, before, since):
    assert code not in note_codes(result_of(count(offence, EOK, committed_on=before)))
    assert code in note_codes(result_of(count(offence, EOK, committed_on=since)))


def test_a_typed_penalty_with_an_open_top_turns_on_the_cap_too():
    (typed,) = result_of(other("가", "1년~2년", "3년 이상")).case.counts
    assert statute_changes(typed) == (date(2010, 10, 16),)
