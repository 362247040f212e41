"""The parts of a judgment, found by their headings."""

import re
from typing import Literal, NamedTuple

from engine.papers.page import plain_lines, squeezed_text

Kind = Literal["opening", "order", "statutes", "sentencing", "other"]


def _spaced(*words: str) -> str:
    """Headings are often set with a space between their letters."""
    return "|".join(" ?".join(word) for word in words)


_HEADINGS: dict[Kind, str] = {
    "sentencing": _spaced("양형의이유", "양형이유"),
    "order": _spaced("주문"),
    "statutes": _spaced("법령의적용"),
    "other": _spaced(
        "이유",
        "범죄사실",
        "증거의요지",
        "무죄부분",
        "공소기각부분",
        "면소부분",
        "배심원평결및양형의견",
    )
    + r"|신상정보 ?의? ?등록[가-힣 ]{0,16}|[가-힣 ]{0,24}(?:주장|청구|신청)에 [대관]한 판단",
}
_HEADING = re.compile(
    r"(?:(?:\d\d?|[IVX]{1,4})\. ?(?=양 ?형 ?의))?(?P<open>[\[<] ?)?"
    r"(?:(?P<of>피고인[^\[\]<>]{1,80}?)(?:에 [대관]한|의)? ?(?=양 ?형 ?의|법 ?령))?(?:"
    + "|".join(f"(?P<{kind}>{words})" for kind, words in _HEADINGS.items())
    + r")(?P<whose> ?\([^()]{1,80}\))?(?:\d\))? ?(?(open)[\]>]|(?::|$|(?=1\. |\[)))"
)
_SIGNATURE = re.compile(r"(?:재판장 )?판 ?사 \S{2,4}[ _]*$|\[{0,2}별 ?지(?: ?\d{1,2})?\]?$")

_TERM = r"\d(?:년|개?월)"
_SIGNS = tuple(
    map(
        re.compile,
        (
            r"[\[【]양형의?이유[\]】(]|양형의?이유(?:\d\.|[\[【○])",
            r"[\[【](?:범죄)?유형의?결정[\]】]|유형의결정:",
            r"[\[【]특별(?:양형|감경|가중)[^\]]{0,6}인자",
            r"[\[【]권고(?:영역|형)[가-힣]{0,12}[\]】]",
            r"처단형의?범위[\]:]*(?:각?징역|벌금|가\.|\d{1,2}년)|처단형은징역\d{1,2}(?:년|월)이상",
            r"\d\.양형기준(?:에따른권고형|상권고형|의적용)",
            r"선고형의결정",
            rf"(?:기본|감경|가중)영역[,:(](?:징역)?\d?{_TERM}",
            r"제\d유형[\](]",
            r"주문과같[이은](?:형을|판결)",
            r"[에각]처한다",
            r"증거의요지|법령의적용",
        ),
    )
)
# The first signs are labels that only a court prints; the others count in pairs.
_LABELS = 4
_ENOUGH_TO_TELL = 6000
_CASE_NUMBER = re.compile(r"(?:19|20)\d\d(?:고[합단정약]|노|도|년?형제)\d")
_CAPTION_IN_ONE_LINE = re.compile(
    rf"사건(?:번호)?[\]:]?{_CASE_NUMBER.pattern}.{{0,300}}피고인.{{0,300}}검사"
)
_LABELS_OF_A_PAPER = (
    "사건번호 사건 피고인 검사 변호인 판결선고 판결 주문 죄명 적용법조 공소장 공소사실 범죄사실"
    " 범죄전력 증거의요지 원심판결 항소인 등록기준지 약식명령 범죄일람표"
)
_LABELLED = re.compile(rf"(?:\d\. ?)?\[?({_spaced(*_LABELS_OF_A_PAPER.split())})(?:[\]:\s]|$)")
_SPEECH = re.compile(r"[“\"‘'][^“”\"‘’']{0,900}[”\"’']")
_POLITE = re.compile(r"[어아에예해나까데]요|[습입]니다|하죠|\?")
_PLAIN = re.compile(r"[였았었한된]다(?:\.|$)")
_COURTS_PROSE = re.compile(r"(?:피고인|원심|공소외)[^.?!]{0,300}?(?:하였|되었|받았|[한된있없])다\.")


class Section(NamedTuple):
    kind: Kind
    lines: list[str]


def sections_of(lines: list[str]) -> list[Section]:
    sections = [Section("opening", [])]
    for line in lines:
        heading = _HEADING.match(line)
        # "[양형의 이유]" may stand a second time inside the section, and "이유:" starts a reason.
        if heading and not (sections[-1].kind == "sentencing" and _is_inner(heading)):
            kind = next(kind for kind in _HEADINGS if heading[kind])
            named = heading["whose"] or heading["of"]
            whose = [f"[{named.strip(' ()')}]"] if named else []
            rest = line[heading.end() :].strip()
            sections.append(Section(kind, whose + [rest] * bool(rest)))
        elif sections[-1].kind == "sentencing" and _SIGNATURE.match(line):
            sections.append(Section("other", [line]))
        else:
            sections[-1].lines.append(line)
    return sections


def _is_inner(heading: re.Match[str]) -> bool:
    return bool(heading["order"]) or heading[0].replace(" ", "") in ("이유:", "범죄사실:")


def is_in_ones_own_voice(squeezed: str) -> bool:
    """People write politely, and a court does not, except where it quotes them."""
    unquoted = _SPEECH.sub("", squeezed)
    return len(_POLITE.findall(unquoted)) > len(_PLAIN.findall(unquoted))


def looks_like_part_of_a_paper(text: str) -> bool:
    """A first page, a list of evidence or a court's prose, which may name people."""
    squeezed = squeezed_text(text[:_ENOUGH_TO_TELL])
    lines = plain_lines(text[:_ENOUGH_TO_TELL])
    labels = {found[1].replace(" ", "") for line in lines if (found := _LABELLED.match(line))}
    if _CAPTION_IN_ONE_LINE.search(squeezed):
        return True
    has_a_number = bool(_CASE_NUMBER.search(squeezed))
    if is_in_ones_own_voice(squeezed) and not _CASE_NUMBER.search(squeezed):
        return False
    return (len(labels) + has_a_number >= 2 and bool(labels)) or len(
        _COURTS_PROSE.findall(squeezed)
    ) >= 2


def looks_like_judgment(text: str) -> bool:
    """Whether a text is a court's, rather than someone's account of a case."""
    squeezed = squeezed_text(text)
    signs = [bool(sign.search(squeezed)) for sign in _SIGNS]
    if any(signs[:_LABELS]) or sum(signs) >= 2:
        return True
    # A heading with only prose under it.
    first = plain_lines(text[:200])
    heading = _HEADING.match(first[0]) if first else None
    return bool(heading and heading["sentencing"] and "피고인" in squeezed)
