"""The files themselves: each is read back, and checked for what its program needs."""

import json
from functools import cache
from io import BytesIO
from zipfile import ZIP_STORED, ZipFile

import docx
import pytest
from click.testing import CliRunner
from hwpx import HwpxDocument, validate_editor_open_safety, validate_package
from hwpx.tools.id_integrity import check_id_integrity
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from PIL import Image

from bot.cli.assess import assess_command
from bot.documents.blocks import Grid
from bot.documents.worksheet import worksheet
from engine import assess
from tests.documents import cases
from tests.documents.readers import made, read_docx, read_hwpx
from tests.support import strategies

HP = "{http://www.hancom.co.kr/hwpml/2011/paragraph}"
HC = "{http://www.hancom.co.kr/hwpml/2011/core}"
READERS = {"docx": read_docx, "hwpx": read_hwpx}
ANNEXES_ON_NEW_PAGES = ["붙임 1. 대상 범죄와 계산 결과", "붙임 5. 양형인자", "붙임 6. 집행유예"]


def described(case, lang):
    return [
        [[column.heading for column in block.columns], *([c.text for c in r] for r in block.rows)]
        if isinstance(block, Grid)
        else block.text
        for block in worksheet(assess(case), lang, True, None, None)
        if isinstance(block, Grid) or block.text
    ]


@cache
def issues_of_a_blank():
    """The library's own blank document draws one warning, about its manifest."""
    return validate_package(HwpxDocument.new().to_bytes()).issues


def assert_valid_hwpx(content):
    safety = validate_editor_open_safety(content)
    assert safety.ok
    assert not safety.validate_document.issues
    assert safety.validate_package.issues == issues_of_a_blank()
    assert check_id_integrity(HwpxDocument.open(content)).ok


@pytest.mark.parametrize("kind", READERS)
@pytest.mark.parametrize(("name", "lang"), [("five", "ko"), ("span", "en"), ("minor", "ko")])
def test_each_format_holds_the_whole_description(kind, name, lang):
    content = made(kind, cases.ALL[name], lang)
    assert READERS[kind](content) == described(cases.ALL[name], lang)
    if kind == "hwpx":
        assert_valid_hwpx(content)


# To shrink a failure would make hundreds of documents.
@settings(max_examples=5, deadline=None, derandomize=True, phases=[Phase.generate])
@given(strategies.cases, st.sampled_from(["ko", "en"]))
def test_both_formats_say_the_same_of_any_case(case, lang):
    content = made("hwpx", case, lang)
    assert_valid_hwpx(content)
    assert read_hwpx(content) == read_docx(made("docx", case, lang))


@pytest.mark.parametrize("kind", READERS)
def test_a_name_stays_text(kind):
    name = '</hp:t><w:br/>&amp; {n} "=1+1" ]]>'
    found = READERS[kind](made(kind, cases.case(cases.MANIPULATION, cases.other(name, "1년~2년"))))
    assert f"나. 제2범죄({name})" in found
    assert name in next(each for each in found if isinstance(each, list))[2]


def test_docx_has_its_pages_headings_and_chart():
    document = docx.Document(BytesIO(made("docx", cases.ONE)))
    breaks = [p for p in document.paragraphs if p.paragraph_format.page_break_before]
    assert [(p.text, p.style.name) for p in breaks] == [
        (t, "Heading 2") for t in ANNEXES_ON_NEW_PAGES
    ]
    assert document.sections[0].footer._element.xpath(".//w:fldSimple/@w:instr") == ["PAGE"]
    assert len(document.inline_shapes) == 1
    assert len(document.tables) == 5
    for table in document.tables:
        repeated = [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows]
        assert repeated == [True] + [False] * (len(repeated) - 1)


@pytest.fixture(scope="module")
def hwpx():
    return made("hwpx", cases.ONE)


def test_hwpx_has_its_pages_and_one_page_number(hwpx):
    document = HwpxDocument.open(hwpx)
    breaks = [p.text for p in document.paragraphs if p.element.get("pageBreak") == "1"]
    assert breaks == ANNEXES_ON_NEW_PAGES
    (number,) = document.sections[0].element.iter(f"{HP}pageNum")
    assert number in document.paragraphs[0].element.findall(f"{HP}run/{HP}ctrl/*")
    # A stored line layout would make 한글 draw the new text where the blank's line was.
    assert not [*document.sections[0].element.iter(f"{HP}linesegarray")]


def test_hwpx_is_set_in_one_face(hwpx):
    document = HwpxDocument.open(hwpx)
    shapes = {run.get("charPrIDRef") for run in document.sections[0].element.iter(f"{HP}run")}
    assert {document.styles.font_face(shape) for shape in shapes} == {"함초롬바탕"}


def test_hwpx_tables_fit_the_page_and_run_on_under_their_headings(hwpx):
    document = HwpxDocument.open(hwpx)
    page = next(document.sections[0].element.iter(f"{HP}pagePr"))
    margins = page.find(f"{HP}margin")
    room = int(page.get("width")) - int(margins.get("left")) - int(margins.get("right"))
    tables = [table for paragraph in document.paragraphs for table in paragraph.tables]
    assert len(tables) == 5
    for table in tables:
        assert not table.treat_as_char
        assert (table.element.get("pageBreak"), table.element.get("repeatHeader")) == ("CELL", "1")
        assert {cell.element.get("header") for cell in table.rows[0].cells} == {"1"}
        assert {cell.element.get("header") for cell in table.rows[1].cells} == {"0"}
        for row in table.get_cell_map():
            assert room - 10 <= sum(place.cell.width for place in row) <= room


def test_hwpx_holds_the_chart_and_nothing_of_its_template(hwpx):
    archive, document = ZipFile(BytesIO(hwpx)), HwpxDocument.open(hwpx)
    first = archive.infolist()[0]
    assert (first.filename, first.compress_type) == ("mimetype", ZIP_STORED)
    (image,) = document.sections[0].element.iter(f"{HC}img")
    stored = archive.read(f"BinData/{image.get('binaryItemIDRef')}.png")
    assert stored == made("chart", cases.ONE)
    size, (width, height) = image.getparent().find(f"{HP}sz"), Image.open(BytesIO(stored)).size
    assert int(size.get("width")) / int(size.get("height")) == pytest.approx(width / height, 0.01)
    assert b"fixture" not in archive.read("Contents/content.hpf")


@pytest.mark.parametrize(
    ("name", "read"),
    [
        ("sheet.HWPX", read_hwpx),
        ("sheet.docx", read_docx),
        ("sheet", read_docx),
        ("sheet.txt", lambda content: content.decode().splitlines()),
    ],
)
def test_the_files_ending_picks_the_format(tmp_path, name, read):
    arguments = ["-", "--lang", "ko", "--worksheet", str(tmp_path / name)]
    assert CliRunner().invoke(assess_command, arguments, json.dumps(cases.ONE)).exit_code == 0
    assert "[권고영역 및 권고형의 범위] 가중영역, 징역 4년∼7년" in read(
        (tmp_path / name).read_bytes()
    )
