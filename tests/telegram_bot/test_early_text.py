"""Text that was written before its question was showing is marked, and no other is."""

import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from bot.telegram.answering import ordering
from tests.support import script
from tests.support.bot_api_rules import Refusal
from tests.support.fake_telegram import Hangup
from tests.support.phone import Phone
from tests.support.process import wait_for

DATE = "2024-03-04"


def dates_given(product):
    events = product.json("sessions", "show", 1)["events"]
    return {e["question"]: e["answer"] for e in events if e["question"] in ("indicted", "date")}


def wait_to_be_asked(phone):
    phone.api.wait_until(lambda: script.ASKS_IF_RIGHT in phone.text)


@pytest.mark.parametrize("by_webhook", [False, True])
def test_date_sent_twice_while_the_bot_was_down(api, bot, product, hook, heard, by_webhook):
    bot.start()
    phone = script.reach_indictment_date(Phone(api))
    bot.stop()
    first, second = phone.message(text=DATE), phone.message(text=DATE)
    if by_webhook:
        bot.start(hook)
        phone.transport = hook.until_taken
        phone.send(first).send(second)
    else:
        api.push(first, second)
        bot.start()
    wait_to_be_asked(phone)
    assert [(each.text, each.early) for each in heard[-2:]] == [(DATE, False), (DATE, True)]
    assert script.ASKS_OFFENCE_DATE in phone.tap(script.WRONG).text
    assert dates_given(product) == {"indicted": [DATE, DATE]}


def test_date_that_overtakes_the_tap_before_it(product, hook, heard, hooked):
    phone = script.reach_indictment_date(hooked)
    tap = hook.numbered(phone.query(script.indictment_button(phone)))
    hook.until_taken(phone.message(text=DATE))
    hook.until_taken(tap)
    wait_to_be_asked(phone)
    assert heard[-2].text == tap["callback_query"]["data"]
    assert (heard[-1].text, heard[-1].early) == (DATE, True)
    indicted = {"indicted": ["2023-07-01", "2026-06-30"]}
    assert dates_given(product) == indicted
    phone.tap(script.RIGHT)
    assert dates_given(product) == indicted | {"date": [DATE, DATE]}


def test_answer_to_a_question_that_telegram_refused_is_confirmed(api, product, phone):
    script.reach_indictment_date(phone)
    api.fail_next("sendMessage", Refusal("Bad Request: message is too long"))
    phone.say(DATE, expect=script.notice("reply_failed")).say(DATE)
    assert script.ASKS_IF_RIGHT in phone.text
    assert dates_given(product) == {"indicted": [DATE, DATE]}


def test_early_yes_confirms_no_story_and_early_text_is_no_report(api, product, phone):
    api.push(phone.message(text=script.STORY), phone.message(text="네"))
    assert script.notice("sent_early") in phone.replies(3)[2].text
    assert product.json("sessions", "show", 1)["offences"] == []
    script.finish_case(phone.say("/new"), script.AMOUNT).tap("더 보기")
    api.push(phone.query(phone.data_of("오류 신고")), phone.message(text="2억"))
    api.wait_until(lambda: script.notice("sent_early") in phone.text)
    assert product.json("sessions", "list", "--flagged") == []


def test_text_that_the_tap_after_it_overtakes(hook, parrot, hooked):
    text = hook.numbered(hooked.say("/start").message(text="one"))
    hooked.tap("edit").send(text)
    assert parrot.texts[-1] == ("one", True)


def test_update_that_never_comes_or_is_anothers_only_delays_a_text(
    api, hook, parrot, hooked, monkeypatch
):
    hooked.say("/start")
    others = hook.numbered(Phone(api, 8).message(text="other"))
    hook.until_taken(hooked.message(text="one"))
    hook.until_taken(others)
    hooked.replies(2)
    monkeypatch.setattr(ordering, "WAIT_SECONDS", 0.1)
    next(api.update_ids)
    hooked.say("two")
    assert parrot.texts[1:] == [("other", False), ("one", False), ("two", False)]


