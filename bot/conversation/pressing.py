"""Which handler a button goes to, and what becomes of one that no longer holds."""

from bot.conversation import history
from bot.conversation.actions import REVIEWER_ACTIONS, SESSION_ACTIONS, USER_ACTIONS
from bot.conversation.exchange import Exchange
from bot.conversation.messages import Tap
from bot.conversation.presenting import present, present_current, title
from bot.log import sessions
from engine import InputError


def press(exchange: Exchange, data: str) -> None:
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
            exchange.work.unlogged_input = sessions.button_label(
                exchange.log, tap.session, tap.action
            )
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
        exchange.work.unlogged_input = ""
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
