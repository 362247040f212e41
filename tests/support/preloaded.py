"""What a warm process starts with. Only the process that they are forked from imports this."""

import gc
from datetime import date

import bot.telegram.service  # noqa: F401
from engine.reading.story import read_story

# This loads the law, and compiles the word lists.
read_story("횡령 1억", date(2026, 1, 1))
# A collection in a fork would copy every page that it touches.
gc.freeze()
