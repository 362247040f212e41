import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.telegram.receiving import pastes
from tests.support import script
from tests.support.phone import Phone, pieces_of
from tests.support.process import wait_for

NAME = "피고인가나다"


def judgment(lines):
    return "\n".join(f"{number}번째줄에서{NAME}의양형을적는다" for number in range(lines))


def long_texts(parrot):
    return [each.text for each in parrot.heard if len(each.text) > 1000]


@pytest.mark.parametrize("lines", [250, 14_000])
def test_paste_is_one_text_however_it_is_cut_and_whatever_the_rate(api, bot, parrot, lines):
    bot.start(user_rate=5)
    text = judgment(lines) + "\n1억"
    api.push(*Phone(api).paste(text, cut_at="\n"))
    Phone(api).replies(1)
    bot.stop()
    assert parrot.texts == [(text, False)]


@given(st.lists(st.sampled_from(["가" * 70, "12,345,678원", "a" * 300]), min_size=1, max_size=200))
def test_no_word_or_figure_is_broken_or_run_together_at_a_seam(words):
    for cut_at, text in ((" ", " ".join(words * 3)), ("", "".join(words * 3))):
        pieces = pieces_of(text, cut_at)
        assert pastes.joined(pieces).split() == text.split()


def test_pieces_that_come_slowly_by_webhook(api, bot, hook, parrot):
    bot.start(hook)
    text = "가" * 8192 + "/2"
    for piece in Phone(api).paste(text):
        hook.until_taken(piece)
        time.sleep(0.2)
    Phone(api).replies(1)
    assert parrot.texts == [(text, False)]


def test_command_later_text_and_other_chat_are_no_part_of_a_paste(api, parrot, phone):
    first, second = "가" * 4096, "나" * 4096
    api.push(
        phone.message(text=first),
        Phone(api, 8).message(text="other"),
        phone.message(text="/help"),
        phone.message(text=second),
        phone.message(text="later", date=api.date() + 60),
    )
    phone.replies(5)
    assert [text for text, _ in parrot.texts[1:]] == ["other", first, "/help", second, "later"]


def test_paste_survives_a_stop_between_its_pieces_and_leaves_no_trace(
    api, bot, product, parrot, phone
):
    text = judgment(500)
    first, *rest = phone.paste(text, cut_at="\n")
    api.push(first)
    wait_for(lambda: not api.updates)
    bot.stop()
    assert NAME.encode() not in product.database.read_bytes()
    assert {path.stat().st_mode & 0o777 for path in product.database.parent.iterdir()} == {0o600}
    api.push(*rest)
    bot.start()
    assert NAME in phone.replies(2)[1].text
    assert long_texts(parrot) == [text]
    wait_for(lambda: NAME.encode() not in product.stored_bytes, seconds=5)


def test_reply_that_quotes_a_file_outlives_a_stop_and_leaves_no_trace(
    api, bot, product, parrot, phone, monkeypatch
):
    monkeypatch.setattr("bot.telegram.service.DRAIN_SECONDS", 0)
    with api.stalling("sendMessage") as stalled:
        api.push(phone.document(NAME.encode()))
        wait_for(lambda: stalled)
        bot.stop()
    bot.start()
    assert NAME in phone.replies(3)[2].text
    wait_for(lambda: NAME.encode() not in product.stored_bytes, seconds=5)


def test_paste_that_lost_a_piece_in_a_power_cut_is_asked_for_again(
    api, bot, product, parrot, phone
):
    api.push(*phone.paste("가" * 4096 * 3))
    wait_for(lambda: not api.updates)
    bot.stop()
    min(product.database.parent.glob("*-job-*")).write_bytes(b"")
    bot.start()
    phone.replies(2)
    bot.stop()
    assert [sent.text for sent in phone.inbox[1:]] == [script.notice("input_lost")]
    assert long_texts(parrot) == []
    assert list(product.database.parent.glob("*-job-*")) == []


def test_endless_paste_is_refused_whole(api, bot, product, parrot, phone, monkeypatch):
    monkeypatch.setattr(pastes, "MOST_PIECES", 3)
    api.push(*phone.paste("가" * 4096 * 6 + "1억"))
    assert phone.replies(2)[1].text == script.notice("paste_too_long")
    phone.say("one")
    assert [text for text, _ in parrot.texts] == ["/start", "one"]
    assert "가가".encode() not in product.stored_bytes


def test_tail_of_a_paste_that_was_not_saved_is_not_taken_alone(
    api, log, parrot, phone, monkeypatch
):
    monkeypatch.setattr("bot.telegram.answering.intake.PATIENCE_SECONDS", 0.1)
    first, second, tail = phone.paste("가" * 8192 + "1억")
    api.push(first)
    wait_for(lambda: not api.updates)
    with log.transaction():
        phone.send(second, expect=script.notice("not_saved"))
    api.push(tail)
    phone.say("one")
    assert [text for text, _ in parrot.texts] == ["/start", "one"]
