import re

import pytest

from bot.interview.choices import menu_of
from bot.screens.labels import offence_label
from engine.law import law
from tests.chat.steps import FIRST_QUESTION, at_the_factors, topics_asked
from tests.support.chat import RESULT_NOW, Chat
from tests.support.judgments import JUDGMENTS, METHOD
from tests.support.terms import EOK, count


def test_first_message_says_what_is_stored_and_that_no_names_are_needed(chat):
    assert "저장" in chat.text
    assert "이름은 필요 없" in chat.text


def test_question_shows_progress_definition_citation_and_the_range_so_far(chat):
    at_the_factors(chat)
    assert re.search(rf"\(1/\d+\) {FIRST_QUESTION}", chat.unfolded)
    assert "지금까지로는 징역 3년∼6년입니다" in chat.unfolded
    for folded in ("특별가중인자", "양형인자의 정의 01.", "제3유형 · 기본영역"):
        assert folded in chat.text
        assert folded not in chat.unfolded
    assert list(chat.buttons) == [
        "예, 번 돈을 일부러 숨겼어요",
        "아니요, " + law().facts["concealed_proceeds"].fails.ko,
        "모르겠어요",
        "← 이전",
        "한꺼번에 고르기",
        RESULT_NOW,
    ]


def test_result_leads_with_three_plain_lines_and_ends_with_edition_and_disclaimer(chat):
    chat.enter(count("시세조종", 730_000_000, METHOD, committed_on="2022-05-01"))
    lines = list(filter(None, chat.text.splitlines()))
    assert lines[0] == "권고 형량: 징역 4년∼7년"
    assert lines[1].startswith("집행유예: 이 범위에서는 불가")
    # Three to five times the gain.
    assert lines[2].startswith("벌금: 징역과 함께 반드시 21억 9,000만 원∼36억 5,000만 원")
    assert "74.4%" in lines[3]
    assert "시세조종 · 제3유형 · 가중영역" in lines[4]
    assert "2023. 7. 1. 시행" in lines[-2]
    assert "법률 자문이 아닙니다" in lines[-1]
    assert all(line.endswith("]") for line in lines if line.startswith("•"))


@pytest.mark.parametrize("judgment", JUDGMENTS, ids=lambda each: each.citation)
def test_conversation_reaches_the_figures_of_each_judgment(chat, judgment):
    chat.enter(*judgment.counts)
    if judgment.reduced:
        chat.tap("정상참작감경 적용")
    result = chat.logged["result"]
    for name in ("guideline_range", "statutory_range"):
        if printed := getattr(judgment, name):
            assert (result[name]["min_days"], result[name]["max_days"]) == printed[:2]
            assert printed.text("ko") in chat.text
    if judgment.fine:
        assert tuple(result["fine"].values()) == judgment.fine


@pytest.mark.parametrize(
    ("button", "offence"), list(enumerate(o for name in law().guidelines for o in menu_of(name)))
)
def test_any_offence_takes_few_inputs_by_buttons_alone(chat, button, offence):
    chat.tap(law().guideline_of[offence].about.short.ko)
    if chat.interview.question.kind == "offence":
        chat.tap(offence_label(offence, "ko"))
    chat.inputs = 1
    while "답변 고치기" not in chat.buttons:
        assert chat.inputs < 20, chat.text
        if chat.interview.question.kind == "amount":
            chat.say("70억 원")
        elif "언제 재판에" in chat.text:
            chat.tap("아직") if button % 2 else chat.say("2024. 3. 4.")
        else:
            chat.tap(RESULT_NOW if RESULT_NOW in chat.buttons else next(iter(chat.buttons)))
    # Two more where the name leaves the table or the charge open.
    about = law().offences[offence]
    assert chat.inputs <= (9 if about.fork or about.ask_charge else 7)
    assert chat.logged["status"] == "complete"


def test_typed_amounts_and_dates_are_echoed_as_they_were_read(chat):
    assert "7억 3,000만 원(730,000,000원)" in chat.say("시세조종", "7.3억").text
    assert "2024. 3. 4." in chat.tap("아니요").say("2024-03-04").text


def test_ambiguous_amount_is_asked_back(chat):
    before = chat.say("시세조종").interview.answers
    assert chat.say("3억5천").interview.answers == before
    assert chat.data_of("350,000,000") != chat.data_of("300,005,000")
    assert "350,000,000원" in chat.tap("350,000,000").text


