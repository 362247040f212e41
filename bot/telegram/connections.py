"""HTTP for the Bot API, with one small client to each connection.

httpx's own pool looks at every connection for every waiting request. With dozens of calls in
flight, that takes more processor time than all the rest of the bot.
"""

from typing import Any

from httpx import create_ssl_context
from telegram.request import BaseRequest, HTTPXRequest

_TIMEOUT_SECONDS = 10


class Connections(BaseRequest):
    """It opens as many as there are calls at one time; the callers limit those."""

    def __init__(self) -> None:
        # Shared, because loading the certificates is slow.
        self._options = {"verify": create_ssl_context()}
        self._idle: list[HTTPXRequest] = []

    @property
    def read_timeout(self) -> float:
        return _TIMEOUT_SECONDS

    async def initialize(self) -> None:
        """Clients are made as they are needed."""

    async def shutdown(self) -> None:
        while self._idle:
            await self._idle.pop().shutdown()

    async def do_request(self, *arguments: Any, **options: Any) -> tuple[int, bytes]:
        client = self._idle.pop() if self._idle else self._new_client()
        try:
            return await client.do_request(*arguments, **options)
        finally:
            self._idle.append(client)

    def _new_client(self) -> HTTPXRequest:
        return HTTPXRequest(1, read_timeout=_TIMEOUT_SECONDS, httpx_kwargs=self._options)
