"""Cases that the engine accepts, for property tests."""

from hypothesis import strategies as st

from engine import InputError, assess
from engine.law import law

_EDGES = [10**7, 2 * 10**7, 3 * 10**7, 5 * 10**7, 10**8, 5 * 10**8, 5 * 10**9, 3 * 10**10]
amounts = st.one_of(
    st.builds(int.__add__, st.sampled_from(_EDGES), st.integers(-1, 1)),
    st.integers(1, 2 * 10**8),
    st.integers(1, 10**11),
)
_RANGES = ["6개월~2년", "2년~5년", "10년 이하", "3년 이상", "무기 또는 5년 이상"]
_DATES = [None, "2011-06-02", "2016-02-26", "2018-01-01", "2018-12-01", "2022-05-01"]


def _facts_of(offence):
    table = law().usual_table(offence)
    return sorted(
        law().criminal_act.facts_of_any_offence.union(table.facts_of[offence] if table else ())
    )


@st.composite
def _counts(draw):
    offence = draw(st.sampled_from([*law().offences, "other"]))
    facts = st.sampled_from(_facts_of(offence))
    listed = draw(st.lists(facts, max_size=6, unique=True))
    known = draw(st.integers(0, len(listed)))
    rarely = st.sampled_from([False] * 7 + [True])
    count = {
        "offence": offence,
        "factors": listed[:known],
        "unknown": listed[known : known + 2],
        "committed_on": draw(st.sampled_from(_DATES)),
        "repeat_offence": draw(rarely),
        "aiding": draw(rarely),
        "reductions": [name for name in ("surrender", "diminished_capacity") if draw(rarely)],
    }
    if offence != "other":
        flags = {flag: True for flag in law().offences[offence].flags if draw(rarely)}
        return count | flags | {"amount": draw(amounts)}
    spans = st.sampled_from([*_RANGES, None])
    return count | {"name": "횡령", "guideline_range": draw(spans), "statutory_range": draw(spans)}


def accepted(case):
    try:
        return bool(assess(case).entries)
    except InputError:
        return False


@st.composite
def _cases(draw):
    indicted = draw(
        st.sampled_from([None, "2023-01-02", "2024-03-04", "2025-09-01", "2026-08-03", "not_yet"])
    )
    counts = draw(st.lists(_counts(), min_size=1, max_size=4))
    return {
        "indicted_on": indicted,
        "discretionary_reduction": draw(st.booleans()),
        "counts": counts,
    }


cases = _cases().filter(accepted)
