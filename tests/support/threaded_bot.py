"""The Telegram bot in a thread of the test's process: quick to start, and open to monkeypatching."""

import asyncio
import threading
from contextlib import closing, suppress

from bot.log import Log
from bot.settings import Settings
from bot.telegram.api import make_bot
from bot.telegram.receiving.webhook import webhook_at
from bot.telegram.service import Service
from tests.support.fake_telegram import TOKEN


class ThreadedBot:
    def __init__(self, api, product):
        self._defaults = {"database": product.database, "token": TOKEN, "api_url": api.url}
        self._defaults |= {"user_rate": 0, "send_rate": 0}
        self._thread = self._error = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self, hook=None, **settings):
        settings = Settings(**self._defaults | settings)
        webhook = hook and webhook_at(hook.url, "127.0.0.1", None, "")
        started = threading.Event()

        async def serve():
            self._loop, self._stop = asyncio.get_running_loop(), asyncio.Event()
            try:
                with closing(Log.open(settings.database, create=True, wait_seconds=0)) as log:
                    started.set()
                    await Service(make_bot(settings), log, settings).run(webhook, self._stop)
            except Exception as error:
                self._error = error
                started.set()

        self._thread = threading.Thread(target=asyncio.run, args=(serve(),), daemon=True)
        self._thread.start()
        started.wait()

    def stop(self):
        """As on SIGTERM: what is owed goes out first."""
        if self._thread:
            with suppress(RuntimeError):
                self._loop.call_soon_threadsafe(self._stop.set)
            if error := self.ending():
                raise error

    def ending(self):
        """Waits for the bot to end, and gives the error that ended it."""
        self._thread.join(30)
        assert not self._thread.is_alive()
        error, self._thread, self._error = self._error, None, None
        return error
