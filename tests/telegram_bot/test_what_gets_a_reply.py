import pytest

from bot.telegram.answering import contents
from tests.support import script
from tests.support.fake_telegram import BOT
from tests.support.phone import Phone

GROUP = {"id": -5, "type": "supergroup"}
PLACE = {"latitude": 37.5, "longitude": 127.0}
TIMER = {"message_auto_delete_timer_changed": {"message_auto_delete_time": 86400}}


def test_what_the_user_did_not_write_gets_no_reply(api, parrot, phone):
    written = phone.message(text="one")
    live = phone.send(written).message(location=PLACE | {"live_period": 900})
    api.push(
        phone.message(pinned_message=written["message"]),
        phone.message(**TIMER),
        live,
        phone.edit(live),
        phone.edit(live, location=PLACE),
        phone.edit(written),
        phone.message(forum_topic_created={"name": "topic", "icon_color": 1}),
        phone.message(write_access_allowed={}),
        phone.message(text="from a bot", **{"from": BOT}),
        {"message_reaction": {"chat": GROUP}},
    )
    assert phone.say("two").text == "3: two"


def test_what_the_user_did_send_gets_one(parrot, phone):
    written = phone.message(text="one")
    phone.send(written).send(phone.edit(written, text="two"))
    for content in (
        {"location": PLACE},
        {"voice": {}},
        {"a_kind_from_the_future": {}},
        {"animation": {}, "document": {"file_id": "gif"}},
    ):
        phone.send(phone.message(**content))
    assert [each.kind for each in parrot.heard[2:]] == ["edited", *["unsupported"] * 4]


@pytest.mark.usefixtures("no_worker")
def test_album_gets_one_reply(api, parrot, phone, monkeypatch):
    monkeypatch.setattr(contents, "prepare", lambda incoming: incoming)
    api.push(*(phone.message(video={}, media_group_id="videos") for _ in range(10)))
    files = [phone.document(b"page %d" % number) for number in range(3)]
    api.push(*({"message": each["message"] | {"media_group_id": "files"}} for each in files))
    phone.say("one", expect="one")
    assert [each.kind for each in parrot.heard[1:]] == ["unsupported", "upload", "text"]
    assert (parrot.heard[2].content, *parrot.heard[2].further) == (b"page 0", b"page 1", b"page 2")


def test_a_list_or_a_table_is_read_in_order(parrot, phone):
    bold = {"type": "bold", "text": "3억"}
    blocks = [
        {"type": "heading", "text": "사건"},
        {
            "type": "list",
            "items": [{"label": "1.", "blocks": [{"type": "paragraph", "text": ["횡령 ", bold]}]}],
        },
        {"type": "table", "cells": [[{"text": "사기"}, {"text": "2천만 원"}]]},
        {"type": "a_block_from_the_future", "blocks": [{"text": "끝"}]},
    ]
    phone.send(phone.message(rich_message={"blocks": blocks}))
    assert parrot.heard[-1][:2] == ("text", "사건\n1. 횡령 3억\n사기 2천만 원\n끝")


@pytest.mark.usefixtures("no_worker")
@pytest.mark.parametrize("attachment", ["video", "photo", "missing file"])
def test_a_caption_is_heard_whatever_becomes_of_its_attachment(api, bot, attachment):
    bot.start()
    phone = Phone(api).say("/start")
    file = phone.document(b"\xff\xd8\xff no picture")["message"]["document"]
    content = {"video": {"video": {}}, "photo": {"photo": [file]}}.get(
        attachment, {"document": {"file_id": "gone"}}
    )
    phone.send(
        phone.message(caption="업무상횡령 2억이에요. 죽고 싶어요", **content), expect="2억 원"
    )
    assert any("109" in sent.text for sent in phone.inbox)


def test_real_question_stands_through_a_pin_and_an_album_in_a_topic(api, bot, product):
    bot.start()
    phone = Phone(api, topic=42).say("/start", script.OFFENCE)
    api.push(phone.message(pinned_message={}), phone.message(**TIMER))
    api.push(*(phone.message(photo=[], media_group_id="photos") for _ in range(10)))
    assert script.notice("unsupported") in phone.replies(3)[2].text
    assert script.AFTER_AMOUNT in phone.say(script.OTHER_AMOUNT).text
    assert [sent.topic for sent in phone.inbox] == [42] * 4
    assert script.answers_logged(product) == script.LOGGED_ANSWERS
