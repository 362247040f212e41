"""What the worksheet says. Ranges are the guidelines' cells, combined by hand."""

import pytest

from bot.documents.blocks import Grid
from bot.documents.fact_tables import MOST_TABLED
from bot.documents.rendering import worksheet_text
from bot.documents.worksheet import worksheet
from engine import assess
from engine.law import law
from tests.documents import cases
from tests.documents.cases import EOK, case, count
from tests.documents.readers import made


def lines(case, lang="ko", **options):
    return made("text", case, lang, **options).decode().splitlines()


def grids(case, heading):
    blocks = worksheet(assess(case), "ko", True, None, None)
    return [
        [[cell.text for cell in row] for row in block.rows]
        for block in blocks
        if isinstance(block, Grid) and heading in [column.heading for column in block.columns]
    ]


def factor_state(case, words):
    (state,) = [row[3] for grid in grids(case, "양형인자") for row in grid if words in row[2]]
    return state


def test_reasons_follow_a_judgments_order():
    # 7년 + 5년 × 1/2 + 2년 6개월 × 1/3 = 10년 4개월
    expected = [
        "1. 법률상 처단형의 범위",
        "징역 3년∼45년 및 벌금 75억 원∼125억 원",
        "2. 양형기준에 따른 권고형의 범위",
        "가. 제1범죄(시세조종)",
        "[권고영역 및 권고형의 범위] 가중영역, 징역 4년∼7년",
        "나. 제2범죄(업무상횡령)",
        "[권고영역 및 권고형의 범위] 기본영역, 징역 2년∼5년",
        "다. 제3범죄(사기)",
        "[권고영역 및 권고형의 범위] 감경영역, 징역 10개월∼2년 6개월",
        "라. 제4범죄(배임증재)",
        "마. 다수범죄 처리기준에 따른 권고형의 범위: 징역 4년∼10년 4개월",
        "3. 선고형의 결정",
    ]
    for text in (lines(cases.FOUR), worksheet_text(assess(cases.FOUR), "ko").splitlines()):
        assert [line for line in text if line in expected] == expected


def test_a_count_without_a_guideline_leaves_the_top_to_the_statute():
    text = lines(cases.FIVE)
    assert "마. 상법위반: 양형기준이 설정되지 않은 범죄" in text
    assert "사. 처단형에 따라 수정된 권고형의 범위: 징역 4년∼45년" in text


@pytest.mark.parametrize("name", cases.ALL)
def test_every_step_and_warning_is_there(name):
    result, text = assess(cases.ALL[name]), "\n".join(lines(cases.ALL[name], "en"))
    for step in result.steps_of("scope", "entry", "combining", "statute", "fine", "correction"):
        assert step.citation("en") in text
    for warning in result.warnings:
        assert warning.text("en") in text
        assert warning.text("en") in worksheet_text(result, "en")


def test_the_reduced_figures_are_given_and_cited():
    (rows,) = grids(cases.ONE, "근거")
    statutory = next(row for row in rows if row[0] == "법률상 처단형")
    assert statutory[1:3] == ["3년∼30년", "1년 6개월∼15년"]
    assert "제443조" in statutory[3]
    assert "제53조" in statutory[3]


def test_counts_say_where_each_went():
    (rows,) = grids(
        cases.case(count("fraud", 4 * EOK), count("fraud", 3 * EOK), count("forgery_in_fraud")),
        "죄명",
    )
    assert [row[2] for row in rows] == ["4억 원", "3억 원", "–"]
    assert [row[4] for row in rows] == ["금액 합산", "금액 합산", "따로 더하지 않고 처단형에 반영"]


@pytest.mark.parametrize(
    ("words", "state"),
    [
        ("범행수법이 매우", "예"),
        ("의도적으로 은닉", "아니요"),
        ("정도가 경미", "모름"),
        ("피지휘자", "묻지 않음"),
    ],
)
def test_a_factor_has_one_of_four_states(words, state):
    assert factor_state(cases.ONE, words) == state


