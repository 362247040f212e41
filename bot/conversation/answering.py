"""The buttons of a question, and what every answer goes through."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from bot import clock
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present
from bot.interview import Interview, Question, checklist, keys
from bot.interview.choices import choices, closed
from bot.interview.from_judgment import with_the_courts_reduction
from bot.interview.proposals import bands_proposal
from bot.interview.questions import TYPED_KINDS, UNKNOWN, Turn
from bot.screens.asides import wondered_screen
from bot.screens.labels import answer_text, as_a_statement, question_label
from bot.screens.so_far import has_figures
from bot.screens.suspension import suspension_screen
from bot.screens.what_if import what_if_screen
from engine import InputError
from engine.basics import AmountSpan

_CONTRADICTIONS = ("facts_contradict", "fact_against_amount")
_Item = TypeVar("_Item")


def named_by(
    token: str, items: Iterable[_Item], ids: Callable[[_Item], tuple[object, ...]]
) -> _Item:
    """Button data can be anything, so it counts only if it names something that is on offer."""
    for item in items:
        if keys.token(*ids(item)) == token:
            return item
    raise InputError("button_unknown")


def choose(exchange: Exchange, token: str) -> None:
    interview, question = exchange.interview, _open_question(exchange)
    value = named_by(
        token, choices(question, several_counts=True), lambda each: (question.key, each)
    )
    bands = (question.kind, value) == ("amount", UNKNOWN) and bands_proposal(
        interview, question, AmountSpan()
    )
    if bands:
        exchange.advance(interview.showing(proposal=bands))
        present(exchange, replaces=True)
    else:
        apply(exchange, interview.turn_for(closed(question, value, clock.today())))


def tick(exchange: Exchange, token: str, on: bool) -> None:
    interview = _listing(exchange)
    item = named_by(token, checklist.items(interview), lambda each: (each,))
    ticks = checklist.toggled(interview, item, on)
    exchange.work.keep_in_place(interview.showing(ticks=ticks), exchange.lang)
    present(exchange, replaces=True)


def finish_list(exchange: Exchange, token: str) -> None:
    interview = _listing(exchange)
    named_by(token, [checklist.items(interview)], lambda items: (items,))
    apply(exchange, checklist.finishing_turn(interview, checklist.ticked(interview)))


def open_checklist(exchange: Exchange, _: str = "") -> None:
    _open_question(exchange, "fact")
    exchange.advance(exchange.interview.showing(checklist=True, ticks=None))
    present(exchange, replaces=True)


def ask_singly(exchange: Exchange, _: str = "") -> None:
    _open_question(exchange, "scope")
    exchange.advance(exchange.interview.singly())
    present(exchange, replaces=True)


def result_now(exchange: Exchange, _: str = "") -> None:
    before = exchange.interview
    _open_question(exchange, "fact", "scope")
    exchange.advance(with_the_courts_reduction(before.concluded()))
    _go_on(exchange, before)


def apply(exchange: Exchange, turn: Turn, rough: bool = False, echo: bool = False) -> None:
    """`echo` shows typed text as it was read."""
    before, question, out = exchange.interview, exchange.interview.question_showing, exchange.out
    try:
        after = with_the_courts_reduction(before.after(turn))
    except InputError as error:
        out.refuse(error)
        out.notice("contradiction_hint" if error.code in _CONTRADICTIONS else "unchanged")
        present(exchange, replaces=True)
        return
    value = turn.get(question.key) if question else None
    exchange.advance(after, (question.topic, value) if question and value is not None else None)
    if echo and question and value is not None and not before.checklist:
        answer = answer_text(question, value, exchange.lang)
        if question.kind in ("offence", *TYPED_KINDS):
            label = question_label(before.draft, question, exchange.lang)
            out.notices.say("ask.echo", "italic", label=label, answer=answer)
            if rough:
                out.notices.say("ask.echo_rough", "italic")
            # A result leads with its range.
            if after.question is None:
                out.show(exchange.screen())
        elif after.question:
            out.notices.say(
                "ask.echo_short", "italic", answer=as_a_statement(question, value, exchange.lang)
            )
    _go_on(exchange, before)


def _go_on(exchange: Exchange, before: Interview) -> None:
    interview, asked = exchange.interview, before.question_showing
    result = interview.result
    _answer_the_story(exchange, before)
    of_grounds = asked is not None and asked.stage == "suspension"
    if result and interview.draft.entries and of_grounds and interview.has_weighed(keys.SUSPENSION):
        exchange.out.show(suspension_screen(result, exchange.lang), replaces=True)
        return
    present(exchange, replaces=True)
    if result and result.entries and keys.SENTENCE in interview.answers and not before.finished:
        exchange.out.show(what_if_screen(result, exchange.lang))


def _answer_the_story(exchange: Exchange, before: Interview) -> None:
    """What a story asked is answered once, as soon as there are figures to answer from."""
    interview = exchange.interview
    topics = interview.answers.get(keys.WONDERS)
    if not topics or not has_figures(interview):
        return
    if topics != before.answers.get(keys.WONDERS) or not has_figures(before):
        exchange.out.show(wondered_screen(interview, topics, exchange.lang), replaces=True)
        exchange.out.keep_what_is_shown()


def _open_question(exchange: Exchange, *kinds: str) -> Question:
    question = exchange.interview.question_showing
    if question is None or (kinds and question.kind not in kinds):
        raise InputError("button_unknown")
    return question


def _listing(exchange: Exchange) -> Interview:
    if not checklist.is_listing(exchange.interview):
        raise InputError("button_unknown")
    return exchange.interview
