"""A text saved in each format that `check` reads."""

import textwrap
from io import BytesIO

import docx
from hwpx import HwpxDocument

LINES_A_PAGE = 22
# A Korean font that every PDF reader knows by name, so that none need be embedded.
FONT = (
    b"<</Type/Font/Subtype/Type0/BaseFont/HYSMyeongJo-Medium/Encoding/UniKS-UCS2-H"
    b"/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/HYSMyeongJo-Medium"
    b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Korea1)/Supplement 1>>"
    b"/FontDescriptor<</Type/FontDescriptor/FontName/HYSMyeongJo-Medium/Flags 6>>>>]>>"
)
LOCK = b"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%b>/U<%b>>>" % (
    b"11" * 32,
    b"22" * 32,
)


def pdf_of(
    text, width=34, head="가상지방법원 2023고합9999 열람용", locked=False, around=b"%b", rotate=0
):
    """Lines break anywhere, and each page has a running head and a number.

    `around` is a page's stream, with %b for its text.
    """
    lines = [
        piece
        for line in text.splitlines()
        for piece in textwrap.wrap(line.replace(" ", "\xa0"), width)
    ]
    pages = [lines[at : at + LINES_A_PAGE] for at in range(0, len(lines), LINES_A_PAGE)] or [[]]
    kids = b" ".join(b"%d 0 R" % (4 + 2 * index) for index in range(len(pages)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(pages), kids),
        FONT,
    ]
    for number, page in enumerate(pages, 1):
        placed = [
            (800, head),
            *((720 - 27 * row, line) for row, line in enumerate(page)),
            (40, f"{number} 쪽"),
        ]
        stream = b"\n".join(
            b"BT /F 12 Tf 70 %d Td <%b> Tj ET"
            % (height, line.replace("\xa0", " ").encode("utf-16-be").hex().encode())
            for height, line in placed
        )
        stream = around % stream
        objects.append(
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 842 842]/Resources<</Font<</F 3 0 R>>>>"
            b"/Rotate %d/Contents %d 0 R>>" % (rotate, len(objects) + 2)
        )
        objects.append(b"<</Length %d>>stream\n%b\nendstream" % (len(stream), stream))
    content, table = bytearray(b"%PDF-1.4\n"), bytearray(b"0000000000 65535 f \n")
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(content)
        content += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    size = len(objects) + 1
    trailer = b"trailer<</Size %d/Root 1 0 R%b>>" % (size, LOCK if locked else b"")
    return bytes(
        content + b"xref\n0 %d\n%b%b\nstartxref\n%d\n%%%%EOF" % (size, table, trailer, len(content))
    )


def docx_of(text):
    """The labelled lines stand in tables, as some courts set them."""
    document, saved = docx.Document(), BytesIO()
    document.sections[0].header.paragraphs[0].text = "머리말 징역 9년∼12년"
    for line in text.splitlines():
        if line.strip().startswith("["):
            label, _, rest = line.partition("]")
            cells = document.add_table(1, 2).rows[0].cells
            cells[0].text, cells[1].text = f"{label}]", rest
        else:
            document.add_paragraph(line)
    document.save(saved)
    return saved.getvalue()


def hangul_document(text):
    document = HwpxDocument.new()
    for line in text.splitlines():
        document.add_paragraph(line)
    return document


def hwpx_of(text):
    return hangul_document(text).to_bytes()


def hwp_of(text, folder):
    hangul_document(text).save_to_path(folder / "judgment.hwp")
    return (folder / "judgment.hwp").read_bytes()
