"""Logs written by releases. A fixture is never edited: a new format adds a new one."""

import json
from itertools import count

import pytest

from tests.support import script
from tests.support.chat import Chat
from tests.support.phone import Phone
from tests.support.process import ROOT


@pytest.fixture
def format_1(product):
    product.install_log(ROOT / "tests/fixtures/format-1.db")


@pytest.fixture
def format_2(product):
    product.install_log(ROOT / "tests/fixtures/format-2.db")


def statuses(product):
    return [(each["id"], each["status"]) for each in product.json("sessions", "list")]


def owed_its_reply(api, bot):
    """In each fixture, user 8 has an unfinished session whose last screen was never delivered."""
    # Past the ids that the log remembers having seen or sent.
    api.update_ids = count(10**6)
    api.message_ids = api.user_message_ids = count(10**6)
    bot.start()
    unfinished = Phone(api, 8, "en")
    unfinished.replies(1)
    return unfinished


def assert_first_session_is_whole(product):
    first = product.json("sessions", "show", 1)
    assert (first["label"], first["review_note"]) == ("1심 검토", "조문과 일치함")
    assert first["flag_comment"] == "벌금의 배수를 확인해 주세요"
    assert "7억 3천만 원" in [event["text"] for event in first["events"]]
    assert first["result"]["final_range"]["text"] == "4년∼7년"


def test_format_1_opens_whole(format_1, product):
    assert statuses(product) == [(4, "active"), (3, "abandoned"), (2, "complete"), (1, "complete")]
    assert_first_session_is_whole(product)
    assert "replayed: 2. Changed: 0" in product.run("sessions", "replay").out


def test_format_1_delivers_its_owed_reply_and_resumes_past_a_stale_button(
    format_1, api, bot, product
):
    unfinished = owed_its_reply(api, bot)
    answers = script.answers_logged(product, 4)
    for old_button in [unfinished.data_of("Yes"), unfinished.data_of("No to all the rest")]:
        assert "No answer has changed" in unfinished.send_tap(old_button).text
    assert (
        script.answers_logged(product, 4) == answers == ["bribe_giving", 22_000_000, [], "unknown"]
    )
    assert "4 months to 10 months" in unfinished.tap("No", "Result now").text.splitlines()[0]
    assert statuses(product)[0] == (4, "complete")


def test_format_1_keeps_its_finished_sessions_finished_with_their_figures(format_1, product, log):
    before, chat = statuses(product), Chat(log, 7)
    # The second is 서울중앙지법 2015고합1046, 피고인 2.
    for session, shown in (("#1", "4년∼7년"), ("#2", "9년∼16년")):
        assert f"권고 형량: 징역 {shown}" in chat.say("/history").tap(session).text
        assert "내보내기" in chat.buttons
    assert statuses(product) == before
    assert "replayed: 2. Changed: 0" in product.run("sessions", "replay").out


def test_format_1_no_longer_has_answers_to_facts_that_were_never_shown(format_1, log):
    chat = Chat(log, 7).say("/history").tap("#1", "내보내기", "사건 파일")
    (own,) = json.loads(chat.files[0].content())["counts"]
    assert own["factors"] == ["egregious_method"]
    # Five answered one by one, and the one that was showing at "no to all the rest".
    assert set(own["denied"]) == {
        "passive_under_pressure",
        "minor_role",
        "small_market_effect",
        "large_market_effect",
        "concealed_proceeds",
        "instigated_subordinate",
    }
    chat.tap("← 결과", "답변 고치기", "뒤쪽")
    (record,) = [label for label in chat.buttons if "형사처벌" in label]
    assert record.startswith("묻지 않음")


def test_format_2_opens_whole(format_2, product):
    assert statuses(product) == [(3, "active"), (2, "complete"), (1, "complete")]
    assert_first_session_is_whole(product)
    result = product.json("sessions", "show", 2)["result"]
    tables = [entry["table"] for entry in result["entries"]]
    assert tables == ["embezzlement", "fraud_general", "bribe_giving"]
    # 3년, half of 1년 6개월, and a third of 10개월.
    assert result["final_range"]["text"] == "1년∼4년 10일"
    assert [each["text"] for each in product.json("sessions", "misread")] == [
        "the thing from before"
    ]
    assert "replayed: 2. Changed: 0" in product.run("sessions", "replay").out


def test_format_2_delivers_its_owed_read_back_which_can_be_confirmed(format_2, api, bot, product):
    unfinished = owed_its_reply(api, bot)
    assert "22,000,000 won" in unfinished.text
    assert product.json("sessions", "show", 3)["offences"] == []
    assert "4 months to 10 months" in unfinished.tap("That's right").text
    assert product.json("sessions", "show", 3)["offences"] == ["bribe_giving"]


def test_format_2_reopens_its_results_and_its_checked_judgment(format_2, log):
    for session, shown in (("#1", "4년∼7년"), ("#2", "1년∼4년 10일")):
        assert f"권고 형량: 징역 {shown}" in Chat(log, 7).say("/history").tap(session).text
    # The button as it stands under the check in the user's chat.
    reader = Chat(log, 9).send_tap("0:0:defendant:1204b8fed43e")
    assert "판결문의 수치로" in reader.text
