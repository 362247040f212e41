"""A download that fails in passing is tried again."""

import asyncio
from itertools import repeat

import pytest
from telegram.error import BadRequest

from bot.conversation import Incoming
from bot.telegram.answering import downloads

UNAVAILABLE = BadRequest("Wrong file_id or the file is temporarily unavailable")
NOT_FOUND = downloads.FilesUnavailable(downloads.NO_FILE_ROUTE)


def download_after(monkeypatch, *faults):
    waiting = list(faults)

    async def fetch(*_):
        if waiting:
            raise waiting.pop()
        return Incoming("upload")

    monkeypatch.setattr(downloads, "_fetch", fetch)
    monkeypatch.setattr(downloads, "pauses", lambda: repeat(0))
    return asyncio.run(downloads.download(None, "file"))


@pytest.mark.parametrize("fault", [UNAVAILABLE, NOT_FOUND])
def test_a_passing_fault_is_outlasted(monkeypatch, fault):
    assert download_after(monkeypatch, fault, fault).kind == "upload"


def test_only_a_lasting_404_blames_the_set_up(monkeypatch):
    with pytest.raises(downloads.FilesUnavailable):
        download_after(monkeypatch, *[NOT_FOUND] * 4)
