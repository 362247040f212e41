"""A person with Telegram, as the fake Bot API knows them."""

from itertools import count

from tests.support.chat import Person
from tests.support.fake_telegram import in_topic, message_json

NAME, HANDLE = "NeverStoredName", "never_stored_handle"
_ids = count(1)


def pieces_of(text, cut_at=""):
    """As a client splits a paste: at the limit, or at the last `cut_at` before that."""
    pieces = []
    while text:
        end = text.rindex(cut_at, 0, 4096) if cut_at and len(text) > 4096 else 4096
        pieces.append(text[:end].strip())
        text = text[end:].lstrip()
    return pieces


class Phone(Person):
    def __init__(self, api, user_id=7, language="ko", transport=None, topic=None):
        self.api, self.user_id, self.topic = api, user_id, topic
        self.transport = transport or api.push
        self.sender = {
            "id": user_id,
            "is_bot": False,
            "first_name": NAME,
            "username": HANDLE,
            "language_code": language,
        }

    @property
    def inbox(self):
        return self.api.delivered[self.user_id]

    @property
    def text(self):
        return self.inbox[-1].text

    @property
    def keyboard_message(self):
        return next(sent for sent in reversed(self.inbox) if sent.markup)

    @property
    def buttons(self):
        rows = self.keyboard_message.markup["inline_keyboard"]
        return {button["text"]: button["callback_data"] for row in rows for button in row}

    def message(self, kind="message", **content):
        chat = {"id": self.user_id, "type": "private"}
        return {
            kind: {
                "message_id": next(self.api.user_message_ids),
                "date": self.api.date(),
                "chat": chat,
                "from": self.sender,
                **in_topic(self.topic),
                **content,
            }
        }

    def edit(self, update, **changes):
        return {"edited_message": update["message"] | {"edit_date": self.api.date(), **changes}}

    def paste(self, text, cut_at=""):
        return [self.message(text=piece) for piece in pieces_of(text, cut_at)]

    def query(self, data):
        query_id = f"q{next(_ids)}"
        self.api.open_queries.add(query_id)
        query = {"id": query_id, "from": self.sender, "chat_instance": "1", "data": data}
        tapped = (
            {"message": message_json(self.user_id, self.keyboard_message)} if self.inbox else {}
        )
        return {"callback_query": query | tapped}

    def document(self, content, **details):
        file_id = f"f{next(_ids)}"
        self.api.files[file_id] = content
        return self.message(document={"file_id": file_id, "file_unique_id": file_id, **details})

    def send(self, update, expect=None):
        """Waits for a reply with buttons or a file, or for one that holds `expect`."""
        before = len(self.inbox)
        self.transport(update)

        def answered():
            fresh = self.inbox[before:]
            return any(expect in s.text if expect else s.markup or s.file for s in fresh)

        self.api.wait_until(answered)
        return self

    def replies(self, number):
        """The whole inbox, once it holds so many."""
        self.api.wait_until(lambda: len(self.inbox) >= number)
        return self.inbox

    def say(self, *texts, expect=None):
        for text in texts:
            self.send(self.message(text=text), expect)
        return self

    def send_tap(self, data, expect=None):
        return self.send(self.query(data), expect)
