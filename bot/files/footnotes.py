"""Footnotes are asides, and are left out, unless one holds a calculation that the body lacks."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from bot.files.limits import check_length

_CALCULATION = re.compile(r"(?:감경|기본|가중)\s*영역.{0,80}?\d\s*(?:년|개?월)", re.S)


class Piece(NamedTuple):
    text: str
    is_note: bool = False


def joined(pieces: Iterable[Piece]) -> str:
    """Stops reading as soon as the text is too long."""
    kept, length = [], 0
    for piece in pieces:
        length += len(piece.text)
        check_length(length)
        kept.append(piece)
    body = "".join(text for text, is_note in kept if not is_note)
    if not any(piece.is_note for piece in kept) or _CALCULATION.search(body):
        return body
    return "".join(
        f"\n{text}\n" if is_note else text
        for text, is_note in kept
        if not is_note or _CALCULATION.search(text)
    )
