"""A document as plain text."""

from collections.abc import Iterable, Iterator

from bot.documents.blocks import Block, Grid, Paragraph


def plain_text(blocks: Iterable[Block]) -> str:
    lines: list[str] = []
    for block in blocks:
        if isinstance(block, Grid):
            lines += [*_grid_lines(block), ""]
        elif isinstance(block, Paragraph):
            if block.style == "heading" and lines and lines[-1]:
                lines.append("")
            lines += ["", ""] if block.style == "room" else [block.text]
    return "\n".join(lines).rstrip()


def _grid_lines(grid: Grid) -> Iterator[str]:
    """Bars part the cells: no padding lines Hangul up in every font."""
    yield " | ".join(column.heading for column in grid.columns)
    for row in grid.rows:
        yield " | ".join(cell.text for cell in row).rstrip(" |")
