"""Each format read back as a list of paragraphs, and of tables as rows of cell texts."""

from io import BytesIO

import docx
from hwpx import HwpxDocument

from bot.documents.rendering import rendered
from engine import assess


def made(kind, case, lang="ko", **options):
    return rendered(kind, assess(case), lang, **options)


def read_docx(content):
    return [
        [[cell.text for cell in row.cells] for row in each.rows]
        if hasattr(each, "rows")
        else each.text
        for each in docx.Document(BytesIO(content)).iter_inner_content()
        if hasattr(each, "rows") or each.text
    ]


def read_hwpx(content):
    found = []
    for paragraph in HwpxDocument.open(content).paragraphs:
        found += [paragraph.text] if paragraph.text else []
        for table in paragraph.tables:
            found.append([[place.cell.text for place in row] for row in table.get_cell_map()])
    return found
