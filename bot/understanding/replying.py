"""The moves in a reply to the open question: its answer, and whatever it tells beside that."""

import re
from collections.abc import Iterator

from bot.interview import Interview, Question, keys
from bot.interview.questions import UNKNOWN, Turn
from bot.understanding.answers import read_answer
from bot.understanding.in_context import beyond_the_answer
from bot.understanding.moves import (
    Answer,
    Ask,
    Choose,
    Command,
    Move,
    NameOutside,
    Remark,
    Situation,
    Tell,
    TooEarly,
    Unclear,
)
from bot.understanding.replies import (
    Aside,
    is_asking,
    read_remark,
    read_unmarked_question,
    read_yes_no,
    reply_words,
)
from bot.understanding.story import Story
from bot.understanding.story_turns import story_turn, told_keys
from engine.basics import printable
from engine.case import LONGEST_NAME, OTHER


def reply_moves(text: str, story: Story, situation: Situation) -> list[Move]:
    interview, question = situation.interview, situation.interview.question
    assert question is not None
    if interview.checklist and situation.early:
        return [TooEarly(words=text)]
    if question.kind == "scope" and read_yes_no(text) == UNKNOWN and not situation.early:
        return [Command("result", words=text)]
    answer = read_answer(interview, text, situation.today)
    if _only_sounds_like_one(question, story, text):
        answer = Unclear(words=text)
    story = beyond_the_answer(interview, story, text, answered=not isinstance(answer, Unclear))
    if story.outside and not story.counts:
        if not interview.draft.counts:
            return list(outside_named(story, interview))
        if question.kind == "offence":
            return [Answer(_outside_count(story, interview, question), words=text)]
    return [*outside_named(story, interview), *_told_or_answered(text, story, answer, interview)]


def _only_sounds_like_one(question: Question, story: Story, text: str) -> bool:
    """ "사기 빼주세요" chooses no offence, and "사건은 작년 5월" dates no indictment."""
    if question.kind == "indicted":
        return bool(reply_words().date_of_the_offence.search(text))
    return question.kind == "offence" and bool(story.ruled_out) and not story.counts


def _outside_count(story: Story, interview: Interview, question: Question) -> Turn:
    """A further count that no guideline here covers is entered by its name."""
    name = printable(story.outside[0].text)[:LONGEST_NAME]
    return interview.turn_for(OTHER) | {keys.of_count("name", question.counts[0]): name}


def _told_or_answered(
    text: str, story: Story, answer: Move, interview: Interview
) -> Iterator[Move]:
    # What a question mentions in passing is not told.
    only_asks = (
        isinstance(answer, Unclear) and not story.counts and reply_words().question.search(text)
    )
    if not only_asks and _says_more(turn := story_turn(interview, story), answer):
        if read_remark(text) == "suspended_term":
            yield Remark("suspended_term", words=text)
        yield Tell(turn | _also_answered(answer, turn), words=text, sure=False)
    elif not isinstance(answer, Unclear):
        yield answer
    elif not story.outside:
        yield remark_or(answer, text)


def _says_more(turn: Turn, answer: Move) -> bool:
    """Whether the text holds something that the plain reading of it would drop or guess at."""
    told = told_keys(turn)
    if isinstance(answer, Choose) and answer.proposal.kind != "which":
        return False
    plain = answer.turn if isinstance(answer, Answer) else {}
    if plain and not answer.sure:
        # Only the same fact stated outright, or a count with its sum, outweighs a description.
        tells_a_sum = any(key.startswith("amount.") for key in told) and keys.COUNTS in turn
        told = told if tells_a_sum else [key for key in told if key in plain]
    return any(key not in plain or turn[key] != plain[key] for key in told)


def _also_answered(answer: Move, turn: Turn) -> Turn:
    """The answer to the question itself, where the story does not give that too."""
    settles_a_count = any(key.startswith(("offence.", "among.")) for key in turn)
    own = answer.turn if isinstance(answer, Answer) and answer.sure and not settles_a_count else {}
    return {key: value for key, value in own.items() if key not in turn and key != keys.SCOPE}


def outside_named(story: Story, interview: Interview) -> Iterator[Move]:
    if story.outside:
        alone = not (story.counts or interview.draft.counts)
        yield NameOutside(story.outside, alone, words=story.outside[0].text)


def remark_or(unclear: Unclear, text: str) -> Move:
    if kind := read_remark(text):
        return Remark(kind, words=text)
    if aside := read_unmarked_question(text):
        return Ask(aside, words=text)
    # "한 3억?" is a guess at an answer, not a question.
    asks = is_asking(text) and (reply_words().question.search(text) or not re.search(r"\d", text))
    return Ask(Aside("other"), words=text) if asks else unclear
