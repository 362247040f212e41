import json
import stat

import pytest

from bot.conversation.messages import LONGEST_MESSAGE
from tests.support import script
from tests.support.bot_api_rules import Refusal
from tests.support.fake_telegram import TOKEN, Hangup
from tests.support.phone import Phone
from tests.support.process import wait_for


def test_webhook_requires_its_secret(api, product, hook):
    product.start_bot(api, *hook.arguments)
    phone, secret = Phone(api, transport=hook.until_taken), hook.secret
    update = json.dumps(phone.message(text=script.OFFENCE) | {"update_id": 1})
    assert [hook.post(update, wrong) for wrong in (None, "", secret + "x", "é")] == [403] * 4
    assert hook.post("not json", secret) == 400
    assert hook.post("[]", secret) == 200
    assert product.json("sessions", "list") == []
    assert script.ASKS_OFFENCE in phone.say("/start").text
    assert product.stop() == 0
    assert secret not in product.output


def test_private_bot_refuses_others_and_stores_nothing_of_them(api, product):
    product.start_bot(api, SENTENCING_ALLOWED_USERS="7, 9")
    Phone(api, 8).say("/start", expect=script.notice("private", id=8))
    Phone(api, 7).say("/start")
    assert [each["user_id"] for each in product.json("sessions", "list")] == [7]


def test_flood_gets_one_refusal_and_others_are_served(api, bot):
    bot.start(user_rate=5)
    flooder = Phone(api, 8)
    api.push(*(flooder.message(text="/help") for _ in range(300)))
    assert Phone(api).say("/start").buttons
    bot.stop()
    refusal = script.notice("too_fast", limit=5)
    assert [sent.text == refusal for sent in flooder.inbox] == [False] * 5 + [True]


@pytest.mark.usefixtures("no_worker")
def test_long_text_that_is_no_answer_changes_none(api, product, phone):
    phone.say(script.OFFENCE, "9" * (LONGEST_MESSAGE + 1))
    first, tail = phone.paste("가" * 4096 + script.AMOUNT)
    api.push(first)
    phone.send(tail)
    assert script.answers_logged(product) == script.LOGGED_ANSWERS[:1]


def test_log_is_its_owners_alone_and_the_output_holds_no_secret(api, product):
    api.fail_next("getMe sendMessage", Hangup(), Refusal(f"Bad Gateway at /bot{TOKEN}/", 500))
    product.start_bot(api)
    script.finish_case(Phone(api), "731,234,567원")
    assert {stat.S_IMODE(p.stat().st_mode) for p in product.database.parent.iterdir()} == {0o600}
    assert product.stop() == 0
    assert "Bad Gateway" in product.output
    for secret in (TOKEN.partition(":")[2], "731", script.OFFENCE, script.LOGGED_ANSWERS[0]):
        assert secret not in "".join(line[24:] for line in product.output.splitlines())


def test_forget_leaves_nothing_readable_in_the_file_or_its_journal(api, bot, product):
    bot.start()
    user_id = 5_123_456_789
    phone = script.finish_case(Phone(api, user_id), "731,234,567원")
    Phone(api).say("/start", script.OFFENCE)
    script.label_result(phone, "비밀 사건").say("/forget")
    traces = [t.encode() for t in ("비밀 사건", "731234567", "731,234,567")] + [user_id.to_bytes(6)]
    assert all(trace in product.stored_bytes for trace in traces)
    phone.send_tap(phone.data_of(script.CONFIRM_FORGET), expect=script.notice("forgotten"))
    assert not any(trace in product.stored_bytes for trace in traces[:3])
    wait_for(lambda: traces[3] not in product.stored_bytes)
    assert [each["user_id"] for each in product.json("sessions", "list")] == [7]


def test_sending_keeps_to_its_rate(api, bot):
    bot.start(send_rate=10)
    api.push(*(Phone(api, user).message(text="/help") for user in range(1, 21)))
    api.wait_until(lambda: len(api.messages) == 20)
    times = [sent.at for sent in api.messages.values()]
    # Ten may go at once, and the other ten at ten a second.
    assert max(times) - min(times) > 0.5
