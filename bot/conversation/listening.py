"""Typed text: an answer, a story, or a correction."""

import re
from contextlib import suppress

from bot import clock
from bot.conversation import answering, asides, confirming, starting
from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present, present_current
from bot.interview import Interview, Proposal, keys
from bot.interview.questions import NO, UNKNOWN, YES, Turn
from bot.screens.proposal import items_read
from bot.screens.what_if import amount_screen, counts_with_amounts, what_if_screen
from bot.understanding.answers import Reading, picks_the_earlier, read_reply
from bot.understanding.in_context import beyond_the_answer, is_only_a_share
from bot.understanding.replies import (
    masked,
    read_amount_reply,
    read_aside,
    read_ordinal,
    read_remark,
    read_yes_no,
)
from bot.understanding.story import Story, read_story
from bot.understanding.story_turns import corrected_turn, story_turn
from engine import InputError
from engine.basics import AmountSpan, printable
from engine.case import LONGEST_NAME, OTHER


def typed(exchange: Exchange, text: str) -> None:
    if not exchange.work.take_up_current():
        exchange.begin_for_this_input()
    interview = exchange.interview
    if interview.has_moved_on:
        exchange.early = True
        interview = exchange.session.interview = interview.showing()
    # A name is whatever was typed, even one that sounds like an offence of ours.
    naming = interview.question is not None and interview.question.kind == "name"
    story = Story() if naming else read_story(masked(text), clock.today())
    if not story.counts and is_only_a_share(interview, text):
        story = story._replace(amount=None)
    elif _is_confirming_a_story(interview) or not interview.question:
        story = _with_bare_amount(story, text)
    if interview.proposal and _answers_proposal(exchange, interview.proposal, story, text):
        return
    aside = None if picks_the_earlier(interview, text, clock.today()) else read_aside(text)
    if read_remark(text) == "afraid" and (aside or story.counts):
        asides.acknowledge(exchange, text)
    if aside and (aside.kind == "term" or not _tells_of_a_count(interview, story)):
        asides.answer(exchange, aside, text)
    elif exchange.work.outdated_result():
        _after_an_outdated_result(exchange, story)
    elif interview.proposal and _is_confirming_a_story(interview):
        _correct(exchange, interview.proposal, story, text)
    elif interview.question:
        _answer_question(exchange, story, text)
    else:
        _after_the_result(exchange, story, text)


def _is_confirming_a_story(interview: Interview) -> bool:
    return interview.proposal is not None and interview.proposal.kind in ("story", "fix")


def _tells_of_a_count(interview: Interview, story: Story) -> bool:
    """A story that ends in a question is still a story."""
    known = {own.entered.offence for own in interview.draft.counts}
    new = any(told.amount is not None or known.isdisjoint(told.offences) for told in story.counts)
    return new or (not known and bool(story.outside or story.amount))


def _answers_proposal(exchange: Exchange, proposal: Proposal, story: Story, text: str) -> bool:
    said = read_yes_no(text)
    place = read_ordinal(text)
    if place is not None and max(place, 1) < len(proposal.options) and not exchange.early:
        answering.apply(exchange, proposal.options[place], echo=True)
        return True
    if said and _is_confirming_a_story(exchange.interview):
        # "No, it was X" and "yes, and Y" are corrections.
        turn = proposal.options[0]
        if corrected_turn(exchange.interview, turn, story, replaces=said == NO) != turn:
            return False
    if said not in (YES, NO) or (len(proposal.options) > 1 and said == YES):
        return False
    if exchange.early:
        exchange.out.notice("sent_early")
        present(exchange)
    elif said == YES:
        answering.apply(exchange, proposal.options[0])
    elif proposal.kind == "story":
        confirming.ask_what_is_wrong(exchange)
    else:
        starting.back(exchange)
    return True


def _answer_question(exchange: Exchange, story: Story, text: str) -> None:
    interview, question = exchange.interview, exchange.interview.question
    assert question is not None
    if interview.checklist and exchange.early:
        exchange.out.notice("sent_early")
        present(exchange)
        return
    if question.kind == "scope" and read_yes_no(text) == UNKNOWN and not exchange.early:
        answering.result_now(exchange)
        return
    reading, refusal = Reading(), None
    try:
        reading = read_reply(
            interview,
            text if question.kind in ("amount", "largest") else masked(text),
            clock.today(),
        )
    except InputError as error:
        refusal = error
    story = beyond_the_answer(interview, story, text, answered=refusal is None)
    if question.kind == "offence" and story.outside and not story.counts and interview.draft.counts:
        # A further count that no guideline here covers is entered by its name.
        name = printable(story.outside[0].text)[:LONGEST_NAME]
        answering.apply(
            exchange, interview.turn_for(OTHER) | {keys.of_count("name", question.counts[0]): name}
        )
        return
    turn = story_turn(interview, story)
    _name_what_is_outside(exchange, story)
    if story.outside and not (story.counts or interview.draft.counts):
        present(exchange)
    elif _says_more(exchange, turn, reading):
        if read_remark(text) == "suspended_term":
            asides.acknowledge(exchange, text)
        confirming.propose(exchange, Proposal("story", [turn | _also_answered(reading, turn)]))
    elif reading.proposal:
        confirming.propose(exchange, reading.proposal)
    elif reading.turn is not None and exchange.early:
        confirming.propose(exchange, Proposal("early", [reading.turn]))
    elif reading.turn is not None:
        answering.apply(exchange, reading.turn, reading.rough, echo=True)
    else:
        assert refusal is not None
        _refuse(exchange, refusal, story, text)


