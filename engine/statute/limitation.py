"""공소시효 (형사소송법 제249조 to 제253조): how long there is to indict each count."""

from datetime import date, timedelta
from typing import NamedTuple

from engine.basics import Lang, Period, Range, Text, phrase
from engine.case import OTHER, Count
from engine.law import law


class Limitation(NamedTuple):
    # The count's place in the case, from 0.
    position: int
    name: Text | str
    # None for an `other` count whose penalty was not given.
    years: int | None
    citation: Text
    # The last day to indict, as exactly as the offence's date is known.
    ends: Period | None = None
    # It stands for several offences, and the date is that of the last.
    of_several: bool = False

    @property
    def last_day(self) -> date | None:
        return self.ends.last if self.ends and self.ends.first == self.ends.last else None

    def text(self, lang: Lang = "ko") -> str:
        if self.years is None:
            return phrase("notes.limitation_unknown", name=self.name).text(lang)
        shape = "exact" if self.last_day else "between" if self.ends else "undated"
        parts = [
            phrase(f"notes.limitation_{shape}", name=self.name, years=self.years, ends=self.ends)
        ]
        parts += [phrase("notes.limitation_of_several")] * self.of_several
        return " ".join(part.text(lang) for part in parts)


def limitation_of(position: int, count: Count) -> Limitation:
    """By the heaviest penalty provided, before the Criminal Act's increases and reductions."""
    periods = law().procedure_act.limitation_on(count.last_day)
    penalties = _penalties_since(count)
    if not penalties:
        return Limitation(position, count.title, None, periods.citation)
    # A lighter later penalty governs, and a heavier one does not.
    years = min(periods.years_for(prison) for prison in penalties)
    citation = periods.citation
    own = count.penalty.limitation if count.offence != OTHER else ()
    for period in (each for each in own if each.since <= count.last_day):
        years, citation = period.years, period.citation
    ended, ends = count.committed_on, None
    if ended and date.min < ended.first and ended.last < date.max:
        ends = Period(_last_day(ended.first, years), _last_day(ended.last, years))
    of_several = count.single_won < count.won
    return Limitation(
        position=position,
        name=count.title,
        years=years,
        citation=citation,
        ends=ends,
        of_several=of_several,
    )


def _penalties_since(count: Count) -> list[Range]:
    if count.offence == OTHER:
        return [count.statutory_range] if count.statutory_range else []
    if tier := count.tier:
        return [tier.prison]
    later = (each for each in count.penalty.versions if each.since > count.last_day)
    return [version.prison for version in (count.penalty.on(count.last_day), *later)]


def _last_day(ended: date, years: int) -> date:
    """The first day counts (제66조), so it is the eve of the anniversary."""
    first_of_month = date(ended.year + years, ended.month, 1)
    return first_of_month + timedelta(days=ended.day - 2)
