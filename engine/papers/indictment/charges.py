"""The offences of a 죄명, narrowed by the 적용법조. The facts have no say in this."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from engine.basics import InputError
from engine.papers.articles import Article
from engine.papers.indictment.shapes import Charged
from engine.papers.provisions import provisions_at, provisions_of
from engine.reading import OffenceMatch, parse_offence, with_short_acts

_MOST_CHARGES = 40
_NUMBERING = re.compile(r"(?:^|(?<=[\s,]))(?:[가나다라마바사아자차카타파하]|\d{1,2})[.)]")
_NAME = re.compile(r"(?:제3자|[가-힣· ]|\([가-힣· ,]{1,40}\)){2,70}")
_ALTERNATIVE = re.compile(r"[(\[{] ?(?:일부 ?)?(?:인정된|변경된|예비적|택일적) ?죄명 ?:? ?")
_AN_ACT = re.compile(r"(.+?)위반(?:\(.*\))?(방조|교사|미수)?")
_FORMS = {"방조": "aiding", "교사": "instigating", "미수": "attempt"}


def charges_of(named: str, articles: Sequence[Article]) -> list[Charged]:
    names = _NAME.findall(_ALTERNATIVE.sub(",", _NUMBERING.sub(",", named)))
    tidy = dict.fromkeys(name.strip(" ·") for name in names if len(name.strip(" ·")) > 1)
    return [
        Charged(name, match)
        for name in list(tidy)[:_MOST_CHARGES]
        for match in (*_matches(name.replace(" ", ""), articles),) or (None,)
    ]


def _matches(name: str, articles: Sequence[Article]) -> Iterator[OffenceMatch]:
    match, of_an_act = _parsed(name), _AN_ACT.fullmatch(name)
    if match and match.sure:
        yield match
        return
    if not of_an_act or (match is None and "(" in name):
        # A name that only holds one of ours, as 사기파산 does, is another offence.
        cited = {o for each in articles for found in provisions_at(each) for o in found.offences}
        if match and (offences := tuple(o for o in match.offences if o in cited)):
            yield match._replace(offences=offences, sure=len(offences) == 1)
        return
    act = with_short_acts(of_an_act[1])
    flags = frozenset([_FORMS[of_an_act[2]]] if of_an_act[2] else [])
    own = [article for article in articles if article.act == act]
    for offences in _under_the_act(act, own, match.offences if match else None):
        yield OffenceMatch(offences, len(offences) == 1, flags=flags)


def _under_the_act(
    act: str, articles: Sequence[Article], within: tuple[str, ...] | None
) -> list[tuple[str, ...]]:
    """A penal article can serve several offences, which the articles beside it tell apart."""
    if not articles:
        known = within or sorted({o for found in provisions_of(act) for o in found.offences})
        return [tuple(known)] if known else []
    named = [m for each in articles if (m := _parsed(_spelled(each))) and m.sure]
    counts: dict[tuple[str, ...], None] = {}
    for article in articles:
        possible = {o for found in provisions_at(article) for o in found.offences}
        possible &= set(within or possible)
        sure = [match.offences for match in named if match.offences[0] in possible]
        counts |= dict.fromkeys(sure or ([tuple(sorted(possible))] if possible else []))
    settled = {offences[0] for offences in counts if len(offences) == 1}
    return [each for each in counts if len(each) == 1 or settled.isdisjoint(each)]


def _spelled(article: Article) -> str:
    paragraph = f" 제{article.paragraph}항" if article.paragraph else ""
    with_paragraph = f"{article.act} 제{article.number}{paragraph}"
    match = _parsed(with_paragraph)
    return with_paragraph if match and match.sure else f"{article.act} 제{article.number}"


def _parsed(name: str) -> OffenceMatch | None:
    with suppress(InputError):
        return parse_offence(name)
    return None
