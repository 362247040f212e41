"""The 법령의 적용: for each defendant, the offences' articles and the steps of 형법 제56조."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from engine.papers.articles import Article, articles_in
from engine.papers.page import Page
from engine.papers.people import EVERYONE, WHO, Scope, scope_of

StepName = Literal["one_act", "fine", "life", "repeat", "reduction", "concurrence", "discretion"]

_LONGEST = 20_000
_OPENING = re.compile(r"[(\[{]")
# A bracket's place in the text that is left once the brackets are taken out.
_BRACKET = re.compile("⟦(\\d+)⟧")
_ITEM = re.compile(r"(?:^| |(?<=[⟧가-힣]))\d{1,2}\.(?=[가-힣]{2})(?!피고인)")
_WHO = re.compile(WHO)
_ENDS_AN_OFFENCE = re.compile("의점|선택|포괄|[가-힣]죄")
_FORMER_LAW = re.compile(r"(\d{4})\.(\d\d?)\.(\d\d?)\.?법률제\d+호.{0,12}개정.{0,8}전")
_SOME_COUNTS = re.compile(r"(?<!각)죄(?:⟧|\))?에(?:대[하해]|한[하해])|한하여|에만|제외")
_STEPS: dict[StepName, re.Pattern[str]] = {
    "one_act": re.compile("^상상적|제40조"),
    "repeat": re.compile("^누범|제35조"),
    "discretion": re.compile("^(?:작량|정상참작)감경|제53조"),
    "reduction": re.compile(
        "^(?!작량|정상참작)[가-힣,·]{0,16}감경(?!.*제53조)|^(?!.*제53조).*제55조"
    ),
    "concurrence": re.compile("제38조"),
    "fine": re.compile("벌금형[을를]?각?선택"),
    "life": re.compile("(?:무기징역|사형)형?[을를]?선택"),
}


class CitedOffence(NamedTuple):
    """A run of articles up to the bracket that says what they are for."""

    articles: list[Article]
    # The court says "각", which may mean each count, or each defendant.
    each: bool
    # The bracket names one offence.
    is_named: bool
    fined: bool
    # The day of the amendment before which the cited text stood.
    before: date | None


@dataclass
class AppliedLaw:
    offences: list[CitedOffence] = field(default_factory=list)
    # A step can stand several times. With it, whether it is for this defendant's every count.
    steps: list[tuple[StepName, bool]] = field(default_factory=list)

    def has(self, step: StepName) -> bool:
        return any(name == step for name, _ in self.steps)


def applied_law(page: Page) -> dict[Scope, AppliedLaw]:
    """By defendant, and under EVERYONE for any whom the court does not name."""
    text, brackets = _without_brackets(page)
    parts = [part for item in _ITEM.split(text) if item for part in _parts(item, brackets)]
    named: list[Scope] = [(who,) for part in parts for who in part.scope]
    laws = {scope: AppliedLaw() for scope in (*named, EVERYONE)}
    for part in parts:
        for scope, own in laws.items():
            if not part.scope or (scope and scope[0] in part.scope):
                _add(own, part, brackets)
    return {scope: own for scope, own in laws.items() if own.offences}


class _Part(NamedTuple):
    heading: str
    scope: Scope
    text: str

    @property
    def cites_offences(self) -> bool:
        return bool(re.match("범죄사실|해당법조|적용법조", self.heading))


def _without_brackets(page: Page) -> tuple[str, list[str]]:
    pieces: list[str] = []
    brackets: list[str] = []
    place, text = 0, page.text[:_LONGEST]
    while opening := _OPENING.search(text, place):
        end = page.closing(opening.start())
        pieces.append(text[place : opening.start()])
        if end:
            pieces.append(f"⟦{len(brackets)}⟧")
            brackets.append(text[opening.end() : end - 1])
        place = end or opening.end()
    return "".join(pieces) + text[place:], brackets


def _parts(item: str, brackets: list[str]) -> Iterator[_Part]:
    def opened(bracket: re.Match[str]) -> str:
        inside = brackets[int(bracket[1])]
        return inside if _WHO.fullmatch(inside.removesuffix("에대하여")) else bracket[0]

    # An alias after a defendant would part the list of defendants.
    item = re.sub(r"(?<=[\dA-Z])⟦\d+⟧(?=,?피고인|:)", "", item)
    first = _BRACKET.search(item)
    if first and not re.search(r"제\d", item[: first.start()]):
        item = _BRACKET.sub(opened, item, count=1)
    marks = list(_WHO.finditer(item))
    heading = item[: marks[0].start()] if marks else item
    if not marks or re.search(r"제\d|선택.", heading.replace("형의선택", "")):
        yield _Part(heading, EVERYONE, heading)
    for mark, after in zip(marks, [*marks[1:], None], strict=False):
        text = item[mark.end() : after and after.start()]
        yield _Part(re.split(r"각?(?:형법|제\d)", heading)[0], scope_of(mark[0]), text)


def _add(own: AppliedLaw, part: _Part, brackets: list[str]) -> None:
    if part.cites_offences:
        own.offences += _offences(part.text, brackets)
    asides = "".join(brackets[int(number)] for number in _BRACKET.findall(part.text))
    plain = part.heading[:20] + "|" + _BRACKET.sub("", part.text)
    for step, words in _STEPS.items():
        if words.search(plain + asides * (step == "life")):
            is_of_some = _SOME_COUNTS.search(part.text + asides) or _WHO.search(asides)
            own.steps.append((step, not is_of_some))


def _offences(text: str, brackets: list[str]) -> Iterator[CitedOffence]:
    text = re.sub("^.{0,30}해당법조(?:및형의선택)?", "", text)
    start, act, before = 0, "", None
    for bracket in [*_BRACKET.finditer(text), None]:
        inside = brackets[int(bracket[1])] if bracket else ""
        if former := _FORMER_LAW.search(inside):
            before = before or _day(former)
        if bracket and (former or not _ENDS_AN_OFFENCE.search(inside)):
            continue
        end = bracket.end() if bracket else len(text)
        run = _BRACKET.sub("", text[start:end])
        if articles := articles_in(run, act):
            act = articles[-1].act
            each = "각" in run + re.sub("각(?:유기)?(?:징역|벌금)", "", inside) or "별로" in inside
            fined = bool(_STEPS["fine"].search(inside))
            yield CitedOffence(articles, each, inside.count("의점") == 1, fined, before)
        start, before = end, None


def _day(found: re.Match[str]) -> date | None:
    try:
        return date(*map(int, found.groups()))
    except ValueError:
        return None
