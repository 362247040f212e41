"""The process's own log, which holds neither the token nor anything that a user said."""

import logging
from types import TracebackType

from bot.workers.faults import without_message

_ExceptionInfo = tuple[type[BaseException] | None, BaseException | None, TracebackType | None]


def redacted(text: str, token: str) -> str:
    """The part after the colon is the secret, however the colon is encoded."""
    secret = token.rpartition(":")[2]
    return text.replace(token, "<token>").replace(secret, "<token>") if secret else text


class _Discreet(logging.Formatter):
    def __init__(self, token: str) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")
        self._token = token

    def formatException(self, ei: _ExceptionInfo) -> str:
        kind, _, where = ei
        return without_message(kind, where)

    def format(self, record: logging.LogRecord) -> str:
        return redacted(super().format(record), self._token)


def start_logging(token: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Discreet(token))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("sentencing-bot").setLevel(logging.INFO)
    # These quote URLs and response bodies. What matters of their failures is logged by us.
    for name in ("telegram", "httpx", "httpcore", "tornado.general"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
