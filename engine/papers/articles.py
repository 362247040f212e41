"""The articles in a run of citations, where each carries on the act and article before it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.reading import with_short_acts

CRIMINAL_ACT = "형법"

_PART = re.compile(
    r"(?P<act>[가-힣·]{0,50}(?:법률|법|시행령|규칙))['\"’”」』]?(?=제\d{1,4}조)"
    r"|제(?P<article>\d{1,4}조(?:의\d{1,2})?)"
    r"|(?P<through>[∼~]|내지)?제(?P<number>\d{1,2})(?P<unit>[항호])"
)
_BEFORE_AN_ACT = re.compile(r"^(?:.{0,40}(?:포괄하여|대하여)|및|[와과])?각?구?")
_THE_SAME_ACT = ("같은법", "동법", "위법", "같은법률")


class Article(NamedTuple):
    act: str
    # As "347조의2".
    number: str
    paragraph: int | None = None
    item: int | None = None

    @property
    def is_general(self) -> bool:
        """The Criminal Act's general part defines no offence."""
        return self.act == CRIMINAL_ACT and int(self.number.partition("조")[0]) <= 86

    def covers(self, cited: "Article") -> bool:
        """Where either leaves out a paragraph or an item, it means any."""
        finer = zip(self[2:], cited[2:], strict=True)
        return self[:2] == cited[:2] and all(None in pair or pair[0] == pair[1] for pair in finer)


def articles_in(squeezed: str, act: str = "") -> list[Article]:
    """`act` serves until one is named."""
    found = list(_steps(squeezed, act))
    # "제3조" is only the way to "제3조 제1항".
    finer = [*found[1:], None]
    return [each for each, after in zip(found, finer, strict=False) if not _leads_to(each, after)]


def _steps(squeezed: str, act: str) -> Iterator[Article]:
    last: Article | None = None
    for part in _PART.finditer(squeezed):
        if part["act"]:
            named = with_short_acts(_BEFORE_AN_ACT.sub("", part["act"]))
            act = act if named in _THE_SAME_ACT else named
        elif part["article"]:
            yield (last := Article(act, part["article"]))
        elif last:
            field, number = "paragraph" if part["unit"] == "항" else "item", int(part["number"])
            first = (getattr(last, field) or number - 1) + 1 if part["through"] else number
            for each in range(first, number + 1):
                is_item = field == "item"
                last = (
                    last._replace(item=each)
                    if is_item
                    else last._replace(paragraph=each, item=None)
                )
                yield last


def _leads_to(article: Article, after: Article | None) -> bool:
    if after is None or article[:2] != after[:2]:
        return False
    if article.paragraph is None and article.item is None:
        return after != article
    return article.item is None and after.paragraph == article.paragraph and after.item is not None
