import time

import pytest

from bot.settings import SetupError
from bot.telegram.connections import Connections
from bot.telegram.delivering import sending
from bot.telegram.receiving import webhook
from tests.support import script
from tests.support.bot_api_rules import Refusal
from tests.support.fake_telegram import TOKEN, Hangup
from tests.support.phone import Phone
from tests.support.process import wait_for

BAD_GATEWAY = Refusal("Bad Gateway", 502)
BLOCKED = Refusal("Forbidden: bot was blocked by the user", 403)
MIGRATED = Refusal("Bad Request: group chat was upgraded", migrate_to_chat_id=-1001)

pytestmark = pytest.mark.usefixtures("parrot")


def texts(phone, number):
    return [sent.text for sent in phone.replies(number)][1:]


def test_429_is_waited_out_while_other_chats_go_on(api, phone):
    api.fail_next("sendMessage", Refusal("Too Many Requests: retry after 1", 429, retry_after=1))
    began = time.perf_counter()
    api.push(phone.message(text="one"))
    wait_for(lambda: api.calls.count("sendMessage") == 2)
    other = Phone(api, 8).say("two")
    assert other.inbox[0].at < phone.replies(2)[1].at >= began + 1


@pytest.mark.parametrize("method", ["getMe", "deleteWebhook", "getUpdates", "sendMessage"])
def test_502_and_dropped_connections_are_retried(api, bot, method):
    api.fail_next(method, BAD_GATEWAY, Hangup(), BAD_GATEWAY, BAD_GATEWAY)
    bot.start()
    assert len(Phone(api).say("/start").inbox) == 1


def test_slow_send_is_waited_for_and_holds_up_no_other_chat(api, bot, monkeypatch):
    # The send outlasts the time that any other call is given.
    monkeypatch.setattr("bot.telegram.connections._TIMEOUT_SECONDS", 0.2)
    assert Connections().read_timeout == 0.2
    bot.start()
    phone = Phone(api).say("/start")
    with api.stalling("sendMessage") as stalled:
        api.push(phone.message(text="one"), phone.message(text="two"))
        wait_for(lambda: stalled)
        api.fail_next("")
        Phone(api, 8).say("other")
        time.sleep(0.5)
    assert texts(phone, 3) == ["2: one", "3: two"]
    assert api.calls.count("sendMessage") == 4


@pytest.mark.parametrize("fault", ["timeout", Hangup(done=True), Refusal("Gateway Timeout", 504)])
def test_send_that_may_have_arrived_is_resent_once_and_the_chat_goes_on(
    api, phone, monkeypatch, fault
):
    monkeypatch.setattr(sending, "SEND_TIMEOUT_SECONDS", 0.3)
    attempts = []

    def meddle(_, parameters):
        if parameters.get("text") == "2: one":
            attempts.append(parameters)
            if fault != "timeout":
                raise fault
            time.sleep(0.6)

    api.meddle = meddle
    api.push(phone.message(text="one"))
    phone.say("two", expect="3: two")
    assert len(attempts) == 2
    assert script.notice("reply_unsure") in [sent.text for sent in phone.inbox]


def test_replies_to_one_chat_keep_their_order_through_retries(api, phone):
    api.fail_next("sendMessage", BAD_GATEWAY, BAD_GATEWAY)
    api.push(phone.message(text="one"), phone.message(text="two"))
    assert texts(phone, 3) == ["2: one", "3: two"]


def test_edit_that_took_effect_unanswered_is_not_sent_twice(api, phone):
    api.fail_next("editMessageText", Hangup(done=True))
    phone.tap("edit").say("one")
    assert [sent.method for sent in phone.inbox[1:]] == ["editMessageText", "sendMessage"]


