"""Limits, set well above the longest judgments: 1,000 pages hold about a million characters."""

from collections.abc import Callable

from engine.basics import InputError

MEGABYTE = 1024 * 1024
LARGEST_FILE_BYTES = 50 * MEGABYTE
LARGEST_UNPACKED_BYTES = 100 * MEGABYTE
# One XML part of a DOCX or an HWPX; the HWPX library reads no more.
LARGEST_PART_BYTES = 64 * MEGABYTE
MOST_PAGES = 5_000
MOST_SCANNED_PAGES = 20
MOST_PIXELS = 80_000_000
MOST_CHARACTERS = 5_000_000
# With fewer Hangul letters than this, a file has no text to read.
FEWEST_LETTERS = 10

# Told how many pages have been read, and how many may be.
Progress = Callable[[int, int], None]


def check_unpacked(size: int, limit: int = LARGEST_UNPACKED_BYTES) -> None:
    if size > limit:
        raise InputError("document_unpacks_too_large", limit=limit // MEGABYTE)


def check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise InputError("document_too_long", limit=MOST_CHARACTERS)
