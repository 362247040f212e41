"""The account of the facts, as sentences under their headings, with their dates and sums."""

import calendar
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from engine.basics import InputError, Period
from engine.papers.page import Line, Page
from engine.reading import parse_amount

_LONGEST_HEADING = 70
_BLANK = "\u25a1"
# An unclosed quotation mark must not swallow the account itself.
_QUOTED = r"(?:(?!피고인[은이들]|이에속)[^{}]){{0,900}}"
_SPEECH = re.compile(
    '[“"]'
    + _QUOTED.format('“”"')
    + '[”"]|'
    + "[‘']"
    + _QUOTED.format("‘’'")
    + "(?:[’']|‘(?=이?[라는고]))"
)
# A bracket is an aside, unless it gives the worth of what stands before it.
_ASIDE = re.compile(r"\([^()]{0,200}\)")
_WORTH = re.compile(
    r"(?:\((?:한화|원화|합계|시가|총)|(?<=[러불엔안로])\()약?[\d,억만천]{2,20}원(?:상당)?(?=[,)])"
)
# Every syllable that ends in ㅆ, as a verb's past tense does.
_PAST = "".join(chr(code) for code in range(ord("갔"), ord("힣"), 28))
_END = re.compile(
    rf"(?<=[{_PAST}하한된되없이])다{_BLANK}*\."
    r"|(?<=[였었았쳤])다(?=피고인|그러나|이로써| \d|[『\[]|$)"
    # In the old style all is one sentence, whose numbered clauses each close an offence.
    rf"|(?<=[고며바]){_BLANK}*,(?= \(?(?:\d\d?|[가나다라마바사])[.)](?!\d))"
)
_TITLE_END = re.compile(r"(?:범행|사기|횡령|의점|관련|\])$")
_DATE = re.compile(
    r"(?:(?P<year>(?:19|20)\d\d)[.,년]|(?:같은해|그해|동년)|(?P<next>다음해|이듬해))"
    r"(?P<month>1[0-2]|0?[1-9])[.,월](?:(?P<day>[0-3]?\d)(?:[.일]|(?=경|부터|까지| )))?"
    r"|(?:같은달|같은월|동월|그달)(?P<same_month>[0-3]?\d)[.일]"
    r"|(?P<whole_year>(?:19|20)\d\d)(?:년|\.)(?=경|말|초|여름|겨울|봄|가을)"
)
_CASE_NUMBER = re.compile(r"[『「<《(]?\d{4}고[합단정]\d")
_TIME = re.compile(r"[0-2]?\d:[0-5]\d")
_SUM = re.compile(r"\d[\d,]*(?:\.\d{1,2}(?=[억만]))?(?:[조억만천백십][\d,]*){0,6}여?원")
# Cheques or vouchers of one face value.
_NOTES = re.compile(r"(?:권|짜리)[가-힣]{0,8}(?:수표|상품권|지폐)(\d{1,4})[장매]")
# A threshold, or a loan raised on the thing that was taken.
_NO_ONES_SUM = re.compile("이상|이하|미만|[을를](?:빌리|차용하)면서")


class Dated(NamedTuple):
    start: int
    end: int
    period: Period


class Sum(NamedTuple):
    start: int
    end: int
    won: int


class Sentence(NamedTuple):
    start: int
    # Squeezed, with speech, asides and dates blanked out letter for letter.
    text: str
    # The outermost first.
    headings: tuple[str, ...]
    # It changes with each heading or numbered paragraph.
    part: int
    dates: tuple[Dated, ...]
    sums: tuple[Sum, ...]


def sentences_of(page: Page) -> list[Sentence]:
    text = _ASIDE.sub(_only_its_worth, _blanked(_SPEECH, page.text))
    dates = list(_dates(text))
    text = _blanked(_TIME, _blanked(_DATE, text))
    sentences: list[Sentence] = []
    above: list[tuple[str, str]] = []
    start = part = next_date = 0
    for end in [found.end() for found in _END.finditer(text)]:
        while opening := _opening(page, start, end):
            line, title, start = opening
            styles = [style for style, _ in above]
            above = above[: styles.index(line.style)] if line.style in styles else above
            above.append((line.style, title))
            part += 1
        own = []
        while next_date < len(dates) and dates[next_date].start < end:
            found, next_date = dates[next_date], next_date + 1
            if found.start >= start:
                own.append(found._replace(start=found.start - start, end=found.end - start))
        words, titles = text[start:end], tuple(title for _, title in above)
        sentences.append(
            Sentence(
                start=start,
                text=words,
                headings=titles,
                part=part,
                dates=tuple(own),
                sums=tuple(_sums(words)),
            )
        )
        start = end
    return sentences


def _opening(page: Page, start: int, end: int) -> tuple[Line, str, int] | None:
    """A heading at this place, or a paragraph's number: its line, its words and where it ends."""
    start += page.text.startswith(" ", start)
    line = page.heading_at(start)
    is_a_case = _CASE_NUMBER.match(page.text, start)
    if line.start != start or not (line.style or is_a_case):
        return None
    line_end = page.end_of_line(start)
    title = page.text[line.content : line_end]
    is_prose = re.search(r"피고인.{0,12}[은는]|\d\.\d", title) and not _TITLE_END.search(title)
    if line_end < end and len(title) <= _LONGEST_HEADING and not is_prose:
        return line, title, line_end
    return (line, "", line.content) if line.content > start else None


def _blanked(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda found: _BLANK * len(found[0]), text)


def _only_its_worth(aside: re.Match[str]) -> str:
    worth = _WORTH.match(aside.string, aside.start())
    return (worth[0] if worth else "").ljust(len(aside[0]), _BLANK)


def _dates(text: str) -> Iterator[Dated]:
    year = month = 0
    for found in _DATE.finditer(text):
        year = int(found["year"] or found["whole_year"] or year + bool(found["next"]))
        month, day = int(found["month"] or month), found["day"] or found["same_month"]
        with suppress(ValueError):
            if found["whole_year"]:
                period = Period(date(year, 1, 1), date(year, 12, 31))
            else:
                days = (int(day), int(day)) if day else (1, calendar.monthrange(year, month)[1])
                period = Period(*(date(year, month, each) for each in days))
            yield Dated(*found.span(), period)


def _sums(text: str) -> Iterator[Sum]:
    for found in _SUM.finditer(text):
        with suppress(InputError):
            readings = parse_amount(found[0].replace("여", "")).readings
            if len(readings) == 1 and not _NO_ONES_SUM.match(text, found.end()):
                notes = _NOTES.match(text, found.end())
                end, times = (notes.end(), int(notes[1])) if notes else (found.end(), 1)
                yield Sum(found.start(), end, readings[0] * times)
