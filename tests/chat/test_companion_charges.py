"""횡령·배임 and 사기 work wherever the securities offences do."""

import pytest

from tests.chat.steps import open_file, topics_asked
from tests.support.chat import Chat
from tests.support.terms import EOK, count

# 제3유형, 기본영역 and 가중영역, for an indictment of 2024.
CASES = [
    ("ko", "횡령", "2년∼5년", "3년∼6년"),
    ("ko", "사기", "3년∼6년", "4년∼7년"),
    ("en", "횡령", "2 years to 5 years", "3 years to 6 years"),
    ("en", "사기", "3 years to 6 years", "4 years to 7 years"),
]


@pytest.mark.parametrize(("lang", "offence", "basic", "aggravated"), CASES)
def test_result_what_if_and_review(log, lang, offence, basic, aggravated):
    chat = open_file(Chat(log, lang=lang), count(offence, 13 * EOK), indicted_on="2024-03-04")
    assert basic in chat.text
    assert aggravated in chat.tap("만약에" if lang == "ko" else "What if").text
    reviewer = Chat(log, 9, lang, reviewers=[9]).say("/review").tap("#1")
    assert basic in reviewer.text


@pytest.mark.parametrize(
    ("lang", "taps", "cell"),
    [
        ("ko", ["횡령"], "2년∼5년"),
        ("ko", ["사기", "조직적"], "2년∼5년"),
        ("en", ["Embezzlement"], "2 years to 5 years"),
        ("en", ["Fraud", "Organised"], "2 years to 5 years"),
    ],
)
def test_rules_show_their_tables(log, lang, taps, cell):
    assert cell in Chat(log, lang=lang).say("/rules").tap(*taps).text


def test_a_fact_about_the_person_is_asked_once_for_three_guidelines(chat):
    chat.say("시세조종 2억, 업무상횡령 3억, 사기 2억입니다", "네").enter({})
    asked = topics_asked(chat)
    assert len(chat.logged["result"]["entries"]) == 3
    assert (
        asked.count("fact:surrender_or_whistleblowing") == asked.count("fact:repeat_offence") == 1
    )


def test_the_result_says_that_the_source_is_second_hand(chat):
    assert "확실성" in open_file(chat, count("횡령", 13 * EOK)).unfolded


def test_a_fact_about_the_person_is_asked_if_it_moves_any_entry(chat):
    """Here a surrender is the special factor of the second count's table alone."""
    chat.say("조직적 사기 5천만 원, 업무상횡령 60억입니다", "네")
    chat.enter(count("횡령", None, "surrender_or_whistleblowing"))
    assert [entry["zone"] for entry in chat.logged["result"]["entries"]] == ["mitigated"] * 2


def test_the_reach_allows_for_a_charge_that_has_no_guideline(chat):
    """보험사기 had none in 2022, so its top is the statute's: 10년, doubled for 누범, and half again."""
    chat.say("2020년 5월의 증재 1억, 조직적 사기 3억입니다. 2022년 9월에 기소됐어요", "네")
    assert "적힌 죄명은" in chat.text
    assert "∼30년 안에서" in chat.text
