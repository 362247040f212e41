import json
import random
import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from engine import assess
from engine.law import law
from tests.chat.seeds import seeds
from tests.judgments.texts import RANGE_FIRST, STEP_BY_STEP, TODAY
from tests.support.chat import Chat
from tests.support.strategies import accepted, cases
from tests.support.terms import EOK, count

TYPED = [
    "7억 3천만 원",
    "3억5천",
    "1억 원",
    "900만 원",
    "0",
    "2~6억",
    "50억 미만",
    "1억 조금 넘어요",
    "천만원씩 세 번",
    "전체 30억 중 제 몫은 1억",
    "불상",
    "40 million",
    "2년~5년",
    "3년 이상",
    "2019-03-04",
    "2009년",
    "작년",
    "2018년",
    "그 전이요",
    "수사 중",
    "모름",
    "네",
    "아니요",
    "yes",
    "1 3",
    "횡령",
    "사기",
    "업무상배임",
    "뇌물",
    "리딩방",
    "자본시장법 위반",
    "사기미수",
    "상습사기",
    "보험사기",
    "시세조종, 횡령",
    "탈세",
    "초범이에요",
    "누범입니다",
    "합의했어요",
    "자수했습니다",
    "벌금만 나온대요",
    "저는 도와주기만 했어요",
    "아니 증재예요",
    "금액은 5억",
    "2024년 3월에 기소됐어요",
    "2022년에 회삿돈 6억을 빼돌렸고 2023년 9월에 기소됐어요. 전과는 없어요",
    "보이스피싱 수거책으로 8천만 원을 전달했고 사문서위조도 있어요",
    "I traded on inside information in 2024 and made 200 million won",
    "?",
    "왜 물어봐요?",
    "누범이 뭐예요?",
    "집행유예 되나요?",
    "벌금은요?",
    "몇 년 나와요?",
    "뒤로",
    "결과",
    "구속되나요?",
    "고마워요",
    "죽고 싶어요",
    "ㅁㄴㅇㄹ",
    "<b>&",
    "😀",
    "-1",
    "9" * 30,
    ",",
]
JUDGMENTS = [TODAY, STEP_BY_STEP, RANGE_FIRST]
COMMANDS = ["/back", "/cancel", "/start", "/history", "/help", "/lang", "/rules", "/new"]
FIGURES = (
    "edition",
    "status",
    "guideline_range",
    "statutory_range",
    "final_range",
    "fine",
    "best_case",
    "worst_case",
)
RAW = re.compile(r"[{}]|\bNone\b(?! of)|\b[a-z]+_[a-z]+\b(?<!committed_on)|\w\(\w+=")
REDUCTION_MANDATORY_FOR_ONE = {
    "counts": [
        count("fraudulent_trading", 1, reductions=["diminished_capacity"]),
        count("brokerage", 1, "diminished_capacity", committed_on="2018-01-01"),
    ]
}
SURRENDERED_FOR_ONE = {
    "counts": [
        count("insider_trading", 1),
        count("officer_bribe_taking", 1, "자수 또는 내부비리 고발"),
    ]
}
OPPOSITE_PARTS = {
    "counts": [count("시세조종", EOK, "leading_role"), count("시세조종", EOK, "passive_role")]
}


def figures(result):
    return {name: result[name] for name in FIGURES}


def wander(chat, chance):
    draw, offered = chance.random(), list(chat.buttons.values())
    onward = [data for data in offered if not re.search(":(new|back|rules)", data)]
    if draw < 0.02:
        chat.say(chance.choice(COMMANDS))
    elif draw < 0.025:
        chat.say(chance.choice(JUDGMENTS))
    elif draw < 0.3 or not onward:
        chat.send("text", chance.choice(TYPED), early=chance.random() < 0.1)
    else:
        chat.send_tap(chance.choice(onward if draw < 0.95 else offered))
        assert not re.search("지난 화면|earlier step", chat.text), chat.text


@pytest.mark.parametrize("seed", seeds(2))
def test_whatever_is_sent_there_is_a_way_on_and_the_log_agrees_with_assess(log, seed):
    chance = random.Random(seed)
    chat = Chat(log, lang="en" if seed % 2 else "ko").say("/start")
    for _ in range(100):
        wander(chat, chance)
        assert chat.buttons, chat.text
        assert not RAW.search("\n".join([chat.text, *chat.buttons])), chat.text
    for logged in list(log.rows("SELECT case_json, result_json FROM results GROUP BY case_json")):
        fresh = assess(json.loads(logged["case_json"]))
        assert json.loads(logged["result_json"]) in (fresh.to_json("ko"), fresh.to_json("en"))
        chat.upload(logged["case_json"].encode())
        assert not chat.text.startswith("⚠"), (chat.text, logged["case_json"])
        assert figures(chat.logged["result"]) == figures(fresh.to_json(chat.logged["lang"]))


@st.composite
def with_spans_and_charges(draw):
    case = draw(cases)
    counts = []
    for each in case["counts"]:
        charges = [n for n, charge in law().charges.items() if each["offence"] in charge.offences]
        changes = [{}, {}, *({"charge": name} for name in charges)]
        if won := each.get("amount"):
            changes += [{"amount": {"from": won, "until": 7 * won}}, {"amount": {"from": won}}]
        changes.append({"unknown": [], "denied": each["unknown"]})
        counts.append(each | draw(st.sampled_from(changes)))
    changed = case | {"counts": counts}
    return changed if accepted(changed) else case


@settings(max_examples=len(seeds(15)))
@given(case=with_spans_and_charges())
@example(case=SURRENDERED_FOR_ONE)
@example(case=REDUCTION_MANDATORY_FOR_ONE)
@example(case=OPPOSITE_PARTS)
def test_uploaded_case_keeps_the_figures_that_assess_gives(log, case):
    chat = Chat(log).upload(json.dumps(case).encode())
    if "factor_needs_half" in {w.code for s in assess(case).sentences for w in s.warnings}:
        while "답변 고치기" not in chat.buttons:
            chat.tap("모르겠어요")
    assert "답변 고치기" in chat.buttons, chat.text
    assert figures(chat.logged["result"]) == figures(assess(case).to_json())


def test_a_hundred_counts_fit_telegrams_limits_and_there_is_no_room_for_more(chat):
    """Each is an entry of its own, with its zone left to the judge."""
    facts = ("instigated_subordinate", "deaf_mute", "surrender_or_whistleblowing")
    chat.upload(
        json.dumps({"counts": [count("holding_report_failure", None, *facts)] * 100}).encode()
    )
    assert chat.logged["zone"] == "undecided"
    assert "100개까지" in chat.tap("죄 추가·삭제", "죄 추가").text
