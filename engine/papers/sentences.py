"""The sentence: from the 양형의 이유 where it says, and otherwise from the 주문."""

import re

from engine.papers.figures import PRISON, TERM, days_of
from engine.papers.page import Page
from engine.papers.people import SOLE_DEFENDANT, WHO, Scope, scope_of

ALL = "피고인들"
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
_SUSPENDED = re.compile(r"(?:[,(에과]|및)?집행유예\d")
_SUSPENDING = re.compile(r"다만.{0,300}?집행을각?유예")
_ORDERED = re.compile(
    rf"(?P<who>{WHO}|피고인)(?:\]?피고인들?)?(?:[을를]|에대한형을)|{PRISON}(?P<term>{TERM})"
    rf"|(?P<end>처한다|정한다)|(?P<heading>{WHO})"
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
    """By label, under ALL for all, and under SOLE_DEFENDANT where the order names nobody.

    None where there are two sentences.
    """
    sentences: dict[str, int | None] = {}
    labels: Scope = ()
    headed: Scope = ()
    for found in _ORDERED.finditer(order.text):
        if found["heading"]:
            if _is_a_heading(order, found):
                headed = scope_of(found["heading"])
        elif who := found["who"]:
            labels = scope_of(who) or headed or (ALL if "들" in who else SOLE_DEFENDANT,)
            headed = labels if "]" in found[0] else headed
        elif found["end"]:
            labels = ()
        else:
            for label in labels:
                sentences[label] = None if label in sentences else days_of(found["term"])
    return sentences


def _is_a_heading(order: Page, found: re.Match[str]) -> bool:
    if order.text.startswith(("]", ">"), found.end()):
        return True
    return order.line_at(found.start()).content == found.start() and order.breaks_at(found.end())


def is_suspended_at(page: Page, place: int) -> bool:
    """Whether the term that stands right after a label or a defendant is a suspended one."""
    stated = _STATED.match(page.text, place)
    return bool(stated and _SUSPENDED.match(page.text, stated.end()))


def suspensions_ordered(order: Page) -> set[str]:
    """The labels, as `sentences_ordered` has them, of those whose prison term is suspended."""
    suspended: set[str] = set()
    for clause in _SUSPENDING.finditer(order.text):
        named = [label for who in re.findall(WHO, clause[0]) for label in scope_of(who)]
        before = sentences_ordered(Page([order.text[: clause.start()]]))
        if "벌금" not in clause[0] and "제외" not in clause[0]:
            suspended.update(named or list(before)[-1:])
    return suspended
