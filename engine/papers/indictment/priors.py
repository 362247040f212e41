"""The earlier convictions that a paper recites, held against the dates of its charges."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from engine.papers.indictment.account import Sentence
from engine.papers.indictment.conduct import conducts
from engine.papers.indictment.shapes import Accused, Quoted
from engine.papers.page import Page

_PRISON_TERM = re.compile("(?:징역|금고).{0,60}선고")
# From a date to the word, with no other date between them.
_RELEASED = re.compile(r"[^\u25a1]{0,40}?(?:집행을?(?:종료|마쳤|마치)|출소|가석방기간[을이]?경과)")
_FINAL = re.compile(r"[^\u25a1]{0,30}?확정")
# 형법 제35조.
_REPEAT_YEARS = 3


def is_a_record(sentence: Sentence) -> bool:
    """An offence may be about an earlier case, as when its lawyer is paid with a firm's money."""
    is_an_offence = any(each.surely_closes(sentence.text) for each in conducts())
    return bool(re.search("선고받|선고를받|약식명령을", sentence.text)) and not is_an_offence


def with_priors(accused: Accused, sentences: Sequence[Sentence], page: Page) -> Accused:
    ends = [each.ended.value for each in accused.charges if each.ended]
    records = [each for each in sentences if _PRISON_TERM.search(each.text)]
    released = [
        found
        for found in _days(records, _RELEASED, page)
        if any(
            found.value <= end.last and _is_within_the_years(found.value, end.first) for end in ends
        )
    ]
    judged = [f for f in _days(records, _FINAL, page) if any(end.last < f.value for end in ends)]
    return accused._replace(released=max(released, default=None), judged=max(judged, default=None))


def _is_within_the_years(released: date, day: date) -> bool:
    return (day.year - _REPEAT_YEARS, day.month, day.day) <= released.timetuple()[:3]


def _days(records: list[Sentence], event: re.Pattern[str], page: Page) -> Iterator[Quoted[date]]:
    for record in records:
        for dated in record.dates:
            if found := event.match(record.text, dated.end):
                words = page.quote(record.start + dated.start, record.start + found.end())
                yield Quoted(dated.period.last, (words,))
