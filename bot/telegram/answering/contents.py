"""From held messages to one input for the conversation: fetched, joined and prepared."""

import asyncio

from telegram import Bot

from bot.conversation import Incoming
from bot.conversation.preparing import prepare
from bot.log import server_notes
from bot.telegram.answering.downloads import DownloadFailure, FilesUnavailable, download
from bot.telegram.api import logger
from bot.telegram.delivering.sending import Receipts
from bot.telegram.receiving import pastes
from bot.telegram.receiving.updates import Arrival
from bot.workers.faults import WorkerFailure, WorkerTimeout
from bot.workers.pool import Lane, OnProgress, Workers

# Each is held in memory until it has been read.
_FILES_AT_ONCE = 8
# About forty pages of text, which take well under a second.
_LARGEST_SHORT_BYTES = 300_000

# In characters. A longer text may be a court paper, which takes time to read.
LONGEST_AT_ONCE = 2000


class Unreadable(Exception):
    """Its message is the name of the notice that tells the user why."""


def is_slow(arrival: Arrival) -> bool:
    long_text = arrival.kind == "text" and len(arrival.text) > LONGEST_AT_ONCE
    return arrival.kind == "upload" or long_text or pastes.may_go_on(arrival)


def as_it_is(arrival: Arrival) -> Incoming:
    return Incoming(
        arrival.kind, arrival.text if arrival.kind in ("text", "tap") else arrival.caption
    )


def captions(pieces: list[Arrival]) -> str:
    return "\n".join(each.caption for each in pieces if each.caption)


def _lane(size: int) -> Lane:
    return "long_reading" if size > _LARGEST_SHORT_BYTES else "short_reading"


class ContentFetcher:
    def __init__(self, bot: Bot, workers: Workers, receipts: Receipts) -> None:
        self._bot = bot
        self._workers = workers
        self._receipts = receipts
        self._small_files = asyncio.Semaphore(_FILES_AT_ONCE)
        self._large_files = asyncio.Semaphore(_FILES_AT_ONCE)

    async def read(self, pieces: list[Arrival], on_progress: OnProgress) -> Incoming:
        first = pieces[0]
        if not is_slow(first):
            return as_it_is(first)
        if first.kind == "text":
            text = pastes.joined([each.text for each in pieces])
            return await self._prepared(Incoming("text", text), _lane(len(text.encode())))
        is_large = sum(each.size for each in pieces) > _LARGEST_SHORT_BYTES
        async with self._large_files if is_large else self._small_files:
            files = [await self._downloaded(each.text) for each in pieces]
            upload = next((each for each in files if each.kind != "upload"), files[0])._replace(
                text=captions(pieces), further=tuple(each.content for each in files[1:])
            )
            if upload.kind != "upload":
                return upload._replace(further=())
            if not upload.further:
                read = await self._prepared(
                    upload._replace(reads_pictures=False), _lane(len(upload.content))
                )
                if not (read.error and read.error.code == "document_scan"):
                    return read
        async with self._large_files:
            return await self._prepared(upload, "long_reading", on_progress)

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

    async def _prepared(
        self, incoming: Incoming, lane: Lane, on_progress: OnProgress | None = None
    ) -> Incoming:
        try:
            return await self._workers.run(prepare, incoming, lane, on_progress)
        except WorkerFailure as error:
            logger.error("An input could not be read: %s", error)
            slow = isinstance(error, WorkerTimeout)
            raise Unreadable("reading_too_slow" if slow else "reading_failed") from None
