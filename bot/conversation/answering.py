"""Starting, answering, going back and stopping."""

import json

from bot import clock
from bot.case_file import read_one_case
from bot.conversation.exchange import Exchange
from bot.interview import Interview, Question, reading
from bot.interview.from_case import interview_for
from bot.interview.questions import SITUATIONS, Value
from bot.log import sessions
from bot.screens import menus
from bot.screens.labels import answer_text, question_label
from bot.screens.question import ask_back_screen, question_screen
from bot.screens.suspension import suspension_screen
from engine import InputError

_CONTRADICTIONS = ("facts_contradict", "fact_follows", "fact_against_amount")


def start(exchange: Exchange, _: str = "") -> None:
    exchange.notices.blocks = menus.welcome(exchange.lang)
    if exchange.take_up_current() and exchange.interview.question and exchange.interview.turns:
        screen = exchange.screen().say(
            "menu.unfinished", session=exchange.title(exchange.session.id)
        )
        exchange.show(screen.row("resume", "new"))
    else:
        new(exchange)


def new(exchange: Exchange, _: str = "") -> None:
    # A session with no answer yet serves again, so that repeated taps leave no litter.
    untouched = exchange.take_up_current() and exchange.session.revision == 1
    if not untouched or exchange.interview.turns:
        exchange.begin(Interview())
    exchange.present()


def resume(exchange: Exchange, _: str = "") -> None:
    exchange.present(replaces=exchange.interview.question is not None)


def typed(exchange: Exchange, text: str) -> None:
    just_begun = not exchange.take_up_current()
    if just_begun:
        exchange.begin(Interview())
    question = exchange.interview.question
    if question is None:
        exchange.notice("no_question")
        exchange.present_current()
        return
    try:
        read = reading.typed(question, text, clock.today())
    except InputError as error:
        # A greeting is no mistake.
        if not (just_begun and error.code == "offence_unknown"):
            exchange.refuse(error)
        exchange.present()
        return
    if read.sure:
        _answer(exchange, question, read.values[0], read.rough)
    else:
        exchange.show(ask_back_screen(question, read.values, exchange.lang))


def choose(exchange: Exchange, token: str) -> None:
    question = _open_question(exchange)
    _answer(exchange, question, reading.tapped(question, token))


def tick(exchange: Exchange, token: str) -> None:
    mask = reading.whole_number(token)
    if _open_question(exchange).kind != "scope" or mask is None or mask >> len(SITUATIONS):
        raise InputError("choice_needed")
    exchange.show(question_screen(exchange.interview, exchange.lang, mask), replaces=True)


def no_to_the_rest(exchange: Exchange, _: str = "") -> None:
    question = _open_question(exchange)
    if question.kind != "fact" or exchange.interview.editing:
        raise InputError("choice_needed")
    exchange.advance(exchange.interview.no_to_the_rest(), (question.topic, "no_to_the_rest"))
    if exchange.interview.question:
        exchange.notices.say("ask.echo_rest", "italic")
    _go_on(exchange, question)


def back(exchange: Exchange, _: str = "") -> None:
    if exchange.interview.turns:
        exchange.advance(exchange.interview.back())
    else:
        exchange.notice("nothing_before")
    exchange.present(replaces=True)


def back_command(exchange: Exchange, _: str = "") -> None:
    if exchange.prompt:
        cancel(exchange)
    elif exchange.take_up_current():
        back(exchange)
    else:
        exchange.notice("nothing_open")
        exchange.present_current()


def cancel(exchange: Exchange, _: str = "") -> None:
    if exchange.prompt:
        exchange.notice("prompt_cancelled")
        exchange.present_current()
    elif not exchange.take_up_current() or exchange.interview.question is None:
        exchange.notice("nothing_open")
        exchange.present_current()
    elif last := sessions.latest_result(exchange.log, exchange.session.id):
        exchange.advance(Interview.from_json(json.loads(last["interview"])))
        exchange.notice("change_cancelled")
        exchange.present()
    else:
        exchange.leave_current()
        exchange.show(exchange.screen().say("notice.cancelled").row("new", "history"))


def upload(exchange: Exchange, content: bytes) -> None:
    try:
        interview = interview_for(read_one_case(content, clock.today()))
    except InputError as error:
        refuse_upload(exchange, error)
        return
    exchange.begin(interview)
    exchange.notice("imported", id=exchange.session.id)
    exchange.present()


def refuse_upload(exchange: Exchange, error: InputError) -> None:
    exchange.refuse(error, with_field=True)
    exchange.present_current()


def _open_question(exchange: Exchange) -> Question:
    if exchange.interview.question is None:
        raise InputError("choice_needed")
    return exchange.interview.question


def _answer(exchange: Exchange, question: Question, value: Value, rough: bool = False) -> None:
    before, lang = exchange.interview, exchange.lang
    try:
        after = before.answer(value)
    except InputError as error:
        exchange.refuse(error)
        exchange.notice("contradiction_hint" if error.code in _CONTRADICTIONS else "unchanged")
        exchange.present(replaces=True)
        return
    exchange.advance(after, (question.topic, value))
    # A result leads with its range, unless something typed must be seen as it was read.
    if after.question or not (exchange.tapped or (question.subject and question.kind != "amount")):
        label, answer = (
            question_label(before.plan, question, lang),
            answer_text(question, value, lang),
        )
        exchange.notices.say("ask.echo", "italic", label=label, answer=answer)
        if rough:
            exchange.notices.say("ask.echo_rough", "italic")
        if after.question is None:
            exchange.show(exchange.screen())
    _go_on(exchange, question)


def _go_on(exchange: Exchange, answered: Question) -> None:
    result = exchange.interview.result
    if result and result.entries and answered.stage == "suspension":
        exchange.show(suspension_screen(result, exchange.lang), replaces=True)
    else:
        exchange.present(replaces=True)
