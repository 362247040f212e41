"""What the chart shows, and that it can be sent and read."""

from io import BytesIO

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from PIL import Image

from bot.documents.chart_rows import chart_rows
from engine import Range, assess
from tests.documents import cases
from tests.documents.cases import other
from tests.documents.readers import made
from tests.support import strategies

YEAR, MONTH = 360, 30
SENTENCE_GREEN = (0x0B, 0x7A, 0x45)


def rows_of(case, sentence_days=None):
    return {row.label: row for row in chart_rows(assess(case), "ko", sentence_days)}


def picture(case, lang="ko", **options):
    return Image.open(BytesIO(made("chart", case, lang, **options)))


def test_one_entry_stands_with_its_three_zones():
    assert {label: row.span for label, row in rows_of(cases.ONE).items()} == {
        "시세조종": Range(4 * YEAR, 7 * YEAR),
        "감경영역": Range(18 * MONTH, 4 * YEAR),
        "기본영역": Range(3 * YEAR, 6 * YEAR),
        "● 가중영역": Range(4 * YEAR, 7 * YEAR),
        "법률상 처단형": Range(3 * YEAR, 30 * YEAR),
        "권고 형량": Range(4 * YEAR, 7 * YEAR),
    }


def test_each_entry_says_what_it_adds():
    rows = rows_of(cases.FOUR)
    assert rows["1. 시세조종"].detail.endswith("상한 전부 · 하한을 정함")
    assert rows["2. 업무상횡령"].detail.endswith("상한의 1/2 가산")
    assert rows["3. 사기"].detail.endswith("상한의 1/3 가산")
    assert rows["4. 배임증재"].detail.endswith("더하지 않음")
    assert rows["4. 배임증재"].span == Range(4 * MONTH, 10 * MONTH)
    assert rows["다수범죄 처리 후"].span == Range(4 * YEAR, 10 * YEAR + 4 * MONTH)


def test_beside_a_count_without_a_guideline_no_upper_bound_is_added():
    rows = rows_of(cases.FIVE)
    assert "양형기준이 없는 죄 1개" in rows["상법위반"].detail
    assert rows["다수범죄 처리 후"].span == Range(4 * YEAR, None)
    assert not [row for row in rows.values() if "상한" in row.detail]


def test_the_last_of_many_is_shown_when_it_sets_the_lower_bound():
    wide = [other(f"죄 {n}", "6개월~9년") for n in range(20)]
    rows = rows_of(cases.case(cases.MANIPULATION, *wide))
    assert rows["21. 시세조종"].detail.endswith("하한을 정함")
    assert rows["그 밖의 15개 범죄"].span == Range(6 * MONTH, 9 * YEAR)


def test_a_span_shows_each_type_and_a_provisional_cell_the_older_edition():
    rows = rows_of(cases.SPAN)
    assert (rows["제2유형"].span, rows["제3유형"].span) == (
        Range(YEAR, 3 * YEAR),
        Range(2 * YEAR, 5 * YEAR),
    )
    # 9년 + 6년 × 1/2
    assert rows_of(cases.PROVISIONAL)["2023년 기준으로는"].span.max_days == 12 * YEAR


def test_the_sentence_is_marked_further_right_the_longer_it_is():
    def marked_at(**options):
        image = picture(cases.ONE, **options)
        green = [
            sum(image.getpixel((x, y)) == SENTENCE_GREEN for y in range(0, image.height, 4))
            for x in range(0, image.width, 4)
        ]
        return green.index(max(green)) if any(green) else None

    assert marked_at() is None
    assert marked_at(sentence_days=4 * YEAR) < marked_at(sentence_days=6 * YEAR)
    assert marked_at(sentence_days=40 * YEAR) is not None


@pytest.mark.parametrize("counts", [100, 1000])
def test_many_counts_still_fit_a_phone(counts):
    # Telegram shrinks a photo whose longer side is over 2,560 pixels.
    assert max(picture(cases.many(counts), "en", sentence_days=YEAR).size) <= 2560


@settings(max_examples=25, deadline=None, derandomize=True, phases=[Phase.generate])
@given(strategies.cases, st.sampled_from(["ko", "en"]))
def test_any_case_shows_every_entrys_range_and_the_result(case, lang):
    result = assess(case)
    rows = chart_rows(result, lang)
    assert [row.span for row in rows if row.tone == "entry" and row.span] == [
        e.range for each in result.sentences for e in each.entries if e.range
    ]
    finals = [each.final_range for each in result.sentences if each.entries]
    assert [row.span for row in rows if row.tone == "final"] == finals
    assert max(picture(case, lang).size) <= 2560
