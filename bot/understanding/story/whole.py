"""The steps of reading a story, in order."""

from datetime import date

from bot.understanding.story.amounts import is_made_good, largest_part, with_amounts
from bot.understanding.story.facts import claims, verdicts
from bot.understanding.story.found import Found
from bot.understanding.story.offences import read_offences
from bot.understanding.story.shapes import Story, StoryCount
from bot.understanding.story.teller import Role, read_role
from bot.understanding.story.timeline import dates_of, read_timeline
from bot.understanding.story.vocabulary import conducts, measures
from bot.understanding.words import (
    LONGEST_STORY,
    Dated,
    blanked,
    find_dates,
    in_sentences,
    normalised,
    plain,
    stated_sums,
)
from engine.law import law


def read_story(text: str, today: date) -> Story:
    """What the text clearly says. Only its first `LONGEST_STORY` characters are read."""
    typed = blanked(in_sentences(normalised(text[:LONGEST_STORY]))[: 2 * LONGEST_STORY])
    story = plain(typed)
    found, outside, ruled_out = read_offences(story, typed)
    dates = find_dates(story, today)
    sums = stated_sums(_without(dates, story), expected=bool(found))
    timeline = read_timeline(story, dates, [at for count in found for at in count.named_at])

    lends = any(offence in conducts().explains for count in found for offence in count.offences)
    role = "accused" if lends else read_role(story)
    paired = with_amounts(found or [Found(())], sums, story, by_a_victim=role == "victim")
    holders, amounts, choices = zip(*paired, strict=True)
    periods = dates_of(list(holders), timeline.committed, story)
    counts = tuple(
        StoryCount(
            offences=count.offences,
            amount=amount,
            amount_choices=offered,
            committed_on=period,
            charge=count.charge,
            type=count.type,
            flags=frozenset(count.flags),
            largest_part=largest_part(amount, sums)
            if any(map(law().parts_of, count.offences))
            else None,
        )
        for count, amount, offered, period in zip(holders, amounts, choices, periods, strict=True)
        if count.offences
    )

    offences = {offence for count in counts for offence in count.offences}
    facts, situations = _facts(story, offences, role)
    recovery = measures().recovery
    repayable = len(counts) == 1 and offences <= set(claims().facts[recovery].offences)
    if repayable and is_made_good(counts[0].amount, sums):
        facts.setdefault(recovery, True)
    return Story(
        counts,
        timeline.indicted_on,
        facts=tuple(fact for fact, holds in facts.items() if holds),
        denied=tuple(fact for fact, holds in facts.items() if not holds),
        situations=situations,
        outside=tuple(outside),
        amount=None if counts or outside else amounts[0],
        committed_on=None if counts else periods[0],
        largest_part=None if counts else largest_part(amounts[0], sums),
        role=role,
        ruled_out=frozenset(ruled_out),
        on_trial=timeline.on_trial,
    )


def _facts(
    text: str, offences: set[str], role: Role | None
) -> tuple[dict[str, bool], tuple[str, ...]]:
    """What victims say of themselves is no fact about the offender."""
    if role == "victim":
        own = {fact: claim for fact, claim in claims().facts.items() if claim.of_the_victim}
        return verdicts(own, text, offences), ()
    situations = verdicts(claims().situations, text, offences)
    held = tuple(situation for situation, holds in situations.items() if holds)
    return verdicts(claims().facts, text, offences), held


def _without(dates: list[Dated], text: str) -> str:
    """The text with its dates struck out, so that no year is taken for a sum."""
    letters = list(text)
    for dated in dates:
        letters[dated.start : dated.end] = "#" * (dated.end - dated.start)
    return "".join(letters)
