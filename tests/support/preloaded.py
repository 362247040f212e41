"""What a warm process starts with. Only the process that they are forked from imports this."""

import gc
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import bot.telegram.service  # noqa: F401
from bot.log import Log
from bot.telegram.connections import Connections
from tests.support import script
from tests.support.chat import Chat

# This loads the law and the phrases, and compiles the word lists.
with (
    TemporaryDirectory() as folder,
    closing(Log.open(Path(folder) / "sessions.db", create=True)) as log,
):
    script.finish_case(Chat(log), script.AMOUNT)
# And this the certificates and the HTTP library. It connects to nothing.
Connections()._new_client()
# A collection in a fork would copy every page that it touches.
gc.freeze()
