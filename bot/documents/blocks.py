"""What a document is made of, whatever its format. It holds text, never markup."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

Style = Literal["title", "heading", "subheading", "strong", "body", "item", "note", "room"]


class Paragraph(NamedTuple):
    """One line. A `room` has no text, and leaves space to write in."""

    text: str
    style: Style = "body"
    new_page: bool = False


class Column(NamedTuple):
    heading: str
    # Its part of the width of the page's text, in percent.
    share: int
    centred: bool = False


class Cell(NamedTuple):
    text: str
    marked: bool = False


class Grid(NamedTuple):
    """A table. In its first `stubs` columns, a label that repeats down the rows stands once."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    stubs: int = 0

    def merges(self) -> Iterator[tuple[int, range]]:
        """Each stub's column, and the rows that it covers."""
        for column in range(self.stubs):
            labels, first = [tuple(row[: column + 1]) for row in self.rows], 0
            for _, alike in groupby(labels):
                rows = range(first, first + len(list(alike)))
                yield column, rows
                first = rows.stop


class Picture(NamedTuple):
    png: bytes
    width: int
    height: int
    # For a reader who cannot see it.
    description: str


Block = Paragraph | Grid | Picture
