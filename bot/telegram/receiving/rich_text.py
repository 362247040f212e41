"""The text of a `rich_message`, which is how a list or a table arrives."""

from collections.abc import Iterator
from typing import Any

_DEEPEST = 40
# They hold no words of the user's.
_NOT_TEXT = frozenset(
    (
        "type",
        "url",
        "language",
        "align",
        "valign",
        "name",
        "anchor_name",
        "file_id",
        "file_unique_id",
        "custom_emoji_id",
        "user",
        "photo",
        "video",
    )
)


def text_of_rich_message(message: Any) -> str:
    """In order, whatever the types: a block a line, and a table's row on one."""
    return "\n".join(line for line in _lines(message, 0) if line.strip())


def _lines(node: Any, depth: int) -> Iterator[str]:
    if depth > _DEEPEST:
        return
    if isinstance(node, str):
        yield node
    elif isinstance(node, list):
        for each in node:
            yield from _lines(each, depth + 1)
    elif isinstance(node, dict):
        label = node.get("label")
        lines = [line for key, held in node.items() for line in _field(key, held, depth + 1)]
        # A list item's number stands before its first line.
        yield from (
            [f"{label} {lines[0]}", *lines[1:]] if lines and isinstance(label, str) else lines
        )


def _field(key: str, held: Any, depth: int) -> Iterator[str]:
    if key == "text":
        yield "".join(_lines(held, depth))
    elif key == "cells" and isinstance(held, list):
        yield from (" ".join(_lines(row, depth)) for row in held)
    elif key not in _NOT_TEXT and (
        isinstance(held, list | dict) or key in ("caption", "summary", "credit")
    ):
        yield from _lines(held, depth)
