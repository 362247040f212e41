"""Messages as the Bot API takes them: escaped HTML, split to fit its limits."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import Any

from bot.conversation import Message
from bot.screens import Block

LONGEST_TEXT = 4096
# Telegram allows 100, and adds its own for commands and links.
MOST_ENTITIES = 70
_TAGS = {
    "plain": ("", ""),
    "bold": ("<b>", "</b>"),
    "italic": ("<i>", "</i>"),
    "quote": ("<blockquote expandable>", "</blockquote>"),
}


def payloads(message: Message, tapped_id: int | None) -> list[dict[str, Any]]:
    """The first may replace the tapped message; the last carries the buttons."""
    parts: list[dict[str, Any]] = [{"text": text} for text in _split(message.blocks)]
    if message.replaces and tapped_id is not None:
        parts[0]["message_id"] = tapped_id
    if message.rows:
        keyboard = [
            [{"text": b.label, "callback_data": b.action} for b in row] for row in message.rows
        ]
        parts[-1]["reply_markup"] = {"inline_keyboard": keyboard}
    return parts


def units(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def _split(blocks: Iterable[Block]) -> Iterator[str]:
    lines: list[str] = []
    length = entities = 0
    for block in blocks:
        for piece in _pieces(block.text):
            if length + units(piece) > LONGEST_TEXT or entities == MOST_ENTITIES:
                if text := "\n".join(lines).strip():
                    yield text
                lines, length, entities = [], 0, 0
            opening, closing = _TAGS[block.style if piece.strip() else "plain"]
            lines.append(opening + escape(piece, quote=False) + closing)
            length, entities = length + units(piece) + 1, entities + bool(opening)
    if text := "\n".join(lines).strip():
        yield text


def _pieces(text: str) -> Iterator[str]:
    """The text, cut between lines where it is too long for one message."""
    while units(text) > LONGEST_TEXT:
        fitting = text.encode("utf-16-le")[: 2 * LONGEST_TEXT].decode("utf-16-le", "ignore")
        piece = fitting.rpartition("\n")[0] or fitting
        yield piece
        text = text[len(piece) :].removeprefix("\n")
    yield text
