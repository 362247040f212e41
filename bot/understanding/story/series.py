"""Several counts of one offence, each with its own sum: "횡령 2건 3억, 7억"."""

from dataclasses import replace

from bot.understanding.story.found import Found
from bot.understanding.story.vocabulary import NAMED, Measure, measures
from bot.understanding.words import UNSAID, Stated, after, before, times_in

_MOST_IN_A_SERIES = 6


def in_series(own: list[Stated], measure: Measure, text: str) -> list[Stated]:
    """The sums, if the text clearly makes each a count. With a total, the count stays one."""
    words = measures()
    sums = [s for s in own if any(s.role in roles for roles in measure.roles)]
    plain = not any(stated.marks or stated.sum.span for stated in sums)
    roles = {stated.role for stated in sums if not stated.guessed} - {UNSAID, NAMED}
    if not (2 <= len(sums) <= _MOST_IN_A_SERIES and plain) or words.doubts["disputed"].search(text):
        return []
    counted = any(times_in(said[0]) == len(sums) for said in words.counted.finditer(text))
    parties = {_party(stated, text) for stated in sums} - {None}
    by_party = measure.by_party and len(parties) == len(sums) and len(roles) <= 1
    return sums if counted or by_party else []


def count_for(count: Found, stated: Stated, text: str) -> Found:
    """The count as it stands in the clause of one of its sums, so that it gets that date."""
    clause = before(text, stated.sum.start).rpartition(", ")[2]
    return replace(count, named_at=[], told_at=[(stated.sum.start - len(clause), stated.sum.end)])


def _party(stated: Stated, text: str) -> str | None:
    """Whom the sum came from or went to."""
    party = measures().party
    said = party.before.search(before(text, stated.sum.start)) or party.after.match(
        after(text, stated.sum.end)
    )
    return said[0] if said else None
