"""A case that arrives whole: as a case file, or as a judgment."""

import json

from bot import clock
from bot.case_file import read_one_case
from bot.conversation.answering import named_by
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_current
from bot.conversation.starting import begin_afresh
from bot.interview import keys
from bot.interview.from_case import interview_for
from bot.interview.from_judgment import interview_from
from bot.log.database import packed
from bot.screens.check import check_screen
from bot.screens.what_if import what_if_screen
from bot.understanding.replies import masked
from engine import Case, InputError
from engine.case import OTHER
from engine.checking import Check

# A keyboard holds at most a hundred buttons.
_MOST_DEFENDANTS_OFFERED = 60


def open_case_file(exchange: Exchange, content: bytes) -> None:
    try:
        interview = interview_for(_with_names_masked(read_one_case(content, clock.today())))
    except InputError as error:
        refuse(exchange, error)
        return
    begin_afresh(exchange, interview)
    exchange.out.notice("imported", id=exchange.session.id)
    present(exchange)


def _with_names_masked(case: Case) -> Case:
    counts = (c.model_copy(update={"name": c.name and masked(c.name)}) for c in case.counts)
    return case.model_copy(update={"counts": tuple(counts)})


def refuse(exchange: Exchange, error: InputError) -> None:
    exchange.out.refuse(error, with_field=True)
    present_current(exchange)


def show_check(exchange: Exchange, check: Check) -> None:
    """It can quote the judgment, so it goes into no transcript."""
    ours = (each for each in check.defendants if any(e.table != OTHER for e in each.entries))
    figures = [each.figures() for each in ours][:_MOST_DEFENDANTS_OFFERED]
    stored = exchange.user.judgment = packed(figures)
    screen = check_screen(check, exchange.lang).say("notice.judgment_not_kept", "italic")
    for each in json.loads(stored):
        screen.row(screen.button("defendant", f"defendant:{keys.token(each)}", who=each["who"]))
    unfinished = (
        exchange.work.take_up_current() and exchange.interview.question and exchange.interview.turns
    )
    exchange.out.reply.quotes_a_judgment = True
    exchange.out.show_aside(screen.row(*["resume"] * bool(unfinished), "new"))


def open_defendant(exchange: Exchange, token: str) -> None:
    try:
        figures = named_by(token, json.loads(exchange.user.judgment or "[]"), lambda each: (each,))
    except InputError:
        exchange.out.notice("judgment_gone")
        present_current(exchange)
        return
    interview = interview_from(figures)
    exchange.work.heard = "<judgment>"
    # A double tap opens it once.
    if not (exchange.work.take_up_current() and exchange.interview == interview):
        begin_afresh(exchange, interview)
    exchange.out.notice("judgment_opened", id=exchange.session.id)
    if any(entry["risen"] for entry in figures["entries"]):
        exchange.out.notice("judgment_summed")
    present(exchange)
    if interview.result and interview.result.entries:
        exchange.out.show(what_if_screen(interview.result, exchange.lang))
