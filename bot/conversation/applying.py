"""The one step that applies moves, whether they were typed or tapped."""

from collections.abc import Sequence

from bot.conversation import (
    answering,
    confirming,
    history,
    pressing,
    reference,
    reviewing,
    starting,
)
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_briefly, present_current
from bot.interview import Proposal
from bot.interview.proposals import story_awaiting
from bot.log import misreadings
from bot.screens.asides import answer_screen, put_usual_questions
from bot.screens.so_far import result_so_far
from bot.screens.what_if import amount_screen, counts_with_amounts
from bot.understanding import moves
from bot.understanding.moves import Move
from bot.understanding.replies import Aside, masked
from engine.basics import printable

# A label, a report or a note. Anything longer was pasted for another purpose.
_LONGEST_DICTATION = 2000


def apply_moves(exchange: Exchange, meant: Sequence[Move]) -> None:
    sessionless = moves.Press | moves.Distress | moves.Dictate
    needs_a_session = not all(isinstance(move, sessionless) for move in meant)
    if needs_a_session and not exchange.work.take_up_current():
        exchange.begin_for_this_input()
    for move in meant:
        _apply(exchange, move, alone=len(meant) == 1)
    # Every input gets a screen, also where it held only a remark.
    if not (exchange.out.reply.items or exchange.out.reply.toast):
        present_current(exchange)


def _apply(exchange: Exchange, move: Move, alone: bool) -> None:
    match move:
        case moves.Press():
            pressing.press(exchange, move.data)
        case moves.Answer():
            _answer(exchange, move)
        case moves.Choose():
            confirming.propose(exchange, move.proposal)
        case moves.Tell():
            _tell(exchange, move)
        case moves.Command():
            _command(exchange, move)
        case moves.Dictate():
            _dictate(exchange, printable(masked(move.words)))
        case moves.Ask():
            _ask(exchange, move.aside, move.words)
        case moves.Suppose():
            _suppose(exchange, move)
        case moves.Remark():
            exchange.out.notices.say(f"aside.{move.kind}")
        case moves.NameOutside():
            for part in move.parts:
                exchange.out.notices.say("aside.outside", text=printable(part.text), why=part.why)
            exchange.out.notices.say("aside.outside_only" if move.alone else "aside.outside_rest")
        case moves.Distress():
            _comfort(exchange, alone)
        case moves.TooEarly():
            exchange.out.notice("sent_early")
            present(exchange)
        case moves.Unclear():
            _ask_again(exchange, move)


def _answer(exchange: Exchange, move: moves.Answer) -> None:
    proposal = exchange.interview.proposal
    if exchange.early or not move.sure:
        confirming.propose(
            exchange, Proposal("early" if exchange.early else "leaning", [move.turn])
        )
    else:
        agreed = proposal is not None and proposal.options == [move.turn]
        answering.apply(exchange, move.turn, move.rough, echo=not agreed)


def _tell(exchange: Exchange, move: moves.Tell) -> None:
    if move.new_case:
        exchange.begin_for_this_input()
    if move.corrects:
        confirming.note_correction(exchange)
    confirming.propose_story(exchange, move.turn, move.fresh)


def _command(exchange: Exchange, move: moves.Command) -> None:
    question = exchange.interview.question
    match move.name:
        case "back":
            starting.back(exchange)
        case "restart":
            starting.new(exchange)
        case "help":
            reference.show_help(exchange, "")
        case "fix":
            confirming.ask_what_is_wrong(exchange)
        case "result" if question is None:
            present(exchange)
        case "result" if question.kind in ("fact", "scope") and not exchange.interview.proposal:
            answering.result_now(exchange)
        case "result":
            _ask(exchange, Aside("prison"), move.words)


def _dictate(exchange: Exchange, text: str) -> None:
    kind, _, which = (exchange.prompt or "").partition(":")
    if exchange.early:
        decline(exchange, "sent_early")
    elif len(text) > _LONGEST_DICTATION:
        decline(exchange, "too_long", limit=_LONGEST_DICTATION)
    elif kind == "forget":
        history.ask_forget(exchange, "")
    elif kind == "note" and exchange.is_reviewer:
        reviewing.take_note(exchange, which, text)
    elif kind in ("label", "flag") and exchange.work.take_up(int(which)):
        (history.take_label if kind == "label" else history.take_flag)(exchange, text)
    else:
        decline(exchange, "prompt_cancelled", keeps_prompt=False)


def decline(exchange: Exchange, notice: str, keeps_prompt: bool = True, **values: int) -> None:
    exchange.out.notice(notice, **values)
    if exchange.prompt and keeps_prompt:
        exchange.user.prompt = exchange.prompt
        exchange.out.show_aside(exchange.screen().row("keep"))
    else:
        present_current(exchange)


def _ask(exchange: Exchange, aside: Aside, words: str) -> None:
    if exchange.work.outdated_result():
        present(exchange)
        return
    answer = answer_screen(exchange.interview, aside, exchange.lang)
    if answer is None:
        _note_not_understood(exchange, words)
        answer = exchange.screen().say(f"aside.unknown_{aside.kind}")
    if aside.kind == "other":
        exchange.out.show(put_usual_questions(answer, exchange.interview))
    else:
        exchange.out.notices.blocks += answer.blocks
        present_current(exchange)


def _suppose(exchange: Exchange, move: moves.Suppose) -> None:
    result = result_so_far(exchange.interview)
    if result and counts_with_amounts(result):
        exchange.out.show(amount_screen(exchange.interview, move.amount, exchange.lang))
    else:
        _ask(exchange, Aside("what_if"), move.words)


def _comfort(exchange: Exchange, alone: bool) -> None:
    """The helpline comes before anything else, in a message of its own."""
    screen = exchange.screen().say("aside.distress", "bold")
    exchange.out.notices.blocks = []
    if not alone:
        exchange.out.show(screen.say("aside.distress_after"))
        return
    exchange.user.prompt = exchange.prompt
    if exchange.work.take_up_current():
        exchange.out.show(screen.say("aside.distress_after").row("resume"))
    else:
        exchange.out.show_aside(screen.row("new"))


def _ask_again(exchange: Exchange, move: moves.Unclear) -> None:
    interview, cause = exchange.interview, move.cause
    question = None if interview.proposal else interview.question
    _note_not_understood(exchange, move.words)
    if not (question or interview.proposal):
        screen = exchange.screen().say("notice.no_question")
        exchange.out.show(put_usual_questions(screen, interview))
    elif (
        question and question.kind == "offence" and not (cause and cause.code == "offence_outside")
    ):
        present_briefly(exchange, exchange.screen().words("aside.not_understood"))
    elif story_awaiting(interview):
        present_briefly(exchange, exchange.screen().words("aside.confirm_or_correct"))
    elif cause is None or cause.code == "choice_needed":
        present_briefly(exchange, exchange.screen().words("aside.which_is_nearer"))
    else:
        # A cause can quote what was sent, and it goes into the transcript.
        present_briefly(exchange, masked(cause.cause(exchange.lang)))


def _note_not_understood(exchange: Exchange, text: str) -> None:
    question = exchange.interview.question
    topic = question.topic if question else "result"
    misreadings.record(
        exchange.log, exchange.session.id, "not_understood", topic, printable(masked(text))
    )
