"""A strict fake Bot API on loopback, which can also fail as the real one does."""

import json
import threading
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field, replace
from email import policy
from email.parser import BytesParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from urllib.parse import parse_qsl, unquote

from tests.support.bot_api_rules import Refusal, check_message

TOKEN = "123456:fake-token-for-loopback-only"
BOT = {"id": 123456, "is_bot": True, "first_name": "bot", "username": "fake_bot"}


class Hangup(Exception):
    """The connection closes with no answer; `done` if the call took effect all the same."""

    def __init__(self, done=False):
        self.done = done


@dataclass
class Sent:
    message_id: int
    text: str
    markup: dict | None = None
    file: bytes | None = None
    file_name: str = ""
    method: str = "sendMessage"
    at: float = field(default_factory=time.perf_counter)


class FakeTelegram:
    def __init__(self):
        self.changed = threading.Condition()
        self._arrived = threading.Condition()
        self.updates, self.update_ids, self._message_ids = [], count(1000), count(1)
        self.messages, self.delivered = {}, defaultdict(list)
        self.toasts, self.menus, self.files, self.refusals, self.calls = {}, {}, {}, [], []
        self.webhook, self.open_queries, self.polls, self.delay = None, set(), 0, 0
        # Called with each method's name and parameters, before it runs. It may raise.
        self.meddle = lambda method, parameters: None
        self.on_delivery = lambda chat_id, sent: None
        self._server = _Server(("127.0.0.1", 0), _Handler)
        self._server.fake = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def push(self, update):
        with self._arrived:
            update.setdefault("update_id", next(self.update_ids))
            self.updates.append(update)
            self._arrived.notify_all()
        return update

    def wait_until(self, condition, seconds=30):
        deadline = time.monotonic() + seconds
        with self.changed:
            while not (found := condition()):
                assert time.monotonic() < deadline, "waited in vain"
                self.changed.wait(0.05)
        return found

    def fail_next(self, methods, *failures):
        waiting = list(failures)

        def meddle(method, _):
            if method in methods.split() and waiting:
                raise waiting.pop(0)

        self.meddle = meddle

    def answer(self, method, parameters):
        self.calls.append(method)
        if method != "getUpdates" and self.delay:
            time.sleep(self.delay)
        handler = getattr(self, f"_{method}", None)
        if handler is None:
            raise Refusal("Not Found", 404)
        try:
            self.meddle(method, parameters)
        except Hangup as hangup:
            if hangup.done:
                with suppress(Refusal):
                    handler(**parameters)
            raise
        try:
            return handler(**parameters)
        except Refusal as refusal:
            self.refusals.append((method, refusal.description))
            raise

    def _getMe(self):
        return BOT

    def _getUpdates(self, offset=0, timeout=0, limit=100, allowed_updates=None):
        if self.webhook:
            raise Refusal("Conflict: can't use getUpdates method while webhook is active", 409)
        with self._arrived:
            self.updates = [each for each in self.updates if each["update_id"] >= int(offset)]
            self.polls += 1
            self._arrived.wait_for(lambda: self.updates, min(float(timeout), 1))
            return self.updates[: int(limit)]

    def _setWebhook(self, url, secret_token=None, allowed_updates=None):
        self.webhook = {"url": url, "secret": secret_token}
        return True

    def _deleteWebhook(self):
        self.webhook = None
        return True

    def _getWebhookInfo(self):
        url = self.webhook["url"] if self.webhook else ""
        return {
            "url": url,
            "has_custom_certificate": False,
            "pending_update_count": len(self.updates),
        }

    def _setMyCommands(self, commands, language_code=None):
        self.menus[language_code] = {
            each["command"]: each["description"] for each in json.loads(commands)
        }
        return True

    def _answerCallbackQuery(self, callback_query_id, text=""):
        if callback_query_id not in self.open_queries:
            raise Refusal("Bad Request: query is too old and response timeout expired")
        if len(text) > 200:
            raise Refusal("Bad Request: MESSAGE_TOO_LONG")
        self.open_queries.discard(callback_query_id)
        self.toasts[callback_query_id] = text
        return True

    def _sendMessage(
        self, chat_id, text, parse_mode=None, reply_markup="null", link_preview_options=None
    ):
        markup = json.loads(reply_markup)
        return self._deliver(
            chat_id, Sent(next(self._message_ids), check_message(text, parse_mode, markup), markup)
        )

    def _editMessageText(
        self,
        chat_id,
        message_id,
        text,
        parse_mode=None,
        reply_markup="null",
        link_preview_options=None,
    ):
        markup, old = json.loads(reply_markup), self.messages.get((int(chat_id), int(message_id)))
        shown = check_message(text, parse_mode, markup)
        if old is None:
            raise Refusal("Bad Request: message to edit not found")
        if (old.text, old.markup) == (shown, markup):
            raise Refusal("Bad Request: message is not modified")
        return self._deliver(chat_id, Sent(old.message_id, shown, markup, method="editMessageText"))

    def _sendDocument(self, chat_id, document, caption, method="sendDocument"):
        sent = Sent(next(self._message_ids), check_message(caption, longest=1024), method=method)
        return self._deliver(chat_id, replace(sent, file_name=document[0], file=document[1]))

    def _sendPhoto(self, chat_id, photo, caption):
        if not photo[1].startswith(b"\x89PNG"):
            raise Refusal("Bad Request: IMAGE_PROCESS_FAILED")
        return self._sendDocument(chat_id, photo, caption, "sendPhoto")

    def _getFile(self, file_id):
        if file_id not in self.files:
            raise Refusal("Bad Request: invalid file_id")
        return {"file_id": file_id, "file_unique_id": file_id, "file_path": f"documents/{file_id}"}

    def _deliver(self, chat_id, sent):
        with self.changed:
            self.messages[int(chat_id), sent.message_id] = sent
            self.delivered[int(chat_id)].append(sent)
            self.changed.notify_all()
        self.on_delivery(int(chat_id), sent)
        return message_json(int(chat_id), sent)


