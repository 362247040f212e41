"""Showing where a session stands."""

from bot.conversation.exchange import Exchange
from bot.log import queries
from bot.screens.proposal import proposal_screen
from bot.screens.question import question_screen
from bot.screens.records import as_shown_screen, session_title
from bot.screens.result import result_screen


def present(exchange: Exchange, replaces: bool = False) -> None:
    """What waits to be confirmed, else the question, else the result."""
    interview, lang = exchange.interview, exchange.lang
    if shown := exchange.work.outdated_result():
        screen = as_shown_screen(shown, lang)
    elif interview.proposal:
        screen = proposal_screen(interview, lang)
    else:
        if interview.has_moved_on:
            # From here on, the buttons are those of the question that took the old one's place.
            exchange.work.keep_in_place(interview.showing(), lang)
        screen = (question_screen if interview.question else result_screen)(interview, lang)
    exchange.out.show(screen, replaces)


def present_briefly(exchange: Exchange, line: str) -> None:
    """One line over the buttons of what is open, whose own screen is still in sight."""
    interview = exchange.interview
    whole = (proposal_screen if interview.proposal else question_screen)(interview, exchange.lang)
    screen = exchange.screen().put(line)
    screen.rows = whole.rows
    # A user's first message has no screen before it.
    is_first = bool(exchange.out.notices.blocks)
    exchange.out.show(whole.preceded_by(screen.blocks) if is_first else screen)


def present_current(exchange: Exchange) -> None:
    """After something that changed nothing: the open question again, or the ways on."""
    if not exchange.work.take_up_current():
        exchange.out.show_aside(exchange.screen().row("new", "history"))
    elif exchange.interview.proposal or exchange.interview.question:
        present(exchange)
    else:
        exchange.out.show(exchange.screen().row("result", "questions", "new"))


def title(exchange: Exchange, session_id: int) -> str:
    summary = queries.summary(exchange.log, session_id)
    assert summary is not None
    return session_title(summary, exchange.lang)
