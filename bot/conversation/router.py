"""Which handler an input goes to, and what becomes of one that fits none."""

from bot import clock
from bot.conversation import importing, papers
from bot.conversation.actions import COMMANDS, REVIEWER_ACTIONS
from bot.conversation.applying import apply_moves, decline
from bot.conversation.exchange import Exchange
from bot.conversation.messages import (
    LARGEST_UPLOAD_BYTES,
    LONGEST_MESSAGE,
    Incoming,
    Message,
    Reply,
    Tap,
)
from bot.conversation.preparing import prepare
from bot.interview import Interview
from bot.log import Log, sessions
from bot.log.sessions import User
from bot.recent import Recent
from bot.screens import menus
from bot.understanding.moves import Ask, Buttons, Distress, Press, Situation, Tell
from bot.understanding.replies import in_distress, masked
from bot.understanding.understand import understand
from engine import InputError
from engine.basics import Lang, printable

_MOST_INTERVIEWS_KEPT = 300


class Conversation:
    def __init__(self, log: Log, reviewers: frozenset[int] = frozenset()) -> None:
        self.log = log
        self.reviewers = reviewers
        # By user, the buttons last shown, so that a label can be typed. Menus are in no transcript.
        self._shown: Recent[int, Buttons] = Recent()
        # And the interview behind them, so that an answer need not work its question out again.
        self._interviews: Recent[int, Interview] = Recent(_MOST_INTERVIEWS_KEPT)

    def handle(self, user_id: int, incoming: Incoming, lang: Lang) -> Reply:
        """To be called in a transaction. `lang` serves until the user chooses one."""
        is_reviewer = user_id in self.reviewers
        if not is_reviewer and _is_for_reviewers(incoming):
            return Reply()
        known = sessions.load_user(self.log, user_id)
        last_shown = self._interviews.pop(user_id, Interview())
        exchange = Exchange(
            self.log,
            known or User(user_id),
            incoming,
            lang=lang,
            is_reviewer=is_reviewer,
            last_shown=last_shown,
        )
        if known is None:
            exchange.out.notices.blocks = menus.welcome(exchange.lang)
        if incoming.kind == "tap":
            apply_moves(exchange, [Press(incoming.text)])
        else:
            exchange.user.last_tap = None
            _sent(exchange, prepare(incoming), self._shown.get(user_id, ()))
        if not exchange.out.reply.erased:
            sessions.save_user(self.log, exchange.user)
            if session := exchange.work.in_hand:
                self._interviews[user_id] = session.interview
        self._keep_buttons(user_id, exchange.out.reply)
        return exchange.out.reply

    def _keep_buttons(self, user_id: int, reply: Reply) -> None:
        before = self._shown.pop(user_id, ())
        messages = [item for item in reply.items if isinstance(item, Message) and item.rows]
        if not reply.erased:
            rows = messages[-1].rows if messages else [before]
            self._shown[user_id] = tuple(button for row in rows for button in row)


def _command(text: str) -> tuple[str, str] | None:
    if not text.startswith("/"):
        return None
    name, _, argument = text[1:].partition(" ")
    return name.partition("@")[0].lower(), argument.strip()


def _is_for_reviewers(incoming: Incoming) -> bool:
    if incoming.kind == "tap":
        tap = Tap.parse(incoming.text)
        return tap is not None and tap.action.partition(":")[0] in REVIEWER_ACTIONS
    command = _command(printable(incoming.text[:LONGEST_MESSAGE]))
    return incoming.kind == "text" and command is not None and command[0] == "review"


def _sent(exchange: Exchange, incoming: Incoming, buttons: Buttons) -> None:
    exchange.work.unlogged_input = f"<{incoming.kind}>"
    caption = "" if incoming.kind in ("text", "edited") else incoming.text
    if caption and incoming.kind in ("unsupported", "oversize", "refused"):
        _captioned(exchange, incoming, buttons)
        return
    if incoming.kind != "text" and (incoming.distress or (caption and in_distress(caption))):
        exchange.out.notices.blocks = exchange.screen().say("aside.distress", "bold").blocks
    match incoming.kind:
        case "text":
            _written(exchange, incoming, buttons)
        case "distress":
            apply_moves(exchange, [Distress()])
        case "case":
            importing.open_case_file(exchange, incoming.content)
        case "paper" if incoming.paper:
            papers.show_paper(exchange, incoming.paper)
        case "refused" if incoming.error:
            importing.refuse(exchange, incoming.error)
        case "oversize":
            importing.refuse(
                exchange, InputError("upload_too_large", limit=LARGEST_UPLOAD_BYTES >> 20)
            )
        case kind:
            decline(exchange, kind, limit=LONGEST_MESSAGE)
    if caption:
        _hear_beside_a_file(exchange, caption, buttons)


def _captioned(exchange: Exchange, incoming: Incoming, buttons: Buttons) -> None:
    """What cannot be read is named, and the words that came with it are heard all the same."""
    if incoming.error:
        exchange.out.refuse(incoming.error)
    else:
        exchange.out.notice("only_the_caption")
    _sent(exchange, prepare(Incoming("text", incoming.text)), buttons)


def _hear_beside_a_file(exchange: Exchange, caption: str, buttons: Buttons) -> None:
    """A story or a question counts. "Please check this" needs no reply of its own."""
    if prepare(Incoming("text", caption)).kind != "text":
        return
    meant = understand(caption, _situation(exchange, buttons)._replace(buttons=()))
    if wanted := [
        m for m in meant if isinstance(m, Tell) or (isinstance(m, Ask) and m.aside.kind != "other")
    ]:
        exchange.work.unlogged_input = (
            "<distress>" if in_distress(caption) else printable(masked(caption))
        )
        apply_moves(exchange, wanted)


def _written(exchange: Exchange, incoming: Incoming, buttons: Buttons) -> None:
    line = printable(masked(incoming.text))
    # Words of despair are not kept.
    exchange.work.unlogged_input = "<distress>" if incoming.distress else line
    command = None if incoming.distress else _command(line)
    if not line:
        decline(exchange, "unsupported")
    elif command is None:
        # Line breaks part the clauses of a story.
        text = "\n".join(filter(None, map(printable, incoming.text.splitlines())))
        apply_moves(exchange, understand(text, _situation(exchange, buttons)))
    elif command[0] in COMMANDS:
        COMMANDS[command[0]](exchange, command[1])
    else:
        decline(exchange, "unknown_command")


def _situation(exchange: Exchange, buttons: Buttons) -> Situation:
    prompted = exchange.prompt is not None
    if not exchange.work.take_up_current():
        return Situation(Interview(), clock.today(), buttons, exchange.early, prompted=prompted)
    session = exchange.session
    if session.interview.has_moved_on:
        exchange.early = True
        session.interview = session.interview.showing()
    return Situation(
        session.interview,
        clock.today(),
        buttons or _logged_buttons(exchange),
        early=exchange.early,
        outdated=exchange.work.outdated_result() is not None,
        prompted=prompted,
    )


def _logged_buttons(exchange: Exchange) -> Buttons:
    """Those of the session's last screen, for when the bot has been restarted since."""
    session = exchange.session
    return tuple(
        (label, str(Tap(session.id, session.revision, action)))
        for label, action in sessions.last_buttons(exchange.log, session.id)
    )