def test_grounds_stand_in_the_guidelines_grid():
    (rows,) = grids(cases.ONE, "부정적")
    assert ["주요 참작사유", "범행수법이 매우 불량한 경우", "예"] in [row[:3] for row in rows]
    assert ("일반 참작사유", "진지한 반성") in [(row[0], row[3]) for row in rows]


@pytest.mark.parametrize(("until", "state"), [(4 * EOK, "예"), (8 * EOK, "모름")])
def test_a_factor_that_turns_within_a_span_is_unknown(until, state):
    embezzled = case(count("embezzlement", {"from": 3 * EOK, "until": until}))
    assert factor_state(embezzled, "업무상 횡령") == state


@pytest.mark.parametrize(
    ("least", "most", "states"),
    [(5, 9, ["아니요", "예"]), (5, 30, ["아니요", "모름"]), (30, 300, ["모름", "아니요"])],
)
def test_a_ground_that_turns_within_a_span_is_unknown(least, most, states):
    span = {"from": least * 10**6, "until": most * 10**6}
    (rows,) = grids(case(count("bribe_giving", span)), "부정적")
    by_amount = [row[at + 1] for at in (1, 3) for row in rows if "만 원" in row[at]]
    assert by_amount == states


def test_a_span_names_each_type():
    (line,) = [line for line in lines(cases.SPAN) if line.startswith("[유형의 결정]")]
    assert "[제2유형] 1억 원 이상, 5억 원 미만 / [제3유형]" in line


@pytest.mark.parametrize("weighed", [True, False])
def test_second_hand_grounds_say_so_once(weighed):
    text = "\n".join(lines(cases.TWO, weighed=weighed))
    assert text.count("평가원칙은 증권·금융범죄와 같다고 가정") == 1


def test_no_verdict_until_the_grounds_are_weighed():
    assert "실형 권고" in "\n".join(lines(cases.ONE))
    text = "\n".join(lines(cases.ONE, weighed=False))
    assert "실형" not in text.replace("실형전과", "")
    assert "형법 제62조" in text
    assert "주요 참작사유 | 범행수법이 매우 불량한 경우 | 예" in text


@pytest.mark.parametrize(
    ("days", "place"), [(1439, "낮습니다"), (1440, "안에"), (2520, "안에"), (2521, "높습니다")]
)
def test_a_judgments_sentence_is_placed_against_the_range(days, place):
    text = lines(cases.ONE, sentence_days=days)
    at = text.index("3. 선고형의 결정")
    assert text[at + 1].startswith("검토한 판결의 선고형: 징역 ")
    assert "4년∼7년" in text[at + 2]
    assert place in text[at + 2]


def test_an_attempt_alone_keeps_its_statutory_range():
    assert "징역 1개월∼10년" in lines(cases.ATTEMPT)
    assert not grids(cases.ATTEMPT, "양형인자")


def test_entries_with_the_same_facts_share_their_tables():
    assert len(grids(case(*[count("false_disclosure")] * 30), "부정적")) == 1


def test_entries_beyond_the_tables_are_listed():
    facts = [*law().usual_table("false_disclosure").special_factors][:4]
    counts = [
        count("false_disclosure", unknown=[f for at, f in enumerate(facts) if n >> at & 1])
        for n in range(16)
    ]
    assert len(grids(case(*counts), "부정적")) == MOST_TABLED
    listed = [line for line in lines(case(*counts)) if line.startswith("• 양형인자(묻지 않음)")]
    assert len(listed) == 16 - MOST_TABLED


def test_the_chats_text_lists_facts_by_state():
    text = worksheet_text(assess(cases.ONE), "ko").splitlines()
    assert "• 양형인자(예): 범행수법이 매우 불량한 경우" in text
    assert "• 양형인자(모름): 범행가담 정도가 경미한 경우" in text
    assert "• 양형인자(아니요): 범죄수익을 의도적으로 은닉한 경우" in text
