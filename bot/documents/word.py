"""The worksheet as a Word document."""

from io import BytesIO

from docx import Document
from docx.document import Document as WordDocument
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.shared import Mm, Pt, RGBColor

from bot import clock
from bot.screens import Screen
from bot.screens.worksheet import SENTENCE_BLANK

# The face of Korean judgments. A reader without it falls back to another Korean serif.
_FONT = "Batang"
_INDENT = Mm(5)
_SMALL, _GREY = Pt(9), RGBColor(0x44, 0x44, 0x44)


def docx_bytes(sheet: Screen) -> bytes:
    document = _blank_document()
    title, *blocks = sheet.blocks
    document.core_properties.title = title.text
    document.add_heading(title.text, 1).alignment = WD_ALIGN_PARAGRAPH.CENTER
    for block in blocks:
        if block.style == "bold":
            document.add_heading(block.text, 2)
        elif block.text == SENTENCE_BLANK:
            document.add_paragraph().paragraph_format.space_after = Mm(25)
        else:
            for line in block.text.splitlines():
                _add_line(document, line, is_arithmetic=block.style == "italic")
    out = BytesIO()
    document.save(out)
    return out.getvalue()


def _add_line(document: WordDocument, line: str, is_arithmetic: bool) -> None:
    paragraph = document.add_paragraph()
    run = paragraph.add_run(line)
    depth = 3 if is_arithmetic else 2 if line.startswith("[") else 1
    paragraph.paragraph_format.left_indent = _INDENT * depth
    if is_arithmetic:
        run.font.size, run.font.color.rgb = _SMALL, _GREY


def _blank_document() -> WordDocument:
    document = Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(22)
    for name, size in (("Normal", 10.5), ("Heading 1", 17), ("Heading 2", 12)):
        style = document.styles[name]
        style.font.size, style.font.color.rgb = Pt(size), RGBColor(0, 0, 0)
        fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
        fonts.attrib.clear()
        for script in ("ascii", "hAnsi", "eastAsia"):
            fonts.set(qn(f"w:{script}"), _FONT)
        style.paragraph_format.space_after = Pt(3)
    # Left on, these open a gap wherever Hangul meets a digit or a letter: "제 3 유형".
    spacing = document.styles["Normal"].element.pPr.spacing
    for gap in ("w:autoSpaceDE", "w:autoSpaceDN"):
        spacing.addprevious(OxmlElement(gap, {qn("w:val"): "0"}))
    properties = document.core_properties
    properties.author = properties.last_modified_by = "sentencing-bot"
    properties.created = properties.modified = clock.now()
    properties.comments = ""
    return document
