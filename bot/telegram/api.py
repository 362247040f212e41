"""The Bot API, through python-telegram-bot."""

import asyncio
import logging
import re
import warnings
from collections.abc import Awaitable, Callable, Iterator
from datetime import timedelta
from functools import partial
from typing import Any, TypeVar

from telegram import Bot, BotCommand
from telegram.error import (
    BadRequest,
    EndPointNotFound,
    Forbidden,
    InvalidToken,
    RetryAfter,
    TelegramError,
)
from telegram.warnings import PTBUserWarning

from bot.screens import say
from bot.screens.menus import COMMANDS
from bot.settings import Settings, SetupError
from bot.telegram.connections import Connections
from engine.basics import LANGS, Lang

# Chats whose replies can be on their way at one time; as many taps can be being answered.
CONCURRENCY = 32
# Answering the tap and polling again wait this long, so that they do not slow the reply itself.
HEAD_START_SECONDS = 0.003
UPDATE_KINDS = ["message", "edited_message", "callback_query"]
TOKEN_REJECTED = (InvalidToken, EndPointNotFound)
TOKEN_ADVICE = (
    "Telegram rejected the token. Copy it again from @BotFather (/token) into TELEGRAM_BOT_TOKEN,"
    " and check TELEGRAM_API_URL if it is set."
)
_FIRST_PAUSE, _LONGEST_PAUSE = 0.25, 30.0

logger = logging.getLogger("sentencing-bot")
_Result = TypeVar("_Result")


def make_bot(settings: Settings) -> Bot:
    if not settings.token:
        raise SetupError(
            "TELEGRAM_BOT_TOKEN is not set. Send /newbot to @BotFather, and put the token in .env."
        )
    if not re.fullmatch(r"[\w:-]+", settings.token, re.ASCII):
        raise SetupError("TELEGRAM_BOT_TOKEN has characters that no token has. Copy it again.")
    # Updates and replies pass as JSON: they are stored that way, and one odd update must not stop
    # its batch from being read. The library suggests its typed methods instead, at every call.
    warnings.filterwarnings("ignore", "Please use 'Bot", PTBUserWarning)
    warnings.filterwarnings("ignore", ".*retry_after", PTBUserWarning)
    connections = Connections()
    return Bot(
        settings.token,
        base_url=f"{settings.api_url}/bot",
        base_file_url=f"{settings.api_url}/file/bot",
        request=connections,
        get_updates_request=connections,
    )


async def call(bot: Bot, method: str, parameters: dict[str, Any], **timeouts: float) -> Any:
    return await bot.do_api_request(method, parameters, None, **timeouts)


def is_final(error: TelegramError) -> bool:
    """BadRequest is a kind of NetworkError, but sending the same again cannot help."""
    return isinstance(error, BadRequest | Forbidden)


def pauses() -> Iterator[float]:
    pause = _FIRST_PAUSE
    while True:
        yield pause
        pause = min(pause * 2, _LONGEST_PAUSE)


async def wait_after(error: TelegramError, what: str, waits: Iterator[float]) -> None:
    pause = next(waits)
    if isinstance(error, RetryAfter):
        asked = error.retry_after
        pause = asked.total_seconds() if isinstance(asked, timedelta) else asked
    logger.warning("%s failed (%s); trying again in %g s", what, type(error).__name__, pause)
    await asyncio.sleep(pause)


async def persistently(what: str, attempt: Callable[[], Awaitable[_Result]]) -> _Result:
    """For setting up, where there is nothing to do but wait for Telegram."""
    waits = pauses()
    while True:
        try:
            return await attempt()
        except TOKEN_REJECTED:
            raise SetupError(TOKEN_ADVICE) from None
        except TelegramError as error:
            if is_final(error):
                raise SetupError(f"Telegram refused {what}: {error.message}") from None
            await wait_after(error, what, waits)


async def set_menus(bot: Bot, default: Lang) -> None:
    menus: dict[str | None, Lang] = {None: default, **{lang: lang for lang in LANGS}}
    for code, lang in menus.items():
        commands = [BotCommand(name, say(f"menu.command_{name}").text(lang)) for name in COMMANDS]
        try:
            await persistently("setMyCommands", partial(bot.set_my_commands, commands, None, code))
        except SetupError as error:
            logger.warning("The command menu was not set. %s", error)
