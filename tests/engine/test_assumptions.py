"""Nothing is assumed, refused or dropped without a word."""

import pytest

from engine import InputError
from engine.case import EditionChoice, facts_allowed
from engine.law import law
from tests.support.terms import EOK, codes, count, other, result_of, step, warning_text, years

EITHER = "미필적 고의로 기망행위를 저지른 경우 또는 기망행위의 정도가 약한 경우"


@pytest.mark.parametrize(
    ("entered", "fields", "possible"),
    [
        (count("사기미수"), {}, (True, True)),
        (count("사기미수", repeat_offence=True), {}, (False, False)),
        (count("사기미수", {"from": EOK}), {}, (True, True)),
        (count("사기", 60 * EOK), {"defendant": "minor"}, (False, True)),
        (other("절도", None, "6년 이하"), {}, (True, True)),
        (count("사기", EOK), {"defendant": "corporation"}, (False, False)),
    ],
)
def test_with_no_guideline_suspension_follows_the_statutory_range(entered, fields, possible):
    result = result_of(entered, **fields)
    assert (result.suspension_possible, result.suspension_possible_if_reduced) == possible
    assert bool(step(result, "suspension_lawful")) == possible[0]


@pytest.mark.parametrize("indicted", ["2024-03-04", "2025-09-01"])
def test_a_factor_of_which_the_table_has_one_half_is_left_open(indicted):
    result = result_of(count("organised_fraud", 2 * EOK, EITHER), indicted_on=indicted)
    assert "기망행위의 정도가 약한 경우" in warning_text(result, "factor_needs_half")
    assert (result.guideline_range, result.unknowns.best.guideline_range) == (
        years(2, 5),
        years(1.5, 3),
    )
    settled = result_of(
        count("organised_fraud", 2 * EOK, EITHER, "weak_deceit"), indicted_on=indicted
    )
    assert "factor_needs_half" not in codes(settled)


@pytest.mark.parametrize("guideline", law().guidelines.values(), ids=lambda each: each.id)
def test_every_fact_that_is_accepted_is_counted_or_warned_of(guideline):
    act = law().criminal_act
    for edition in guideline.editions.values():
        for table in edition.tables.values():
            offence = next(iter(table.offences))
            allowed = facts_allowed(offence, EditionChoice(edition, edition.beside, ""))
            exceptions = {fact for unless in table.exceptions.values() for fact in unless}
            for fact in allowed - act.facts_of_any_offence - exceptions - table.facts.keys():
                result = result_of(
                    count(offence, 100 * EOK, fact), editions={guideline.id: edition.id}
                )
                tables = [each.tables[table.id] for each in (edition, edition.beside) if each]
                counted = any(law().logic.consequences[fact] & each.facts.keys() for each in tables)
                assert counted or codes(result) & {"fact_not_in_edition", "factor_needs_half"}


def test_factors_on_a_count_with_no_guideline_are_warned_of():
    result = result_of(count("사기", EOK), count("사기방조", EOK, "처벌불원"))
    assert "처벌불원" in warning_text(result, "facts_without_guideline")


@pytest.mark.parametrize(
    ("name", "amount", "warned"),
    [
        ("특정경제범죄가중처벌등에관한법률위반(사기)", 3 * EOK, True),
        ("특경법위반(업무상횡령)", 3 * EOK, True),
        ("보험사기방지법 제11조", 3 * EOK, True),
        ("특경법 사기", 5 * EOK, False),
        ("사기", 3 * EOK, False),
    ],
)
def test_a_charge_that_its_amount_does_not_bear_out_is_warned_of(name, amount, warned):
    assert ("charge_against_amount" in codes(result_of(count(name, amount)))) == warned


def test_voice_phishing_says_which_provision_was_assumed():
    assert "제347조" in warning_text(result_of(count("보이스피싱", EOK)), "offence_in_doubt")
    assert "offence_in_doubt" not in codes(
        result_of(count("보이스피싱", EOK, charge="telecom_fraud"))
    )


def test_a_date_across_a_change_is_refused_only_where_the_sides_differ():
    assert result_of(count("사기", 7 * EOK, committed_on="2025-12")).statutory_range == years(3, 30)
    assert "date_spans_edition" in codes(result_of(count("사기", 2 * EOK), indicted_on="2025"))
    for entered, indicted in [
        (count("사기", 3 * EOK, committed_on="2025-12"), None),
        (count("사기", 7 * EOK, largest_part=6 * EOK, committed_on="2025-12"), None),
        (count("사기", 50 * EOK), "2025"),
    ]:
        with pytest.raises(InputError, match="changed"):
            result_of(entered, indicted_on=indicted)


@pytest.mark.parametrize("word", ["피해금", "피해자산"])
@pytest.mark.parametrize(("day", "unseen"), [("2026-09-30", False), ("2026-10-01", True)])
def test_the_telecom_act_goes_by_either_name_at_any_date(word, day, unseen):
    name = f"전기통신금융사기피해방지및{word}환급에관한특별법위반"
    result = result_of(count(name, EOK, committed_on=day))
    assert result.statutory_range == years(1, 30)
    assert ("제21503호" in warning_text(result, "penalty_in_doubt")) == unseen


@pytest.mark.parametrize(("indicted", "counted"), [("2023-06-30", True), ("2023-07-01", False)])
def test_old_age_was_a_ground_for_securities_offences_before_2023(indicted, counted):
    result = result_of(count("시세조종", EOK, "피고인이 고령"), indicted_on=indicted)
    grounds = result.to_json()["entries"][0]["suspension_grounds"]
    assert ("elderly" in grounds["general_positive"]) == counted
    assert ("fact_not_in_edition" in codes(result)) != counted
