"""Free text is shown back, and counts only once it is confirmed."""

import random
import re

import pytest

from engine.law import law
from tests.chat.seeds import seeds
from tests.chat.steps import (
    FIRST_QUESTION,
    RARE,
    STORY,
    answers,
    at_the_result,
    topics_asked,
)
from tests.support.chat import ALL_FROM_ONE, Chat, fact_asked
from tests.support.terms import EOK

INSIDER = "2025년 6월에 인수 소식을 먼저 듣고 주식을 사서 2억을 벌었어요. 2026년 1월에 기소됐고 전과는 없어요"
SECURITIES = [o for o in law().offences if law().guideline_of.get(o) is law().default_guideline]


def test_a_story_is_shown_back_and_stored_only_when_confirmed(chat):
    chat.say(INSIDER)
    for read in (
        "미공개중요정보 이용",
        "2억 원",
        "범행 2025. 6.",
        "기소 2026. 1.",
        "형사처벌 전력 없음",
    ):
        assert read in chat.text
    assert answers(chat) == {}
    chat.say("네")
    assert "징역 1년∼4년입니다. 남은 답에 따라 1년∼9년 안에서" in chat.text
    assert not {"amount", "indicted", "date", "more"} & {*topics_asked(chat.enter({}))}


def test_an_english_story_is_read_too(log):
    chat = Chat(log, lang="en").say(
        "I embezzled 600 million won from my employer in 2022. Indicted in March 2024."
    )
    assert "Embezzlement" in chat.text
    assert "3 years to 5 years" in chat.say("yes", "yes").text


@pytest.mark.parametrize(
    "inputs", [["금액은 4억이에요"], ["아니요", "4억"], ["아니, 4억 벌었어요"]], ids=" ".join
)
def test_a_typed_correction_replaces_only_what_it_names(chat, inputs):
    chat.say(STORY, *inputs, "네")
    assert chat.interview.draft.counts[0].entered.amount == 4 * EOK
    assert FIRST_QUESTION in chat.text


def test_naming_another_offence_keeps_the_amount_and_the_dates(chat):
    chat.say(STORY, "아니 부정거래예요", "네")
    assert [(c.entered.offence, c.entered.amount) for c in chat.interview.draft.counts] == [
        ("fraudulent_trading", 730_000_000)
    ]
    assert FIRST_QUESTION in chat.text


def test_a_dropped_item_is_asked_instead(chat):
    assert "얼마입니까" in chat.say(STORY).tap("고칠게요", "7억 3,000만", "맞아요").text


def test_dropping_the_only_offence_asks_for_it(chat):
    chat.say(STORY).tap("고칠게요", "시세조종", "맞아요")
    assert chat.logged["offences"] == []
    assert "얼마입니까" in chat.say("증재").text


def test_a_whole_story_can_be_dropped(chat):
    assert "어떤 일입니까" in chat.say(STORY).tap("고칠게요", "모두 빼기").text
    assert answers(chat) == {}


def test_punctuation_is_no_correction(chat):
    assert "맞아요" in chat.say(STORY, ",").buttons


def test_the_part_that_is_outside_is_named_and_the_rest_is_kept(chat):
    story = "업무상횡령 3억에 음주운전도 같이 걸려 있습니다"
    assert "‘음주운전’" in chat.say(story).text
    at_the_result(chat.say("/new"), story)
    assert chat.text.startswith("권고 형량: 징역 1년∼3년")
    assert "‘음주운전’ 부분은 계산에 들어 있지 않습니다" in chat.text


def test_a_story_that_is_wholly_outside_is_told_so(chat):
    assert "계산할 수 없습니다" in chat.say("음주운전으로 걸렸어요").text
    assert answers(chat) == {}


def test_a_story_after_the_result_can_be_another_case(chat):
    at_the_result(chat).say("증재로 3천만 원을 줬어요").tap("다른 사건", "맞아요")
    assert (chat.logged["id"], chat.logged["offences"]) == (2, ["bribe_giving"])


def read_outside_folds(chat):
    return len(chat.unfolded) + sum(map(len, chat.buttons))


def tell(log, offence, indicted):
    name = law().offences[offence].name.ko
    return Chat(log).say(f"2025년 5월의 {name} 사건이고 금액은 3억 원입니다. {indicted}")


@pytest.mark.parametrize("offence", [*SECURITIES, "embezzlement", "fraud", "organised_fraud"])
def test_no_answers_can_take_a_story_past_its_budget_of_inputs(log, offence):
    """The number of questions that is announced can only shrink. The rare list is one more."""
    for indicted in ("2025년 9월에 기소됐습니다", "아직 수사 중입니다"):
        chat = tell(log, offence, indicted).say("네")
        if ALL_FROM_ONE in chat.buttons:
            chat.tap(ALL_FROM_ONE)
        assert re.search(r"지금까지로는 징역 .*남은 답에 따라 .* 안에서", chat.text)
        while not (announced := re.search(r"\(1/(\d+)\)", chat.text)):
            chat.tap("모르겠어요")
        assert chat.inputs + int(announced[1]) + 1 <= (14 if offence in SECURITIES else 18)
        chat.say("/cancel")


@pytest.mark.parametrize("seed", seeds(3))
def test_a_whole_run_keeps_to_what_was_announced_and_to_4000_characters(log, seed):
    chance = random.Random(seed)
    offence = chance.choice(SECURITIES) if seed else "market_manipulation"
    chat = tell(log, offence, "아직 수사 중입니다")
    read, totals = read_outside_folds(chat) + read_outside_folds(chat.say("네")), []
    while "답변 고치기" not in chat.buttons:
        totals += map(int, re.findall(r"\(\d+/(\d+)\) ", chat.unfolded))
        reply = (
            chance.choice(["예", "아니요", "모르겠어요"]) if fact_asked(chat.text) else "모르겠어요"
        )
        read += read_outside_folds(chat.tap("해당 없음" if RARE in chat.text else reply))
    assert totals == sorted(totals, reverse=True)
    assert chat.inputs <= 14
    assert read <= 4000


def test_a_part_wrongly_taken_for_an_outside_one_can_be_dropped(chat):
    chat.say("증재 3천만 원, 음주운전").tap("고칠게요", "음주운전", "맞아요")
    assert "음주운전" not in chat.enter({}).text


def test_a_minor_is_asked_about_the_penalty_and_about_no_factor(chat):
    chat.say("미성년자인 아들이 2024년 5월에 사기로 500만 원을 받았어요", "네").enter({})
    assert "법이 허용하는 범위: 징역 1개월∼10년" in chat.text
    assert [t for t in topics_asked(chat) if t.startswith(("fact", "indicted"))] == [
        "fact:repeat_offence"
    ]
    assert "소년법 제60조" in chat.tap("시효·추징").text
