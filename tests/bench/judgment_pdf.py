"""A long judgment as a PDF: pages of made-up findings, and then the reasons for the sentence."""

import zlib

_LINES_A_PAGE = 30
_FINDING = "피고인은 {0}번째 거래에서 피해 회사의 자금 {0},000원을 업무상 보관하다가 임의로 썼다."
_OPENING = ["판 결", "주 문", "피고인을 징역 2년에 처한다.", "이 유", "범 죄 사 실"]
_REASONS = [
    "양형의 이유",
    "1. 법률상 처단형의 범위: 징역 1개월∼10년",
    "2. 양형기준에 따른 권고형의 범위",
    "[유형의 결정] 횡령·배임범죄 > [제2유형] 1억 원 이상, 5억 원 미만",
    "[특별양형인자] 없음",
    "[권고영역 및 권고형의 범위] 기본영역, 징역 1년∼3년",
    "3. 선고형의 결정: 징역 2년",
]
# In the reply, if it was read to its end.
CHECKED = "제2유형 · 기본영역: 1년∼3년 ✓"
# One of the standard Korean fonts, which a file need not embed.
_FONT = (
    b"<</Type/Font/Subtype/Type0/BaseFont/HYSMyeongJo-Medium/Encoding/UniKS-UCS2-H"
    b"/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/HYSMyeongJo-Medium"
    b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Korea1)/Supplement 1>>>>]>>"
)


def judgment_lines(pages):
    findings = pages * _LINES_A_PAGE - len(_OPENING) - len(_REASONS)
    return [*_OPENING, *map(_FINDING.format, range(1, findings + 1)), *_REASONS]


def judgment_pdf(pages):
    lines = judgment_lines(pages)
    kids = b" ".join(b"%d 0 R" % (4 + 2 * page) for page in range(pages))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, kids),
        _FONT,
    ]
    for page in range(pages):
        own = [*lines[page * _LINES_A_PAGE : (page + 1) * _LINES_A_PAGE], f"- {page + 1} -"]
        shown = "".join(f"<{line.encode('utf-16-be').hex()}> Tj T* " for line in own)
        stream = zlib.compress(f"BT /F1 9 Tf 24 TL 50 790 Td {shown}ET".encode())
        objects += [
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F1 3 0 R>>>>"
            b"/Contents %d 0 R>>" % (len(objects) + 2),
            b"<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream" % (len(stream), stream),
        ]
    return _assembled(objects)


def _assembled(objects):
    body, table = b"%PDF-1.4\n", b"0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(body)
        body += b"%d 0 obj\n%s\nendobj\n" % (number, content)
    size = len(objects) + 1
    ending = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, len(body))
    return body + b"xref\n0 %d\n" % size + table + ending
