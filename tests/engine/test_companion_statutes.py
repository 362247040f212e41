"""The penalties for 횡령·배임 and 사기, and the forms and charges that they come in."""

import pytest

from engine import Case, FineRange, InputError
from tests.support.terms import (
    EOK,
    MAN,
    codes,
    count,
    entries_of,
    months,
    note_codes,
    note_text,
    result_of,
    years,
)

TELECOM = "전기통신금융사기피해방지및피해금환급에관한특별법위반"
INSURANCE = "보험사기방지특별법위반"


@pytest.mark.parametrize(
    ("charge", "amount", "day", "prison"),
    [
        ("횡령", 5 * EOK - 1, None, months(1, 60)),
        ("배임", EOK, None, months(1, 60)),
        ("업무상횡령", EOK, None, months(1, 120)),
        ("업무상배임", 5 * EOK - 1, None, months(1, 120)),
        ("횡령", 5 * EOK, None, years(3, 30)),
        ("업무상배임", 50 * EOK - 1, None, years(3, 30)),
        ("배임", 50 * EOK, None, years(5, 30, life=True)),
        ("횡령", 5 * EOK, "2010-10-15", years(3, 15)),
        ("횡령", 5 * EOK, "2010-10-16", years(3, 30)),
        *(
            (name, EOK, "2025-12-22", months(1, 120))
            for name in ("사기", "컴퓨터등사용사기", "준사기")
        ),
        *(
            (name, EOK, "2025-12-23", months(1, 240))
            for name in ("사기", "컴퓨터등사용사기", "준사기")
        ),
        ("조직적 사기", EOK, None, months(1, 240)),
        ("사기", 5 * EOK, None, years(3, 30)),
        ("조직적 사기", 50 * EOK, None, years(5, 30, life=True)),
        ("상습사기", EOK, "2025-12-22", months(1, 180)),
        ("상습사기", EOK, "2025-12-23", months(1, 360)),
        ("상습사기", 5 * EOK, None, years(3, 30)),
        ("컴퓨터등사용사기", 5 * EOK, "2018-03-19", months(1, 120)),
        ("컴퓨터등사용사기", 5 * EOK, "2018-03-20", years(3, 30)),
        ("컴퓨터등사용사기", 50 * EOK, None, years(5, 30, life=True)),
        ("준사기", 50 * EOK, "2020", months(1, 120)),
        (INSURANCE, EOK, None, months(1, 120)),
        (INSURANCE, 5 * EOK, None, years(3, 30)),
        (INSURANCE, 50 * EOK, None, years(5, 30, life=True)),
        (TELECOM, EOK, "2023-11-16", months(1, 120)),
        (TELECOM, 50 * EOK, "2023-11-17", years(1, 30)),
    ],
)
def test_each_penalty_by_charge_amount_and_date(charge, amount, day, prison):
    result = result_of(count(charge, amount, committed_on=day), indicted_on="not_yet")
    assert (result.statutory_range, result.fine) == (prison, None)


@pytest.mark.parametrize(
    ("charge", "amount", "day", "fine"),
    [
        ("횡령", EOK, None, "1,500만 원"),
        ("업무상배임", EOK, None, "3,000만 원"),
        ("사기", EOK, "2025-12-22", "2,000만 원"),
        ("사기", EOK, "2025-12-23", "5,000만 원"),
        ("상습사기", EOK, "2025-12-22", "3,000만 원"),
        ("상습사기", EOK, "2025-12-23", "7,500만 원"),
        ("업무상횡령", 13 * EOK, None, "13억 원"),
        (INSURANCE, EOK, None, "5,000만 원"),
        (TELECOM, 2 * EOK, None, "6억 원∼10억 원"),
    ],
)
def test_a_fine_that_the_court_may_choose_is_given_as_a_note(charge, amount, day, fine):
    result = result_of(count(charge, amount, committed_on=day), indicted_on="not_yet")
    assert any(fine in note["text"] for note in result.to_json()["notes"])


@pytest.mark.parametrize(
    ("charge", "amount", "banned"),
    [
        ("횡령", 5 * EOK, True),
        ("횡령", 5 * EOK - 1, False),
        ("사기", 5 * EOK, True),
        ("사기미수", 5 * EOK, False),
        ("준사기", 5 * EOK, False),
        (INSURANCE, 5 * EOK, True),
        (TELECOM, 5 * EOK, False),
    ],
)
def test_the_employment_ban_comes_only_with_the_heavier_tier(charge, amount, banned):
    result = result_of(count("조직적 사기", MAN), count(charge, amount))
    assert ("employment_ban" in note_codes(result)) == banned


