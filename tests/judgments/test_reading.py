"""What is read from each layout, however the text was broken or spelled."""

import json
import pickle
import unicodedata

import pytest

from engine import InputError
from engine.checking import check_judgment, looks_like_judgment
from tests.judgments.score import wrapped
from tests.judgments.texts import (
    EMBEZZLEMENT,
    GENERAL_FRAUD,
    PROSE,
    RANGE_FIRST,
    STEP_BY_STEP,
    TODAY,
    WHOLE,
    entry,
    section,
)

# Who, the sentence, and each entry's table, type and bounds. Terms are in months.
READ = {
    TODAY: [
        (
            "피고인",
            48,
            [("embezzlement", 3, 24, 60), ("fraud_general", 1, 12, 45), ("other", 1, 1, 8)],
        )
    ],
    WHOLE: [
        ("1번째 피고인", 42, [("embezzlement", 3, 36, 72)]),
        ("2번째 피고인", 5, [("fraud_general", 2, 20 / 3, 30)]),
    ],
    STEP_BY_STEP: [
        ("피고인 A", 12, [("fraud_organised", 1, 12, 30)]),
        ("피고인 C", 10, [("fraud_organised", 1, 12, 30)]),
        ("피고인 B", 120, [("market_fairness", 4, 60, 108)]),
    ],
    RANGE_FIRST: [("피고인", None, [("fraud_general", 3, 32, 84), ("embezzlement", 1, 4, 16)])],
    PROSE: [("피고인", 14, [("embezzlement", 2, 12, 36)])],
}
SPELLINGS = {
    "as written": lambda text: text,
    "hard breaks": lambda text: wrapped(text, 31),
    "page numbers": lambda text: text.replace("\n", "\r\n\r\n- 3 -\r\n"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "other marks": lambda text: text.replace("∼", "～").replace("·", "ㆍ").replace(" ", "\u3000"),
}


def summary(check):
    return [
        (
            each.who,
            each.sentence_days and each.sentence_days / 30,
            [
                (e.table, e.type, e.printed.min_days / 30, e.printed.max_days / 30)
                for e in each.entries
            ],
        )
        for each in check.defendants
    ]


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("text", READ, ids=["today", "whole", "steps", "range first", "prose"])
def test_each_layout_is_read_and_agrees(text, spelling):
    check = check_judgment(SPELLINGS[spelling](text))
    assert summary(check) == READ[text]
    assert {each.verdict for each in check.defendants} == {"agrees"}
    assert {f.code for each in check.defendants for f in each.findings} <= {"other_guideline"}


@pytest.mark.parametrize("text", [TODAY, STEP_BY_STEP], ids=["today", "steps"])
def test_a_paste_that_lost_its_line_breaks(text):
    assert summary(check_judgment(" ".join(text.split()))) == READ[text]


@pytest.mark.parametrize(
    ("printed", "days"),
    [
        ("2년 6개월∼5년", (900, 1800)),
        ("2년6월-5년", (900, 1800)),
        ("3~6년", (1080, 2160)),
        ("2년 6월 내지 5년", (900, 1800)),
        ("1년부터 징역 3년까지", (360, 1080)),
        ("10월 이하", (30, 300)),
        ("~10월", (30, 300)),
        ("~ 징역 1년", (30, 360)),
        ("11년 이상, 무기", (3960, None)),
        ("6과 2/3월-3년", (200, 1080)),
        ("6개월 20일 ~ 4년 10일", (200, 1450)),
        ("15년∼무기 이상", (5400, None)),
    ],
)
def test_ranges_as_courts_word_them(printed, days):
    (defendant,) = check_judgment(section(entry("강도범죄", 1, "없음", "기본", printed))).defendants
    assert defendant.entries[0].printed[:2] == days


@pytest.mark.parametrize(
    ("path", "table"),
    [
        ("배임수증재범죄 > 01. 배임수재", "commercial_taking"),
        ("강도범죄 > 01. 일반적 기준", "other"),
        ("뇌물범죄 > 01. 뇌물수수", "official_taking"),
        ("증권·금융범죄 > 02. 금융범죄 > 가. 금융기관 임직원의 수재·알선수재", "bribe_taking"),
        ("증권·금융범죄군, 금융기관 임직원에 대한 증재", "bribe_giving"),
        ("금융범죄 > 금융기관 임직원 직무에 관한 알선수재", "brokerage"),
        ("증권범죄 > 자본시장의 투명성 침해 범죄", "market_transparency"),
        ("배임범죄", "embezzlement"),
    ],
)
def test_a_path_names_its_table(path, table):
    (defendant,) = check_judgment(section(entry(path, 1, "없음", "기본", "4월∼1년"))).defendants
    assert defendant.entries[0].table == table


def test_figures_hold_ids_and_numbers_alone():
    check = pickle.loads(pickle.dumps(check_judgment(WHOLE)))
    first, second = json.loads(json.dumps([each.figures() for each in check.defendants]))
    assert first == {
        "who": "1번째 피고인",
        "sentence_days": 1260,
        "no_guideline_count": False,
        "discretionary_reduction": True,
        "statutory": [540, 5400],
        "entries": [
            {
                "table": "embezzlement",
                "offences": ["breach_of_trust"],
                "type": 3,
                "zone": "aggravated",
                "risen": 0,
                "facts": ["mass_or_serious_harm"],
                "facts_complete": True,
                "range": [1080, 2160],
                "edition": "2022",
            }
        ],
    }
    assert (second["discretionary_reduction"], second["entries"][0]["risen"]) == (False, 1)
    assert second["entries"][0]["facts"] == ["victim_forgives"]
    shown = json.dumps(
        check_judgment(WHOLE.replace("3년∼6년", "3년∼7년")).to_json("ko"), ensure_ascii=False
    )
    assert "7년" in shown and "홍길동" not in shown


def test_the_sentence_is_placed_against_the_range():
    positions = [each.sentence_position for each in check_judgment(STEP_BY_STEP).defendants]
    assert positions == ["within", "below", "above"]


def test_an_order_with_a_heading_for_each_defendant():
    order = "주 문\n[피고인 A]\n피고인을 징역 2년에 처한다.\n[피고인 B]\n피고인을 징역 7년에 처한다.\n이 유\n"
    check = check_judgment(order + STEP_BY_STEP.partition("3. 선고형")[0])
    assert [each.sentence_days for each in check.defendants] == [720, None, 2520]


def test_a_footnote_mark_after_the_sentence():
    assert (
        check_judgment(TODAY.replace("결정: 징역 4년", "결정: 징역 4년2)"))
        .defendants[0]
        .sentence_days
        == 1440
    )


def test_two_sentences_for_one_defendant_are_two_calculations():
    first = section(entry(EMBEZZLEMENT, 1, "없음", "기본", "4월∼1년 4월"), statutory="1월∼5년")
    second = section(entry(GENERAL_FRAUD, 1, "없음", "기본", "6월∼1년 6월"), statutory="1월∼10년")
    check = check_judgment(first + second.removeprefix("양형의 이유"))
    assert [[e.table for e in each.entries] for each in check.defendants] == [
        ["embezzlement"],
        ["fraud_general"],
    ]


@pytest.mark.parametrize(
    "text", ["주 문\n피고인을 벌금 300만 원에 처한다.\n이 유\n범죄사실", "a shopping list"]
)
def test_a_text_with_no_calculation_is_unchecked(text):
    (defendant,) = check_judgment(text).defendants
    assert (defendant.verdict, [f.code for f in defendant.findings]) == (
        "unchecked",
        ["no_calculation"],
    )


def test_no_text_is_an_error():
    with pytest.raises(InputError, match="no text"):
        check_judgment(" \n- -\n")


@pytest.mark.parametrize(
    "text",
    [
        *READ,
        "[권고영역 및 권고형의 범위] 기본영역, 징역 1년~3년",
        "양형의 이유\n피고인이 초범인 점을 참작한다.",
    ],
    ids=range(7),
)
def test_a_paste_looks_like_a_judgment(text):
    assert looks_like_judgment(text)


@pytest.mark.parametrize(
    "story",
    [
        "1심에서 징역 2년을 받았어요. 양형의 이유를 보니 합의가 안 돼서래요. 항소하면 줄까요?",
        "회삿돈 3억을 횡령했습니다. 양형기준상 권고형이 얼마인가요?",
        "변호사님이 기본영역 징역 1년~3년이라고 하던데 맞나요? 사기 2억입니다",
        "양형의 이유가 뭔가요",
        "처단형의 범위가 어떻게 되나요",
    ],
)
def test_a_story_does_not(story):
    assert not looks_like_judgment(story)
