import json
import random
import re

import pytest
from hypothesis import example, given, settings

from engine import assess
from tests.support.chat import Chat
from tests.support.strategies import cases
from tests.support.terms import count

TYPED = [
    "7억 3천만 원",
    "3억5천",
    "1억 원",
    "900만 원",
    "2년~5년",
    "3년 이상",
    "2019-03-04",
    "횡령",
    "모름",
]
COMMANDS = ["/back", "/cancel", "/start", "/history", "/help", "/lang", "/rules"]
FIGURES = ("edition", "status", "guideline_range", "statutory_range", "final_range", "fine",
           "best_case", "worst_case")  # fmt: skip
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


def figures(result):
    return {name: result[name] for name in FIGURES}


@pytest.mark.parametrize("seed", range(12))
def test_whatever_is_pressed_there_is_a_way_on_and_the_log_agrees_with_assess(log, seed):
    chance = random.Random(seed)
    chat = Chat(log, lang="en" if seed % 2 else "ko").say("/start")
    for _ in range(250):
        draw = chance.random()
        onward = [d for d in chat.buttons.values() if not re.search(":(new|back|rules)", d)]
        if draw < 0.02:
            chat.say(chance.choice(COMMANDS))
        elif draw < 0.2 or not onward:
            chat.say(chance.choice(TYPED))
        else:
            chat.send_tap(chance.choice(onward if draw < 0.95 else list(chat.buttons.values())))
        assert chat.buttons, chat.text
        assert not re.search(r"[{}]|\bNone\b(?! of)", chat.text), chat.text
    results = list(log.rows("SELECT case_json, result_json FROM results"))
    assert results
    for logged in results:
        fresh = assess(json.loads(logged["case_json"]))
        assert json.loads(logged["result_json"]) in (fresh.to_json("ko"), fresh.to_json("en"))
        assert figures(chat.upload(logged["case_json"].encode()).logged["result"]) == figures(
            fresh.to_json(chat.logged["lang"])
        )
        assert not chat.text.startswith("⚠"), chat.text


@settings(max_examples=120)
@given(case=cases)
@example(case=SURRENDERED_FOR_ONE)
@example(case=REDUCTION_MANDATORY_FOR_ONE)
def test_uploaded_case_keeps_the_figures_that_assess_gives(log, case):
    chat = Chat(log).upload(json.dumps(case).encode())
    assert "답변 고치기" in chat.buttons, chat.text
    assert figures(chat.logged["result"]) == figures(assess(case).to_json())
