"""What each date in a story is the date of: the offence, the indictment, or something else."""

import re
from functools import cache
from typing import NamedTuple

from bot.understanding.story.amounts import distance
from bot.understanding.story.found import Found
from bot.understanding.story.mentions import Place, is_beside
from bot.understanding.story.shapes import Indicted
from bot.understanding.story.vocabulary import Sides
from bot.understanding.words import Dated, Words, after, before, date_words, word_file
from engine.basics import Period
from engine.law import Strict


class Events(Strict):
    not_yet: Words
    before_trial: Words
    indicted: Words
    indictment: Words
    other: Words
    offence: Words
    clause_end: Words
    label_to_date: Words
    ends_there: Words
    another_time: Words
    start: Sides
    stands_alone: Words
    is_the_statement: Words
    of_something_else: Words
    goes_on: Words
    still_to_come: Words
    name_of_the_case: Words
    act_mark: str


@cache
def events() -> Events:
    return word_file("events", Events)


class Timeline(NamedTuple):
    committed: list[Dated]
    indicted_on: Indicted
    on_trial: bool = False


def read_timeline(text: str, dates: list[Dated], named: list[Place]) -> Timeline:
    """`named` has the places of the offences' names, each of which tells of the act too."""
    words = events()
    marked = list(text)
    for start, end in named:
        if not words.name_of_the_case.match(text, end):
            marked[start:end] = words.act_mark * (end - start)
    committed, indicted = _sorted_out("".join(marked), dates)
    if words.not_yet.search(text):
        return Timeline(committed, "not_yet")
    if indicted:
        return Timeline([d for d in committed if d.period.first <= indicted[0].last], indicted[0])
    if any(not words.still_to_come.match(text, m.end()) for m in words.indicted.finditer(text)):
        return Timeline(committed, None, on_trial=True)
    return Timeline(committed, "not_yet" if words.before_trial.search(text) else None)


def _sorted_out(text: str, dates: list[Dated]) -> tuple[list[Dated], list[Period]]:
    words = events()
    committed, indicted = [], []
    labelled = False
    for index, dated in enumerate(dates):
        since = dates[index - 1].end if index else 0
        until = dates[index + 1].start if index + 1 < len(dates) else len(text)
        lead = before(text, dated.start, min(dated.start - since, 100))
        tail = after(text, dated.end, min(until - dated.end, 60))
        # In "3월 범행 9월 기소" each word goes with the date before it, unless that has a label.
        spoken_for = index > 0 and not labelled and len(lead) == dated.start - since
        event, labelled = _event(lead, tail, spoken_for)
        if event is words.indictment:
            indicted.append(dated.period)
        elif event is words.offence and not is_beside(words.start, text, dated.start, dated.end):
            # After a date with a year, a month alone may be of that year or of this one.
            in_doubt = dated.year_assumed and not all(each.year_assumed for each in dates)
            committed += [dated] * (not in_doubt)
    return committed, indicted


def _event(lead: str, tail: str, spoken_for: bool) -> tuple[re.Pattern[str] | None, bool]:
    """The event, and whether a label gave it. A verb follows its date in Korean, not English."""
    words = events()
    kinds = (words.indictment, words.other, words.offence)
    clause, own_tail = words.clause_end.split(lead)[-1], words.clause_end.split(tail)[0]
    ahead = sorted((m.start(), n) for n, kind in enumerate(kinds) if (m := kind.search(own_tail)))
    behind = sorted(
        (len(clause) - match.end(), n)
        for n, kind in enumerate(kinds)
        for match in kind.finditer(clause)
        if not (spoken_for and clause == lead and match.start() < 2)
    )
    labels = [c for c in behind if words.label_to_date.fullmatch(clause, len(clause) - c[0])]
    verb_first = words.ends_there.match(tail) or not re.search("[가-힣]", lead + tail)
    nearest = (behind if verb_first else labels) or ahead
    if words.of_something_else.match(tail):
        return words.other, False
    if words.is_the_statement.match(tail) and not behind:
        return words.offence, False
    if verb_first and not nearest and not spoken_for:
        # "charged with fraud and embezzlement in June"
        nearest = sorted((-m.end(), n) for n, kind in enumerate(kinds) for m in kind.finditer(lead))
    if not nearest:
        # A date that stands by itself, as in a note, is that of the act. No other is assumed to be.
        return words.offence if words.stands_alone.fullmatch(own_tail) else None, False
    return kinds[nearest[0][1]], bool(labels)


def dates_of(counts: list[Found], committed: list[Dated], text: str) -> list[Period | None]:
    """Each count ends on the latest of the dates nearest to it. One given for all is shared."""
    if committed and _is_given_for_all(counts, committed, text):
        return [max((d.period for d in committed), key=lambda period: period.last)] * len(counts)
    owned: list[list[Dated]] = [[] for _ in counts]
    for dated in committed:
        away = [distance(count, dated.start, dated.end, text) for count in counts]
        owned[away.index(min(away))].append(dated)
    return [_end_of(dates, text) for dates in owned]


def _end_of(dates: list[Dated], text: str) -> Period | None:
    """Dates in different years are likely of different things, unless the offence goes on."""
    if not dates:
        return None
    last = max(dates, key=lambda dated: dated.period.last)
    in_one_year = all(dated.period.last.year == last.period.last.year for dated in dates)
    return last.period if in_one_year or events().goes_on.match(after(text, last.end)) else None


def _is_given_for_all(counts: list[Found], committed: list[Dated], text: str) -> bool:
    """Whether one date, or one stretch, stands before or after all the counts."""
    start, end = committed[0].start, committed[-1].end
    between = text[committed[0].end : committed[-1].start]
    if len(committed) > 2 or (between and not date_words().up_to.fullmatch(between)):
        return False
    places = [min(count.named_at or count.told_at)[1] for count in counts if count.offences]
    outside = all(end <= at for at in places) or all(at <= start for at in places)
    return outside and not events().another_time.search(text)