@pytest.mark.parametrize("name", ["코인 시세조종", "리딩방", "점유이탈물횡령", "공매도"])
def test_lookalike_offence_is_not_forced_into_a_table(chat, name):
    assert re.search("계산할 수 없습니다|중 하나|어느 쪽|⚠", chat.say(name).text)
    assert chat.logged["offences"] == []


@pytest.mark.parametrize("day", ["2023-02-30", "2999-01-01", "언젠가"])
def test_impossible_date_is_refused_and_the_answers_stay(chat, day):
    before = chat.say("시세조종", "1억").tap("아니요").state
    assert chat.say(day).text.count("\n") == 0
    assert chat.state == before


def test_offence_cannot_end_after_its_indictment(chat):
    before = chat.say("시세조종", "1억").tap("아니요").say("2024-03-04").state
    assert chat.say("2025-01-01").text.startswith("⚠")
    assert chat.state == before


def test_back_undoes_one_input_at_a_time(chat):
    first = at_the_factors(chat).text
    chat.tap("예", RESULT_NOW).tap("← 이전")
    assert "(2/" in chat.text
    assert chat.say("/back").text == first
    assert "어떤 일입니까" in chat.say("/back").text
    assert "첫 질문입니다" in chat.say("/back").text


def test_double_tap_answers_once(chat):
    yes = at_the_factors(chat).data_of("예")
    once = chat.send_tap(yes).state
    assert chat.send_tap(yes).state == once
    assert chat.reply.toast == "이미 반영했습니다."


def test_stale_tap_changes_nothing_and_repeats_the_question(chat):
    old = at_the_factors(chat).data_of("예")
    before = chat.tap("아니요").state
    assert chat.send_tap(old).state == before
    assert "지난 화면" in chat.text
    assert "(2/" in chat.text


@pytest.mark.parametrize(
    "incoming",
    [
        ("unsupported",),
        ("edited",),
        ("text", "안녕하세요"),
        ("text", "/nope"),
        ("text", "가" * 2001),
        ("text", "\u200b"),
        ("text", ","),
        ("tap", ""),
        ("tap", "1:x:a"),
        ("oversize",),
        ("upload", "", b"\x89PNG"),
    ],
)
def test_stray_input_gets_help_and_changes_nothing(chat, incoming):
    before = at_the_factors(chat).state
    assert chat.send(*incoming).state == before
    assert not chat.text.startswith("지금까지")
    assert "예, 번 돈을 일부러 숨겼어요" in chat.buttons


def test_start_offers_to_resume(chat, log):
    at_the_factors(chat).tap("아니요")
    later = Chat(log).say("/start")
    assert list(later.buttons) == ["이어서 하기", "새로 계산"]
    assert "(2/" in later.tap("이어서 하기").text


def test_cancel_abandons_and_new_begins_again(chat, log):
    at_the_factors(chat).say("/cancel", "/new")
    assert [row[0] for row in log.run("SELECT status FROM sessions")] == ["abandoned", "active"]


def test_language_can_change_in_the_middle(chat):
    at_the_factors(chat).say("/lang").tap("English")
    assert "So far: " in chat.text
    assert chat.tap("Result now").text.startswith("Recommended prison range: 3 years to 6 years")


def test_help_lists_every_command_and_rules_shows_a_table(chat):
    for name in ("start", "new", "back", "cancel", "history", "rules", "lang", "forget", "help"):
        assert f"/{name}" in chat.say("/help").text
    assert "15년" in chat.say("/rules").tap("증권·금융", "공정성").text


def test_summed_counts_and_the_person_are_asked_about_once(chat):
    asked = topics_asked(
        chat.enter(count("증재", EOK), count("증재", EOK), count("brokerage", EOK))
    )
    for fact in ("active_bribery", "surrender_or_whistleblowing", "repeat_offence"):
        assert asked.count(f"fact:{fact}") == 1


def test_no_record_settles_the_questions_on_convictions(chat):
    chat.say("증재로 1억 원을 줬고 초범입니다", "네").enter(count("증재", EOK))
    assert not [topic for topic in topics_asked(chat) if "repeat" in topic]
    assert chat.text.splitlines()[1].startswith("집행유예: 선고형이 3년 이하이면 가능")


def test_users_text_stays_text(chat):
    name = "<b>횡령</b> & {x} %s"
    chat.enter(count("증재", EOK))
    chat.tap("죄 추가·삭제", "죄 추가", "그 밖의 죄").say(name, "2년~5년", "10년 이하")
    assert name in chat.enter({}).text
