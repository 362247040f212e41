"""From held messages to one input for the conversation: fetched, joined and prepared."""

import asyncio

from telegram import Bot

from bot.conversation import Incoming
from bot.conversation.preparing import prepare
from bot.log import server_notes
from bot.telegram import pastes
from bot.telegram.api import logger
from bot.telegram.downloads import DownloadFailure, FilesUnavailable, download
from bot.telegram.receipts import Receipts
from bot.telegram.updates import Arrival
from bot.telegram.workers import WorkerFailure, Workers, WorkerTimeout

# Each is held in memory until it has been read.
_FILES_AT_ONCE = 8

# In characters. A longer text may be a court paper, which takes time to read.
LONGEST_AT_ONCE = 2000


class Unreadable(Exception):
    """Its message is the name of the notice that tells the user why."""


def is_slow(arrival: Arrival) -> bool:
    long_text = arrival.kind == "text" and len(arrival.text) > LONGEST_AT_ONCE
    return arrival.kind == "upload" or long_text or pastes.may_go_on(arrival)


def as_it_is(arrival: Arrival) -> Incoming:
    return Incoming(arrival.kind, "" if arrival.kind == "edited" else arrival.text)


class Reader:
    def __init__(self, bot: Bot, workers: Workers, receipts: Receipts) -> None:
        self._bot = bot
        self._workers = workers
        self._receipts = receipts
        self._files = asyncio.Semaphore(_FILES_AT_ONCE)

    async def read(self, pieces: list[Arrival]) -> Incoming:
        first = pieces[0]
        if not is_slow(first):
            return as_it_is(first)
        if first.kind == "text":
            return await self._prepared(Incoming("text", pastes.joined([p.text for p in pieces])))
        async with self._files:
            incoming = await self._downloaded(first.text)
            return await self._prepared(incoming) if incoming.kind == "upload" else incoming

    async def _downloaded(self, file_id: str) -> Incoming:
        try:
            incoming = await download(self._bot, file_id)
        except FilesUnavailable as error:
            logger.error("An upload could not be fetched. %s", error)
            self._receipts.add(server_notes.put, server_notes.FILES_FAULT, str(error))
            raise Unreadable("files_unavailable") from None
        except DownloadFailure as error:
            logger.warning("An upload could not be fetched (%s)", error)
            raise Unreadable("download_failed") from None
        self._receipts.add(server_notes.put, server_notes.FILES_FAULT, "")
        return incoming

    async def _prepared(self, incoming: Incoming) -> Incoming:
        try:
            return await self._workers.run(prepare, incoming)
        except WorkerFailure as error:
            logger.error("An input could not be read: %s", error)
            slow = isinstance(error, WorkerTimeout)
            raise Unreadable("reading_too_slow" if slow else "reading_failed") from None