def message_json(chat_id, sent):
    chat = {"id": chat_id, "type": "private"}
    message = {
        "message_id": sent.message_id,
        "date": 1,
        "chat": chat,
        "from": BOT,
        "text": sent.text,
    }
    return message | ({"reply_markup": sent.markup} if sent.markup else {})


class _Server(ThreadingHTTPServer):
    request_queue_size = 256

    def handle_error(self, request, client_address):
        with suppress(ConnectionError):
            raise


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    wbufsize = -1

    def log_message(self, *_):
        pass

    def do_GET(self):
        content = self.server.fake.files.get(
            unquote(self.path).removeprefix(f"/file/bot{TOKEN}/documents/")
        )
        self._respond(404 if content is None else 200, content or b"")

    def do_POST(self):
        length = int(self.headers.get("Content-Length", 0))
        body = self.rfile.read(length)
        token, _, method = self.path.removeprefix("/bot").partition("/")
        try:
            if len(body) < length:
                raise Hangup
            if token != TOKEN:
                raise Refusal("Unauthorized", 401)
            status, answer = (
                200,
                {"ok": True, "result": self.server.fake.answer(method, self._parameters(body))},
            )
        except Hangup:
            self.close_connection = True
            return
        except Refusal as refusal:
            status, answer = refusal.status, {"ok": False, "description": refusal.description}
            answer |= {"error_code": status, "parameters": refusal.parameters}
        self._respond(
            status, b"<html>Bad Gateway</html>" if status == 502 else json.dumps(answer).encode()
        )

    def _parameters(self, body):
        kind = self.headers.get("Content-Type", "")
        if not kind.startswith("multipart/"):
            return dict(parse_qsl(body.decode()))
        form = BytesParser(policy=policy.HTTP).parsebytes(
            f"Content-Type: {kind}\r\n\r\n".encode() + body
        )
        parameters = {}
        for part in form.iter_parts():
            name, content = (
                part.get_param("name", header="content-disposition"),
                part.get_payload(decode=True),
            )
            parameters[name] = (
                (part.get_filename(), content) if part.get_filename() else content.decode()
            )
        return parameters

    def _respond(self, status, body):
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
