import time

import pytest

from tests.support.bot_api_rules import Refusal
from tests.support.fake_telegram import TOKEN, Hangup
from tests.support.phone import Phone
from tests.support.process import wait_for

BAD_GATEWAY = Refusal("Bad Gateway", 502)
BLOCKED = Refusal("Forbidden: bot was blocked by the user", 403)


def test_429_is_waited_out(api, phone):
    api.fail_next("sendMessage", Refusal("Too Many Requests: retry after 1", 429, retry_after=1))
    began = time.monotonic()
    assert "증재액" in phone.say("증재").text
    assert time.monotonic() - began >= 1


@pytest.mark.parametrize("method", ["getMe", "deleteWebhook", "getUpdates", "sendMessage"])
def test_502_and_dropped_connections_are_retried(api, product, method):
    api.fail_next(method, BAD_GATEWAY, Hangup())
    product.start_bot(api)
    assert len(Phone(api).say("/start").inbox) == 1
    assert TOKEN.partition(":")[2] not in product.output


def test_a_call_that_times_out_holds_up_no_other_chat_and_is_retried(api, phone):
    stalled = []

    def stall_once(method, parameters):
        if method == "sendMessage" and not stalled:
            stalled.append(parameters)
            time.sleep(11)
            raise Hangup

    api.meddle = stall_once
    api.push(phone.message(text="증재"))
    wait_for(lambda: stalled)
    Phone(api, 8).say("/start")
    assert len(phone.inbox) == 1
    assert "증재액" in api.wait_until(lambda: phone.inbox[1:])[0].text


def test_replies_to_one_chat_keep_their_order_through_retries(api, phone):
    api.fail_next("sendMessage", BAD_GATEWAY, BAD_GATEWAY)
    api.push(phone.message(text="증재"))
    phone.say("1억", expect="해당하는 것이")
    assert "증재액은 얼마" in phone.inbox[1].text


def test_edit_that_took_effect_unanswered_is_not_sent_twice(api, phone):
    api.fail_next("editMessageText", Hangup(done=True))
    phone.tap("증재").say("1억")
    assert [sent.method for sent in phone.inbox] == [
        "sendMessage",
        "editMessageText",
        "sendMessage",
    ]


def test_403_is_not_retried(api, phone):
    api.fail_next("sendMessage", BLOCKED)
    api.push(phone.message(text="증재"))
    phone.say("1억")
    assert api.calls.count("sendMessage") == 3
    assert len(phone.inbox) == 2


def test_409_is_explained_and_outlived(api, product):
    api.fail_next("getUpdates", Refusal("Conflict: terminated by other getUpdates request", 409))
    product.start_bot(api)
    assert Phone(api).say("/start").buttons
    assert "another program is receiving this bot's updates" in product.output


def test_deleted_message_and_expired_query_do_not_lose_the_tap(api, phone):
    tap = phone.query(phone.data_of("증재"))
    api.messages.clear()
    api.open_queries.clear()
    assert "증재액" in phone.send(tap).text
    assert phone.inbox[-1].method == "sendMessage"


def test_redelivered_update_is_applied_once_even_after_a_restart(api, product, phone):
    back = phone.say("증재", "1억").message(text="/back")
    phone.send(back)
    product.stop()
    api.updates.clear()
    api.push(dict(back))
    product.start_bot(api)
    assert "증재액: 2,000만 원" in phone.say("2천만 원").text


def test_update_ids_may_start_again_lower(api, phone):
    polls = api.polls
    wait_for(lambda: api.polls > polls + 1)
    assert "증재액" in phone.send(phone.message(text="증재") | {"update_id": 5}).text


def test_updates_of_no_known_shape_block_nothing(api, phone):
    for odd in ({"my_chat_member": {}}, {"message": {"chat": 5}}, {"callback_query": {"id": 1}}):
        api.push(odd)
    assert phone.say("\ud800").text.startswith("⚠")
    assert "증재액" in phone.say("증재").text


def test_rejected_token_stops_with_advice_and_is_not_printed(api, product):
    wrong = product.telegram_env(api) | {"TELEGRAM_BOT_TOKEN": "42:wrong-secret"}
    error = product.run("telegram", status=1, **wrong).err
    assert "@BotFather" in error
    assert "wrong-secret" not in error
