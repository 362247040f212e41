"""What a text still tells of the case, once the question that it replies to has taken its part."""

from contextlib import suppress

from bot.interview import keys
from bot.interview.state import Interview
from engine import InputError
from engine.case import NOT_YET
from engine.reading import parse_offence
from engine.reading.story import Story, StoryCount


def beyond_the_answer(interview: Interview, story: Story, text: str, answered: bool) -> Story:
    kind = interview.question.kind if interview.question else None
    if kind in ("guideline_range", "statutory_range") or (kind == "charge" and answered):
        return Story()
    if story.indicted_on == NOT_YET and keys.INDICTED in interview.answers:
        # Any word of the police or of questioning reads so, also in a case long since indicted.
        story = story._replace(indicted_on=None)
    if kind not in (None, "offence", "more"):
        # A reason describes the conduct, which easily sounds like another offence.
        charged = tuple(told for told in story.counts if _is_a_charge(told, text, answered))
        story = story._replace(counts=charged, outside=() if answered else story.outside)
    if kind == "amount" and not story.counts:
        return story._replace(amount=None)
    if kind in ("indicted", "date") and answered and not (story.indicted_on and story.committed_on):
        return story._replace(indicted_on=None, committed_on=None)
    return story


def _is_a_charge(told: StoryCount, text: str, answered: bool) -> bool:
    if told.amount is not None:
        return True
    with suppress(InputError):
        return not answered and not set(told.offences).isdisjoint(parse_offence(text).offences)
    return False
