"""An amount that is known only roughly."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError
from tests.support.strategies import amounts
from tests.support.terms import EOK, codes, count, months, result_of, warning_text, years


def between(least, most):
    return {"from": least, "until": most}


def test_a_span_across_a_threshold_gives_both_outcomes_and_names_the_threshold():
    result = result_of(count("시세조종", between(3 * EOK, 7 * EOK), committed_on="2022"))
    assert (result.final_range, result.fine) == (years(1, 6), (9 * EOK, 35 * EOK))
    assert result.to_json()["entries"][0]["types"] == [2, 3]
    assert "갈리는 금액은 5억 원" in warning_text(result, "amount_span")


def test_a_span_within_one_type_gives_that_type():
    result = result_of(count("사기", between(EOK, 5 * EOK - 1)))
    assert (result.final_range, result.to_json()["entries"][0]["type"]) == (years(1, 4), 2)


def test_an_unknown_amount_spans_the_table_and_leaves_the_fine_out():
    assert result_of(count("횡령", "unknown")).guideline_range == months(4, 96)
    result = result_of(count("내부자거래", "unknown"))
    assert (result.guideline_range, result.fine) == (months(6, 132), None)
    assert codes(result) >= {"amount_span", "fine_needs_gain"}


@pytest.mark.parametrize("amount", ["1억~3억", between(2, 1), {}, {"from": 1, "to": 2}])
def test_a_span_that_is_text_backwards_or_misspelt_is_an_error(amount):
    with pytest.raises(InputError, match="amount"):
        result_of(count("사기", amount))


@given(
    st.sampled_from(["시세조종", "수재", "증재", "횡령", "사기", "조직적 사기"]),
    st.lists(st.lists(amounts, min_size=3, max_size=3).map(sorted), min_size=1, max_size=3),
    st.sampled_from([[], ["자수"], ["피지휘자에 대한 교사"]]),
)
def test_every_exact_amount_within_the_spans_gives_a_range_within_theirs(offence, triples, facts):
    whole = result_of(*(count(offence, between(low, high), *facts) for low, _, high in triples))
    exact = result_of(*(count(offence, middle, *facts) for _, middle, _ in triples))
    for outer, inner in zip(whole.outcome, exact.outcome, strict=True):
        assert outer.spanning(inner) == outer
