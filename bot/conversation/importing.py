"""A case file becomes a session."""

from bot import clock
from bot.case_file import read_one_case
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_current
from bot.conversation.starting import begin_afresh
from bot.interview.from_case import interview_for
from bot.understanding.replies import masked
from engine import Case, InputError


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
