import pytest

from tests.support.chat import INDICTED_2023, REST, Chat
from tests.support.judgments import JUDGMENTS, METHOD
from tests.support.terms import EOK, count


def at_the_factors(chat):
    return chat.say("주가조작", "7억 3천만 원").tap("해당 없음", INDICTED_2023).say("2022. 5. 1.")


def test_first_message_says_what_is_stored_and_that_no_names_are_needed(chat):
    assert "저장" in chat.text
    assert "이름은 필요 없" in chat.text


def test_question_shows_progress_definition_citation_and_the_range_so_far(chat):
    at_the_factors(chat)
    assert "특별양형인자 1/10 · 감경요소" in chat.text
    assert "예외:" in chat.text
    assert "양형인자의 정의 01. 가." in chat.text
    assert "지금까지: 제3유형 · 기본영역 · 징역 3년∼6년" in chat.text
    assert list(chat.buttons) == ["예", "아니요", "모름", "← 이전", REST]


def test_result_leads_with_the_range_and_ends_with_edition_and_disclaimer(chat):
    lines = chat.enter(count("시세조종", 730_000_000, METHOD)).text.splitlines()
    assert lines[:2] == ["권고 형량: 징역 4년∼7년", "시세조종 · 제3유형 · 가중영역"]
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


@pytest.mark.parametrize("button", range(11))
@pytest.mark.parametrize("indicted", [INDICTED_2023, "아직"])
def test_any_offence_takes_six_inputs_at_most(chat, button, indicted):
    chat.inputs = 0
    chat.tap(list(chat.buttons)[button])
    while "답변 고치기" not in chat.buttons:
        if "얼마입니까" in chat.text:
            chat.say("7억 원")
        elif "언제 기소" in chat.text:
            chat.tap(indicted)
        else:
            chat.tap(REST if REST in chat.buttons else next(iter(chat.buttons)))
    assert chat.inputs <= 6
    assert chat.logged["status"] == "complete"


def test_typed_amounts_and_dates_are_echoed_as_they_were_read(chat):
    assert "7억 3,000만 원(730,000,000원)" in chat.say("시세조종", "7.3억").text
    assert "2024. 3. 4." in chat.tap("해당 없음").say("2024-03-04").text


def test_ambiguous_amount_is_asked_back(chat):
    before = chat.say("시세조종").state
    chat.say("3억5천")
    assert chat.state == before
    assert chat.data_of("350,000,000") != chat.data_of("300,005,000")
    assert "350,000,000원" in chat.tap("350,000,000").text


@pytest.mark.parametrize("name", ["코인 사기", "리딩방", "배임수재", "공매도"])
def test_lookalike_offence_is_not_forced_into_a_table(chat, name):
    assert chat.say(name).text.startswith("⚠")
    assert chat.logged["offences"] == []


@pytest.mark.parametrize("day", ["2023-02-30", "2999-01-01", "언젠가"])
def test_impossible_date_is_refused_and_the_answers_stay(chat, day):
    before = chat.say("시세조종", "1억").tap("해당 없음").state
    assert chat.say(day).text.startswith("⚠")
    assert chat.state == before


def test_offence_cannot_end_after_its_indictment(chat):
    before = chat.say("시세조종", "1억").tap("해당 없음").say("2024-03-04").state
    assert chat.say("2025-01-01").text.startswith("⚠")
    assert chat.state == before


def test_back_undoes_one_input_at_a_time(chat):
    first = at_the_factors(chat).text.splitlines()[-1]
    chat.tap("예", REST).tap("← 이전")
    assert "특별양형인자 2/10" in chat.text
    assert chat.say("/back").text.splitlines()[-1] == first
    chat.say(*["/back"] * 5)
    assert "어떤 죄입니까" in chat.text
    assert "첫 질문입니다" in chat.say("/back").text


def test_double_tap_answers_once(chat):
    yes = at_the_factors(chat).data_of("예")
    once = chat.send_tap(yes).state
    assert chat.send_tap(yes).state == once
    assert chat.reply.toast == "이미 반영했습니다."


def test_stale_tap_changes_nothing_and_repeats_the_question(chat):
    old = at_the_factors(chat).data_of("예")
    before = chat.tap("아니요", "아니요").state
    assert chat.send_tap(old).state == before
    assert "지난 화면" in chat.text
    assert "특별양형인자 3/10" in chat.text


@pytest.mark.parametrize(
    "incoming",
    [("unsupported",), ("edited",), ("text", "안녕하세요"), ("text", "/nope"), ("text", "가" * 1001),
     ("text", "\u200b"), ("tap", ""), ("tap", "1:x:a"), ("oversize",), ("upload", "", b"\x89PNG")],
)  # fmt: skip
def test_stray_input_gets_help_and_changes_nothing(chat, incoming):
    before = at_the_factors(chat).state
    assert chat.send(*incoming).state == before
    assert not chat.text.startswith("특별양형인자")
    assert "특별양형인자 1/10" in chat.text


def test_start_offers_to_resume(chat, log):
    at_the_factors(chat).tap("아니요")
    later = Chat(log).say("/start")
    assert list(later.buttons) == ["이어서 하기", "새로 계산"]
    assert "특별양형인자 2/10" in later.tap("이어서 하기").text


def test_cancel_abandons_and_new_begins_again(chat, log):
    at_the_factors(chat).say("/cancel", "/new")
    assert [row[0] for row in log.run("SELECT status FROM sessions")] == ["abandoned", "active"]


def test_language_can_change_in_the_middle(chat):
    at_the_factors(chat).say("/lang").tap("English")
    assert "Special factor 1/10" in chat.text
    assert chat.tap("No to all the rest").text.startswith(
        "Recommended prison range: 3 years to 6 years"
    )


def test_help_lists_every_command_and_rules_shows_a_table(chat):
    for name in ("start", "new", "back", "cancel", "history", "rules", "lang", "forget", "help"):
        assert f"/{name}" in chat.say("/help").text
    assert "15년" in chat.say("/rules").tap("공정성").text


def test_summed_counts_and_the_person_are_asked_about_once(chat):
    chat.enter(count("증재", EOK), count("증재", EOK), count("brokerage", EOK))
    texts = [e["text"] for e in chat.logged["events"] if e["role"] == "bot"]
    for name in ("적극적 증재", "청각 및 언어 장애인", "형사처벌 전력 없음"):
        assert sum(f"‘{name}’에 해당" in text for text in texts) == 1


def test_no_record_settles_the_questions_on_convictions(chat):
    chat.enter(count("증재", EOK, "형사처벌 전력 없음"))
    texts = "".join(event["text"] for event in chat.logged["events"])
    assert "‘형사처벌 전력 없음’에 해당" in texts
    assert "‘이종 누범" not in texts


def test_users_text_stays_text(chat):
    name = "<b>횡령</b> & {x} %s"
    chat.enter(count("증재", EOK))
    chat.tap("죄 추가·삭제", "죄 추가", "그 밖의 죄").say(name, "2년~5년", "10년 이하")
    assert name in chat.enter({}).text