def test_the_tier_follows_each_count_so_small_frauds_stop_at_15_years():
    result = result_of(*[count("사기", 4 * EOK, committed_on="2020")] * 20)
    assert result.statutory_range == months(1, 180)
    assert "친족" in note_text(result, "between_relatives")


@pytest.mark.parametrize(
    ("name", "offence", "fields"),
    [
        ("특정경제범죄가중처벌등에관한법률위반(횡령)", "embezzlement", {}),
        (
            "특정경제범죄 가중처벌 등에 관한 법률 위반(업무상배임)",
            "breach_of_trust",
            {"occupational"},
        ),
        ("특정경제범죄법위반(사기)", "fraud", {}),
        ("특경법위반(배임)", "breach_of_trust", {}),
        ("특정경제범죄가중처벌등에관한법률위반(사기)방조", "fraud", {"aiding"}),
        ("업무상횡령미수", "embezzlement", {"occupational", "attempt"}),
        ("컴퓨터등사용사기미수", "fraud", {"attempt"}),
        ("보험사기방지특별법위반미수", "fraud", {"attempt"}),
        (f"{TELECOM}방조", "fraud", {"aiding"}),
        ("코인 사기", "fraud", {}),
        ("상습사기", "fraud", {"habitual"}),
        ("사기죄", "fraud", {}),
        ("사기적 부정거래", "fraudulent_trading", {}),
    ],
)
def test_a_charge_name_sets_what_it_implies(name, offence, fields):
    (read,) = Case.from_json({"counts": [count(name, 6 * EOK)]}).counts
    flags = {f for f in ("occupational", "habitual", "attempt", "aiding") if getattr(read, f)}
    assert (read.offence, flags) == (offence, set(fields))


@pytest.mark.parametrize(
    "entered",
    [
        count("횡령", EOK, habitual=True),
        count("사기", EOK, occupational=True),
        count("insider_trading", EOK, attempt=True),
        count("특경법 제3조", 5 * EOK),
        count("특별배임", EOK),
        count("점유이탈물횡령", EOK),
        count(INSURANCE, EOK, committed_on="2016-09-29"),
    ],
)
def test_a_form_or_charge_that_does_not_exist_is_refused(entered):
    with pytest.raises(InputError, match=r"counts\[0\]"):
        result_of(entered)


def test_a_habitual_charge_gives_its_factor():
    assert result_of(count("상습사기", EOK)).guideline_range == years(2.5, 6)


def test_an_attempt_has_no_guideline_and_no_tier_and_may_be_reduced():
    done, tried = (
        count("사기", EOK, committed_on="2020"),
        count("사기미수", 50 * EOK, committed_on="2020"),
    )
    result = result_of(done, tried)
    assert (result.guideline_range, result.final_range) == (years(1, None), years(1, 15))
    small = count("횡령", EOK)
    assert result_of(small, tried | {"reductions": ["attempt"]}).statutory_range == months(1, 90)


@pytest.mark.parametrize("charge", [TELECOM, INSURANCE])
@pytest.mark.parametrize(
    ("indicted", "expected"), [("2025-06-30", years(1, None)), ("2025-07-01", years(2, 6))]
)
def test_the_two_special_acts_have_a_guideline_from_2025(charge, indicted, expected):
    counts = [count(name, 3 * EOK, committed_on="2024-10") for name in ("사기", charge)]
    assert result_of(*counts, indicted_on=indicted).guideline_range == expected


def test_forgery_in_a_general_fraud_is_a_factor_and_raises_only_the_statutory_range():
    counts = count("사기", EOK, committed_on="2020"), count("사문서위조", committed_on="2020")
    (entry,) = entries_of(*counts)
    assert entry["suspension_grounds"]["major_negative"] == ["egregious_method"]
    result = result_of(*counts)
    assert (result.guideline_range, result.statutory_range) == (years(2.5, 6), months(1, 180))
    assert "penalty_unverified" not in codes(result)


def test_forgery_in_an_organised_fraud_moves_nothing_and_is_warned_of():
    result = result_of(count("조직적 사기", EOK), count("공문서위조"))
    assert result.guideline_range == years(2, 5)
    assert any("some courts add an entry" in warning.text("en") for warning in result.warnings)


def test_a_whole_indictment_under_two_guidelines():
    result = result_of(
        count("시세조종", 25 * EOK, committed_on="2023-05"),
        count("업무상횡령", 13 * EOK, committed_on="2023-05"),
        indicted_on="2024-03-04",
    )
    assert [entry.range for entry in result.entries] == [years(3, 6), years(2, 5)]
    assert (result.final_range, result.statutory_range) == (years(3, 8.5), years(3, 45))
    assert result.fine == FineRange(75 * EOK, 125 * EOK)
