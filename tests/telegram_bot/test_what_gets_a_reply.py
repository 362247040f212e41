import pytest

from bot.telegram import repeats
from tests.support import script
from tests.support.fake_telegram import BOT
from tests.support.phone import Phone
from tests.support.process import wait_for

GROUP = {"id": -5, "type": "supergroup"}
PLACE = {"latitude": 37.5, "longitude": 127.0}
TIMER = {"message_auto_delete_timer_changed": {"message_auto_delete_time": 86400}}


def test_what_the_user_did_not_write_gets_no_reply(api, parrot, phone):
    written = phone.message(text="one")
    live = phone.send(written).message(location=PLACE | {"live_period": 900})
    api.push(
        phone.message(pinned_message=written["message"]), phone.message(**TIMER), live,
        phone.edit(live), phone.edit(live, location=PLACE), phone.edit(written),
        phone.message(forum_topic_created={"name": "topic", "icon_color": 1}),
        phone.message(write_access_allowed={}), phone.message(a_kind_from_the_future={}),
        phone.message(text="from a bot", **{"from": BOT}), {"message_reaction": {"chat": GROUP}},
    )  # fmt: skip
    assert phone.say("two").text == "3: two"


def test_what_the_user_did_send_gets_one(parrot, phone):
    written = phone.message(text="one")
    phone.send(written).send(phone.edit(written, text="two"))
    for content in (
        {"location": PLACE},
        {"voice": {}},
        {"animation": {}, "document": {"file_id": "gif"}},
    ):
        phone.send(phone.message(**content))
    assert [each.kind for each in parrot.heard[2:]] == ["edited", *["unsupported"] * 3]


def test_album_gets_one_reply(api, parrot, phone):
    api.push(*(phone.message(photo=[], media_group_id="photos") for _ in range(10)))
    files = [phone.document(b"file") for _ in range(3)]
    api.push(*({"message": each["message"] | {"media_group_id": "files"}} for each in files))
    phone.say("one", expect="one")
    assert [sent.text for sent in phone.inbox[1:]] == [
        "2: unsupported",
        script.notice("album"),
        "3: one",
    ]


def test_timer_or_reaction_after_forget_brings_no_user_back(api, bot, log, phone):
    asked = phone.message(text="/forget")
    phone.send(asked).send_tap(
        phone.data_of(script.CONFIRM_FORGET), expect=script.notice("forgotten")
    )
    bot.stop()
    replies = len(phone.inbox)
    api.push(phone.message(**TIMER), phone.edit(asked))
    bot.start()
    Phone(api, 8).say("/start")
    assert len(phone.inbox) == replies
    for table, column in (("users", "id"), ("screens", "chat_id")):
        assert list(log.run(f"SELECT {column} FROM {table}")) == [(8,)]


@pytest.mark.parametrize(
    ("text", "answered"),
    [("/new", True), ("/anything@Fake_Bot now", True), ("/ban@other_bot", False),
     ("/start@other_bot", False), ("/ban", False), ("/", False), ("words", False)],
)  # fmt: skip
def test_group_gets_a_refusal_only_for_our_own_commands(api, bot, parrot, phone, text, answered):
    api.push(phone.message(text=text, chat=GROUP, message_thread_id=3))
    phone.say("one")
    bot.stop()
    refusals = [(script.notice("private_chats_only"), None)] * answered
    assert [(sent.text, sent.topic) for sent in api.delivered[GROUP["id"]]] == refusals
    assert len(parrot.heard) == 2


def test_every_kind_of_reply_stays_in_its_topic_until_that_is_deleted(api, bot, parrot):
    bot.start()
    phone = Phone(api, topic=42).say("one").tap("add", "file")
    phone.send(phone.document(b"file"))
    phone.send(phone.message(document={"file_id": "gone"}), expect=script.notice("download_failed"))
    assert [sent.topic for sent in phone.inbox] == [42] * 5
    api.deleted_topics.add(42)
    assert phone.say("two").inbox[-1].topic is None


@pytest.mark.usefixtures("no_worker")
def test_double_tap_sends_one_chart(api, bot, phone):
    chart = script.finish_case(phone, script.AMOUNT).data_of(script.CHART)
    again = phone.query(chart)
    api.push(phone.query(chart), again)
    api.wait_until(lambda: phone.inbox[-1].file)
    bot.stop()
    assert api.calls.count("sendPhoto") == 1
    assert api.toasts[again["callback_query"]["id"]] == script.notice("double")


@pytest.mark.parametrize("button", ["add", "file"])
def test_second_tap_counts_only_after_a_while(api, parrot, phone, monkeypatch, button):
    monkeypatch.setattr(repeats, "DOUBLE_TAP_SECONDS", 60)
    first, double, deliberate = (phone.query(button) for _ in range(3))
    phone.send(first)
    api.push(double)
    wait_for(lambda: len(api.toasts) == 2)
    assert len(parrot.heard) == 2
    monkeypatch.setattr(repeats, "DOUBLE_TAP_SECONDS", 0)
    assert len(phone.send(deliberate).inbox) == 3


def test_button_that_edits_its_message_can_be_tapped_again_at_once(parrot, phone):
    assert phone.tap("edit", "edit").text == "3: edit"


def test_real_question_stands_through_a_pin_and_an_album_in_a_topic(api, bot, product):
    bot.start()
    phone = Phone(api, topic=42).say("/start", script.OFFENCE)
    api.push(phone.message(pinned_message={}), phone.message(**TIMER))
    api.push(*(phone.message(photo=[], media_group_id="photos") for _ in range(10)))
    assert script.notice("unsupported") in phone.replies(3)[2].text
    assert script.AFTER_AMOUNT in phone.say(script.OTHER_AMOUNT).text
    assert [sent.topic for sent in phone.inbox] == [42] * 4
    assert script.answers_logged(product) == script.LOGGED_ANSWERS
