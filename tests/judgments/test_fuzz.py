"""Any text or file gives a check or a clear error. `FUZZ_EXAMPLES` makes it run longer."""

import json
import os
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.files import text_of
from bot.screens.check import check_screen
from engine import InputError
from engine.checking import check_judgment, looks_like_judgment
from tests.judgments.files import docx_of, hwpx_of, pdf_of
from tests.judgments.texts import PROSE, RANGE_FIRST, STEP_BY_STEP, TODAY, WHOLE

fuzzing = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 200)))
TEXTS = [TODAY, WHOLE, STEP_BY_STEP, RANGE_FIRST, PROSE]
LINES = sorted({line[:160] for text in TEXTS for line in text.splitlines()})
ODD = "0년 0일 99년 무기 이상 이하 ~ - ( ) [ ] { } : , 제0유형 제9유형 0단계상승 2단계상승 특별기본영역 피고인들 내지 각 6과1/0월 0억원미만 ① ٣년 \ue000 \ud800 \x1b \n \n"
WORDS = sorted({word for line in LINES for word in line.split()} | set(ODD.split(" ")))
pieces = st.one_of(st.sampled_from(WORDS), st.sampled_from(ODD.split(" ")), st.text(max_size=4))


@st.composite
def edited(draw):
    text = draw(st.sampled_from(TEXTS))
    for _ in range(draw(st.integers(1, 6))):
        start = len(text) - draw(st.integers(0, min(len(text), 900)))
        text = text[:start] + draw(pieces) + text[start + draw(st.integers(0, 12)) :]
    return text


def is_shown_or_refused(read):
    try:
        check = check_judgment(read())
    except InputError as error:
        return all(error.text(lang) for lang in ("ko", "en"))
    for lang in ("ko", "en"):
        json.dumps(check.to_json(lang), ensure_ascii=False).encode()
        assert "\x1b" not in check_screen(check, lang).text
    return all(
        json.dumps(each.figures()["entries"], ensure_ascii=False).isascii()
        for each in check.defendants
    )


@fuzzing
@given(
    edited()
    | st.lists(pieces, max_size=40).map(" ".join)
    | st.lists(st.sampled_from(LINES), max_size=25).map("\n".join)
)
def test_any_text(text):
    assert looks_like_judgment(text) in (True, False)
    assert is_shown_or_refused(lambda: text)


@cache
def saved(save):
    return save(TODAY)


@fuzzing
@given(
    st.sampled_from([pdf_of, docx_of, hwpx_of, str.encode]),
    st.floats(0, 1),
    st.integers(0, 99),
    st.binary(max_size=9),
)
def test_any_damage_to_a_file(save, share, lost, put):
    content = saved(save)
    at = int(share * len(content))
    assert is_shown_or_refused(lambda: text_of(content[:at] + put + content[at + lost :]))
