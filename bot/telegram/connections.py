"""HTTP for the Bot API, with one small client to each connection.

Ours, because the library's pool scans every connection for every request, which stalls all chats.
"""

from functools import cache
from typing import Any

from httpx import create_ssl_context
from telegram.request import BaseRequest, HTTPXRequest

_TIMEOUT_SECONDS = 10
_RECEIPT = ("message_id", "chat", "date", "edit_date")
# Shared, because loading the certificates is slow.
_tls = cache(create_ssl_context)


class Connections(BaseRequest):
    """It opens as many as there are calls at one time; the callers limit those."""

    def __init__(self) -> None:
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
        return HTTPXRequest(1, read_timeout=_TIMEOUT_SECONDS, httpx_kwargs={"verify": _tls()})


class BareReceipts(Connections):
    """Of a message that was sent only the id and the dates are read, so the rest is not parsed."""

    @staticmethod
    def parse_json_payload(payload: bytes) -> dict[str, Any]:
        answer = BaseRequest.parse_json_payload(payload)
        if isinstance(sent := answer.get("result"), dict) and "message_id" in sent:
            answer["result"] = {field: sent[field] for field in _RECEIPT if field in sent}
        return answer


class UnparsedUpdates(Connections):
    """Leaves each update's JSON in `api_kwargs["raw"]`: one odd update must not fail its batch."""

    @staticmethod
    def parse_json_payload(payload: bytes) -> dict[str, Any]:
        answer = BaseRequest.parse_json_payload(payload)
        if "result" in answer:
            answer["result"] = [
                {"update_id": update["update_id"], "raw": update} for update in answer["result"]
            ]
        return answer
