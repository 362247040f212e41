"""Fetching a user's file, and reading it in a worker process."""

import os

import pytest

from bot.conversation.messages import LARGEST_UPLOAD_BYTES
from bot.telegram.answering import contents
from bot.telegram.answering.contents import LONGEST_AT_ONCE
from bot.workers import limits, pool
from tests.support import script
from tests.support.bot_api_rules import Refusal
from tests.support.phone import Phone
from tests.support.process import wait_for
from tests.support.unruly_reader import prepare

RUN_IN_A_PROCESS = pool.Workers.run

pytestmark = pytest.mark.usefixtures("parrot")


@pytest.fixture
def unruly_reader(parrot, monkeypatch):
    monkeypatch.setattr(pool.Workers, "run", RUN_IN_A_PROCESS)
    monkeypatch.setattr(contents, "prepare", prepare)


def test_oversize_upload_is_known_by_its_size_its_refusal_or_its_length(api, parrot, phone):
    phone.send(phone.document(b"", file_size=LARGEST_UPLOAD_BYTES + 1))
    assert "getFile" not in api.calls
    phone.send(phone.document(b" " * (LARGEST_UPLOAD_BYTES + 1)))
    api.fail_next("getFile", Refusal("Bad Request: file is too big"))
    phone.send(phone.document(b""))
    assert [each.kind for each in parrot.heard[1:]] == ["oversize"] * 3


def test_self_hosted_server_with_local_files(api, phone, tmp_path):
    api.serves_files, api.local_folder = False, tmp_path
    assert phone.send(phone.document(b"local")).text == "2: local"


@pytest.mark.parametrize(("local", "advice"), [(False, "--local"), (True, "read access")])
def test_server_whose_files_are_out_of_reach_is_named_until_mended(
    api, product, phone, tmp_path, caplog, local, advice
):
    api.serves_files, api.local_folder = False, tmp_path / "elsewhere" if local else None
    phone.send(phone.document(b"file"), expect=script.notice("files_unavailable"))
    assert advice in caplog.text
    assert "token" not in caplog.text.lower()
    assert advice in product.run("doctor", status=1, **product.telegram_env(api)).out
    api.local_folder = tmp_path
    phone.send(phone.document(b"file"))
    product.run("doctor", **product.telegram_env(api))


@pytest.mark.usefixtures("unruly_reader")
def test_files_and_long_texts_are_prepared_in_a_process_without_the_token(
    api, parrot, phone, monkeypatch
):
    monkeypatch.setenv("TELEGRAM_BOT_TOKEN", api.token)
    phone.send(phone.document(b"file")).say(
        "가" * (LONGEST_AT_ONCE + 1), "가" * (LONGEST_AT_ONCE - 1)
    )
    upload, long, short = (each.content.decode() for each in parrot.heard[1:])
    process, has_token = upload.split()
    assert int(process) != os.getpid()
    assert (has_token, long, short) == ("False", upload, "")


@pytest.mark.usefixtures("unruly_reader")
@pytest.mark.parametrize(("content", "logged"), [("crash", "died"), ("raise 홍길동", "ValueError")])
def test_file_that_breaks_its_reader_costs_only_itself(api, phone, caplog, content, logged):
    api.push(phone.document(content.encode()), phone.message(text="one"))
    assert [sent.text for sent in phone.replies(3)][1:] == [
        script.notice("reading_failed"),
        "2: one",
    ]
    assert logged in caplog.text
    assert "홍길동" not in caplog.text


@pytest.mark.usefixtures("unruly_reader")
def test_file_that_hangs_its_reader_holds_up_its_own_chat_alone_until_the_limit(
    api, phone, monkeypatch
):
    monkeypatch.setattr(limits, "TIME_LIMIT_SECONDS", 1)
    tap = phone.query("add")
    api.push(phone.document(b"hang"), tap)
    wait_for(lambda: tap["callback_query"]["id"] in api.toasts)
    Phone(api, 8).say("other")
    assert [sent.text for sent in phone.replies(3)][1:] == [
        script.notice("reading_too_slow"),
        "3: add",
    ]
    monkeypatch.setattr(limits, "TIME_LIMIT_SECONDS", 60)
    assert phone.send(phone.document(b"file")).text.startswith("4: ")
