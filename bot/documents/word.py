"""A document as DOCX."""

from collections.abc import Sequence
from io import BytesIO

from docx import Document
from docx.document import Document as WordDocument
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle
from docx.table import _Cell
from docx.text.paragraph import Paragraph as WordParagraph

from bot import clock
from bot.documents import looks
from bot.documents.blocks import Block, Grid, Paragraph, Picture, Style
from bot.documents.looks import DrawnCell, Look

# Batang is the face of Korean judgments. A reader without it falls back to another.
_FONTS = {"ascii": "Times New Roman", "hAnsi": "Times New Roman", "eastAsia": "Batang"}
_LINE_HEIGHT = 1.4
_ALIGNMENTS = {"left": WD_ALIGN_PARAGRAPH.LEFT, "center": WD_ALIGN_PARAGRAPH.CENTER}
# Word's own names make its navigation pane list the headings.
_NAMES: dict[Style, str] = {
    "title": "Heading 1",
    "heading": "Heading 2",
    "subheading": "Heading 3",
    "strong": "Result",
    "body": "Body Text",
    "item": "Item",
    "note": "Arithmetic",
    "room": "Room",
}


def docx_bytes(blocks: Sequence[Block], title: str) -> bytes:
    writer = _Writer(_blank_document(title))
    for block in blocks:
        if isinstance(block, Paragraph):
            paragraph = writer.paragraph(block.text, looks.LOOKS[block.style])
            paragraph.paragraph_format.page_break_before = block.new_page or None
        elif isinstance(block, Grid):
            writer.table(block)
        else:
            writer.picture(block)
    out = BytesIO()
    writer.document.save(out)
    return out.getvalue()


class _Writer:
    def __init__(self, document: WordDocument) -> None:
        self.document = document
        self._style_ids: dict[Look, str] = {}
        for style, look in looks.LOOKS.items():
            self._define(look, _NAMES[style])
        self._number_pages()

    def paragraph(self, text: str, look: Look) -> WordParagraph:
        return self._styled(self.document.add_paragraph(text), look)

    def picture(self, picture: Picture) -> None:
        run = self.paragraph("", looks.PICTURE_LOOK).add_run()
        width, height = looks.picture_mm(picture)
        shape = run.add_picture(BytesIO(picture.png), Mm(width), Mm(height))
        shape._inline.docPr.set("descr", picture.description)

    def table(self, grid: Grid) -> None:
        table = self.document.add_table(0, len(grid.columns), "Table Grid")
        table.autofit = False
        for column, described in zip(table.columns, grid.columns, strict=True):
            column.width = Mm(looks.TEXT_WIDTH_MM * described.share / 100)
        cells = []
        for at, drawn in enumerate(looks.drawn_rows(grid)):
            row = table.add_row()
            flags = ["cantSplit", "tblHeader"] if at == 0 else ["cantSplit"]
            row._tr.get_or_add_trPr().extend(_element(flag) for flag in flags)
            cells.append(row.cells)
            for cell, content in zip(cells[-1], drawn, strict=True):
                self._fill(cell, content)
        for stub, rows in grid.merges():
            for at in rows if len(rows) > 1 else ():
                cells[at + 1][stub]._tc.vMerge = "restart" if at == rows[0] else "continue"
        self.paragraph("", looks.GAP_LOOK)

    def _fill(self, cell: _Cell, content: DrawnCell) -> None:
        self._styled(cell.paragraphs[0], content.look).add_run(content.text)
        if content.fill:
            shading = _element("shd", val="clear", color="auto", fill=content.fill)
            cell._tc.get_or_add_tcPr().append(shading)
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER

    def _number_pages(self) -> None:
        footer = self.document.sections[0].footer.paragraphs[0]
        self._styled(footer, Look(9, align="center")).add_run("- ")
        field = _element("fldSimple", instr="PAGE")
        field.append(footer.add_run("1")._r)
        footer._p.append(field)
        footer.add_run(" -")

    def _styled(self, paragraph: WordParagraph, look: Look) -> WordParagraph:
        if look not in self._style_ids:
            self._define(look, f"Worksheet {len(self._style_ids)}")
        # By id: setting `paragraph.style` searches every style each time.
        paragraph._p.style = self._style_ids[look]
        return paragraph

    def _define(self, look: Look, name: str) -> None:
        styles = self.document.styles
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = styles["Normal"]
        _set_face(style)
        style.font.size, style.font.bold = Pt(look.size), look.bold
        style.font.color.rgb = RGBColor.from_string(look.colour)
        shape = style.paragraph_format
        shape.alignment = _ALIGNMENTS[look.align]
        shape.left_indent, shape.keep_with_next = Mm(look.indent_mm), look.keep_with_next
        shape.space_before, shape.space_after = Pt(look.before), Pt(look.after)
        # A fixed height keeps the pages alike whichever font stands in, but would crop a picture.
        shape.line_spacing = 1 if look == looks.PICTURE_LOOK else Pt(look.size * _LINE_HEIGHT)
        self._style_ids[look] = style.style_id


def _blank_document(title: str) -> WordDocument:
    document = Document()
    page = document.sections[0]
    page.page_width, page.page_height = map(Mm, looks.PAGE_MM)
    page.left_margin = page.right_margin = Mm(looks.MARGIN_MM)
    page.top_margin = page.bottom_margin = Mm(looks.MARGIN_MM)
    page.footer_distance = Mm(looks.MARGIN_MM / 2)
    normal = document.styles["Normal"]
    _set_face(normal)
    normal.element.get_or_add_rPr().append(_element("lang", eastAsia="ko-KR"))
    # Left on, these open a gap wherever Hangul meets a digit or a letter: "제 3 유형".
    gaps = [_element(gap, val="0") for gap in ("autoSpaceDE", "autoSpaceDN")]
    normal.element.get_or_add_pPr().extend(gaps)
    properties = document.core_properties
    properties.title, properties.comments = title, ""
    properties.author = properties.last_modified_by = looks.AUTHOR
    properties.created = properties.modified = clock.now()
    return document


def _set_face(style: ParagraphStyle) -> None:
    fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
    fonts.attrib.clear()
    for script, face in _FONTS.items():
        fonts.set(qn(f"w:{script}"), face)


def _element(name: str, /, **attributes: str) -> BaseOxmlElement:
    return OxmlElement(f"w:{name}", {qn(f"w:{key}"): value for key, value in attributes.items()})
