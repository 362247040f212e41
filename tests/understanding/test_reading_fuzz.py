"""Any text gives a reading or a clear error. FUZZ_EXAMPLES makes this run for longer."""

import json
import os
from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.understanding.replies import (
    glossary,
    in_distress,
    masked,
    read_amount_reply,
    read_aside,
    read_date_reply,
    read_yes_no,
)
from bot.understanding.story import read_story
from engine.basics import AmountSpan, InputError, Period, won_text
from engine.law import law
from engine.reading import LARGEST_AMOUNT

fuzzing = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 200)), deadline=None)
PIECES = (
    "0 1 3 12 31 99 000 2024 0000 9999 1.5 010 99999999999 , . - ~ / ( ) * ? + \n 천 만 억 조 원 수 오 씩 번 중 대 이랑 미만 이상 "
    "거의 총 년 월 일 전 작년 올해 지난 겨울 말 부터 까지 기소 횡령 사기 배임 인지 뇌물 주가조작 자본시장법 코인 은행 별도로 아니 벌 받았 "
    "손해 갚았 초범 합의했 뭐예요 million half a hundred won may last ago months and ² ٣ ½ １ İ ﷺ \u200b \0 \ud800"
)
texts = st.one_of(
    st.lists(st.sampled_from([*PIECES.split(" "), *" " * 20]), max_size=25).map("".join),
    st.text(max_size=60),
)
days = st.dates(date(1990, 1, 1), date(2100, 1, 1))


def is_sound(value, today=date.max):
    if isinstance(value, Period):
        return value.first <= value.last <= today
    if isinstance(value, AmountSpan):
        return 0 <= value.least <= (value.least if value.most is None else value.most)
    return not isinstance(value, int) or 0 <= value <= LARGEST_AMOUNT


def is_clear(error):
    return all(len(error.text(lang).encode()) > 5 for lang in ("ko", "en"))


@fuzzing
@given(texts, days)
def test_stories(text, today):
    story = read_story(text, today)
    json.dumps(story.to_json(), ensure_ascii=False).encode()
    assert not set(story.facts) & set(story.denied)
    assert all(is_sound(v, today) for v in (story.indicted_on, story.amount, story.committed_on))
    for count in story.counts:
        assert count.offences and set(count.offences) <= law().offences.keys()
        assert len(set(count.offences)) == len(count.offences)
        assert is_sound(count.amount) and is_sound(count.committed_on, today)


@fuzzing
@given(texts)
def test_amount_replies(text):
    try:
        assert all(map(is_sound, read_amount_reply(text).values))
    except InputError as error:
        assert is_clear(error)


@fuzzing
@given(texts, days)
def test_date_replies(text, today):
    try:
        assert is_sound(read_date_reply(text, today), today)
    except InputError as error:
        assert is_clear(error)


@fuzzing
@given(texts)
def test_other_replies(text):
    glossary(text)
    in_distress(text)
    answer, aside = read_yes_no(text), read_aside(text)
    assert not (answer in ("yes", "no") and aside)


@fuzzing
@given(texts)
def test_masking_changes_only_digits(text):
    assert all(
        a == b or (a.isdigit() and b == "*") for a, b in zip(text, masked(text), strict=True)
    )


@fuzzing
@given(st.integers(10**6, 10**13), st.sampled_from(["ko", "en"]))
def test_an_amount_is_read_back_from_a_story_and_never_masked(won, lang):
    text = f"횡령 {won_text(won, lang)}"
    assert masked(text) == text
    assert read_story(text, date(2026, 1, 1)).counts[0].amount == won
