"""What is said instead of an answer: despair, a command in words, or a question."""

from bot.conversation import answering, reference, starting
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_current
from bot.log import misreadings
from bot.screens.asides import put_answer
from bot.understanding.replies import Aside, masked, read_remark
from engine.basics import printable


def comfort(exchange: Exchange) -> None:
    """Before anything else, and never taken as an answer."""
    screen = exchange.screen().say("aside.distress", "bold")
    exchange.out.notices.blocks = []
    exchange.user.prompt = exchange.prompt
    if exchange.work.take_up_current():
        exchange.out.show(screen.say("aside.distress_after").row("resume"))
    else:
        exchange.out.show_aside(screen.row("new"))


def answer(exchange: Exchange, aside: Aside, text: str) -> None:
    question = exchange.interview.question
    if aside.kind == "back":
        starting.back(exchange)
    elif aside.kind == "restart":
        starting.new(exchange)
    elif aside.kind == "help":
        reference.show_help(exchange, "")
    elif aside.kind == "result" and question is None:
        present(exchange)
    elif aside.kind == "result" and question and question.kind in ("fact", "scope"):
        answering.result_now(exchange)
    elif exchange.work.outdated_result():
        present(exchange)
    else:
        if not put_answer(exchange.out.notices, exchange.interview, aside):
            note_not_understood(exchange, text)
        present_current(exchange)


def acknowledge(exchange: Exchange, text: str) -> bool:
    """A word in reply to a worry or a remark. False if the text holds none."""
    remark = read_remark(text)
    if remark:
        exchange.out.notices.say(f"aside.{remark}")
    return remark is not None


def note_not_understood(exchange: Exchange, text: str) -> None:
    question = exchange.interview.question
    topic = question.topic if question else "result"
    misreadings.record(
        exchange.log, exchange.session.id, "not_understood", topic, printable(masked(text))
    )
