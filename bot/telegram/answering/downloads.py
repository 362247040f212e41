"""Fetching a file that a user sent, from Telegram or from a self-hosted server's disk."""

import asyncio

from telegram import Bot
from telegram.error import InvalidToken, TelegramError

from bot.conversation import Incoming
from bot.conversation.messages import LARGEST_UPLOAD_BYTES
from bot.telegram.api import is_final, pauses, reason, wait_after

_ATTEMPTS = 4
_TIMEOUT_SECONDS = 60
NO_FILE_ROUTE = (
    "The Bot API server does not serve files. Start it with --local, or have a proxy serve its"
    " working folder at /file/ under TELEGRAM_API_URL."
)
_NO_ACCESS = (
    "The Bot API server keeps files on its disk, where the bot cannot read them. Give the bot's"
    " user read access to the server's working folder, at the same path."
)


class DownloadFailure(Exception):
    """Its message is fit for the log."""


class FilesUnavailable(DownloadFailure):
    """No file can be fetched until the operator does what the message says."""


async def download(bot: Bot, file_id: str) -> Incoming:
    waits, attempts_left = pauses(), _ATTEMPTS
    while True:
        try:
            return await _fetch(bot, file_id)
        except InvalidToken:
            raise
        except FilesUnavailable:
            # One 404 can be a passing one.
            attempts_left -= 1
            if not attempts_left:
                raise
            await asyncio.sleep(next(waits))
        except TelegramError as error:
            attempts_left -= 1
            if "too big" in error.message:
                return Incoming("oversize")
            # Telegram gives this 400 also for a fault of its own that will pass.
            may_pass = not is_final(error) or "temporarily unavailable" in error.message
            if not (may_pass and attempts_left):
                raise DownloadFailure(reason(error)) from None
            await wait_after(error, "Downloading a file", waits)


async def _fetch(bot: Bot, file_id: str) -> Incoming:
    # A self-hosted server answers only once it has fetched the file itself.
    file = await bot.get_file(file_id, read_timeout=_TIMEOUT_SECONDS)
    if (file.file_size or 0) > LARGEST_UPLOAD_BYTES:
        return Incoming("oversize")
    if not file.file_path:
        raise DownloadFailure("Telegram gave no path for it")
    # The library puts its URL before any path that it cannot find on this disk.
    path = file.file_path.removeprefix(f"{bot.base_file_url}/")
    try:
        content = await file.download_as_bytearray(read_timeout=_TIMEOUT_SECONDS)
    except (InvalidToken, OSError):
        # The library calls every 404 an invalid token, but getFile has just accepted this one.
        raise FilesUnavailable(_NO_ACCESS if path.startswith("/") else NO_FILE_ROUTE) from None
    return Incoming.of_file(bytes(content))
