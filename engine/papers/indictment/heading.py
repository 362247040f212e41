"""What stands above the facts: the date, and each defendant with a 죄명 and a 적용법조."""

import re
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from engine.papers.articles import articles_in
from engine.papers.indictment.charges import charges_of
from engine.papers.indictment.shapes import Charged

_MOST_DEFENDANTS = 60
_FIELDS = "피고인|죄명|적용법조|구속여부|변호인|직업|주거|등록기준지|공소사실|범죄사실|첨부서류"
_FIELD = re.compile(
    r"(?:^|(?<=\s))(?:(?:\d{1,2}|[IVX]{1,3}|[가나다라])\. ?)?\[?("
    + "|".join(" ?".join(name) for name in _FIELDS.split("|"))
    + r")\]?(?! ?관련)(?:\s?:\s?|\s|$)",
    re.M,
)
_DAY_ALONE = re.compile(
    r"(?:^|일자?:? |\d호 )((?:19|20)\d\d)\. ?(\d\d?)\. ?(\d\d?)\.?(?! ?생)(?=$| )", re.M
)
_DAY_OF_IT = re.compile(r"((?:19|20)\d\d)\. ?(\d\d?)\. ?(\d\d?)\.? ?(?:공소 ?제기|기소)")
_CALLED = re.compile(r"\([^()]{0,20}피고인 ?(\w{1,3})\)")
_NAME = re.compile(r"(?:주식회사 ?)?[가-힣○A-Z0-9甲乙丙丁戊]{1,12}")


class Defendant(NamedTuple):
    # What the facts call them.
    name: str
    charges: list[Charged]


class Heading(NamedTuple):
    defendants: list[Defendant]
    indicted_on: date | None
    facts: str


def heading_of(text: str) -> Heading | None:
    """None where there is no 죄명."""
    fields = [(found[1].replace(" ", ""), found) for found in _FIELD.finditer(text)]
    if not any(name == "죄명" for name, _ in fields):
        return None
    first = next(found.start() for name, found in fields if name == "죄명")
    opening = (f for name, f in fields if name in ("공소사실", "범죄사실") and f.start() > first)
    facts = next(opening, None)
    if facts:
        above, below = facts.start(), facts.end()
    else:
        # With no heading, the facts begin at the first line of prose.
        prose = re.compile(r"^.{0,80}?[은는] .{0,600}?다\.", re.M | re.S)
        line_end = text.find("\n", first) + 1 or len(text)
        starts = (
            m.start()
            for m in re.finditer("^(?!적 ?용|구 ?속|변 ?호)(?=.{0,20}[은는] )", text, re.M)
        )
        above = below = next(
            (at for at in starts if at >= line_end and prose.match(text, at)), len(text)
        )
    ends = [f.start() for name, f in fields if name == "첨부서류" and f.start() > below]
    own = [(name, found) for name, found in fields if found.start() < above]
    defendants = _defendants(text[:above], own)
    # Retyped by hand, the 죄명 may follow the facts.
    told = text[below : ends[0] if ends else None] or text[:first]
    return Heading(
        defendants,
        _indicted_on(_DAY_ALONE, text[:first]) or _indicted_on(_DAY_OF_IT, text[first:above]),
        told,
    )


def _defendants(text: str, fields: list[tuple[str, re.Match[str]]]) -> list[Defendant]:
    ends = [found.start() for _, found in fields[1:]]
    blocks: list[dict[str, str]] = [{}]
    for (name, found), end in zip(fields, [*ends, len(text)], strict=True):
        if name in ("피고인", "죄명") and "죄명" in blocks[-1]:
            blocks.append({})
        blocks[-1].setdefault(name, text[found.start() + len(found[0]) : end])
    defendants = []
    for block in (each for each in blocks[:_MOST_DEFENDANTS] if "죄명" in each):
        articles = articles_in(
            "".join(re.sub(r"\([^()]*\)", "", block.get("적용법조", "")).split())
        )
        called = _CALLED.search(text) if len(blocks) == 1 else None
        name = called[1] if called else "".join(_NAME.findall(block.get("피고인", ""))[:1])
        defendants.append(
            Defendant(name, charges_of(_unbroken(_DAY_OF_IT.sub("", block["죄명"])), articles))
        )
    return defendants


def _unbroken(names: str) -> str:
    """A line can break within a name; a numbered name starts its own."""
    return re.sub(r"\n(?![가-하\d]{1,2}[.)])", "", names.strip()).replace("\n", ",")


def _indicted_on(day: re.Pattern[str], text: str) -> date | None:
    for found in day.findall(text):
        with suppress(ValueError):
            return date(*map(int, found))
    return None
