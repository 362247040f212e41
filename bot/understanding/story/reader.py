"""The steps of reading a story, in order."""

from datetime import date

from bot.understanding.story.amounts import is_made_good, largest_part, with_amounts
from bot.understanding.story.facts import claims, verdicts
from bot.understanding.story.found import Found
from bot.understanding.story.offences import read_offences
from bot.understanding.story.shapes import Story, StoryCount
from bot.understanding.story.timeline import dates_of, read_timeline
from bot.understanding.story.vocabulary import measures
from bot.understanding.words import (
    LONGEST_STORY,
    Dated,
    blanked,
    evened,
    find_dates,
    plain,
    stated_sums,
)
from engine.law import law


def read_story(text: str, today: date) -> Story:
    """What the text clearly says. Only its first `LONGEST_STORY` characters are read."""
    typed = blanked(evened(text[:LONGEST_STORY])[:LONGEST_STORY])
    story = plain(typed)
    found, outside = read_offences(story, typed)
    dates = find_dates(story, today)
    sums = stated_sums(_without(dates, story), expected=bool(found))
    timeline = read_timeline(story, dates)

    holders, amounts = zip(*with_amounts(found or [Found(())], sums, story), strict=True)
    periods = dates_of(list(holders), timeline.committed, story)
    counts = tuple(
        StoryCount(
            offences=count.offences,
            amount=amount,
            committed_on=period,
            charge=count.charge,
            type=count.type,
            flags=frozenset(count.flags),
            largest_part=largest_part(amount, sums)
            if any(map(law().parts_of, count.offences))
            else None,
        )
        for count, amount, period in zip(holders, amounts, periods, strict=True)
        if count.offences
    )

    offences = {offence for count in counts for offence in count.offences}
    facts = verdicts(claims().facts, story, offences)
    recovery = measures().recovery
    repayable = len(counts) == 1 and offences <= set(claims().facts[recovery].offences)
    if repayable and is_made_good(counts[0].amount, sums):
        facts.setdefault(recovery, True)
    situations = verdicts(claims().situations, story, offences)
    return Story(
        counts,
        timeline.indicted_on,
        facts=tuple(fact for fact, holds in facts.items() if holds),
        denied=tuple(fact for fact, holds in facts.items() if not holds),
        situations=tuple(situation for situation, holds in situations.items() if holds),
        outside=tuple(outside),
        amount=None if counts else amounts[0],
        committed_on=None if counts else periods[0],
        largest_part=None if counts else largest_part(amounts[0], sums),
    )


def _without(dates: list[Dated], text: str) -> str:
    """The text with its dates struck out, so that no year is taken for a sum."""
    letters = list(text)
    for dated in dates:
        letters[dated.start : dated.end] = "#" * (dated.end - dated.start)
    return "".join(letters)
