"""Logs written by releases. A fixture is never edited: a new format adds a new one."""

import shutil
from itertools import count

import pytest

from tests.support.phone import Phone
from tests.support.process import ROOT


@pytest.fixture(autouse=True)
def format_1(product):
    product.database.parent.mkdir()
    shutil.copyfile(ROOT / "tests/fixtures/format-1.db", product.database)


def test_format_1_opens_whole(product):
    listed = [(each["id"], each["status"]) for each in product.json("sessions", "list")]
    assert listed == [(4, "active"), (3, "abandoned"), (2, "complete"), (1, "complete")]
    first = product.json("sessions", "show", 1)
    assert (first["label"], first["review_note"]) == ("1심 검토", "조문과 일치함")
    assert first["flag_comment"] == "벌금의 배수를 확인해 주세요"
    assert "7억 3천만 원" in [event["text"] for event in first["events"]]
    assert first["result"]["final_range"]["text"] == "4년∼7년"
    assert "replayed: 2. Changed: 0" in product.run("sessions", "replay").out


def test_format_1_delivers_its_owed_reply_resumes_and_reopens(api, bot):
    # Past the ids that the log remembers having seen.
    api.update_ids = count(10**6)
    bot.start()
    unfinished = Phone(api, 8, "en")
    api.wait_until(lambda: unfinished.inbox)
    assert "4 months to 10 months" in unfinished.tap("No to all the rest").text.splitlines()[0]
    # 서울중앙지법 2015고합1046, 피고인 2
    assert "권고 형량: 징역 9년∼16년" in Phone(api, 7).say("/history").tap("#2").text
