"""One input being answered: who sent it, the session in hand, and the reply so far."""

from bot.conversation.messages import Incoming
from bot.conversation.outgoing import Outgoing
from bot.conversation.work import Answered, Work
from bot.interview import Interview
from bot.log import Log
from bot.log.sessions import Session, User
from bot.screens import Screen
from engine.basics import Lang


class Exchange:
    def __init__(
        self,
        log: Log,
        user: User,
        incoming: Incoming,
        *,
        lang: Lang,
        is_reviewer: bool,
        last_shown: Interview,
    ) -> None:
        self.log = log
        self.user = user
        self.is_reviewer = is_reviewer
        self.tapped = incoming.kind == "tap"
        self.early = incoming.early
        # What the last screen asked to have typed. It holds for this one input.
        self.prompt, user.prompt = user.prompt, None
        self.work = Work(log, user, last_shown)
        self.out = Outgoing(log, self.work, user.lang or lang, self.tapped)

    @property
    def lang(self) -> Lang:
        return self.out.notices.lang

    @property
    def session(self) -> Session:
        return self.work.session

    @property
    def interview(self) -> Interview:
        return self.session.interview

    def screen(self) -> Screen:
        return Screen(self.lang)

    def begin(self, interview: Interview) -> None:
        self.work.begin(interview, self.lang)

    def begin_for_this_input(self) -> None:
        """The input is logged once it has been read, so that it stands with what it answered."""
        unlogged, self.work.unlogged_input = self.work.unlogged_input, ""
        self.begin(Interview())
        self.work.unlogged_input = unlogged

    def advance(self, interview: Interview, answered: Answered | None = None) -> None:
        self.work.advance(interview, self.lang, answered)
