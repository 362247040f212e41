"""Cases that the engine accepts, for property tests."""

from functools import cache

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


# Built once: making a strategy costs more than drawing from it.
_offences = st.sampled_from([*law().offences, "other"])
_dates = st.sampled_from(_DATES)
_spans = st.sampled_from([*_RANGES, None])
_rarely = st.sampled_from([False] * 7 + [True])


@cache
def _facts_of(offence):
    table = law().usual_table(offence)
    facts = law().criminal_act.facts_of_any_offence.union(table.facts_of[offence] if table else ())
    return st.lists(st.sampled_from(sorted(facts)), max_size=6, unique=True)


@st.composite
def _counts(draw):
    offence = draw(_offences)
    listed = draw(_facts_of(offence))
    known = draw(st.integers(0, len(listed)))
    count = {
        "offence": offence,
        "factors": listed[:known],
        "unknown": listed[known : known + 2],
        "committed_on": draw(_dates),
        "repeat_offence": draw(_rarely),
        "aiding": draw(_rarely),
        "before_final_judgment": draw(_rarely),
        "act": "one" if draw(_rarely) else None,
        "reductions": [name for name in ("surrender", "diminished_capacity") if draw(_rarely)],
    }
    if offence != "other":
        flags = {flag: True for flag in law().offences[offence].flags if draw(_rarely)}
        count |= flags | {"amount": draw(amounts)}
        if law().parts_of(offence) and draw(_rarely):
            count["largest_part"] = max(count["amount"] // draw(st.integers(1, 40)), 1)
        return count
    return count | {
        "name": "횡령",
        "guideline_range": draw(_spans),
        "statutory_range": draw(_spans),
    }


def accepted(case):
    try:
        return bool(assess(case).entries)
    except InputError:
        return False


_indictments = st.sampled_from(
    [None, "2023-01-02", "2024-03-04", "2025-09-01", "2026-08-03", "not_yet"]
)
_count_lists = st.lists(_counts(), min_size=1, max_size=4)


@st.composite
def _cases(draw):
    indicted, counts = draw(_indictments), draw(_count_lists)
    return {
        "indicted_on": indicted,
        "discretionary_reduction": draw(st.booleans()),
        "counts": counts,
    }


cases = _cases().filter(accepted)
