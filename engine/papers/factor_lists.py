"""Special factors, divided by the side that the court puts them on."""

import re

from engine.papers.printed import FactorList, Side

_SIDES: dict[str, Side] = {"감경": "mitigating", "가중": "aggravating"}
_SIDE_BEFORE = re.compile(
    r"(?<![(\[])(감경|가중)(?:요소|인자|사유)(?![)\]])|(감경|가중):|[(\[](감경|가중)요소[)\]](?=:)"
)
_SIDE_AFTER = re.compile(
    r"[(\[](?:이상)?(?:특별)?(감경|가중)(?:요소|인자|사유)?(?:,[^()]{1,20})?[)\]]"
)


def factor_lists(label: str, text: str) -> list[FactorList]:
    named = [side for word, side in _SIDES.items() if word in label]
    side = named[0] if len(named) == 1 else None
    lists: list[FactorList] = []
    start = 0
    if _SIDE_AFTER.search(text) and not _SIDE_BEFORE.search(text):
        for after in _SIDE_AFTER.finditer(text):
            lists.append(FactorList(_SIDES[after[1]], text[start : after.start()]))
            start = after.end()
    else:
        for before in _SIDE_BEFORE.finditer(text):
            lists.append(FactorList(side, text[start : before.start()]))
            side, start = _SIDES[before[1] or before[2] or before[3]], before.end()
    return [*lists, FactorList(side, text[start:])]
