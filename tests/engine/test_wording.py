"""Figures that are right must also read right."""

from tests.support.terms import EOK, count, result_of


def test_an_amount_with_no_top_is_never_printed_as_an_exact_one():
    steps = [step.text("ko") for step in result_of(count("횡령", {"from": 2 * EOK})).steps]
    assert any("300억 원 이상 → 제5유형" in step for step in steps)
    assert not [step for step in steps if "300억 원 →" in step or "300억 원," in step]


def test_what_two_statutes_both_say_is_said_once_and_cites_both():
    result = result_of(count("시세조종", 7 * EOK), count("횡령", 7 * EOK))
    (note,) = [each for each in result.notes if each.code == "disqualification"]
    assert note.citation.ko == "자본시장법 제443조 제3항; 형법 제358조"
