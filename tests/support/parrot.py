"""A stand-in for the conversation, for tests of delivery alone."""

from bot.conversation import Message, Reply
from bot.log import sessions
from bot.screens import Block, Button
from tests.support import script


class Parrot:
    """It repeats how each input ends. Its buttons edit the message, add one, or send a file."""

    def __init__(self):
        self.heard = []

    @property
    def texts(self):
        return [(each.text, each.early) for each in self.heard if each.kind == "text"]

    def handle(self, log, user_id, incoming):
        self.heard.append(incoming)
        sessions.save_user(log, sessions.User(user_id))
        tapped = incoming.text if incoming.kind == "tap" else ""
        if tapped == "file":
            return Reply([script.SMALL_FILE])
        words = incoming.text or incoming.content.decode() or incoming.kind
        buttons = [Button(name, name) for name in ("edit", "add", "file")]
        text = f"{len(self.heard)}: {words[-40:]}"
        return Reply([Message([Block(text)], [buttons], replaces=tapped == "edit")])
