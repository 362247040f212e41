"""Counts that another table takes in, and the names under which releases knew them."""

import pytest

from engine import InputError, assess

FRAUD = {"offence": "사기", "amount": "2억"}


def result_of(*counts, indicted_on="2024-09-02"):
    named = [{"offence": each} if isinstance(each, str) else each for each in counts]
    return assess({"indicted_on": indicted_on, "counts": named})


def codes(result):
    return {warning.code for warning in result.warnings}


def test_a_use_goes_only_with_the_offence_that_made_that_kind_of_document():
    # The forged paper served the fraud (가중 2년6월 - 6년); the registration adds half of 3년.
    result = result_of(FRAUD, {"offence": "공정증서원본불실기재", "type": 2}, "위조공문서행사")
    assert result.guideline_range.text("ko") == "2년 6개월∼7년 6개월"


def test_an_attempted_use_does_not_make_the_forger_a_user():
    result = result_of("사문서위조", "위조사문서행사미수")
    assert [entry.zone for entry in result.entries] == ["basic", None]


def test_a_forgery_serves_a_fraud_that_was_only_aided():
    result = result_of(FRAUD | {"aiding": True}, "사문서위조")
    assert (result.status, result.guideline_range.text("ko")) == ("reference", "2년 6개월∼6년")


def test_facts_on_a_count_that_is_taken_in_are_warned_of():
    forgery = {"offence": "사문서위조", "factors": ["instigated_subordinate"]}
    assert "facts_on_taken_count" in codes(result_of(FRAUD, forgery))


def test_an_open_type_that_may_be_taken_in_is_warned_of():
    counts = [{"offence": "시세조종", "amount": "3억"}, "criminal_proceeds"]
    assert "type_may_be_taken_in" in codes(result_of(*counts, indicted_on="2026-09-01"))


@pytest.mark.parametrize(
    "name",
    ["forgery_in_fraud", "사문서위조", "문서변조", "위조공문서행사", "형법 제231조", "공문서위조"],
)
def test_the_released_charge_for_a_public_document_stands_beside_any_name(name):
    result = result_of(FRAUD, {"offence": name, "charge": "official_document_forgery"})
    # 형법 제225조 allows 10년, and so raises the top to 15년 even beside the old 사기.
    assert result.case.counts[1].offence in ("public_forgery", "public_uttering")
    assert result.guideline_range.text("ko") == "2년 6개월∼6년"


def test_that_charge_does_not_turn_another_offence_into_a_forgery():
    with pytest.raises(InputError):
        result_of(FRAUD | {"charge": "official_document_forgery"})


def test_a_stated_type_prevails_over_the_one_that_a_name_shows():
    assert result_of({"offence": "범죄이용목적 접근매체 대여", "type": 1}).entries[0].type == 1


def test_many_small_invoices_bring_no_more_than_three_times_the_tax():
    count = {"offence": "false_tax_invoices", "amount": "60억", "largest_part": {"until": "29억"}}
    assert result_of(count).fine_alone.max_won == 1_800_000_000


def test_a_bribe_that_cannot_be_valued_is_not_a_small_one():
    grounds = result_of({"offence": "뇌물수수", "amount": "incalculable"}).suspensions[0].grounds
    assert not any(grounds.values())
