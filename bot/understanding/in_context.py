"""What a text still tells of the case, once the question that it replies to has taken its part."""

from contextlib import suppress

from bot.interview import keys
from bot.interview.draft import Draft
from bot.interview.questions import merged
from bot.interview.state import Interview
from bot.understanding.replies import read_remark, reply_words
from bot.understanding.story import Story, StoryCount
from bot.understanding.story.timeline import events
from bot.understanding.story.vocabulary import measures
from bot.understanding.words import normalised, plain, stated_sums
from engine import InputError
from engine.basics import LONGEST_TYPED_VALUE
from engine.case import NOT_YET
from engine.law import law
from engine.reading import parse_offence


def beyond_the_answer(interview: Interview, story: Story, text: str, answered: bool) -> Story:
    question = interview.question
    kind = question.kind if question else None
    if kind in ("guideline_range", "statutory_range") or (kind == "charge" and answered):
        return Story()
    is_inferred = story.indicted_on == NOT_YET and not events().not_yet.search(text)
    if is_inferred and keys.INDICTED in interview.answers:
        # Any word of the police or of questioning reads so, also in a case long since indicted.
        story = story._replace(indicted_on=None)
    if kind == "fact" and _is_part_of_the_answer(text):
        story = story._replace(amount=None, largest_part=None)
    if kind not in (None, "offence", "more"):
        # A reason describes the conduct, which easily sounds like another offence.
        charged = tuple(told for told in story.counts if _is_a_charge(told, text, answered))
        story = story._replace(counts=charged, outside=() if answered else story.outside)
    if question and kind == "fact" and question.subject in law().logic.personal:
        # An offence that is named there is an earlier conviction.
        story = story._replace(outside=())
    if kind == "largest" and answered:
        return story._replace(counts=(), amount=None, largest_part=None)
    if kind in ("amount", "largest") and not story.counts:
        return story._replace(amount=None, largest_part=story.largest_part if answered else None)
    if kind in ("indicted", "date") and answered and not (story.indicted_on and story.committed_on):
        return story._replace(indicted_on=None, committed_on=None)
    return story


def is_only_a_share(interview: Interview, text: str) -> bool:
    """Whether the text's sum is one person's cut, beside an amount that is that of all."""
    if read_remark(text) != "own_share":
        return False
    pending = interview.proposal.options[:1] if interview.proposal else []
    draft = Draft(merged(interview.answers, *pending))
    given = (own.table for own in draft.counts if own.amount_key in draft.answers)
    return any(table and table.amount and table.amount.shared for table in given)


def _is_part_of_the_answer(text: str) -> bool:
    """ "500만 받았어요" tells of a repayment or a fee, where a fact was asked about."""
    roles = {stated.role for stated in stated_sums(plain(normalised(text[:LONGEST_TYPED_VALUE])))}
    return bool(roles & set(measures().made_good)) and not reply_words().corrects.search(text)


def _is_a_charge(told: StoryCount, text: str, answered: bool) -> bool:
    if told.amount is not None:
        return True
    if read_remark(text) == "did_not_know":
        return False
    with suppress(InputError):
        return not answered and not set(told.offences).isdisjoint(parse_offence(text).offences)
    return False
