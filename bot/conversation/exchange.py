"""One input being answered: who sent it, the session in hand, and the reply so far."""

from typing import Any

from bot.conversation.messages import Attachment, Message, Reply, Tap
from bot.interview import Interview
from bot.log import Log, queries, sessions
from bot.log.sessions import Session, User
from bot.screens import Button, Screen
from bot.screens.question import question_screen
from bot.screens.records import session_title
from bot.screens.result import result_screen
from engine import InputError
from engine.basics import Lang


class Exchange:
    def __init__(self, log: Log, user: User, lang: Lang, is_reviewer: bool) -> None:
        self.log = log
        self.user = user
        self.is_reviewer = is_reviewer
        self.reply = Reply()
        # Lines that go above the next screen.
        self.notices = Screen(user.lang or lang)
        self.tapped = False
        # The input as the transcript will show it, until it is written there.
        self.heard = ""
        # What the last screen asked to have typed. It holds for this one input.
        self.prompt, user.prompt = user.prompt, None
        self._session: Session | None = None

    @property
    def lang(self) -> Lang:
        return self.notices.lang

    @property
    def session(self) -> Session:
        assert self._session is not None
        return self._session

    @property
    def interview(self) -> Interview:
        return self.session.interview

    def take_up(self, session_id: int | None) -> bool:
        """Make one of the user's own sessions the one in hand."""
        self._session = sessions.load_session(self.log, session_id, self.user.id)
        return self._session is not None

    def take_up_current(self) -> bool:
        return self.take_up(self.user.current_session)

    def begin(self, interview: Interview) -> None:
        self._session = sessions.create_session(self.log, self.user.id, self.lang)
        self.advance(interview)

    def advance(self, interview: Interview, answered: tuple[str, object] | None = None) -> None:
        """Change the session in hand, which thereby becomes the user's current one."""
        session = self.session
        if self.user.current_session != session.id:
            self.leave_current()
            self.user.current_session = session.id
        session.interview, session.revision = interview, session.revision + 1
        sessions.save_session(self.log, session, self.lang)
        if result := interview.result:
            sessions.add_result(self.log, session, result, self.lang)
        self._record_input(answered)

    def leave_current(self) -> None:
        if self.user.current_session is not None:
            sessions.leave_session(self.log, self.user.current_session)
            self.user.current_session = None

    def title(self, session_id: int) -> str:
        summary = queries.summary(self.log, session_id)
        assert summary is not None
        return session_title(summary, self.lang)

    def screen(self) -> Screen:
        return Screen(self.lang)

    def notice(self, name: str, /, **values: Any) -> None:
        self.notices.say(f"notice.{name}", **values)

    def refuse(self, error: InputError, with_field: bool = False) -> None:
        self.notice("error", cause=error.text(self.lang) if with_field else error.cause(self.lang))

    def present(self, replaces: bool = False) -> None:
        """Where the session in hand stands: its question, or else its result."""
        draw = question_screen if self.interview.question else result_screen
        self.show(draw(self.interview, self.lang), replaces)

    def present_current(self) -> None:
        """After something that changed nothing: the open question again, or the ways on."""
        if not self.take_up_current():
            self.show_aside(self.screen().row("new", "history"))
        elif self.interview.question:
            self.present()
        else:
            self.show(self.screen().row("result", "new"))

    def show(self, screen: Screen, replaces: bool = False) -> None:
        """A screen of the session in hand, which goes into its transcript."""
        self._send(screen, replaces, self.session.id, self.session.revision)
        self._record_input()
        buttons = [button for row in screen.rows for button in row]
        sessions.add_event(self.log, self.session.id, "bot", screen.text, buttons)

    def show_aside(self, screen: Screen, replaces: bool = False) -> None:
        """A screen that is no part of any transcript, such as help or a list of sessions."""
        in_hand = self._session
        self._send(screen, replaces, *((in_hand.id, in_hand.revision) if in_hand else (0, 0)))

    def attach(self, attachment: Attachment) -> None:
        self.reply.items.append(attachment)
        self._record_input()
        text = f"<{attachment.name}>\n{attachment.caption}"
        sessions.add_event(self.log, self.session.id, "bot", text)

    def _send(self, screen: Screen, replaces: bool, session_id: int, revision: int) -> None:
        screen.preceded_by(self.notices.blocks)
        self.notices.blocks = []
        rows = [
            [Button(label, str(Tap(session_id, revision, action))) for label, action in row]
            for row in screen.rows
        ]
        self.reply.items.append(Message(screen.blocks, rows, replaces and self.tapped))

    def _record_input(self, answered: tuple[str, object] | None = None) -> None:
        if self.heard:
            sessions.add_event(self.log, self.session.id, "user", self.heard, answered=answered)
            self.heard = ""
