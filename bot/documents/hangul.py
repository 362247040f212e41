"""A document as HWPX, the open format of 한글."""

from collections.abc import Sequence
from datetime import UTC
from functools import cache

from hwpx import HwpxDocument
from hwpx.oxml import HwpxOxmlParagraph

from bot import clock
from bot.documents import looks
from bot.documents.blocks import Block, Grid, Paragraph, Picture
from bot.documents.looks import Look

_HP = "{http://www.hancom.co.kr/hwpml/2011/paragraph}"
_UNITS_A_POINT, _UNITS_A_MM = 100, 7200 / 25.4
_FONT, _LINE_PERCENT = "함초롬바탕", 140
# 한글 makes a row taller where its text needs it.
_LEAST_ROW_HEIGHT = 14 * _UNITS_A_POINT


def hwpx_bytes(blocks: Sequence[Block], title: str) -> bytes:
    writer = _Writer(_blank_document(title))
    for block in blocks:
        if isinstance(block, Paragraph):
            writer.paragraph(block.text, looks.LOOKS[block.style], block.new_page)
        elif isinstance(block, Grid):
            writer.table(block)
        else:
            writer.picture(block)
    return writer.document.to_bytes()


class _Writer:
    def __init__(self, document: HwpxDocument) -> None:
        self.document = document
        # Each search of the document's shapes is slow, so each look is found once.
        self._shapes, self._fill = cache(self._find_shapes), cache(self._find_fill)
        self._at_start = True

    def paragraph(self, text: str, look: Look, new_page: bool = False) -> HwpxOxmlParagraph:
        shape, type_face = self._shapes(look)
        if self._at_start:
            # The blank document's own paragraph holds the page's settings, and cannot go.
            paragraph, self._at_start = self.document.paragraphs[0], False
            paragraph.para_pr_id_ref = shape
            paragraph.add_run(text, char_pr_id_ref=type_face)
            return paragraph
        paragraph = self.document.add_paragraph(
            text, para_pr_id_ref=shape, char_pr_id_ref=type_face, inherit_style=False
        )
        paragraph.element.set("pageBreak", str(int(new_page)))
        return paragraph

    def picture(self, picture: Picture) -> None:
        width, height = (_units(mm) for mm in looks.picture_mm(picture))
        image = self.document.media.add_image(picture.png, "png")
        holder = self.paragraph("", looks.PICTURE_LOOK)
        shown = holder.add_picture(image.item_id, width=width, height=height).element
        comment = shown.find(f"{_HP}shapeComment")
        if comment is not None:
            comment.text = picture.description

    def table(self, grid: Grid) -> None:
        rows = [*looks.drawn_rows(grid)]
        table = self.paragraph("", looks.GAP_LOOK).add_table(
            len(rows),
            len(grid.columns),
            width=_units(looks.TEXT_WIDTH_MM),
            height=_LEAST_ROW_HEIGHT * len(rows),
            border_fill_id_ref=self._fill(None),
        )
        table.set_column_widths([column.share for column in grid.columns])
        # 한글 never carries a table over to the next page while it is set as a character.
        table.set_treat_as_char(False)
        table.element.set("repeatHeader", "1")
        for at, (row, drawn) in enumerate(zip(table.rows, rows, strict=True)):
            for cell, content in zip(row.cells, drawn, strict=True):
                cell.element.set("header", str(int(at == 0)))
                cell.element.set("borderFillIDRef", self._fill(content.fill))
                paragraph = cell.paragraphs[0]
                paragraph.text = content.text
                paragraph.para_pr_id_ref, paragraph.char_pr_id_ref = self._shapes(content.look)
        for stub, covered in grid.merges():
            if len(covered) > 1:
                table.merge_cells(covered[0] + 1, stub, covered[-1] + 1, stub)
        self.paragraph("", looks.GAP_LOOK)

    def _find_shapes(self, look: Look) -> tuple[str, str]:
        """The ids of a paragraph shape and of a character shape."""
        shape = self.document.parts.headers[0].ensure_paragraph_format(
            base_para_pr_id=0,
            alignment=look.align,
            # The spacing is a share of a line's height, and a picture's line is as tall as it is.
            line_spacing_percent=100 if look == looks.PICTURE_LOOK else _LINE_PERCENT,
            margins={
                "left": _units(look.indent_mm),
                "prev": look.before * _UNITS_A_POINT,
                "next": look.after * _UNITS_A_POINT,
            },
            break_setting={"keep_with_next": look.keep_with_next, "widow_orphan": True},
        )
        type_face = self.document.styles.ensure_run(
            bold=look.bold, size=look.size, color=f"#{look.colour}", font=_FONT, base_char_pr_id=0
        )
        return shape, type_face

    def _find_fill(self, colour: str | None) -> str:
        return self.document.styles.ensure_border_fill(
            border_color="#000000", fill_color=colour and f"#{colour}"
        )


def _blank_document(title: str) -> HwpxDocument:
    document = HwpxDocument.new()
    # 한글 adds the header and the footer to the margins, where Word sets them within.
    side, half = looks.MARGIN_MM, looks.MARGIN_MM / 2
    document.page.setup(
        margins_mm={"left": side, "right": side, "top": half, "bottom": half},
        header_margin_mm=half,
        footer_margin_mm=half,
    )
    _number_pages(document)
    now = clock.now().astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    document.parts.clear_document_metadata(timestamp=now)
    document.parts.set_document_metadata(title=title, creator=looks.AUTHOR)
    document.parts.clear_preview()
    return document


def _number_pages(document: HwpxDocument) -> None:
    """한글's own 쪽 번호 매기기. The library's footer holds this and a second number too."""
    run = document.paragraphs[0].runs[-1].element
    control = run.makeelement(f"{_HP}ctrl", {})
    place = {"pos": "BOTTOM_CENTER", "formatType": "DIGIT", "sideChar": "-"}
    control.append(run.makeelement(f"{_HP}pageNum", place))
    run.insert(0, control)


def _units(mm: float) -> int:
    return round(mm * _UNITS_A_MM)
