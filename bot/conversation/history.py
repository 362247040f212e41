"""A user's own sessions: list, reopen, label, copy, compare, flag, and forget."""

from bot.conversation.exchange import Exchange
from bot.conversation.exploring import finished, number
from bot.conversation.messages import LONGEST_MESSAGE
from bot.conversation.presenting import present, title
from bot.log import queries, sessions, upkeep
from bot.log.database import Row
from bot.log.queries import Filter
from bot.screens import menus
from bot.screens.comparison import comparison_screen
from bot.screens.records import put_listing
from bot.screens.screen import PAGE_SIZE
from engine import InputError
from engine.case import LONGEST_NAME, read_name

_LAST_PAGE = 10**6


def page_of_sessions(exchange: Exchange, matching: Filter, page: int) -> list[Row]:
    """With one session more, if there is a further page."""
    found = queries.summaries(
        exchange.log, matching, PAGE_SIZE + 1, min(page, _LAST_PAGE) * PAGE_SIZE
    )
    return [queries.in_korean_time(each) for each in found]


def listing(exchange: Exchange, page: str) -> None:
    own = page_of_sessions(exchange, Filter(user=exchange.user.id), number(page))
    screen = exchange.screen().say("menu.history", "bold")
    screen.say("menu.history_hint" if own else "menu.history_empty")
    put_listing(screen, own[:PAGE_SIZE], "open")
    screen.pager("history", number(page), len(own) > PAGE_SIZE)
    exchange.out.show_aside(screen.row("new"), replaces=bool(page))


def reopen(exchange: Exchange, which: str) -> None:
    if not exchange.work.take_up(number(which)):
        not_found(exchange)
        return
    exchange.work.unlogged_input = exchange.work.unlogged_input or "/history"
    if exchange.interview.finished:
        exchange.work.make_current()
    else:
        exchange.advance(exchange.interview)
    exchange.out.notices.say(
        "notice.opened", "italic", session=title(exchange, exchange.session.id)
    )
    present(exchange)


def not_found(exchange: Exchange) -> None:
    """The same for a session that is gone and for one that is somebody else's."""
    exchange.out.toast("not_found")
    exchange.out.show_aside(exchange.screen().say("notice.not_found").row("new", "history"))


def more(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.out.show(menus.more_screen(title(exchange, exchange.session.id), exchange.lang))


def copy(exchange: Exchange, _: str) -> None:
    finished(exchange)
    interview = exchange.interview
    # A new revision, so that a double tap makes one copy.
    exchange.advance(interview)
    exchange.begin(interview)
    exchange.out.notice("copied", id=exchange.session.id)
    present(exchange)


def pick_to_compare(exchange: Exchange, page: str) -> None:
    finished(exchange)
    found = page_of_sessions(
        exchange, Filter(user=exchange.user.id, status="complete"), number(page)
    )
    others = [each for each in found[:PAGE_SIZE] if each["id"] != exchange.session.id]
    screen = exchange.screen().say("menu.compare_pick" if others or page else "menu.compare_empty")
    put_listing(screen, others, "with")
    screen.pager("compare", number(page), len(found) > PAGE_SIZE)
    exchange.out.show_aside(screen.row("result"), replaces=True)


def compare(exchange: Exchange, which: str) -> None:
    finished(exchange)
    other = sessions.load_session(exchange.log, number(which), exchange.user.id)
    if other is None or other.id == exchange.session.id:
        not_found(exchange)
        return
    interview = other.interview
    if interview.result is None and (logged := sessions.latest_result(exchange.log, other.id)):
        interview = sessions.interview_behind(logged)
    if interview.result is None:
        not_found(exchange)
        return
    cases = {
        title(exchange, exchange.session.id): exchange.interview,
        title(exchange, other.id): interview,
    }
    exchange.out.show_aside(comparison_screen(cases, exchange.lang), replaces=True)


def ask_label(exchange: Exchange, _: str = "") -> None:
    exchange.user.prompt = f"label:{exchange.session.id}"
    exchange.out.show(exchange.screen().say("menu.prompt_label", limit=LONGEST_NAME).row("keep"))


def take_label(exchange: Exchange, text: str) -> None:
    try:
        label = read_name(text)
    except InputError as error:
        exchange.out.refuse(error)
        ask_label(exchange)
        return
    sessions.set_label(exchange.log, exchange.session.id, label)
    exchange.out.show(exchange.screen().say("notice.labelled", text=label).row("result", "history"))


def ask_flag(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.user.prompt = f"flag:{exchange.session.id}"
    screen = exchange.screen().say("menu.prompt_flag", limit=LONGEST_MESSAGE)
    exchange.out.show(screen.row(screen.button("without_text", "flag_only"), "keep"))


def take_flag(exchange: Exchange, comment: str) -> None:
    sessions.flag(exchange.log, exchange.session.id, comment)
    exchange.out.show(exchange.screen().say("notice.flagged").row("result", "new"), replaces=True)


def flag_without_comment(exchange: Exchange, _: str) -> None:
    if exchange.prompt != f"flag:{exchange.session.id}":
        raise InputError("button_unknown")
    take_flag(exchange, "")


def ask_forget(exchange: Exchange, _: str) -> None:
    exchange.user.prompt = "forget"
    saved = queries.count(exchange.log, Filter(user=exchange.user.id))
    exchange.out.show_aside(
        exchange.screen().say("menu.prompt_forget", n=saved).row("forget", "keep")
    )


def forget(exchange: Exchange, _: str) -> None:
    """Only straight after the question: an old keyboard must not erase newer work."""
    if exchange.prompt != "forget" and sessions.load_user(exchange.log, exchange.user.id):
        ask_forget(exchange, "")
        return
    upkeep.forget_user(exchange.log, exchange.user.id)
    exchange.out.reply.erased = True
    exchange.out.notices.blocks = []
    exchange.out.show_aside(exchange.screen().say("notice.forgotten"), replaces=True)


def keep(exchange: Exchange, _: str) -> None:
    exchange.out.show_aside(exchange.screen().say("notice.prompt_cancelled"), replaces=True)
    if exchange.work.take_up_current():
        present(exchange)
