"""Which handler an input goes to, and what becomes of one that fits none."""

from dataclasses import dataclass

from bot.conversation import (
    asides,
    history,
    importing,
    listening,
    reviewing,
)
from bot.conversation.actions import COMMANDS, REVIEWER_ACTIONS, SESSION_ACTIONS, USER_ACTIONS
from bot.conversation.exchange import Exchange
from bot.conversation.messages import LARGEST_UPLOAD_BYTES, LONGEST_MESSAGE, Incoming, Reply, Tap
from bot.conversation.preparing import prepare
from bot.conversation.presenting import present, present_current, title
from bot.log import Log, sessions
from bot.log.sessions import User
from bot.screens import menus
from bot.understanding.replies import masked
from engine import InputError
from engine.basics import Lang, printable


@dataclass(frozen=True)
class Conversation:
    log: Log
    reviewers: frozenset[int] = frozenset()

    def handle(self, user_id: int, incoming: Incoming, lang: Lang) -> Reply:
        """To be called in a transaction. `lang` serves until the user chooses one."""
        is_reviewer = user_id in self.reviewers
        if not is_reviewer and _is_for_reviewers(incoming):
            return Reply()
        known = sessions.load_user(self.log, user_id)
        exchange = Exchange(self.log, known or User(user_id), incoming, lang, is_reviewer)
        if known is None:
            exchange.out.notices.blocks = menus.welcome(exchange.lang)
        if incoming.kind == "tap":
            _tapped(exchange, incoming.text)
        else:
            exchange.user.last_tap = None
            _sent(exchange, prepare(incoming))
        if not exchange.out.reply.erased:
            sessions.save_user(self.log, exchange.user)
        return exchange.out.reply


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


def _sent(exchange: Exchange, incoming: Incoming) -> None:
    exchange.work.heard = f"<{incoming.kind}>"
    match incoming.kind:
        case "text":
            _written(exchange, incoming.text)
        case "distress":
            asides.comfort(exchange)
        case "case":
            importing.open_case_file(exchange, incoming.content)
        case "judgment" if incoming.check:
            if incoming.distress:
                exchange.out.notices.blocks = exchange.screen().say("aside.distress", "bold").blocks
            importing.show_check(exchange, incoming.check)
        case "refused" if incoming.error:
            importing.refuse(exchange, incoming.error)
        case "oversize":
            importing.refuse(
                exchange, InputError("upload_too_large", limit=LARGEST_UPLOAD_BYTES >> 20)
            )
        case kind:
            _decline(exchange, kind)


def _written(exchange: Exchange, typed: str) -> None:
    line = exchange.work.heard = printable(masked(typed))
    if not line:
        _decline(exchange, "unsupported")
    elif command := _command(line):
        name, argument = command
        if name in COMMANDS:
            COMMANDS[name](exchange, argument)
        else:
            _decline(exchange, "unknown_command")
    elif exchange.prompt and exchange.early:
        _decline(exchange, "sent_early")
    elif not _answers_prompt(exchange, line):
        # Line breaks part the clauses of a story.
        listening.typed(exchange, "\n".join(filter(None, map(printable, typed.splitlines()))))


def _decline(exchange: Exchange, notice: str) -> None:
    exchange.out.notice(notice, limit=LONGEST_MESSAGE)
    if exchange.prompt:
        exchange.user.prompt = exchange.prompt
        exchange.out.show_aside(exchange.screen().row("keep"))
    else:
        present_current(exchange)


def _answers_prompt(exchange: Exchange, text: str) -> bool:
    kind, _, which = (exchange.prompt or "").partition(":")
    if kind == "forget":
        history.ask_forget(exchange, "")
    elif kind == "note" and exchange.is_reviewer:
        reviewing.take_note(exchange, which, text)
    elif kind in ("label", "flag") and exchange.work.take_up(int(which)):
        (history.take_label if kind == "label" else history.take_flag)(exchange, text)
    else:
        return False
    return True


def _tapped(exchange: Exchange, data: str) -> None:
    tap = Tap.parse(data) or Tap(0, 0, "")
    repeated, exchange.user.last_tap = exchange.user.last_tap == str(tap), str(tap)
    name, _, argument = tap.action.partition(":")
    try:
        if handler := USER_ACTIONS.get(name) or REVIEWER_ACTIONS.get(name):
            handler(exchange, argument)
        elif name not in SESSION_ACTIONS:
            _stale(exchange)
        elif not exchange.work.take_up(tap.session):
            history.not_found(exchange)
        elif tap.revision == exchange.session.revision:
            exchange.work.heard = sessions.button_label(exchange.log, tap.session, tap.action)
            if name != "recalculate" and exchange.work.outdated_result():
                present(exchange)
            else:
                SESSION_ACTIONS[name](exchange, argument)
        elif repeated:
            exchange.user.prompt = exchange.prompt
            exchange.out.toast("double")
        else:
            _stale(exchange, tap.session)
    except InputError as error:
        exchange.work.heard = ""
        exchange.out.refuse(error)
        present_current(exchange)


def _stale(exchange: Exchange, session_id: int | None = None) -> None:
    exchange.out.toast("stale")
    exchange.out.notice("stale")
    if session_id in (None, exchange.user.current_session):
        present_current(exchange)
    else:
        screen = exchange.screen().put(title(exchange, exchange.session.id))
        exchange.out.show_aside(
            screen.row(screen.button("resume", f"open:{session_id}"), "history")
        )
