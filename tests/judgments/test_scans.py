"""Scans and photos. Without Tesseract these skip, unless REQUIRE_TESSERACT is set."""

import json
import os
from io import BytesIO

import pytest
from click.testing import CliRunner
from PIL import Image, ImageDraw, ImageFont
from pylopdf_fonts_ko import sans_path

from bot.cli import main
from bot.files import paper_of, scans
from engine import InputError
from engine.checking import check_judgment

needs_tesseract = pytest.mark.skipif(
    not (scans.can_read_pictures() or os.environ.get("REQUIRE_TESSERACT")), reason="no Tesseract"
)
HEADING = "양형의 이유\n1. 법률상 처단형의 범위: 징역 1개월~10년\n2. 양형기준에 따른 권고형의 범위"
ENTRY = "[유형의 결정] 사기범죄 > 일반사기 > [제2유형] 1억 원 이상, 5억 원 미만\n[특별양형인자] 없음\n[권고영역 및 권고형의 범위] 기본영역, 징역 1년~{}년"


def picture(text, form="PNG"):
    page = Image.new("L", (1280, 60 + 48 * len(text.splitlines())), "white")
    font = ImageFont.truetype(sans_path(), 28)
    ImageDraw.Draw(page).multiline_text((40, 30), text, font=font, fill="black", spacing=18)
    content = BytesIO()
    page.save(content, form)
    return content.getvalue()


@needs_tesseract
@pytest.mark.parametrize("form", ["JPEG", "PDF"])
def test_a_scan_gives_the_ranges_of_its_text(form):
    paper = paper_of([picture(f"{HEADING}\n{ENTRY.format(4)}", form)])
    (found,) = check_judgment(paper.text).defendants
    assert (paper.is_recognised, found.verdict, found.entries[0].printed[:2]) == (
        True,
        "agrees",
        (360, 1440),
    )


@needs_tesseract
def test_an_album_is_one_paper_and_its_difference_waits_to_be_confirmed(chat):
    chat.send("upload", "", picture(HEADING), further=(picture(ENTRY.format(5)),))
    assert "2쪽을 읽었습니다" in chat.text
    assert "잘못 읽은 것일 수" in chat.text
    assert "1년∼4년" in chat.tap("숫자가 맞아요").text


@needs_tesseract
def test_the_command_claims_no_difference_from_a_picture():
    run = CliRunner().invoke(main, ["check", "-", "--json"], input=picture(ENTRY.format(5)))
    result = json.loads(run.stdout)
    assert (run.exit_code, result["recognised"]) == (0, True)
    assert [each["kind"] for each in result["defendants"][0]["findings"]] == ["unchecked"]


def test_without_tesseract_the_bot_says_so(chat, monkeypatch):
    monkeypatch.setattr(scans, "can_read_pictures", lambda: False)
    assert "그림 속 글자를 읽는 기능이" in chat.upload(picture(HEADING)).text


def test_of_a_long_judgment_the_opening_and_the_reasons_are_read(monkeypatch):
    pages = {0: "주 문", 92: "법령의 적용", 94: "양형의 이유"}
    monkeypatch.setattr(scans, "can_read_pictures", lambda: True)
    monkeypatch.setattr(scans, "_recognised", lambda index: pages.get(index, f"{index}쪽"))
    told = []
    text, read = scans.text_of_pages(100, lambda index: index, lambda *at: told.append(at))
    assert text.splitlines()[:5] == ["주 문", "1쪽", "2쪽", "법령의 적용", "93쪽"]
    assert (read, told[-1]) == (11, (11, 20))


def test_a_picture_that_would_fill_the_memory_is_refused():
    content = BytesIO()
    Image.new("1", (9_000, 9_000)).save(content, "PNG")
    with pytest.raises(InputError, match="megapixels"):
        scans.opened(content.getvalue())