def test_text_while_the_reply_is_being_retried(api, parrot, phone):
    api.fail_next("sendMessage", *[Refusal("Bad Gateway", 502)] * 100)
    api.push(phone.message(text="one"))
    wait_for(lambda: api.calls.count("sendMessage") > 2)
    api.push(phone.message(text="two"))
    wait_for(lambda: len(parrot.heard) == 3)
    api.fail_next("")
    phone.replies(3)
    phone.say("three")
    assert parrot.texts[1:] == [("one", False), ("two", True), ("three", False)]


@pytest.mark.parametrize("button", ["add", "edit"])
def test_text_while_the_reply_is_on_its_way(api, parrot, phone, button):
    phone.say("one")
    with api.stalling("sendMessage editMessageText") as stalled:
        api.push(phone.query(button))
        wait_for(lambda: stalled)
        api.push(phone.message(text="two"))
        wait_for(lambda: not api.updates)
        time.sleep(0.3)
    phone.replies(4)
    assert parrot.texts[-1] == ("two", True)


def test_text_from_before_an_edit_that_arrives_after_a_restart(api, bot, parrot, phone):
    late = phone.message(text="one", date=api.date() - 1)
    phone.tap("edit")
    bot.stop()
    bot.start()
    phone.send(late)
    assert parrot.texts[-1] == ("one", True)


def test_text_after_a_reply_that_was_never_delivered(api, parrot, phone):
    api.fail_next("sendMessage", Refusal("Bad Request: message is too long"))
    phone.say("one", expect=script.notice("reply_failed")).say("two", "three")
    assert parrot.texts[-2:] == [("two", True), ("three", False)]


def test_text_sent_after_a_file_and_before_its_reply(api, parrot, phone):
    api.push(phone.document(b"file"), phone.message(text="one"))
    assert [sent.text for sent in phone.replies(3)][1:] == ["2: file", "3: one"]
    assert parrot.texts[-1] == ("one", True)


def test_answer_to_a_screen_whose_send_is_not_yet_confirmed_is_not_early(api, parrot, phone):
    api.on_delivery = lambda *_: time.sleep(0.3)
    phone.say("one", "two")
    assert parrot.texts[1:] == [("one", False), ("two", False)]


@pytest.mark.parametrize("arrived", [True, False])
def test_send_that_was_cut_off_is_judged_by_the_ids(api, parrot, phone, arrived):
    api.fail_next("sendMessage", Hangup(done=arrived), *[Refusal("Bad Gateway", 502)] * 100)
    api.push(phone.message(text="one"))
    wait_for(lambda: api.calls.count("sendMessage") > 2)
    api.push(phone.message(text="two"))
    wait_for(lambda: len(parrot.heard) == 3)
    api.fail_next("")
    assert parrot.texts[-1] == ("two", not arrived)


def test_file_still_to_come_makes_no_text_early(api, parrot, phone):
    with api.stalling("sendDocument"):
        api.push(phone.query("file"), phone.message(text="one"))
        wait_for(lambda: len(parrot.heard) == 3)
    assert parrot.texts[-1] == ("one", False)


@pytest.mark.parametrize("dates", ["real", "constant"])
@pytest.mark.parametrize("first_ids", [None, (1, 1), (1, 1000), (1000, 1)], ids=str)
def test_prompt_answers_are_never_early_however_the_server_numbers_them(
    api, bot, parrot, dates, first_ids
):
    if first_ids:
        api.user_message_ids, api.message_ids = map(count, first_ids)
    if dates == "constant":
        api.date = lambda: 1_700_000_000
    bot.start()
    with ThreadPoolExecutor() as pool:
        list(
            pool.map(
                lambda user: Phone(api, user).say("a", "b", "c", "d").tap("add").say("e"), (1, 2, 3)
            )
        )
    assert [early for _, early in parrot.texts] == [False] * 15
