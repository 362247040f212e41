"""The penalties behind the articles that a court cites, found by the citations in our own data."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple

from engine.basics import Range
from engine.law import Habitual, law
from engine.papers.articles import Article, articles_in


class Provision(NamedTuple):
    articles: tuple[Article, ...]
    offences: frozenset[str]
    prison: Range
    since: date
    is_tier: bool = False
    habitual: Habitual | None = None

    @property
    def guidelines(self) -> set[str]:
        known = law().guideline_of
        return {known[each].id if each in known else each for each in self.offences}


def provisions_at(cited: Article) -> list[Provision]:
    """Every version and tier that the article can mean, the oldest first."""
    found = [
        each
        for each in _by_article().get(cited[:2], ())
        if any(own.covers(cited) for own in each.articles)
    ]
    tiers = sorted({each.prison for each in found if each.is_tier}, key=lambda span: -span.min_days)
    # Tiers cited without their items are numbered from the heaviest.
    if len(tiers) > 1 and cited.item and cited.item <= len(tiers):
        found = [each for each in found if each.prison == tiers[cited.item - 1]]
    return sorted(found, key=lambda each: each.since)


def provisions_of(act: str) -> list[Provision]:
    return [each for (own, _), found in _by_article().items() if own == act for each in found]


def habit_cited(provision: Provision, articles: Sequence[Article]) -> Habitual | None:
    habitual = provision.habitual
    own = _cited_in(habitual.citation.ko) if habitual else ()
    return habitual if any(each.covers(cited) for each in own for cited in articles) else None


@cache
def _by_article() -> dict[tuple[str, str], list[Provision]]:
    index: dict[tuple[str, str], list[Provision]] = {}
    for provision in _provisions():
        if provision.articles and provision not in index.setdefault(provision.articles[0][:2], []):
            index[provision.articles[0][:2]].append(provision)
    return index


def _provisions() -> Iterator[Provision]:
    statutes = law().statutes
    for penalty in (each for own in statutes.penalties.values() for each in own):
        for version in penalty.versions:
            cited, offences = _cited_in(version.citation.ko), frozenset(penalty.offences)
            since = version.since or date.min
            yield Provision(cited, offences, version.prison, since, habitual=penalty.habitual)
    for tier in (each for own in statutes.tiers.values() for each in own):
        cited, offences = _cited_in(tier.citation.ko), frozenset(tier.offences)
        yield Provision(cited, offences, tier.prison, date.min, is_tier=True)


def _cited_in(citation: str) -> tuple[Article, ...]:
    """The first article of one of our citations, with each of its paragraphs and items."""
    articles = articles_in(citation.replace(" ", "").partition(";")[0].partition("(법률")[0])
    return tuple(each for each in articles if each[:2] == articles[0][:2])
