"""A strict fake Bot API on loopback, which can also fail as the real one does."""

import json
import threading
import time
from collections import defaultdict
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count

from tests.support.bot_api_rules import Refusal, check_message
from tests.support.fake_http import Hangup, Server

PICTURE = "the-bots-own-picture"
TOKEN = "123456:fake-token-for-loopback-only"
BOT = {"id": 123456, "is_bot": True, "first_name": "bot", "username": "fake_bot"}


@dataclass
class Sent:
    message_id: int
    date: int
    text: str
    markup: dict | None = None
    file: bytes | None = None
    file_name: str = ""
    method: str = "sendMessage"
    topic: int | None = None
    edit_date: int | None = None
    at: float = field(default_factory=time.perf_counter)


class FakeTelegram:
    def __init__(self):
        self.changed = threading.Condition()
        self._arrived = threading.Condition()
        self.token, self.updates, self.update_ids = TOKEN, [], count(1000)
        # Both sides of a chat draw their ids from one sequence.
        self.message_ids = self.user_message_ids = count(1)
        self.date = lambda: int(time.time())
        self.deleted_topics, self.longest_poll = set(), 1
        # A self-hosted server serves no files. With --local it gives paths in a folder.
        self.serves_files, self.local_folder = True, None
        self.messages, self.delivered = {}, defaultdict(list)
        self.toasts, self.menus, self.files, self.refusals, self.calls = {}, {}, {}, [], []
        self.webhook, self.open_queries, self.polls, self.delay = None, set(), 0, 0
        # Called with each method's name and parameters, before it runs. It may raise.
        self.meddle = lambda method, parameters: None
        self.on_delivery = lambda chat_id, sent: None
        self._server = Server(self)
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.005,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def push(self, update, *more):
        with self._arrived:
            for each in (update, *more):
                each.setdefault("update_id", next(self.update_ids))
                self.updates.append(each)
            self._arrived.notify_all()
        return update

    def wait_until(self, condition, seconds=30):
        deadline = time.monotonic() + seconds
        with self.changed:
            while not (found := condition()):
                assert time.monotonic() < deadline, "waited in vain"
                self.changed.wait(0.02)
        return found

    def fail_next(self, methods, *failures):
        waiting = list(failures)

        def meddle(method, _):
            if method in methods.split() and waiting:
                raise waiting.pop(0)

        self.meddle = meddle

    @contextmanager
    def stalling(self, methods):
        """Calls wait, before they take effect, until the block ends. Gives those that came."""
        stalled, released = [], threading.Event()

        def meddle(method, parameters):
            if method in methods.split():
                stalled.append(parameters)
                released.wait(30)

        self.meddle = meddle
        try:
            yield stalled
        finally:
            released.set()

    def served_at(self, path):
        file_id = path.removeprefix(f"/file/bot{self.token}/documents/")
        return self.files.get(file_id) if self.serves_files else None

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
            self._arrived.wait_for(lambda: self.updates, min(float(timeout), self.longest_poll))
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
        self,
        chat_id,
        text,
        parse_mode=None,
        reply_markup="null",
        link_preview_options=None,
        message_thread_id=None,
    ):
        markup = json.loads(reply_markup)
        shown = check_message(text, parse_mode, markup)
        return self._deliver_new(chat_id, message_thread_id, text=shown, markup=markup)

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
        edited = Sent(
            old.message_id,
            old.date,
            shown,
            markup,
            topic=old.topic,
            method="editMessageText",
            edit_date=self.date(),
        )
        return self._deliver(chat_id, edited)

    def _sendDocument(
        self, chat_id, document, caption, message_thread_id=None, method="sendDocument"
    ):
        name, content = document
        shown = check_message(caption, longest=1024)
        return self._deliver_new(
            chat_id, message_thread_id, text=shown, file=content, file_name=name, method=method
        )

    def _sendPhoto(self, chat_id, photo, caption, message_thread_id=None):
        if not photo[1].startswith(b"\x89PNG"):
            raise Refusal("Bad Request: IMAGE_PROCESS_FAILED")
        return self._sendDocument(chat_id, photo, caption, message_thread_id, "sendPhoto")

    def _getUserProfilePhotos(self, user_id, limit):
        size = {"file_id": PICTURE, "file_unique_id": PICTURE, "width": 1, "height": 1}
        photos = [[size]] if PICTURE in self.files else []
        return {"total_count": len(photos), "photos": photos}

    def _getFile(self, file_id):
        if file_id not in self.files:
            raise Refusal("Bad Request: invalid file_id")
        path = f"documents/{file_id}"
        if self.local_folder:
            path = self.local_folder / TOKEN / path
            if self.local_folder.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(self.files[file_id])
        return {"file_id": file_id, "file_unique_id": file_id, "file_path": str(path)}

    def _deliver_new(self, chat_id, topic, **content):
        topic = topic and int(topic)
        if topic in self.deleted_topics:
            raise Refusal("Bad Request: message thread not found")
        return self._deliver(
            chat_id, Sent(next(self.message_ids), self.date(), topic=topic, **content)
        )

    def _deliver(self, chat_id, sent):
        with self.changed:
            self.messages[int(chat_id), sent.message_id] = sent
            self.delivered[int(chat_id)].append(sent)
            self.changed.notify_all()
        self.on_delivery(int(chat_id), sent)
        return message_json(int(chat_id), sent)


def message_json(chat_id, sent):
    message = {
        "message_id": sent.message_id,
        "date": sent.date,
        "edit_date": sent.edit_date,
        "chat": {"id": chat_id, "type": "private"},
        "from": BOT,
        "text": sent.text,
        "reply_markup": sent.markup,
    }
    return {name: value for name, value in message.items() if value} | in_topic(sent.topic)


def in_topic(topic):
    return {"message_thread_id": topic, "is_topic_message": True} if topic else {}
