"""What each date in a story is the date of: the offence, the indictment, or something else."""

import re
from typing import NamedTuple

from engine.basics import Period
from engine.reading.story.amounts import distance
from engine.reading.story.mentions import is_beside
from engine.reading.story.offences import Found
from engine.reading.story.shapes import Indicted
from engine.reading.story.vocabulary import events
from engine.reading.words import Dated, after, before


class Timeline(NamedTuple):
    committed: list[Dated]
    indicted_on: Indicted


def read_timeline(text: str, dates: list[Dated]) -> Timeline:
    words = events()
    committed, indicted = [], []
    for index, dated in enumerate(dates):
        since = dates[index - 1].end if index else 0
        until = dates[index + 1].start if index + 1 < len(dates) else len(text)
        lead = before(text, dated.start, min(dated.start - since, 60))
        tail = after(text, dated.end, min(until - dated.end, 60))
        event = _event(lead, tail, english=not re.search("[가-힣]", lead + tail))
        if event is words.indictment:
            indicted.append(dated.period)
        elif event is words.offence and not is_beside(words.start, text, dated.start, dated.end):
            committed.append(dated)
    if words.not_yet.search(text):
        return Timeline(committed, "not_yet")
    if indicted:
        return Timeline([d for d in committed if d.period.first <= indicted[0].last], indicted[0])
    waiting = words.before_trial.search(text) and not words.indicted.search(text)
    return Timeline(committed, "not_yet" if waiting else None)


def _event(lead: str, tail: str, english: bool) -> re.Pattern[str]:
    """Korean puts the verb after the date, and English mostly before; a label comes just before."""
    words = events()
    kinds = (words.indictment, words.other, words.offence)
    ahead = [(m.start(), n) for n, kind in enumerate(kinds) if (m := kind.search(tail))]
    behind = [(len(lead) - m.end(), n) for n, kind in enumerate(kinds) for m in kind.finditer(lead)]
    labels = [
        cue
        for cue in behind
        if re.fullmatch(r"(?:일자?|시기|시점)?[은는:]? ?:? ?", lead[len(lead) - cue[0] :])
    ]
    if english:
        clause = len(re.split(r",| and | but ", lead)[-1])
        nearest = [cue for cue in behind if cue[0] < clause] or ahead
    else:
        listed = re.match(r"[ .]*(?:[,/)]|$)|[ .]*(?:이|입|예)", tail)
        nearest = (
            (labels or behind)
            if listed and not (ahead and not labels and ahead[0][0] < 6)
            else ahead
        )
    return kinds[min(nearest)[1]] if nearest else words.offence


def dates_of(counts: list[Found], committed: list[Dated], text: str) -> list[Period | None]:
    """Each count ends on the latest of the dates nearest to it. A lone date is shared."""
    if len(committed) == 1:
        return [committed[0].period for _ in counts]
    owned: list[list[Period]] = [[] for _ in counts]
    for dated in committed:
        away = [distance(count, dated.start, dated.end, text) for count in counts]
        owned[away.index(min(away))].append(dated.period)
    return [max(periods, key=lambda period: period.last, default=None) for periods in owned]
