"""Which handler an input goes to, and what becomes of one that fits none."""

from collections.abc import Callable
from dataclasses import dataclass

from bot.conversation import answering, exploring, history, reference, reviewing
from bot.conversation.exchange import Exchange
from bot.conversation.messages import LARGEST_UPLOAD_KB, LONGEST_MESSAGE, Incoming, Reply, Tap
from bot.log import Log, sessions
from bot.log.sessions import User
from bot.screens import menus
from engine import InputError
from engine.basics import Lang, printable, quoted

Handler = Callable[[Exchange, str], None]

_COMMANDS: dict[str, Handler] = {
    "start": answering.start,
    "new": answering.new,
    "back": answering.back_command,
    "cancel": answering.cancel,
    "history": lambda exchange, _: history.listing(exchange, ""),
    "rules": reference.rules,
    "lang": reference.language,
    "forget": history.ask_forget,
    "help": reference.show_help,
    "review": lambda exchange, which: reviewing.listing(exchange, which.partition(":")[0]),
}
# Buttons that mean the same however old they are.
_USER_ACTIONS: dict[str, Handler] = {
    "new": answering.new,
    "history": history.listing,
    "open": history.reopen,
    "rules": reference.rules,
    "lang": reference.language,
    "forget": history.forget,
    "keep": history.keep,
}
_REVIEWER_ACTIONS: dict[str, Handler] = {
    "review": reviewing.listing,
    "inspect": reviewing.inspect,
    "transcript": reviewing.transcript,
    "mark_reviewed": reviewing.ask_note,
    "reviewed": reviewing.take_note,
}
# Buttons that hold only for one step of one session.
_SESSION_ACTIONS: dict[str, Handler] = {
    "a": answering.choose,
    "tick": answering.tick,
    "rest": answering.no_to_the_rest,
    "back": answering.back,
    "resume": answering.resume,
    "result": answering.resume,
    "detail": exploring.detail,
    "what_if": exploring.what_if,
    "suspension": exploring.suspension,
    "reduce": lambda exchange, _: exploring.set_discretion(exchange, True),
    "unreduce": lambda exchange, _: exploring.set_discretion(exchange, False),
    "counts": exploring.counts,
    "count": exploring.answers_of_count,
    "add": exploring.add_count,
    "remove": exploring.remove_count,
    "answers": exploring.answers,
    "edit": exploring.edit,
    "export": exploring.export,
    "text": exploring.text_to_paste,
    "chart": lambda exchange, _: exploring.send_file(exchange, "chart"),
    "docx": lambda exchange, _: exploring.send_file(exchange, "docx"),
    "json": lambda exchange, _: exploring.send_file(exchange, "json"),
    "more": history.more,
    "label": history.ask_label,
    "flag": history.ask_flag,
    "flag_only": history.flag_without_comment,
    "copy": history.copy,
    "compare": history.pick_to_compare,
    "with": history.compare,
}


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
        exchange = Exchange(self.log, known or User(user_id), lang, is_reviewer)
        if known is None:
            exchange.notices.blocks = menus.welcome(exchange.lang)
        if incoming.kind == "tap":
            _tapped(exchange, incoming.text)
        else:
            exchange.user.last_tap = None
            _sent(exchange, incoming)
        if not exchange.reply.erased:
            sessions.save_user(self.log, exchange.user)
        return exchange.reply


def _command(text: str) -> tuple[str, str] | None:
    if not text.startswith("/"):
        return None
    name, _, argument = text[1:].partition(" ")
    return name.partition("@")[0].lower(), argument.strip()


def _is_for_reviewers(incoming: Incoming) -> bool:
    if incoming.kind == "tap":
        tap = Tap.parse(incoming.text)
        return tap is not None and tap.action.partition(":")[0] in _REVIEWER_ACTIONS
    command = _command(printable(incoming.text[:LONGEST_MESSAGE]))
    return incoming.kind == "text" and command is not None and command[0] == "review"


def _sent(exchange: Exchange, incoming: Incoming) -> None:
    text = printable(incoming.text[: LONGEST_MESSAGE + 1])
    exchange.heard = text if incoming.kind == "text" else f"<{incoming.kind}>"
    if incoming.kind == "upload":
        answering.upload(exchange, incoming.content)
    elif incoming.kind == "oversize":
        answering.refuse_upload(exchange, InputError("file_too_large", limit=LARGEST_UPLOAD_KB))
    elif incoming.kind != "text":
        _decline(exchange, incoming.kind)
    elif len(incoming.text) > LONGEST_MESSAGE:
        exchange.heard = quoted(text)
        _decline(exchange, "too_long")
    elif not text:
        _decline(exchange, "unsupported")
    elif command := _command(text):
        name, argument = command
        if name in _COMMANDS:
            _COMMANDS[name](exchange, argument)
        else:
            _decline(exchange, "unknown_command")
    elif not _answers_prompt(exchange, text):
        answering.typed(exchange, text)


def _decline(exchange: Exchange, notice: str) -> None:
    exchange.notice(notice, limit=LONGEST_MESSAGE)
    if exchange.prompt:
        exchange.user.prompt = exchange.prompt
        exchange.show_aside(exchange.screen().row("keep"))
    else:
        exchange.present_current()


def _answers_prompt(exchange: Exchange, text: str) -> bool:
    kind, _, which = (exchange.prompt or "").partition(":")
    if kind == "forget":
        history.ask_forget(exchange, "")
    elif kind == "note" and exchange.is_reviewer:
        reviewing.take_note(exchange, which, text)
    elif kind in ("label", "flag") and exchange.take_up(int(which)):
        (history.take_label if kind == "label" else history.take_flag)(exchange, text)
    else:
        return False
    return True


def _tapped(exchange: Exchange, data: str) -> None:
    exchange.tapped = True
    tap = Tap.parse(data) or Tap(0, 0, "")
    repeated, exchange.user.last_tap = exchange.user.last_tap == str(tap), str(tap)
    name, _, argument = tap.action.partition(":")
    try:
        if handler := _USER_ACTIONS.get(name) or _REVIEWER_ACTIONS.get(name):
            handler(exchange, argument)
        elif name not in _SESSION_ACTIONS:
            _stale(exchange)
        elif not exchange.take_up(tap.session):
            history.not_found(exchange)
        elif tap.revision == exchange.session.revision:
            exchange.heard = sessions.button_label(exchange.log, tap.session, tap.action)
            _SESSION_ACTIONS[name](exchange, argument)
        elif repeated:
            exchange.user.prompt = exchange.prompt
            exchange.reply.toast = exchange.notices.words("notice.double")
        else:
            _stale(exchange, tap.session)
    except InputError as error:
        exchange.heard = ""
        exchange.refuse(error)
        exchange.present_current()


def _stale(exchange: Exchange, session_id: int | None = None) -> None:
    exchange.reply.toast = exchange.notices.words("notice.stale")
    exchange.notice("stale")
    if session_id in (None, exchange.user.current_session):
        exchange.present_current()
    else:
        screen = exchange.screen().put(exchange.title(exchange.session.id))
        exchange.show_aside(screen.row(screen.button("resume", f"open:{session_id}"), "history"))
