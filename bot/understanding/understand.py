"""The one step from typed text to moves. Nothing after it looks at the text."""

import re
from collections.abc import Iterator
from contextlib import suppress

from bot.interview import Interview, Proposal
from bot.interview.proposals import story_awaiting
from bot.interview.questions import NO, YES, Turn
from bot.understanding.answers import picks_the_earlier
from bot.understanding.in_context import beyond_the_answer, is_only_a_share
from bot.understanding.labels import button_named
from bot.understanding.moves import (
    Answer,
    Ask,
    Command,
    Dictate,
    Distress,
    Move,
    Press,
    Remark,
    Situation,
    Suppose,
    Tell,
    TooEarly,
    Unclear,
)
from bot.understanding.replies import (
    Aside,
    in_distress,
    masked,
    read_amount_reply,
    read_aside,
    read_command,
    read_ordinal,
    read_remark,
    read_side,
    read_topics,
    read_yes_no,
    reply_words,
)
from bot.understanding.replying import outside_named, remark_or, reply_moves
from bot.understanding.story import Story, read_story
from bot.understanding.story_turns import corrected_turn, story_turn, told_keys
from engine import InputError
from engine.basics import AmountSpan


def understand(text: str, situation: Situation) -> list[Move]:
    if in_distress(text):
        # Such a message is never an answer, but a story in it is not thrown away.
        moves = _moves(text, situation) if _story(text, situation).counts else ()
        return [Distress(), *(move for move in moves if isinstance(move, Tell))]
    if situation.prompted:
        data = None if situation.early else button_named(text, situation)
        return [Press(data, words=text) if data else Dictate(words=text)]
    return list(_moves(text, situation))


def _moves(text: str, situation: Situation) -> Iterator[Move]:
    interview = situation.interview
    if not picks_the_earlier(interview, text, situation.today) and (move := _way(text, situation)):
        yield move
        return
    story = _story(text, situation)
    if interview.proposal and (move := _on_proposal(text, story, interview.proposal, situation)):
        yield move
        return
    aside = read_aside(text)
    if read_remark(text) == "afraid" and (aside or story.counts):
        yield Remark("afraid", words=text)
    if aside and (aside.kind == "term" or not _tells_of_a_count(interview, story, aside)):
        yield _question_asked(text, aside, story)
    elif situation.outdated:
        yield from _new_case(text, story)
    elif turn := story_awaiting(interview):
        yield from _correction(text, story, turn, interview)
    elif interview.question:
        yield from reply_moves(text, story, situation)
    else:
        yield from _after_the_result(text, story, interview)


def _way(text: str, situation: Situation) -> Move | None:
    """A button or a command, in words."""
    if not situation.early and (data := button_named(text, situation)):
        return Press(data, words=text)
    name = read_command(text)
    return Command(name, words=text) if name else None


def _story(text: str, situation: Situation) -> Story:
    interview, question = situation.interview, situation.interview.question
    if question and question.kind == "name":
        # A name is whatever was typed, even one that sounds like an offence of ours.
        return Story()
    story = read_story(masked(text), situation.today)
    if not story.counts:
        # Too little is told to weigh who tells it.
        story = story._replace(role=read_side(text))
    if not story.counts and is_only_a_share(interview, text):
        return story._replace(amount=None)
    if story == Story() and (story_awaiting(interview) or not question):
        with suppress(InputError):
            reply = read_amount_reply(text)
            if reply.kind in ("exact", "span") and reply.values[0]:
                return Story(amount=reply.values[0])
    return story._replace(wonders=read_topics(text)) if story.counts else story


def _tells_of_a_count(interview: Interview, story: Story, aside: Aside) -> bool:
    """A story that ends in a question is still a story."""
    known = {own.entered.offence for own in interview.draft.counts}
    supposed = aside.kind == "what_if" and bool(known)
    new = any(
        (told.amount is not None and not supposed) or known.isdisjoint(told.offences)
        for told in story.counts
    )
    # An earlier conviction is named in asking about it.
    return new or (not known and bool(story.outside or story.amount) and aside.kind != "revocation")


def _question_asked(text: str, aside: Aside, story: Story) -> Move:
    amounts = [story.amount, *(count.amount for count in story.counts)]
    sums = [amount for amount in amounts if isinstance(amount, int | AmountSpan)]
    if aside.kind == "what_if" and sums and not aside.term:
        return Suppose(sums[0], words=text)
    return Ask(aside, words=text)


def _on_proposal(text: str, story: Story, proposal: Proposal, situation: Situation) -> Move | None:
    said, place, options = read_yes_no(text), read_ordinal(text), proposal.options
    if place is not None and max(place, 1) < len(options) and not situation.early:
        return Answer(options[place], words=text)
    turn = story_awaiting(situation.interview)
    if turn and not said and _opens_with(text) == YES and not reply_words().objects.search(text):
        said = YES
    # "No, it was X" and "yes, and Y" are corrections.
    if said and turn and corrected_turn(situation.interview, turn, story, said == NO) != turn:
        return None
    if said not in (YES, NO) or (len(options) > 1 and said == YES):
        return None
    if situation.early:
        return TooEarly(words=text)
    if said == YES:
        return Answer(options[0], words=text)
    return Command("fix" if proposal.kind == "story" else "back", words=text)


def _opens_with(text: str) -> str | None:
    return read_yes_no(re.split(r"[\s,]", text)[0])


def _correction(text: str, story: Story, turn: Turn, interview: Interview) -> Iterator[Move]:
    opens_with_no = _opens_with(text) == NO
    fixing = interview.proposal is not None and interview.proposal.kind == "fix"
    corrected = corrected_turn(interview, turn, story, replaces=opens_with_no or fixing)
    yield from outside_named(story, interview)
    if corrected != turn:
        yield Tell(corrected, corrects=True, words=text, sure=False)
    elif not story.outside:
        yield remark_or(Unclear(InputError("choice_needed"), words=text), text)


def _after_the_result(text: str, story: Story, interview: Interview) -> Iterator[Move]:
    if not story.counts:
        story = beyond_the_answer(interview, story, text, answered=False)
    has_amounts = any(e.group.table and e.group.table.amount for e in interview.draft.entries)
    if has_amounts and not story.counts and isinstance(story.amount, int | AmountSpan):
        yield Suppose(story.amount, words=text)
        return
    yield from outside_named(story, interview)
    if told_keys(turn := story_turn(interview, story)):
        fresh = story_turn(Interview(), story) if story.counts else None
        yield Tell(turn, fresh, words=text, sure=False)
    elif story.counts:
        yield from _new_case(text, story)
    elif not story.outside:
        yield remark_or(Unclear(words=text), text)


def _new_case(text: str, story: Story) -> Iterator[Move]:
    if story.counts:
        yield Tell(story_turn(Interview(), story), new_case=True, words=text, sure=False)
