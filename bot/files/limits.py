"""Limits, set well above the longest judgments: 1,000 pages hold about a million characters."""

from collections.abc import Iterable

from engine.basics import InputError

MEGABYTE = 1024 * 1024
LARGEST_FILE_BYTES = 50 * MEGABYTE
LARGEST_UNPACKED_BYTES = 100 * MEGABYTE
MOST_PAGES = 5_000
MOST_CHARACTERS = 5_000_000


def check_unpacked(size: int) -> None:
    if size > LARGEST_UNPACKED_BYTES:
        raise InputError("document_unpacks_too_large", limit=LARGEST_UNPACKED_BYTES // MEGABYTE)


def check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise InputError("document_too_long", limit=MOST_CHARACTERS)


def joined(pieces: Iterable[str]) -> str:
    """Stops reading as soon as the text is too long."""
    kept, length = [], 0
    for piece in pieces:
        length += len(piece)
        check_length(length)
        kept.append(piece)
    return "".join(kept)
