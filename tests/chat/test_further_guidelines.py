"""The guidelines that come with financial charges, in the chat."""

import pytest

from bot.interview import Interview
from bot.interview.choices import menu_of
from engine.law import law
from tests.chat.steps import deny_until
from tests.support.chat import RESULT_NOW, fact_asked

OFFENCES = [
    (each.about.short.ko, o) for each in law().guidelines.values() for o in menu_of(each.id)
]


def until(chat, wanted, amount="60억"):
    """Takes the first way on at each screen, until that text shows."""
    for _ in range(25):
        if wanted in chat.text or wanted in chat.buttons:
            return chat
        if chat.interview.question.kind == "amount":
            chat.say(amount)
        elif RESULT_NOW in chat.buttons and wanted == "답변 고치기":
            chat.tap(RESULT_NOW)
        else:
            chat.tap("아니요" if fact_asked(chat.text) else next(iter(chat.buttons)))
    raise AssertionError(chat.text)


@pytest.mark.parametrize(("guideline", "offence"), OFFENCES)
def test_every_offence_is_reached_from_the_menu_and_ends_in_a_result(chat, guideline, offence):
    chat.say("/new").tap(guideline)
    if chat.interview.question.kind == "offence":
        known = law().offences[offence]
        chat.tap((known.short or known.name).ko)
    assert until(chat, "답변 고치기").interview.draft.counts[0].chosen == offence


def test_a_name_that_fits_several_offences_is_asked_back(chat):
    chat.say("/new", "배임수증재")
    if "맞아요" in chat.buttons:
        chat.tap("맞아요")
    assert {"배임수재", "배임증재"} <= chat.buttons.keys()


def test_a_name_that_is_taken_for_one_offence_says_so(chat):
    until(chat.say("/new", "유사수신행위의규제에관한법률위반"), "답변 고치기")
    assert "표시·광고" in chat.text


def test_invoices_are_asked_whether_they_were_several(chat):
    assert until(chat.say("/new", "false_tax_invoices"), "한 장의 것입니까").buttons


def test_the_exception_to_a_special_factor_is_asked_after_a_yes(chat):
    until(chat.say("/new", "재산국외도피"), RESULT_NOW, amount="3억")
    deny_until(chat, "blameworthy_motive")
    chat.tap("예")
    asked = []
    while fact := fact_asked(chat.text):
        asked.append(fact)
        chat.tap("아니요")
    assert "laundering_purpose_punished" in asked


def test_a_session_stored_with_former_ids_goes_on_under_their_successors():
    turns = [
        {"offence.1": "fraud", "amount.1.fraud_general": 200_000_000, "narrower.1": "no"},
        {
            "counts": [1, 2],
            "offence.2": "forgery_in_fraud",
            "charge.2": "official_document_forgery",
        },
    ]
    interview = Interview.from_json({"turns": turns, "editing": None, "finished": False})
    result = interview.draft.assessment
    assert [count.offence for count in result.case.counts] == ["fraud", "public_forgery"]
    assert result.guideline_range.text("ko") == "2년 6개월∼6년"
