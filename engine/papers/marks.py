"""The labels, headings and figures of a sentencing section, in the order they stand."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from engine.papers.figures import PRISON, Figure, figures_in
from engine.papers.page import Page
from engine.papers.people import WHO
from engine.papers.sentences import IN_PROSE

# In characters: right after a mark, and as far as one sentence or label can reach.
NEAR = 4
REACH = 400

Kind = Literal[
    "item",
    "who",
    "range_label",
    "sentence_label",
    "type_label",
    "factor_label",
    "other_label",
    "offence",
    "type",
    "zone",
    "rise",
    "no_guideline",
    "sentence",
    "figure",
]


class Mark(NamedTuple):
    start: int
    end: int
    kind: Kind
    text: str = ""
    # Set apart by a number, brackets or a colon, rather than part of a sentence.
    heading: bool = False
    figure: Figure | None = None


_KEY = (
    r"처단형|다수의?범죄?|권고(?:되는)?형량?|권고영역|형량의?범위|양형기준|동종경합범?의?처리"
    r"|경합범의?(?:가중|처리)|최종|수정|특별조정"
)
_PATTERNS: dict[Kind, str] = {
    "who": WHO,
    "range_label": (
        rf"(?:{_KEY})(?:[가-힣]{{0,10}}?(?:{_KEY}|범위|제한|적용|결정|처리|기준|가중)){{0,8}}"
    ),
    "sentence_label": (
        r"선고형(?:\(주형\))?(?:의?결정|및집행유예)?|(?<=\[)판단(?=\])|(?<=[.\[])형의결정"
    ),
    "type_label": (
        r"(?:범죄)?유형의?결정|범죄의?유형(?=[\]:])|(?:(?<=양형기준상)|(?<=\[))유형(?=\])"
    ),
    "factor_label": (
        r"특별(?:양형|(?:감경|가중)(?:\((?:감경|가중)\)|[·,/](?:감경|가중))?)(?:인자|요소|사유)"
        r"|(?<=\[)양형인자(?=\])"
    ),
    "other_label": (
        r"일반(?:[양영]형|감경|가중|감경\(가중\))(?:인자|요소|사유)"
        r"|집행유예의?(?:기준|여부|참작|권고)|(?:주요|일반)(?:긍정|부정|참작)"
        r"|검사의의견|[유불]리한정상"
    ),
    "offence": r"제\d(?:(?:,|및)제?\d){0,4}(?:경합)?범죄|기본범죄|경합(?:되는)?범죄",
    "type": r"제?\d(?:-\d)?유형(?![은을]?제외|에한[하함정]|중[가-힣·]{1,12}(?:제외|유형))",
    "zone": r"(?:특별(?:조정된)?)?(?:감경|기본|가중)(?:영역|구간)",
    "rise": (
        r"[\d한두]단계(?:이상)?[가를]?(?:상승|높[아은]|상향|올라|가중)(?!(?:하|되)?지[는도]?(?:않|아니))"
        r"|하한(?:\([^()]{1,10}\))?(?:의|을|에서)?(?:1/3|3분의1)[을를]?감경"
    ),
    "no_guideline": (
        r"미설정|설정(?:되어|되|돼)?(?:있)?지(?:않|아니)|하한만"
        r"|양형기준[이은을의]?(?:없|마련되어있지|존재하지|적용되지|적용하지|미적용|적용이없)"
        r"|양형기준의?(?:적용)?대상(?:범죄)?[이가]아"
    ),
    "sentence": IN_PROSE.pattern,
}
_COMPILED = {kind: re.compile(pattern) for kind, pattern in _PATTERNS.items()}
_WEAK_LABEL = re.compile(r"(?!.*(?:처단형|다수|권고|형량|양형기준|경합|특별조정))")
_AFTER_A_LABEL = re.compile(rf"[(\[]|각?{PRISON}|벌금|\d")
_AFTER_WHO = re.compile(rf"[:\]]|-|\(?각?(?:{PRISON}|벌금)|에[대관]하여(?=[:\]\[ ]|$)")
_ABOUT_WHO = re.compile(r"(?:에[대관]한|의)?(?:법률상|양형|권고|처단형|선고형)")
_SUBJECT = re.compile(r"[은는가을를도와과]|이(?!사건)|에게")
# "상담원들(피고인 2, 피고인 3)", and "나머지 피고인들".
_GROUP = re.compile(r"(?!.*(?:범위|적용|범죄|죄\())[가-힣]{2,12}\(|나머지|그[외밖]의?")
_LONGEST_LEAD = 24


def marks_of(page: Page) -> list[Mark]:
    marks = [Mark(line.start, line.content, "item") for line in page.lines if line.style]
    marks += _worded(page)
    marks += (Mark(a, b, "figure", figure=figure) for a, b, figure in figures_in(page.text))
    return sorted(marks, key=lambda mark: mark.start)


def _worded(page: Page) -> Iterator[Mark]:
    for kind, pattern in _COMPILED.items():
        for found in pattern.finditer(page.text):
            if kind == "range_label" and _WEAK_LABEL.match(found[0]):
                continue
            heads = _names_a_heading if kind == "who" else _is_label
            yield Mark(*found.span(), kind, found[0], heads(page, *found.span()))


def is_about_reference(page: Page, mark: Mark) -> bool:
    """The guideline does not bind the whole case and is shown for reference: no count lacks one."""
    around = page.text[max(mark.start - 30, 0) : mark.end + 120]
    return (
        "적용" in mark.text
        and bool(re.search("후단|참고|살펴본다", around))
        and "하한" not in around
    )


def _is_label(page: Page, start: int, end: int) -> bool:
    if page.text.startswith(("]", ":"), end):
        return True
    line = page.line_at(start)
    lead = start - line.content
    if page.text[start - 1 : start] == "[" and lead <= 1:
        return True
    if lead > (_LONGEST_LEAD if line.style else len("[법률상")):
        return False
    return page.breaks_at(end) or bool(_AFTER_A_LABEL.match(page.text, end))


def _names_a_heading(page: Page, start: int, end: int) -> bool:
    line, text = page.line_at(start), page.text
    lead = text[line.content : start] if start - line.content <= _LONGEST_LEAD else "…"
    if line.style and _GROUP.fullmatch(lead):
        return page.breaks_at(end + lead.endswith("(")) or bool(_AFTER_WHO.match(text, end))
    if lead not in ("", "[", "<"):
        # "권고형의 범위(피고인 1)", and "선고형의 결정: 가. 피고인 1".
        return text.endswith(("범위(", "적용("), 0, start) or bool(re.search(r":가\.$", lead))
    if _AFTER_WHO.match(text, end) or _ABOUT_WHO.match(text, end) or text.startswith(">", end):
        return True
    if page.breaks_at(end):
        return bool(line.style) or not _SUBJECT.match(text, end)
    return bool(line.number) and not _SUBJECT.match(text, end)
