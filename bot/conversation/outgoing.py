"""The reply being put together, and its copy in the transcript."""

from typing import Any

from bot.conversation.messages import Attachment, Message, Reply, Tap
from bot.conversation.work import Work
from bot.log import Log, sessions
from bot.screens import Button, Screen
from bot.understanding.replies import masked
from engine import InputError
from engine.basics import Lang


class Outgoing:
    def __init__(self, log: Log, work: Work, lang: Lang, tapped: bool) -> None:
        self._log = log
        self._work = work
        self._tapped = tapped
        self.reply = Reply()
        # Lines that go above the next screen.
        self.notices = Screen(lang)

    def notice(self, name: str, /, **values: Any) -> None:
        self.notices.say(f"notice.{name}", **values)

    def toast(self, name: str) -> None:
        self.reply.toast = self.notices.words(f"notice.{name}")

    def refuse(self, error: InputError, with_field: bool = False) -> None:
        lang = self.notices.lang
        # A cause can quote what was sent, and it goes into the transcript.
        self.notice("error", cause=masked(error.text(lang) if with_field else error.cause(lang)))

    def show(self, screen: Screen, replaces: bool = False) -> None:
        """A screen of the session in hand, which goes into its transcript."""
        self.show_aside(screen, replaces)
        self._record(screen.text, [button for row in screen.rows for button in row])

    def show_aside(self, screen: Screen, replaces: bool = False) -> None:
        """A screen that is no part of any transcript, such as help or a list of sessions."""
        session = self._work.in_hand
        step = (session.id, session.revision) if session else (0, 0)
        screen.preceded_by(self.notices.blocks)
        self.notices.blocks = []
        rows = [
            [Button(label, str(Tap(*step, action))) for label, action in row] for row in screen.rows
        ]
        self.reply.items.append(Message(screen.blocks, rows, replaces and self._tapped))

    def keep_what_is_shown(self) -> None:
        """The next screen goes below, and no longer in the place of the one that was tapped."""
        self._tapped = False

    def attach(self, attachment: Attachment) -> None:
        self.reply.items.append(attachment)
        self._record(f"<{attachment.name}>\n{attachment.caption}", [])

    def _record(self, text: str, buttons: list[Button]) -> None:
        self._work.record_input()
        sessions.add_event(self._log, self._work.session.id, "bot", text, buttons)
