"""The Bot API, through python-telegram-bot."""

import asyncio
import logging
import os
import re
from collections.abc import Awaitable, Callable, Iterator
from datetime import timedelta
from functools import partial
from typing import TypeVar

from telegram import Bot, BotCommand
from telegram.error import (
    BadRequest,
    ChatMigrated,
    Forbidden,
    InvalidToken,
    RetryAfter,
    TelegramError,
)

from bot.screens import say
from bot.screens.menus import COMMANDS
from bot.settings import Settings, SetupError
from bot.telegram.connections import BareReceipts, UnparsedUpdates
from engine.basics import LANGS, Lang

# Chats whose replies can be on their way at one time; as many taps can be being answered.
CONCURRENCY = 32
UPDATE_KINDS = ["message", "edited_message", "callback_query"]
TOKEN_ADVICE = (
    "Telegram rejected the token. Copy it again from @BotFather (/token) into TELEGRAM_BOT_TOKEN,"
    " and check TELEGRAM_API_URL if it is set."
)
_FIRST_PAUSE, _LONGEST_PAUSE = 0.25, 30.0
_LONGEST_REASON = 200

logger = logging.getLogger("sentencing-bot")
_Result = TypeVar("_Result")


def make_bot(settings: Settings) -> Bot:
    if not settings.token:
        raise SetupError(
            "TELEGRAM_BOT_TOKEN is not set. Send /newbot to @BotFather, and put the token in .env."
        )
    if not re.fullmatch(r"[\w:-]+", settings.token, re.ASCII):
        raise SetupError("TELEGRAM_BOT_TOKEN has characters that no token has. Copy it again.")
    # Opts in to `retry_after` as a timedelta, which the library otherwise warns about.
    os.environ.setdefault("PTB_TIMEDELTA", "true")
    return Bot(
        settings.token,
        base_url=f"{settings.api_url}/bot",
        base_file_url=f"{settings.api_url}/file/bot",
        request=BareReceipts(),
        get_updates_request=UnparsedUpdates(),
    )


def reason(error: TelegramError) -> str:
    """Telegram's own words, for the log, up to where they might quote a message."""
    words = re.split(r"""["\n]|\bb'""", error.message)[0].strip()
    return f"{type(error).__name__}: {words[:_LONGEST_REASON]}"


def is_final(error: TelegramError) -> bool:
    """BadRequest is a kind of NetworkError, but sending the same again cannot help."""
    return isinstance(error, BadRequest | Forbidden | ChatMigrated)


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
    logger.warning("%s failed (%s); trying again in %g s", what, reason(error), pause)
    await asyncio.sleep(pause)


async def persistently(what: str, attempt: Callable[[], Awaitable[_Result]]) -> _Result:
    """For setting up, where there is nothing to do but wait for Telegram."""
    waits = pauses()
    while True:
        try:
            return await attempt()
        except InvalidToken:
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
