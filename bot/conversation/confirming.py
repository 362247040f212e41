"""What was read from typed text is confirmed, corrected or dropped."""

from bot.conversation.answering import apply, named_by
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present
from bot.interview import Interview, Proposal
from bot.interview.proposals import without_item
from bot.interview.questions import Turn
from bot.log import misreadings
from bot.screens.proposal import items_read
from engine import InputError


def propose(exchange: Exchange, proposal: Proposal) -> None:
    read = ("story", None) if proposal.kind == "story" else None
    exchange.advance(exchange.interview.showing(proposal=proposal), read)
    present(exchange, replaces=True)


def propose_story(exchange: Exchange, turn: Turn, fresh: Turn | None = None) -> None:
    """Or nothing, once all that was read has been taken out."""
    if items_read(exchange.interview, turn, exchange.lang):
        propose(exchange, Proposal("story", [turn], fresh))
    else:
        exchange.advance(exchange.interview.showing(proposal=None))
        present(exchange, replaces=True)


def pick(exchange: Exchange, token: str) -> None:
    proposal = _pending(exchange)
    turn = named_by(token, proposal.options, lambda option: (option,))
    # The options leave the screen, so the one that was picked is repeated.
    apply(exchange, turn, echo=len(proposal.options) > 1)


def as_another_case(exchange: Exchange, _: str) -> None:
    turn = _pending(exchange).fresh
    if turn is None:
        raise InputError("button_unknown")
    exchange.advance(exchange.interview.showing(proposal=None))
    exchange.begin(Interview(proposal=Proposal("story", [turn])))
    present(exchange, replaces=True)


def ask_what_is_wrong(exchange: Exchange, _: str = "") -> None:
    proposal = _pending(exchange)
    note_correction(exchange)
    propose(exchange, proposal._replace(kind="fix"))


def drop(exchange: Exchange, token: str) -> None:
    interview, proposal = exchange.interview, _pending(exchange)
    turn = proposal.options[0]
    propose_story(
        exchange, without_item(interview, turn, named_by(token, turn, lambda key: (key,)))
    )


def note_correction(exchange: Exchange) -> None:
    question = exchange.interview.question
    misreadings.record_correction(
        exchange.log, exchange.session.id, question.topic if question else "result"
    )


def _pending(exchange: Exchange) -> Proposal:
    if exchange.interview.proposal is None:
        raise InputError("button_unknown")
    return exchange.interview.proposal
