"""죄수. The figures are worked from the statutes and the tables, for conduct in 2024."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import FineRange, InputError, assess
from tests.support.strategies import amounts
from tests.support.terms import EOK, MAN, codes, count, months, note_text, other, step, years

MANY = "many_targets_or_repeated"
TELECOM = "전기통신금융사기피해방지및피해금환급에관한특별법위반"
EARLIER = {"committed_on": "2022-03-02", "before_final_judgment": True}


def in_2024(*counts, **fields):
    dated = [{"committed_on": "2024-02-01", **each} for each in counts]
    return assess({"indicted_on": "2024-09-02", "counts": dated, **fields})


def frauds(*amounts, **fields):
    return [count("사기", amount, **fields) for amount in amounts]


# Each with its authority, its 처단형 and its guideline range.
WORKED = {
    "one count a victim, 2014도16980": (
        frauds(3 * EOK, 2 * EOK, 2 * EOK),
        months(1, 180),
        years(2, 6),
    ),
    "the same as a total": (frauds(7 * EOK, largest_part=3 * EOK), months(1, 180), years(2, 6)),
    "one victim reaches the tier": (frauds(6 * EOK, EOK), years(3, 40), years(3, 6)),
    "that as a total": (frauds(7 * EOK, largest_part=6 * EOK), years(3, 40), years(3, 6)),
    "forty victims": (
        [count("사기", 8 * EOK, MANY, largest_part=2000 * MAN)],
        months(1, 180),
        years(2, 7),
    ),
    "spouses are one victim, 2023도13514": (frauds(57_500 * MAN), years(3, 30), years(3, 6)),
    "two companies, 2010도13801": (
        [count("업무상횡령", 4 * EOK), count("업무상횡령", 3 * EOK)],
        months(1, 180),
        months(16, 60),
    ),
    "those as a total": (
        [count("업무상횡령", 7 * EOK, largest_part=4 * EOK)],
        months(1, 180),
        months(16, 60),
    ),
    "several givers": (
        [count("수재", 6000 * MAN, largest_part=2000 * MAN)],
        months(1, 90),
        months(30, 84),
    ),
    "one habit, 2000도1899": (
        frauds(3 * EOK, 2 * EOK, 2 * EOK, habitual=True),
        years(3, 30),
        years(4, 7),
    ),
    "one habit, two counts": ([count("상습사기", 3 * EOK)] * 2, years(3, 30), years(4, 7)),
    "one habit, whatever the largest part": (
        [count("상습사기", 7 * EOK, largest_part=EOK)],
        years(3, 30),
        years(4, 7),
    ),
    "one habit under the tier": (
        frauds(2 * EOK, 2 * EOK, habitual=True),
        months(1, 180),
        months(30, 72),
    ),
    "aiding joins no sum, 2016노2422": (
        [count("사기", 3000 * MAN), count("사기방조", 2 * EOK)],
        months(1, 180),
        months(6, None),
    ),
    "one lie to two victims, 제40조": (
        frauds(3 * EOK, 3 * EOK, act="a"),
        months(1, 120),
        years(1, 4),
    ),
    "사기 with the telecom offence, 2025도7814": (
        [count("사기", 3000 * MAN, act=1), count(TELECOM, 3000 * MAN, act=1)],
        years(1, 30),
        months(6, 18),
    ),
    "a tier's minimum holds beside it": (
        [count("사기", 6 * EOK, act=1), count(TELECOM, 6 * EOK, act=1)],
        years(3, 30),
        years(3, 6),
    ),
    "교사, 제31조": ([count("사기교사", 2 * EOK)], months(1, 120), years(1, 4)),
    "교사 of a subordinate": (
        [count("사기교사", 2 * EOK, "피지휘자에 대한 교사")],
        months(1, 120),
        months(30, 72),
    ),
    "one scheme, 2011도8109": ([count("시세조종", 6 * EOK)], years(3, 30), years(3, 6)),
    "two schemes": ([count("시세조종", 3 * EOK)] * 2, years(1, 45), years(2, 6)),
}


@pytest.mark.parametrize("name", WORKED)
def test_worked_examples(name):
    counts, statutory, guideline = WORKED[name]
    result = in_2024(*counts)
    assert (result.statutory_range, result.guideline_range) == (statutory, guideline)
    assert all(each["citation"] for each in result.to_json()["steps"])


def test_forty_victims_allow_suspension_and_bring_no_employment_ban():
    result = in_2024(*WORKED["forty victims"][0])
    assert result.suspension_possible
    assert not note_text(result, "employment_ban")
    assert "2014도16980" in step(result, "offence_for_each_part")["citation"]


@pytest.mark.parametrize(
    ("entered", "warned"),
    [
        (count("사기", 8 * EOK), True),
        (count("배임", 5 * EOK), True),
        (count("수재", 3000 * MAN), True),
        (count("사기", {"from": EOK, "until": 6 * EOK}), True),
        (count("사기", 8 * EOK, largest_part=8 * EOK), False),
        (count("사기", 5 * EOK - 1), False),
        (count("상습사기", 8 * EOK), False),
        (count("시세조종", 8 * EOK), False),
    ],
)
def test_a_tier_that_may_rest_on_a_total_is_warned_of(entered, warned):
    assert ("one_victim_assumed" in codes(in_2024(entered))) == warned


def test_a_largest_part_known_roughly_spans_the_outcomes():
    result = in_2024(count("사기", 8 * EOK, largest_part={"from": 1, "until": 6 * EOK}))
    # 3년 halved after a rise of two types; 30년 + 10년 where one victim reaches the tier.
    assert (result.guideline_range, result.statutory_range) == (months(18, 72), months(1, 480))


def test_several_givers_fines_go_by_each_bribe():
    result = in_2024(*WORKED["several givers"][0])
    assert result.fine == FineRange(4000 * MAN, 15_000 * MAN)


@pytest.mark.parametrize(
    ("counts", "code"),
    [
        ([count("사기", EOK, largest_part=2 * EOK)], "part_above_amount"),
        ([count("사기", EOK, largest_part=0)], "part_zero"),
        ([count("사기미수", largest_part=EOK)], "part_without_amount"),
        ([count("시세조종", 8 * EOK, largest_part=EOK)], "part_foreign"),
        ([count("사기교사", EOK, aiding=True)], "aiding_and_instigating"),
        (
            [count("사기", EOK, act="a"), count("사기", EOK, act="a", **EARLIER)],
            "act_across_judgment",
        ),
        ([count("사기", EOK, reductions=["minor"])], "reduction_foreign"),
    ],
)
def test_what_cannot_be_is_refused(counts, code):
    with pytest.raises(InputError) as refusal:
        in_2024(*counts)
    assert refusal.value.code == code
    assert refusal.value.text("ko") != refusal.value.text("en")


def test_a_habit_reaches_eight_years_from_the_2025_edition():
    result = in_2024(*WORKED["one habit, 2000도1899"][0], indicted_on="2025-09-01")
    assert result.guideline_range == years(4, 8)


def test_a_habit_of_both_kinds_is_one_entry_under_the_table_with_more():
    result = in_2024(
        count("fraud", 2 * EOK, habitual=True), count("organised_fraud", 4 * EOK, habitual=True)
    )
    assert [entry.table for entry in result.entries] == ["fraud_organised"]
    assert (result.statutory_range, result.guideline_range) == (years(3, 30), years(6, 9))
    assert "habit_of_two_kinds" in codes(result)


def test_beside_aiding_only_the_lower_bound_of_ones_own_fraud_holds():
    result = in_2024(*WORKED["aiding joins no sum, 2016노2422"][0])
    assert (result.final_range, result.status) == (months(6, 180), "applies")
    assert in_2024(count("사기방조", 2 * EOK)).status == "reference"


@pytest.mark.parametrize(
    "marked", [EARLIER, {"committed_on": "2022-03-02", "reductions": ["prior_judgment"]}]
)
def test_a_final_judgment_in_between_gives_two_sentences(marked):
    """2016도18553"""
    result = in_2024(count("사기", 2 * EOK, **marked), count("사기", 4 * EOK))
    earlier = result.earlier_sentence
    assert (result.statutory_range, result.guideline_range) == (months(1, 120), years(1, 4))
    assert (earlier.guideline_range, earlier.status, result.status) == (
        years(1, 4),
        "reference",
        "applies",
    )
    assert earlier.statutory_range == (
        months(0.5, 60) if "reductions" in marked else months(1, 120)
    )
    assert result.to_json()["earlier_sentence"]["entries"][0]["amount"] == 2 * EOK
    assert "2014도469" in str(earlier.to_json()["warnings"])


def test_counts_all_before_the_judgment_are_one_sentence():
    result = in_2024(*frauds(2 * EOK, 4 * EOK, **EARLIER))
    assert (result.earlier_sentence, result.status) == (None, "reference")
    assert result.guideline_range == years(2, 6)


def test_a_judgment_cuts_a_habit_in_two_and_says_when_it_would_not():
    """99도2744; 2002도2029"""
    result = in_2024(count("상습사기", 3 * EOK, **EARLIER), count("상습사기", 3 * EOK))
    assert [each.statutory_range for each in result.sentences] == [months(1, 180)] * 2
    assert "habit_across_judgment" in codes(result)


def test_one_act_is_for_reference_and_its_sum_is_shown_too():
    document = in_2024(*frauds(3 * EOK, 3 * EOK, act="a")).to_json()
    assert document["status"] == "reference"
    (summed,) = document["other_readings"]
    assert (summed["code"], summed["guideline_range"]["text"]) == ("one_act_summed", "2년∼6년")


def test_one_act_enters_concurrence_as_one_count_and_keeps_a_lighter_offences_fine():
    """2012도3927"""
    result = in_2024(
        count("사기", 1000 * MAN, act="a"), count("수재", 1000 * MAN, act="a"), count("횡령", MAN)
    )
    assert result.statutory_range == months(1, 180)
    assert (result.fine, result.fine_alone) == (FineRange(2000 * MAN, 5000 * MAN), None)


def test_a_criminal_group_is_one_act_with_the_frauds_which_stay_concurrent():
    """서울고법 2017노209"""
    group = other("범죄단체활동", None, "10년 이하", act="a")
    result = in_2024(group, count("organised_fraud", 5000 * MAN, largest_part=3000 * MAN, act="a"))
    assert (result.statutory_range, result.guideline_range) == (months(1, 180), months(18, 36))


@pytest.mark.parametrize(("with_fraud", "status"), [(False, "applies"), (True, "reference")])
def test_a_collector_with_two_victims(with_fraud, status):
    counts = [
        count("organised_fraud", won, act=str(won), charge=charge)
        for won in (2000 * MAN, 3000 * MAN)
        for charge in ["telecom_fraud", *[None] * with_fraud]
    ]
    result = in_2024(*counts, indicted_on="2025-07-01")
    assert (result.statutory_range, result.guideline_range) == (years(1, 45), months(18, 36))
    assert (result.status, result.other_readings) == (status, [])


def test_the_two_charges_not_marked_as_one_act_are_warned_of():
    assert "may_be_one_act" in codes(in_2024(count("사기", EOK), count(TELECOM, EOK)))


def test_a_minor_gets_the_statutory_range_and_the_juvenile_act():
    result = in_2024(count("사기", 6 * EOK), defendant="minor")
    assert (result.status, result.final_range) == ("not_applicable", None)
    assert (result.statutory_range, result.statutory_range_if_reduced) == (
        years(3, 30),
        months(18, 180),
    )
    assert "장기(10년 이하)와 단기(5년 이하)" in note_text(result, "minors_term")
    reduced = in_2024(count("사기", 6 * EOK, reductions=["minor"]), defendant="minor")
    assert reduced.statutory_range == months(18, 180)


def test_co_offenders_answer_for_the_gain_of_all():
    """2011도8109: shares of 2억 and 4억."""
    assert in_2024(count("시세조종", 6 * EOK)).fine == FineRange(18 * EOK, 30 * EOK)


@settings(max_examples=60)
@given(st.sampled_from(["사기", "업무상횡령", "수재"]), amounts, st.integers(1, 4), st.floats(0, 1))
def test_a_total_with_its_largest_part_is_its_victims_entered_apart(offence, largest, times, share):
    apart = [*[largest] * times, *filter(None, [int(largest * share)])]
    one, several = (
        in_2024(count(offence, sum(apart), largest_part=largest)),
        in_2024(*(count(offence, won) for won in apart)),
    )
    assert (one.outcome, one.statutory_range, one.fine) == (
        several.outcome,
        several.statutory_range,
        several.fine,
    )
