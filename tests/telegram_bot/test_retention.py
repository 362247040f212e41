from datetime import timedelta

import pytest

from bot.clock import now, stamp
from bot.log import upkeep
from tests.judgments.texts import PROSE
from tests.support import script
from tests.support.chat import Chat
from tests.support.phone import Phone
from tests.support.process import wait_for

LONG_AGO = "2020-01-01T00:00:00Z"
RECENTLY = stamp(now() - timedelta(days=1))


def test_old_sessions_go_and_leave_no_trace(bot, product, log):
    for user in (1, 2):
        Chat(log, user).say("/start", script.OFFENCE, f"{user}23,456,789원")
    log.run("UPDATE sessions SET updated_at = ? WHERE user_id = 1", LONG_AGO)
    bot.start(retention_days=30)
    wait_for(lambda: b"123,456,789" not in product.stored_bytes)
    assert [each["user_id"] for each in product.json("sessions", "list")] == [2]


@pytest.mark.parametrize(
    ("flagged_at", "reviewed_at", "kept"),
    [
        (RECENTLY, None, 1),
        (LONG_AGO, None, 1),
        (RECENTLY, RECENTLY, 1),
        (LONG_AGO, RECENTLY, 0),
        (None, RECENTLY, 0),
    ],
    ids=["new flag", "old flag", "new flag reviewed", "old flag reviewed", "no flag"],
)
def test_flag_holds_an_old_session_until_it_is_reviewed(chat, log, flagged_at, reviewed_at, kept):
    query = "UPDATE sessions SET updated_at = ?, flagged_at = ?, reviewed_at = ?"
    log.run(query, LONG_AGO, flagged_at, reviewed_at)
    upkeep.tidy(log, 30)
    assert log.value("SELECT count(*) FROM sessions") == kept


def test_user_with_no_session_leaves_no_id_in_the_file(api, bot, product, log):
    user_id = 5_123_456_789
    bot.start()
    Phone(api, user_id).say("/help")
    bot.stop()
    log.run("UPDATE users SET seen_at = ?", LONG_AGO)
    # As a column, and as a row's key, which SQLite writes seven bits to a byte.
    as_key = bytes(user_id >> shift & 127 | (128 if shift else 0) for shift in (28, 21, 14, 7, 0))
    traces = (user_id.to_bytes(6), as_key)
    assert all(trace in product.stored_bytes for trace in traces)
    upkeep.tidy(log, 30)
    assert not any(trace in product.stored_bytes for trace in traces)


@pytest.mark.parametrize("labelled_today", [True, False])
def test_label_counts_as_use(api, bot, log, monkeypatch, labelled_today):
    with monkeypatch.context() as earlier:
        earlier.setattr("bot.clock.now", lambda: now() - timedelta(days=40))
        script.label_result(script.finish_case(Chat(log), script.AMOUNT), "옛 이름")
    if labelled_today:
        bot.start()
        script.label_result(Phone(api).say("/history").tap("#1"), "새 이름")
        bot.stop()
    upkeep.tidy(log, 30)
    assert list(log.run("SELECT label FROM sessions")) == [("새 이름",)] * labelled_today


@pytest.mark.parametrize("by", ["forget", "retention"])
def test_misreading_and_judgments_figures_go_with_the_rest(product, log, by):
    chat = Chat(log).say("/start", "뭐라고할지", PROSE)
    traces = ("뭐라고할지".encode(), b"sentence_days")
    assert all(trace in product.stored_bytes for trace in traces)
    if by == "forget":
        chat.say("/forget").tap(script.CONFIRM_FORGET)
    log.run("UPDATE sessions SET updated_at = ?", LONG_AGO)
    log.run("UPDATE users SET seen_at = ?", LONG_AGO)
    upkeep.tidy(log, 30 if by == "retention" else None)
    assert not any(trace in product.stored_bytes for trace in traces)