def _says_more(exchange: Exchange, turn: Turn, reading: Reading) -> bool:
    """Whether the text holds something that the plain reading of it would drop or guess at."""
    told = items_read(exchange.interview, turn, exchange.lang).keys()
    if reading.proposal and reading.proposal.kind != "which":
        # A fact that is stated outright outweighs a mere leaning, and nothing else does.
        leaning = reading.proposal.options[0] if reading.proposal.kind == "leaning" else turn
        return any(keys.fact_parts(key) and turn[key] != leaning.get(key) for key in told)
    plain = reading.turn or {}
    return any(turn[key] != plain.get(key) for key in told)


def _also_answered(reading: Reading, turn: Turn) -> Turn:
    """The answer to the question itself, where the story does not give that too."""
    settles_a_count = any(key.startswith(("offence.", "among.")) for key in turn)
    own = {} if settles_a_count else reading.turn or {}
    return {key: value for key, value in own.items() if key not in turn and key != keys.SCOPE}


def _name_what_is_outside(exchange: Exchange, story: Story) -> None:
    notices = exchange.out.notices
    for part in story.outside:
        notices.say("aside.outside", text=printable(part.text), why=part.why)
    if story.outside:
        has_other_counts = story.counts or exchange.interview.draft.counts
        notices.say("aside.outside_rest" if has_other_counts else "aside.outside_only")


def _refuse(exchange: Exchange, error: InputError, story: Story, text: str) -> None:
    question = None if exchange.interview.proposal else exchange.interview.question
    if not (story.outside or asides.acknowledge(exchange, text)):
        if question and question.kind == "offence" and error.code != "offence_outside":
            exchange.out.notices.say("aside.not_understood")
        else:
            exchange.out.refuse(error)
        asides.note_not_understood(exchange, text)
    present(exchange)


def _correct(exchange: Exchange, proposal: Proposal, story: Story, text: str) -> None:
    opens_with_no = read_yes_no(re.split(r"[\s,]", text)[0]) == NO
    replaces = opens_with_no or proposal.kind == "fix"
    turn = corrected_turn(exchange.interview, proposal.options[0], story, replaces)
    _name_what_is_outside(exchange, story)
    if turn == proposal.options[0]:
        _refuse(exchange, InputError("choice_needed"), story, text)
    else:
        confirming.note_correction(exchange)
        confirming.propose(exchange, Proposal("story", [turn]))


def _with_bare_amount(story: Story, text: str) -> Story:
    if story != Story():
        return story
    with suppress(InputError):
        reply = read_amount_reply(text)
        if reply.kind in ("exact", "span") and reply.values[0]:
            return story._replace(amount=reply.values[0])
    return story


def _after_the_result(exchange: Exchange, story: Story, text: str) -> None:
    interview, result = exchange.interview, exchange.interview.result
    if result and result.entries and read_remark(text) == "what_if" and story.amount is None:
        exchange.out.show(what_if_screen(result, exchange.lang))
        return
    if not story.counts:
        story = beyond_the_answer(interview, story, text, answered=False)
    amount = None if story.counts else story.amount
    if result and isinstance(amount, int | AmountSpan) and counts_with_amounts(result):
        exchange.out.show(amount_screen(interview, amount, exchange.lang))
        return
    turn = story_turn(interview, story)
    _name_what_is_outside(exchange, story)
    if items_read(interview, turn, exchange.lang):
        fresh = story_turn(Interview(), story) if story.counts else None
        confirming.propose(exchange, Proposal("story", [turn], fresh))
    elif story.counts:
        _after_an_outdated_result(exchange, story)
    else:
        if not (story.outside or asides.acknowledge(exchange, text)):
            exchange.out.notice("no_question")
            asides.note_not_understood(exchange, text)
        present_current(exchange)


def _after_an_outdated_result(exchange: Exchange, story: Story) -> None:
    """The old session is left as it is, so a story can only be a new case."""
    if story.counts:
        exchange.begin_for_this_input()
        confirming.propose(exchange, Proposal("story", [story_turn(Interview(), story)]))
    else:
        present(exchange)
