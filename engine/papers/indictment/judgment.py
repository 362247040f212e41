"""A judgment in the place of an indictment: its 범죄사실, and each defendant's charges."""

import re

from engine.papers.applied_law import AppliedLaw, applied_law
from engine.papers.articles import CRIMINAL_ACT
from engine.papers.indictment.charges import charges_of
from engine.papers.indictment.heading import Defendant
from engine.papers.indictment.shapes import Charged
from engine.papers.page import Page
from engine.papers.provisions import provisions_at
from engine.papers.sections import sections_of

_CAPTION = re.compile(
    r"(?:^|사 ?건(?: ?번 ?호)?[\]: ]*|법원 ?|지원 ?)"
    r"\d{4} ?(?:고[합단정]|노) ?\d+[^가-힣\n]*(?:\((?:병합|분리)\)[^가-힣\n]*)*"
    r"(.{2,600}?)\[?피 ?고 ?인",
    re.S | re.M,
)
_FACTS = re.compile(
    r"(?:^|(?<=\]))\[?범 ?죄 ?(?:사 ?실|전 ?력)(?:\]|\d?\)?$| ?및 ?증거의 ?요지\]?)", re.M
)
_ORDER = re.compile(r"^\[?주 ?문(?:\]|$)", re.M)
_EVIDENCE = re.compile(
    r"(?:^|\[)(?:증 ?거 ?의 ?요 ?지|법 ?령 ?의 ?적 ?용|양 ?형 ?의 ?이 ?유)", re.M
)
_NO_CHARGE = re.compile("배상명령|배상신청|부착명령|보호관찰명령|치료감호")
_AIDING = (CRIMINAL_ACT, "32조")


def facts_of(text: str) -> str:
    """With the convictions recited before them, and without an appeal court's reasoning."""
    order = _ORDER.search(text)
    heading = _FACTS.search(text, order.end()) if order else None
    if order and not heading:
        return ""
    start = heading.start() if heading else 0
    end = _EVIDENCE.search(text, heading.end() if heading else 0)
    return _FACTS.sub("\n", text[start : end.start() if end else None])


def defendants_of(lines: list[str]) -> list[Defendant]:
    """The caption's charges, less those whose articles are not applied to that defendant."""
    sections = sections_of(lines)
    statutes = [line for each in sections if each.kind == "statutes" for line in each.lines]
    if not statutes:
        return []
    # A published judgment may have no caption, and its charges for a title.
    caption = _CAPTION.search("\n".join(sections[0].lines[:80]))
    named = (caption[1].replace("\n", " ") if caption else lines[0]).replace("·", ",")
    laws = applied_law(Page(statutes))
    defendants = []
    for scope, applied in ({s: own for s, own in laws.items() if s} or laws).items():
        articles = [article for each in applied.offences for article in each.articles]
        charges = [each for each in charges_of(named, articles) if _is_applied(each, applied)]
        number = re.search(r"(\d+)번째|피고인 (\w+)", scope[0]) if scope else None
        name = "" if number is None else f"#{number[1]}" if number[1] else number[2]
        defendants.append(Defendant(name, charges))
    # A first line that names none of our offences is no title.
    is_read = caption or any(each.match for own in defendants for each in own.charges)
    return defendants if is_read else []


def _is_applied(charge: Charged, applied: AppliedLaw) -> bool:
    if charge.match is None:
        return not _NO_CHARGE.search(charge.name)
    offences, flags = set(charge.match.offences), charge.match.flags
    for cited in applied.offences:
        found = [each for each in map(provisions_at, cited.articles) if each]
        # Of one named offence, later articles only define it, as 수재 does 증재.
        bases = [each for each in found if not each[0].is_tier]
        meant = [
            each for each in found if not cited.is_named or each not in bases or each == bases[0]
        ]
        is_of_it = any(
            p.offences & offences for each in meant if each in bases or not bases for p in each
        )
        own = [p for each in meant for p in each if is_of_it and p.offences & offences]
        aided = any(each[:2] == _AIDING for each in cited.articles)
        # Where the name of a charge does not show its tier, it is charged with or without one.
        tier_fits = any(p.is_tier for p in own) == ("tier_charged" in flags) or (
            "위반" in charge.name and "tier_charged" not in flags
        )
        if own and tier_fits and aided == ("aiding" in flags):
            return True
    return False
