import pytest

from tests.support.judgments import JUDGMENTS
from tests.support.terms import result_of


@pytest.mark.parametrize(("citation", "judgment"), [(each.citation, each) for each in JUDGMENTS])
def test_every_figure_that_the_court_printed(citation, judgment):
    result = result_of(*judgment.counts, edition="2023", discretionary_reduction=judgment.reduced)
    assert result.guideline_range == judgment.guideline_range
    if judgment.statutory_range:
        assert result.statutory_range == judgment.statutory_range
    if judgment.fine:
        assert result.fine == judgment.fine
