"""Starting, going back and stopping."""

from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_current, title
from bot.interview import Interview
from bot.log import sessions
from bot.screens import menus


def start(exchange: Exchange, _: str = "") -> None:
    exchange.out.notices.blocks = menus.welcome(exchange.lang)
    if exchange.work.take_up_current() and exchange.interview.question and exchange.interview.turns:
        screen = exchange.screen().say(
            "menu.unfinished", session=title(exchange, exchange.session.id)
        )
        exchange.out.show(screen.row("resume", "new"))
    else:
        new(exchange)


def new(exchange: Exchange, _: str = "") -> None:
    begin_afresh(exchange, Interview())
    present(exchange)


def begin_afresh(exchange: Exchange, interview: Interview) -> None:
    """A session with no answer yet serves again, so that repeated taps leave no litter."""
    unused = exchange.work.take_up_current() and not exchange.interview.turns
    if not unused or sessions.latest_result(exchange.log, exchange.session.id):
        exchange.begin(interview)
    elif interview != exchange.interview:
        exchange.advance(interview)


def resume(exchange: Exchange, _: str = "") -> None:
    present(exchange, replaces=exchange.interview.question is not None)


def back(exchange: Exchange, _: str = "") -> None:
    if exchange.interview.turns or exchange.interview.proposal:
        exchange.advance(exchange.interview.back())
    else:
        exchange.out.notice("nothing_before")
    present(exchange, replaces=True)


def back_command(exchange: Exchange, _: str = "") -> None:
    if exchange.prompt:
        cancel(exchange)
    elif exchange.work.take_up_current():
        back(exchange)
    else:
        exchange.out.notice("nothing_open")
        present_current(exchange)


def cancel(exchange: Exchange, _: str = "") -> None:
    is_open = exchange.work.take_up_current() and (
        exchange.interview.question or exchange.interview.proposal
    )
    if exchange.prompt or not is_open:
        exchange.out.notice("prompt_cancelled" if exchange.prompt else "nothing_open")
        present_current(exchange)
    elif last := sessions.latest_result(exchange.log, exchange.session.id):
        exchange.work.return_to(sessions.interview_behind(last), exchange.lang)
        exchange.out.notice("change_cancelled")
        present(exchange)
    else:
        exchange.work.leave_current()
        exchange.out.show(exchange.screen().say("notice.cancelled").row("new", "history"))
