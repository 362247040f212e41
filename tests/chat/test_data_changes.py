"""Stored sessions and old buttons after the data has changed under them."""

import json
import sqlite3
from contextlib import closing
from datetime import date

import pytest

from bot.interview import Interview
from bot.interview.stored import upgraded
from tests.support.chat import Chat
from tests.support.edited_law import EditedLaw
from tests.support.terms import EOK, count

SECURITIES = "guidelines/securities_finance"
# In the terminal: the list of sessions, and the one below the new, empty one.
REOPEN = ("/history", "2")


@pytest.fixture
def later(product):
    return EditedLaw(product)


def finished(log, **fields):
    """As the terminal's user, who can then come back under other data."""
    entered = count("내부자거래", 7 * EOK, *fields.pop("factors", ()), committed_on="2025-05-01")
    return Chat(log, 0).say("/start").enter(entered, **fields)


def statuses(product):
    with closing(sqlite3.connect(product.database)) as db:
        return [row[0] for row in db.execute("SELECT status FROM sessions ORDER BY id")]


def test_confirming_an_edition_keeps_a_stored_reduction(log, later):
    chat = finished(log, factors=["자수 또는 내부비리 고발"], indicted="2026. 7. 1.부터")
    # 자본시장법 제443조 제2항 제2호, halved by 형법 제52조.
    assert "1년 6개월∼15년" in chat.tap("자수 감경", "예").text
    later.replace(f"{SECURITIES}/2026/edition.toml", 'provisional = "whole"\nbeside = "2023"', "")
    *_, shown, recalculated = later.chat(*REOPEN, "1")
    assert "그때 보여 드린 결과" in shown
    assert "(잠정)" in shown
    assert "권고 형량: 징역 1년 6개월∼4년\n" in recalculated
    assert "(법이 허용하는 범위): 1년 6개월∼15년" in recalculated


def test_a_new_factor_does_not_reopen_a_finished_session(log, later, product):
    finished(log)
    factor = 'active_demand = { factor = "special aggravating act" }'
    later.replace(f"{SECURITIES}/2023/market_fairness.toml", "[facts]", f"[facts]\n{factor}")
    assert "권고 형량: 징역 3년∼6년" in later.chat(*REOPEN)[-1]
    assert statuses(product)[0] == "complete"


def test_a_corrected_cell_leaves_the_result_as_shown_until_the_user_asks(log, later):
    finished(log)
    later.replace(
        f"{SECURITIES}/2023/market_fairness.toml", 'basic = "3년 - 6년"', 'basic = "3년 - 7년"'
    )
    *_, shown, recalculated = later.chat(*REOPEN, "1")
    assert "권고 형량: 징역 3년∼6년" in shown
    assert "권고 형량: 징역 3년∼7년" in recalculated


def test_a_period_with_no_end_does_not_straddle_a_later_change(log, later):
    chat = Chat(log, 0).say("/start", "내부자거래", "7억 원", "아니요")
    chat.tap("2026. 7. 1.부터", "2025. 3. 31.∼", "지금 결과 보기")
    version = """[[penalties.versions]]
since = 2099-01-01
citation = { ko = "새 법", en = "A new act" }
prison = "2년 이상"

[[tiers]]"""
    later.replace("statutes/capital_markets_act.toml", "[[tiers]]", version)
    reopened = later.chat(*REOPEN)[-1]
    assert "그때 보여 드린" not in reopened
    assert "28억 원∼42억 원" in reopened
    assert "Changed: 0" in later.run("sessions", "replay")


def test_a_renamed_file_and_reordered_facts_leave_the_answers_in_place(log, later):
    finished(log, factors=["범죄수익을 의도적으로 은닉한 경우"])
    folder = later.home / "data" / SECURITIES / "2023"
    (folder / "market_fairness.toml").rename(folder / "a.toml")
    line = (
        'concealed_proceeds = { factor = "special aggravating act", ground = "major negative" }\n'
    )
    later.replace(f"{SECURITIES}/2023/a.toml", line, "")
    later.replace(f"{SECURITIES}/2023/a.toml", "[facts]\n", f"[facts]\n{line}")
    reopened = later.chat(*REOPEN)[-1]
    assert "그때 보여 드린" not in reopened
    assert "권고 형량: 징역 4년∼7년" in reopened


def test_a_button_answers_only_the_question_that_it_was_under(log):
    chat = Chat(log).say("/start", "증재", "1억", "아니요", "2024-03-04")
    first = chat.data_of("예").split(":", 2)[2]
    step = chat.tap("아니요").data_of("예").rsplit(":", 2)[0]
    before = chat.state
    assert chat.send_tap(f"{step}:{first}").state == before


def test_format_1_answers_that_the_user_never_saw_become_not_asked():
    rest = {"fact.bribe_giving.yielded_to_demand": "no", "fact.person.no_criminal_record": "no"}
    turns = [
        {"offence.1": "bribe_giving"},
        {"amount.1.bribe_giving": 22_000_000},
        {"scope": ["aiding"]},
        {"indicted": ["2026-07-01", "9999-12-31"]},
        rest,
    ]
    document = upgraded({"turns": turns, "editing": None}, date(2026, 12, 1), finished=True)
    case = Interview.from_json(json.loads(json.dumps(document))).result.case.to_json()
    assert case["indicted_on"] == {"from": "2026-07-01", "until": "2026-12-01"}
    assert case["counts"][0]["denied"] == ["yielded_to_demand"]
    assert case["counts"][0]["aiding"]


def test_text_typed_under_a_question_that_new_data_displaced_is_confirmed(log, later):
    Chat(log, 0).say("/start", "2022년 5월 내부자거래 7억, 2024년 3월 기소", "네")
    factor = 'active_demand = { factor = "special aggravating act" }'
    later.replace(f"{SECURITIES}/2023/market_fairness.toml", "[facts]", f"[facts]\n{factor}")
    later.replace(
        f"{SECURITIES}/2023/market_fairness.toml",
        "asked_first = [",
        'asked_first = ["active_demand", ',
    )
    assert "맞습니까" in later.chat("네")[0]


def test_a_question_that_took_the_place_of_a_stored_one_can_be_answered(log):
    chat = Chat(log).say("/start", "2024년 5월 사기 8억, 2025년 2월 기소", "네")
    # As a release that did not ask about victims would have left it.
    stored = chat.interview.to_json()
    stored["asked"] |= {"kind": "date", "key": "date.1"}
    log.run("UPDATE states SET interview = ?", json.dumps(stored))
    assert "쓸 수 없는 버튼" in chat.send_tap(chat.data_of("모르겠어요")[:-2]).text
    assert "쓸 수 없는 버튼" not in chat.tap("모르겠어요").text
