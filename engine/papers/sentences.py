"""The sentence: from the 양형의 이유 where it says, and otherwise from the 주문."""

import re

from engine.papers.figures import PRISON, TERM, days_of
from engine.papers.page import Page
from engine.papers.people import EVERYONE, WHO, Scope, scope_of

_NOT_A_RANGE = (
    r"(?!\d{1,3}(?:개?월|일|[과와.]\d)|~|-\d|개?월|이상(?!의이유)|이하|이내|내지|에서|부터)"
)
_STATED = re.compile(rf"[\]:(\- ]{{0,3}}[○·]?각?(?:{PRISON})?({TERM}){_NOT_A_RANGE}")
IN_PROSE = re.compile(
    rf"(?:({WHO})(?:에대한형을|에대하여는?|에게는?|[을를])[가-힣]{{0,16}}?)?{PRISON}({TERM})"
    rf"(?:(?:[에과,]|의)?집행유예{TERM}|의실형|의형)?"
    r"(?:[을를]각?선고(?:한다|함|하되|하고|하기로|하며)|으?로(?:형을)?정(?:한다|함|하고|하되)|에각?처한다"
    r"|(?=\[별|이상의이유| \d\d?\.피고인|$))"
)
_ORDERED = re.compile(
    rf"({WHO}|피고인)(?:\]?피고인들?)?(?:[을를]|에대한형을)|{PRISON}({TERM})|(처한다|정한다)"
)


def sentence_at(page: Page, place: int) -> int | None:
    """A term that stands right after a label or a defendant."""
    stated = _STATED.match(page.text, place)
    return days_of(stated[1]) if stated else None


def sentence_in_prose(text: str) -> tuple[Scope | None, int]:
    """`text` is a match of IN_PROSE."""
    found = IN_PROSE.match(text)
    assert found
    return scope_of(found[1]) if found[1] else None, days_of(found[2])


def sentences_ordered(order: Page) -> dict[str, int | None]:
    """By label, or under "" for a sole defendant or all. None where there are two sentences."""
    sentences: dict[str, int | None] = {}
    scope: Scope | None = None
    for who, term, end in _ORDERED.findall(order.text):
        if who or end:
            scope = scope_of(who) if who else None
        elif scope is not None:
            for label in ("",) if scope == EVERYONE else scope:
                sentences[label] = None if label in sentences else days_of(term)
    return sentences
