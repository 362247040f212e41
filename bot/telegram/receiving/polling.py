"""Long polling that confirms a batch only after it is in the log."""

import asyncio
import time

from telegram import Bot
from telegram.error import Conflict, InvalidToken, TelegramError

from bot.settings import SetupError
from bot.telegram.answering.intake import Intake
from bot.telegram.api import (
    TOKEN_ADVICE,
    UPDATE_KINDS,
    logger,
    pauses,
    persistently,
    wait_after,
)

_POLL_SECONDS = 25
_SHORTEST_EMPTY_POLL = 0.05
_CONFLICT = (
    "Telegram says that another program is receiving this bot's updates (409 Conflict)."
    " Stop the other instance or webhook, or revoke the token with @BotFather."
)


async def poll(bot: Bot, intake: Intake) -> None:
    await persistently("deleteWebhook", bot.delete_webhook)
    logger.info("@%s is running, by long polling", bot.username)
    offset, waits = None, pauses()
    while True:
        began = time.monotonic()
        try:
            updates = await bot.get_updates(
                offset, timeout=_POLL_SECONDS, allowed_updates=UPDATE_KINDS
            )
        except InvalidToken:
            raise SetupError(TOKEN_ADVICE) from None
        except TelegramError as error:
            if isinstance(error, Conflict):
                logger.error(_CONFLICT)
            await wait_after(error, "getUpdates", waits)
            continue
        if not updates:
            # After a quiet week ids can start lower, and an old offset would discard them.
            offset, waits = None, pauses()
            await asyncio.sleep(max(_SHORTEST_EMPTY_POLL - (time.monotonic() - began), 0))
        elif await intake.accept([update.api_kwargs["raw"] for update in updates]):
            offset, waits = max(update.update_id for update in updates) + 1, pauses()
        else:
            await asyncio.sleep(next(waits))
