"""A whole judgment, or any part of one."""

import re
from contextlib import suppress
from datetime import date

from engine.papers.applied_law import AppliedLaw, applied_law
from engine.papers.defendants import calculations_of
from engine.papers.page import Page, plain_lines
from engine.papers.people import (
    EVERYONE,
    SOLE_DEFENDANT,
    WHO,
    Scope,
    scope_of,
    without_names,
)
from engine.papers.printed import Calculation, Judgment
from engine.papers.sections import Kind, Section, sections_of
from engine.papers.sentences import ALL, sentences_ordered, suspensions_ordered
from engine.papers.steps import Walk

_CAPTION_LINES = 80
_DECIDED = re.compile(r"판결선고\]?:?(\d{4})\.(\d\d?)\.(\d\d?)|(\d{4})\.(\d\d?)\.(\d\d?)\.?선고")
_CASE_NUMBER = re.compile(r"(?<!\d)((?:19|20)\d\d)고[합단정]\d")
_CHARGES = re.compile(r"\d{4}(?:고[합단정]|노)\d+(.{1,600}?)\[?피고인")
_BRACKETED_WHO = re.compile(rf"\[({WHO})[\],]")
_MENTIONS_A_RANGE = re.compile("권고|영역|처단형")
_REDUCTION = re.compile(r"(?:작량|정상참작)감경(.{0,200}?)(?= \d{1,2}\.[가-힣]|$)")


def read_judgment(text: str) -> Judgment:
    sections = sections_of(without_names(plain_lines(text)))
    calculations = _calculations(sections) or [Calculation(SOLE_DEFENDANT)]
    order = _page(sections, "order")
    ordered = sentences_ordered(order) if order else {}
    if order:
        _add_sentences(calculations, ordered, suspensions_ordered(order))
    if statutes := _page(sections, "statutes"):
        _add_reductions(calculations, statutes.text)
        if sum(section.kind == "statutes" for section in sections) == 1:
            _add_applied_law(calculations, applied_law(statutes), ordered)
    # A pasted section has no caption, and the cases that it cites are not its own.
    caption = Page(sections[0].lines[:_CAPTION_LINES]).text if order else ""
    years = [int(year) for year in _CASE_NUMBER.findall(caption)]
    charges = _CHARGES.search(caption)
    return Judgment(
        calculations, _decided_on(caption), max(years, default=None), charges[1] if charges else ""
    )


def _page(sections: list[Section], kind: Kind) -> Page | None:
    lines = [line for section in sections if section.kind == kind for line in section.lines]
    return Page(lines) if lines else None


def _calculations(sections: list[Section]) -> list[Calculation]:
    whole = any(section.kind == "order" for section in sections)
    found: list[Calculation] = []
    scope = EVERYONE
    for section in sections:
        if section.kind == "sentencing" or (section.kind == "opening" and not whole):
            found += _read(section.lines, scope)
            scope = EVERYONE
        # A court that tries defendants in turn names each before the next 법령의 적용.
        if found:
            scope = _last_bracketed(section.lines[-2:]) or scope
    if not any(each.entries for each in found):
        # An appeal court may set out the range while it weighs the appeal, under no heading.
        elsewhere = [
            s.lines for s in sections if s.kind == "other" or (whole and s.kind == "opening")
        ]
        found = [c for lines in elsewhere for c in _read(lines, EVERYONE) if c.entries] or found
    calculated = {each.who for each in found if each.entries}
    return [each for each in found if each.entries or each.totals or each.who not in calculated]


def _read(lines: list[str], scope: Scope) -> list[Calculation]:
    if not _MENTIONS_A_RANGE.search("".join(lines).replace(" ", "")):
        return []
    return calculations_of(Walk(Page(lines), scope).items)


def _last_bracketed(lines: list[str]) -> Scope:
    named = _BRACKETED_WHO.findall("".join(lines).replace(" ", ""))
    return scope_of(named[-1]) if named else EVERYONE


def _add_sentences(
    calculations: list[Calculation], ordered: dict[str, int | None], suspended: set[str]
) -> None:
    """The 주문 is the sentence itself, so it comes before what the reasons say of it."""
    whos = [each.who for each in calculations]
    if len(set(whos)) < len(whos):
        return
    for each in calculations:
        sole = len(ordered) == len(whos) == 1 and SOLE_DEFENDANT in (each.who, *ordered)
        days = next(iter(ordered.values())) if sole else ordered.get(each.who, ordered.get(ALL))
        each.sentence_days = days or each.sentence_days
        if days:
            each.suspended = bool(suspended) if sole else not suspended.isdisjoint((each.who, ALL))


def _add_applied_law(
    calculations: list[Calculation], laws: dict[Scope, AppliedLaw], ordered: dict[str, int | None]
) -> None:
    """Not for a defendant with two sentences, whose counts it does not part."""
    whos = [each.who for each in calculations]
    for each in calculations:
        sole = each.who == SOLE_DEFENDANT
        has_two = None in (ordered.values() if sole else [ordered.get(each.who, 0)])
        if whos.count(each.who) > 1 or has_two:
            continue
        if sole:
            named = [own for scope, own in laws.items() if scope] or list(laws.values())
            each.applied = named[0] if len(named) == len(whos) == 1 else None
        else:
            each.applied = laws.get((each.who,)) or laws.get(EVERYONE)


def _add_reductions(calculations: list[Calculation], statutes: str) -> None:
    """정상참작감경 is listed in the 법령의 적용, with the defendants it is for if not for all."""
    clauses = _REDUCTION.findall(statutes)
    scopes = [scope_of(who) for clause in clauses for who in re.findall(WHO, clause)]
    named = {who for scope in scopes for who in scope}
    mentioned = "작량감경" in statutes or "정상참작감경" in statutes
    for each in calculations:
        if not mentioned:
            each.discretionary_reduction = False
        elif clauses and (not named or each.who != SOLE_DEFENDANT):
            each.discretionary_reduction = not named or each.who in named


def _decided_on(caption: str) -> date | None:
    """The latest date, since an appeal's caption also dates the judgment below."""
    days = []
    for found in _DECIDED.findall(caption):
        with suppress(ValueError):
            days.append(date(*(int(part) for part in found if part)))
    return max(days, default=None)