@pytest.mark.parametrize("refusal", [BLOCKED, MIGRATED])
def test_chat_that_cannot_be_reached_is_not_tried_again(api, phone, refusal):
    api.fail_next("sendMessage", refusal)
    api.push(phone.message(text="one"))
    assert texts(phone.say("two"), 2) == ["3: two"]
    assert api.calls.count("sendMessage") == 3


def test_refused_reply_is_logged_with_its_reason_and_the_user_is_told(api, phone, caplog):
    api.fail_next("sendMessage", Refusal('Bad Request: can\'t parse entities: start tag "홍길동"'))
    phone.say("one", expect=script.notice("reply_failed"))
    assert "parse entities" in caplog.text
    assert "홍길동" not in caplog.text


def test_refused_file_is_admitted_and_can_be_asked_for_again(api, phone, caplog):
    api.fail_next("sendDocument", Refusal("Bad Request: FILE_PARTS_INVALID"))
    phone.send_tap("file", expect=script.notice("file_failed"))
    assert "file_parts_invalid" in caplog.text.lower()
    assert phone.tap("file").inbox[-1].file


def test_refused_apology_is_not_apologised_for(api, bot, phone):
    api.fail_next("sendMessage", *[Refusal("Bad Request: chat not found")] * 10)
    api.push(phone.message(text="one"))
    wait_for(lambda: not api.updates)
    bot.stop()
    assert api.calls.count("sendMessage") == 3


def test_409_is_explained_and_outlived(api, bot, caplog):
    api.fail_next("getUpdates", Refusal("Conflict: terminated by other getUpdates request", 409))
    bot.start()
    assert Phone(api).say("/start").buttons
    assert "another program is receiving this bot's updates" in caplog.text


def test_deleted_message_and_expired_query_do_not_lose_the_tap(api, phone):
    tap = phone.query("edit")
    api.messages.clear()
    api.open_queries.clear()
    assert phone.send(tap).text == "2: edit"
    assert phone.inbox[-1].method == "sendMessage"


def test_redelivered_update_is_applied_once_even_after_a_restart(api, bot, phone):
    once = phone.message(text="once")
    phone.send(once)
    bot.stop()
    api.updates.clear()
    api.push(dict(once))
    bot.start()
    assert phone.say("two").text == "3: two"


def test_update_ids_may_start_again_lower(api, parrot, phone):
    api.longest_poll, polls = 0.05, api.polls
    wait_for(lambda: api.polls > polls + 2)
    phone.send(phone.message(text="one") | {"update_id": 5})
    assert parrot.texts[-1] == ("one", False)


def test_updates_of_no_known_shape_block_nothing(api, phone):
    api.push({"my_chat_member": {}}, {"message": {"chat": 5}}, {"callback_query": {"id": 1}})
    assert phone.say("\ud800").text == "2: ?"


def test_token_revoked_under_a_webhook_stops_the_bot_and_keeps_the_reply(api, bot, hook):
    bot.start(hook)
    phone = Phone(api, transport=hook.until_taken).say("/start")
    api.token = "123456:another"
    hook.until_taken(phone.message(text="one"))
    assert "@BotFather" in str(bot.ending())
    bot.start(hook, token=api.token)
    assert texts(phone, 2) == ["2: one"]


@pytest.mark.parametrize("by_webhook", [False, True])
def test_token_revoked_while_nothing_happens_stops_the_bot(api, bot, hook, monkeypatch, by_webhook):
    monkeypatch.setattr(webhook, "TOKEN_CHECK_SECONDS", 0.05)
    api.longest_poll = 0.05
    bot.start(hook if by_webhook else None)
    wait_for(lambda: api.webhook or api.polls)
    api.token = "123456:another"
    assert isinstance(bot.ending(), SetupError)


def test_rejected_token_stops_with_advice_and_is_not_printed(api, product):
    api.token = "123456:another"
    assert product.start_bot(api).wait(30) == 1
    error = product.output
    assert "Traceback" not in error
    assert "@BotFather" in error
    assert TOKEN.partition(":")[2] not in error
