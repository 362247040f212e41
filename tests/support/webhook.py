"""Telegram's side of a webhook."""

import json
from http.client import HTTPConnection, HTTPException

from tests.support.process import free_port, wait_for


class WebhookSender:
    def __init__(self, api):
        self.api, self.port = api, free_port()
        self.url = f"http://127.0.0.1:{self.port}/telegram"
        self.arguments = ("--webhook-url", self.url)

    def post(self, body, secret):
        """The status, or None if nothing answered."""
        headers = {} if secret is None else {"X-Telegram-Bot-Api-Secret-Token": secret}
        connection = HTTPConnection("127.0.0.1", self.port, timeout=20)
        try:
            connection.request("POST", "/telegram", body, headers)
            return connection.getresponse().status
        except (OSError, HTTPException):
            return None
        finally:
            connection.close()

    @property
    def secret(self):
        return wait_for(lambda: self.api.webhook)["secret"]

    def numbered(self, update):
        """Telegram numbers an update when it happens, however late it is delivered."""
        if "update_id" not in update:
            update["update_id"] = next(self.api.update_ids)
        return update

    def until_taken(self, update):
        self.numbered(update)
        wait_for(lambda: self.post(json.dumps(update), self.secret) == 200)
