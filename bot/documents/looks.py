"""The page and the type, which the Word and the 한글 document share."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from bot.documents.blocks import Cell, Grid, Picture, Style

PAGE_MM = (210, 297)
MARGIN_MM = 20
TEXT_WIDTH_MM = PAGE_MM[0] - 2 * MARGIN_MM
AUTHOR = "sentencing-bot"
_PICTURE_MM = (110, 140)
_LABEL_FILL, _MARKED_FILL = "E7E7E7", "FFF4CC"


class Look(NamedTuple):
    """Sizes and spaces are in points."""

    size: float
    bold: bool = False
    align: Literal["left", "center"] = "left"
    indent_mm: int = 0
    before: int = 0
    after: int = 3
    keep_with_next: bool = False
    colour: str = "000000"


LOOKS: dict[Style, Look] = {
    "title": Look(18, bold=True, align="center", after=14, keep_with_next=True),
    "heading": Look(12.5, bold=True, before=14, after=6, keep_with_next=True),
    "subheading": Look(10.5, bold=True, before=9, after=4, keep_with_next=True),
    "strong": Look(10.5, bold=True, before=6),
    "body": Look(10.5),
    "item": Look(10.5, indent_mm=5),
    "note": Look(9, indent_mm=9, after=2, colour="404040"),
    "room": Look(10.5, after=60),
}
PICTURE_LOOK = Look(10.5, align="center", before=8, after=6)
# The line that keeps a table apart from what follows.
GAP_LOOK = Look(4, after=0)
_CELL_LOOK = Look(9, before=2, after=2)


class DrawnCell(NamedTuple):
    text: str
    look: Look
    fill: str | None


def drawn_rows(grid: Grid) -> Iterator[Sequence[DrawnCell]]:
    """The headings, then the rows. A cell that a stub covers is left empty."""
    heading = _CELL_LOOK._replace(bold=True, align="center", keep_with_next=True)
    yield [DrawnCell(column.heading, heading, _LABEL_FILL) for column in grid.columns]
    covered = {(row, column) for column, rows in grid.merges() for row in rows[1:]}
    for at, row in enumerate(grid.rows):
        yield [
            _drawn(Cell("") if (at, column) in covered else cell, column, grid)
            for column, cell in enumerate(row)
        ]


def _drawn(cell: Cell, column: int, grid: Grid) -> DrawnCell:
    centred = grid.columns[column].centred
    # A stub's label would stay behind on the first page of a table that is split.
    look = _CELL_LOOK._replace(
        bold=cell.marked, align="center" if centred else "left", keep_with_next=grid.stubs > 0
    )
    fill = _LABEL_FILL if column < grid.stubs else _MARKED_FILL if cell.marked else None
    return DrawnCell(cell.text, look, fill)


def picture_mm(picture: Picture) -> tuple[float, float]:
    scale = min(_PICTURE_MM[0] / picture.width, _PICTURE_MM[1] / picture.height)
    return picture.width * scale, picture.height * scale
