import random
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from bot.log import outbox
from bot.log.outbox import Job
from tests.support import script
from tests.support.bot_api_rules import Refusal
from tests.support.phone import Phone
from tests.support.process import wait_for
from tests.support.webhook import WebhookSender

USERS, KILLS = 6, 6


def keep_answering(phone, finished):
    """An amount, then /back, again and again: a lost or repeated update shows in the log."""
    said = ["/start", script.OFFENCE]
    phone.say("/start").say(script.OFFENCE, expect=script.ASKS_AMOUNT)
    while not finished:
        amount = f"{1_000_000 + len(said):,}원"
        phone.say(amount, expect=amount).say("/back", expect=script.ASKS_AMOUNT)
        said += [amount, "/back"]
    return said


@pytest.mark.parametrize("by", ["polling", "webhook"])
def test_kills_at_random_moments_lose_nothing_and_apply_nothing_twice(api, product, by):
    chance, finished, hook = random.Random(by), [], WebhookSender(api)
    arguments, transport = (hook.arguments, hook.until_taken) if by == "webhook" else ((), None)
    phones = [Phone(api, 100 + n, transport=transport) for n in range(USERS)]
    api.delay = 0.01
    with ThreadPoolExecutor(USERS) as pool:
        talks = [pool.submit(keep_answering, phone, finished) for phone in phones]
        try:
            for _ in range(KILLS):
                product.start_bot(api, *arguments)
                target = len(api.calls) + chance.randrange(20, 60)
                wait_for(lambda target=target: len(api.calls) > target)
                time.sleep(chance.random() / 20)
                product.kill()
            product.start_bot(api, *arguments)
        finally:
            finished.append(True)
    for phone, talk in zip(phones, talks, strict=True):
        (session,) = product.json("sessions", "list", "--user", phone.user_id)
        events = product.json("sessions", "show", session["id"])["events"]
        assert [each["text"] for each in events if each["role"] == "user"] == talk.result()
        replies = [each["text"] for each in events if each["role"] == "bot"]
        assert set(replies) == {sent.text for sent in phone.inbox}


def test_undelivered_reply_is_sent_after_the_restart(api, product, process_phone):
    phone = process_phone
    api.fail_next("sendMessage", *[Refusal("Bad Gateway", 502)] * 100)
    api.push(phone.message(text=script.OFFENCE))
    wait_for(lambda: not api.updates and api.calls.count("sendMessage") > 1)
    product.kill()
    api.fail_next("")
    product.start_bot(api)
    assert script.ASKS_AMOUNT in api.wait_until(lambda: phone.inbox[1:])[0].text


def test_upload_outlives_a_kill_during_its_download(api, product, process_phone):
    phone = process_phone
    api.fail_next("getFile", *[Refusal("Bad Gateway", 502)] * 100)
    api.push(phone.document(script.CASE_FILE))
    wait_for(lambda: not api.updates and "getFile" in api.calls)
    product.kill()
    api.fail_next("")
    product.start_bot(api)
    assert script.CASE_FILE_RANGE in api.wait_until(lambda: phone.inbox[1:])[0].text


def test_sigterm_delivers_what_is_owed_and_exits(api, product, process_phone):
    phone = process_phone
    api.delay = 0.3
    for text in (script.OFFENCE, script.AMOUNT, "/help"):
        api.push(phone.message(text=text))
    wait_for(lambda: not api.updates)
    assert product.stop() == 0
    assert len(phone.inbox) == 4


def test_every_kind_of_job_that_format_1_left_is_done(api, bot, log, parrot):
    api.files["f"] = b"upload"
    api.open_queries.add("q")
    origin = {
        "user_id": 7,
        "chat_id": 7,
        "private": True,
        "language_code": None,
        "message_id": None,
    }
    for kind, payload in (
        ("message", {"text": "owed"}),
        (
            "attachment",
            {"kind": "text", "name": "a.txt", "caption": "file", "lang": "ko", "source": "a"},
        ),
        ("scrub", {}),
        ("input", origin | {"update_id": 1, "kind": "upload", "text": "f", "query_id": None}),
        ("input", origin | {"update_id": 2, "kind": "tap", "text": "add", "query_id": "q"}),
    ):
        outbox.store(log, Job(7, kind, payload))
    bot.start()
    assert [sent.text for sent in Phone(api).replies(4)] == ["owed", "file", "1: upload", "2: add"]
    bot.stop()
    assert (outbox.owed(log), api.open_queries) == ([], set())
