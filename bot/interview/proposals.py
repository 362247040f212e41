"""What can be offered in place of an answer, and taking one thing out of an offer."""

from itertools import pairwise

from bot.interview import keys
from bot.interview.questions import Question, Turn, Value, stored
from bot.interview.state import Interview, Proposal
from engine.basics import AmountSpan
from engine.case import thresholds


def bands_proposal(interview: Interview, question: Question, span: AmountSpan) -> Proposal | None:
    """The bands that a span lies across, and last the span itself. None if it is within one."""
    if question.table and question.table.least_won and span.straddles(question.table.least_won):
        span = span._replace(least=question.table.least_won)
    inside = list(filter(span.straddles, band_edges(interview, question)))
    if not inside:
        return None
    bands = [AmountSpan(low, high - 1) for low, high in pairwise([span.least, *inside])]
    values: list[Value] = [
        stored(band) for band in (*bands, AmountSpan(inside[-1], span.most), span)
    ]
    return Proposal("band", [{question.key: value} for value in values])


def band_edges(interview: Interview, question: Question) -> list[int]:
    own = interview.draft.count(question.counts[0])
    return thresholds(own.entered) if own else []


def without_item(interview: Interview, turn: Turn, key: str) -> Turn:
    """The turn less one thing that was misread. An offence that is one of several goes whole."""
    number, numbers = keys.count_number(key), turn.get(keys.COUNTS, [])
    is_new_count = (
        number not in interview.draft.numbers or interview.draft.count(number or 0) is None
    )
    if key.startswith(("offence.", "among.")) and len(numbers) > 1 and is_new_count:
        kept = {k: value for k, value in turn.items() if keys.count_number(k) != number}
        return kept | {keys.COUNTS: [each for each in numbers if each != number]}
    # An amount, or a fact, stands under each table that the count may turn out to have.
    return {
        k: value
        for k, value in turn.items()
        if keys.subject(k) != keys.subject(key) or (k != key and value != turn[key])
    }


def story_awaiting(interview: Interview) -> Turn | None:
    """What was read from a story, while it waits to be confirmed or corrected."""
    proposal = interview.proposal
    return proposal.options[0] if proposal and proposal.kind in ("story", "fix") else None
