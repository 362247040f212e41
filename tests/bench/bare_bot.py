"""The baseline: python-telegram-bot making the same calls, with no logic and no storage."""

import asyncio
import json
import os
import sys
from itertools import count

from telegram import InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions
from telegram.ext import Application, CallbackQueryHandler, MessageHandler

from bot.telegram.connections import Connections

CONCURRENCY, TEXT, ROWS = json.loads(sys.argv[1])
FORMAT = {"parse_mode": "HTML", "link_preview_options": LinkPreviewOptions(is_disabled=True)}
steps = count()


def keyboard():
    """With new data each time, since Telegram refuses an edit that changes nothing."""
    data = f"1:{next(steps)}:a:no"
    return InlineKeyboardMarkup(
        [[InlineKeyboardButton(label, callback_data=data) for label in row] for row in ROWS]
    )


async def on_tap(update, _):
    query = update.callback_query
    edit = query.edit_message_text(TEXT, reply_markup=keyboard(), **FORMAT)
    await asyncio.gather(edit, query.answer())


async def on_message(update, _):
    await update.message.reply_text(TEXT, reply_markup=keyboard(), **FORMAT)


url = os.environ["TELEGRAM_API_URL"]
application = (
    Application.builder()
    .token(os.environ["TELEGRAM_BOT_TOKEN"])
    .base_url(f"{url}/bot")
    .base_file_url(f"{url}/file/bot")
    .concurrent_updates(CONCURRENCY)
    .request(Connections())
    .build()
)
application.add_handlers([CallbackQueryHandler(on_tap), MessageHandler(None, on_message)])
application.run_polling()
