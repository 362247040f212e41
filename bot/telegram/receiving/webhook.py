"""A webhook that answers 200 only after the update is in the log."""

import asyncio
import hmac
import ipaddress
import json
import re
import secrets
from functools import partial
from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import urlsplit

from telegram import Bot
from tornado.web import Application, RequestHandler

from bot.settings import SetupError
from bot.telegram.answering.intake import Intake
from bot.telegram.api import UPDATE_KINDS, logger, persistently

DEFAULT_PORT = 8080
TOKEN_CHECK_SECONDS = 20
_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
_LARGEST_BODY = 1024 * 1024


class Webhook(NamedTuple):
    url: str
    host: str
    port: int
    secret: str


def webhook_at(url: str, host: str, port: int | None, secret: str) -> Webhook:
    """With no secret set, each start makes a new one and tells Telegram."""
    try:
        parts = urlsplit(url)
        own_port = parts.port
    except ValueError:
        parts, own_port = urlsplit(""), None
    if parts.scheme not in ("http", "https") or not parts.hostname:
        raise SetupError("--webhook-url must be a URL such as https://bot.example.org/telegram.")
    if secret and not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", secret):
        raise SetupError("TELEGRAM_WEBHOOK_SECRET takes up to 256 of A-Z, a-z, 0-9, _ and -.")
    # No proxy stands between a self-hosted Bot API server and a loopback address.
    port = port or (own_port if _is_loopback(parts.hostname) else None) or DEFAULT_PORT
    return Webhook(url, host, port, secret or secrets.token_urlsafe(32))


async def serve(bot: Bot, intake: Intake, webhook: Webhook) -> None:
    routes = [(r"/.*", _Receiver, {"intake": intake, "secret": webhook.secret})]
    application = Application(list(routes), log_function=lambda _: None)
    try:
        server = application.listen(webhook.port, webhook.host, max_body_size=_LARGEST_BODY)
    except OSError as error:
        place = f"{webhook.host}:{webhook.port}"
        raise SetupError(f"Cannot listen on {place}: {error.strerror}. Try --port.") from None
    try:
        register = partial(
            bot.set_webhook, webhook.url, allowed_updates=UPDATE_KINDS, secret_token=webhook.secret
        )
        await persistently("setWebhook", register)
        logger.info("@%s is running, by webhook on %s:%d", bot.username, webhook.host, webhook.port)
        while True:
            # With a revoked token, nothing would arrive and nothing would fail.
            await asyncio.sleep(TOKEN_CHECK_SECONDS)
            await persistently("getMe", bot.get_me)
    finally:
        server.stop()
        await server.close_all_connections()


class _Receiver(RequestHandler):
    def initialize(self, intake: Intake, secret: str) -> None:
        self._intake, self._secret = intake, secret

    async def post(self) -> None:
        given = self.request.headers.get(_SECRET_HEADER, "")
        if not hmac.compare_digest(given.encode(errors="replace"), self._secret.encode()):
            self.set_status(HTTPStatus.FORBIDDEN)
            return
        try:
            update = json.loads(self.request.body)
        except (ValueError, RecursionError):
            self.set_status(HTTPStatus.BAD_REQUEST)
            return
        if not await self._intake.accept_out_of_order(update):
            self.set_status(HTTPStatus.SERVICE_UNAVAILABLE)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
