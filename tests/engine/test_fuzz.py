"""Any input gives a value or a clear error. `make fuzz` runs this for much longer."""

import json
import os
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.case_file import read_cases
from engine import Case, InputError, assess
from engine.basics import parse_range
from engine.reading import parse_amount, parse_date, parse_offence

fuzzing = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 400)))
PIECES = "0 1 5 9 12 31 000 2023 1.5 , . - ~ / ( ) 십 백 천 만 억 조 경 일 이 영 원 약 여 금 년 월 개월 부터 까지 이상 이하 무기 또는 million k years to or life feb ² ٣ ½ １ 億 \u200b \0"
typed = st.one_of(
    st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=12).map("".join),
    st.text(max_size=30),
)
SOUND = {
    parse_amount: lambda amount: (
        amount.readings and all(0 <= won <= 10**16 for won in amount.readings)
    ),
    parse_date: lambda period: period.first <= period.last,
    parse_range: lambda span: 0 < span.min_days <= (span.max_days or span.min_days),
    parse_offence: lambda match: match.offences,
}


def is_clear(error):
    return all(len(error.text(lang)) > 5 and error.text(lang).encode() for lang in ("ko", "en"))


@pytest.mark.parametrize("parse", SOUND)
@fuzzing
@given(typed)
def test_typed_values(parse, text):
    try:
        assert SOUND[parse](parse(text))
    except InputError as error:
        assert is_clear(error)


@pytest.mark.parametrize("parse", SOUND)
def test_long_input_is_refused_unread(parse):
    with pytest.raises(InputError, match="too long"):
        parse("1" * 10**6)


_leaves = st.one_of(
    st.none(),
    st.booleans(),
    st.integers(),
    st.floats(),
    typed,
    st.sampled_from(["other", "brokerage", "remorse", "2023", "\ud800"]),
)
_values = st.recursive(
    _leaves,
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(
            st.sampled_from(["from", "until", "min_days", "max_days", "life", "\ud800"]),
            inner,
            max_size=2,
        )
    ),
    max_leaves=4,
)
_count = st.dictionaries(
    st.sampled_from(
        [
            "offence",
            "name",
            "amount",
            "committed_on",
            "factors",
            "unknown",
            "reductions",
            "zone",
            "guideline_range",
            "statutory_range",
            "\ud800",
        ]
    ),
    _values,
    max_size=2,
)


@settings(fuzzing, max_examples=fuzzing.max_examples // 2)
@given(
    st.sampled_from([{"offence": "other"}, {"offence": "brokerage", "amount": 1}]),
    _count,
    st.dictionaries(st.sampled_from(list(Case.model_fields)), _values, max_size=1),
)
def test_case_files(base, count, fields):
    (read,) = read_cases(json.dumps({"counts": [base | count]} | fields).encode(), date(2026, 1, 1))
    try:
        assert is_clear(read) if isinstance(read, InputError) else assess(read).to_json()["steps"]
    except InputError as error:
        assert is_clear(error)
