"""The session in hand: taking one up, changing it, and writing the change to the log."""

import json

from bot.interview import Interview
from bot.log import Log, sessions
from bot.log.database import Row
from bot.log.replay import changed_figures
from bot.log.sessions import Session, User
from engine import InputError
from engine.basics import Lang
from engine.law import law

Answered = tuple[str, object]


class Work:
    def __init__(self, log: Log, user: User, last_shown: Interview) -> None:
        self._last_shown = last_shown
        self._log = log
        self._user = user
        self.in_hand: Session | None = None
        # The input as the transcript will show it, until it is written there.
        self.unlogged_input = ""

    @property
    def session(self) -> Session:
        assert self.in_hand is not None
        return self.in_hand

    def take_up(self, session_id: int | None) -> bool:
        """Make one of the user's own sessions the one in hand."""
        if not (self.in_hand and self.in_hand.id == session_id):
            self.in_hand = sessions.load_session(self._log, session_id, self._user.id)
            if self.in_hand:
                self.in_hand.interview.recalling(self._last_shown)
        return self.in_hand is not None

    def take_up_current(self) -> bool:
        return self.take_up(self._user.current_session)

    def begin(self, interview: Interview, lang: Lang) -> None:
        self.in_hand = sessions.create_session(self._log, self._user.id, lang)
        self.advance(interview, lang)

    def advance(self, interview: Interview, lang: Lang, answered: Answered | None = None) -> None:
        """Change the session in hand, which thereby becomes the user's current one."""
        session = self.session
        self.make_current()
        session.interview = interview
        session.revise()
        sessions.save_session(self._log, session, lang)
        if result := interview.result:
            sessions.add_result(self._log, session, result, lang)
        self.record_input(answered)

    def return_to(self, interview: Interview, lang: Lang) -> None:
        """Back to answers whose result is in the log already, and stays as it was shown."""
        self.session.interview = interview
        self.session.revise()
        sessions.save_session(self._log, self.session, lang)

    def keep_in_place(self, interview: Interview, lang: Lang) -> None:
        """Without a new revision, so that quick taps on one list all count."""
        self.session.interview = interview
        sessions.save_session(self._log, self.session, lang)

    def make_current(self) -> None:
        if self._user.current_session != self.session.id:
            self.leave_current()
            self._user.current_session = self.session.id

    def leave_current(self) -> None:
        if self._user.current_session is not None:
            sessions.leave_session(self._log, self._user.current_session)
            self._user.current_session = None

    def record_input(self, answered: Answered | None = None) -> None:
        if self.unlogged_input:
            sessions.add_event(
                self._log, self.session.id, "user", self.unlogged_input, answered=answered
            )
            self.unlogged_input = ""

    def outdated_result(self) -> Row | None:
        """The result that a finished session was shown, if today's data would give another."""
        interview = self.session.interview
        if not interview.finished or interview.editing:
            return None
        logged = sessions.latest_result(self._log, self.session.id)
        if logged is None or logged["data_version"] == law().version:
            return None
        shown: Row = json.loads(logged["result_json"])
        try:
            result = interview.result
        except InputError:
            return shown
        return shown if result is None or changed_figures(shown, result.to_json()) else None
