"""Every format gives the same check, and every file that cannot be read says why."""

import json
import zipfile
from io import BytesIO

import pytest
from click.testing import CliRunner

from bot.cli.check import check
from bot.files import LARGEST_FILE_BYTES, limits, pdf, text_of
from engine import InputError
from engine.checking import check_judgment
from tests.judgments.files import docx_of, hwp_of, hwpx_of, pdf_of
from tests.judgments.test_reading import READ, summary
from tests.judgments.texts import TODAY, WHOLE

ENCODINGS = ["utf-8", "utf-8-sig", "cp949", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


def zipped(parts):
    saved = BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return saved.getvalue()


def cause(content):
    with pytest.raises(InputError) as refusal:
        text_of(content)
    assert refusal.value.text("ko") != refusal.value.text("en")
    return refusal.value.code


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_text_in_each_encoding(encoding):
    assert summary(check_judgment(text_of(TODAY.encode(encoding)))) == READ[TODAY]


@pytest.mark.parametrize("width", [1, 7, 34])
def test_a_pdf_loses_no_letter_that_stands_alone_on_a_line(width):
    text = "권고영역 및 권고형의 범위는 기본영역이고 징역 일년에서 사년까지이다\n월"
    assert "".join(text_of(pdf_of(text, width, head="")).split()).startswith("".join(text.split()))


@pytest.mark.parametrize("text", [TODAY, WHOLE], ids=["section", "whole"])
def test_each_format(text, tmp_path):
    for content in (pdf_of(text), docx_of(text), hwpx_of(text), hwp_of(text, tmp_path)):
        checked = check_judgment(text_of(content))
        assert summary(checked) == READ[text]
        assert {each.verdict for each in checked.defendants} == {"agrees"}


def test_a_pdf_loses_its_running_heads_and_page_numbers_and_nothing_else():
    assert "".join(text_of(pdf_of(WHOLE)).split()) == "".join(WHOLE.split())


@pytest.mark.parametrize(
    ("code", "make"),
    [
        ("document_empty", lambda: b""),
        ("document_empty", lambda: docx_of("")),
        ("document_scan", lambda: pdf_of("", head="")),
        ("document_scan", lambda: b"\xff\xd8\xff\xe0 a photograph"),
        ("document_not_korean", lambda: pdf_of("only Latin letters " * 20, head="")),
        ("document_locked", lambda: pdf_of(TODAY, locked=True)),
        (
            "document_locked",
            lambda: zipped(
                {"Contents/section0.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}
            ),
        ),
        ("document_damaged", lambda: pdf_of(TODAY)[:60]),
        ("document_damaged", lambda: docx_of(TODAY)[:3000]),
        ("document_damaged", lambda: zipped({"Contents/section0.xml": "<cut"})),
        ("document_damaged", lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(100)),
        ("document_format", lambda: zipped({"xl/workbook.xml": ""})),
        ("document_format", lambda: b"{\\rtf1 text}"),
        ("document_format", lambda: bytes(range(256))),
        ("file_encoding", lambda: TODAY.encode()[1:] + b"\xff"),
        ("document_too_large", lambda: bytes(LARGEST_FILE_BYTES + 1)),
        ("document_too_long", lambda: b"a" * (limits.MOST_CHARACTERS + 1)),
        (
            "document_unpacks_too_large",
            lambda: zipped({"word/a": bytes(limits.LARGEST_UNPACKED_BYTES + 1)}),
        ),
    ],
)
def test_a_refusal_names_its_cause(code, make):
    assert cause(make()) == code


def test_a_locked_hwp(tmp_path):
    content = bytearray(hwp_of(TODAY, tmp_path))
    # The flags follow the 32-byte signature and the version; the second bit is the password.
    content[content.index(b"HWP Document File") + 36] |= 2
    assert cause(bytes(content)) == "document_locked"


def test_too_many_pages(monkeypatch):
    monkeypatch.setattr(pdf, "MOST_PAGES", 2)
    assert cause(pdf_of(WHOLE)) == "document_too_many_pages"


@pytest.mark.parametrize(
    ("text", "status", "verdict"),
    [
        (TODAY, 0, "agrees"),
        (TODAY.replace("2년∼5년", "2년∼4년"), 1, "differs"),
        ("메모", 0, "unchecked"),
    ],
    ids=["sound", "slip", "no judgment"],
)
def test_the_command_exits_by_its_verdict(text, status, verdict):
    run = CliRunner().invoke(check, ["-", "--json"], input=text.encode("cp949"))
    assert (run.exit_code, json.loads(run.stdout)["defendants"][0]["verdict"]) == (status, verdict)


def test_the_command_gives_an_unreadable_file_as_an_error(tmp_path):
    (tmp_path / "scan.pdf").write_bytes(pdf_of("", head=""))
    for name, words in (("scan.pdf", "picture"), ("missing.pdf", "cannot be opened")):
        run = CliRunner().invoke(check, [str(tmp_path / name), "--json", "--lang", "en"])
        assert run.exit_code == 2 and words in json.loads(run.stdout)["error"]


def test_the_command_prints_the_screen():
    run = CliRunner().invoke(
        check, ["-", "--lang", "ko"], input=TODAY.replace("3년 9개월", "4년").encode()
    )
    assert "• 일반사기 · 제1유형 · 가중영역: 1년∼4년 (다시 계산: 1년∼3년 9개월)" in run.stdout
    assert "• 선고형 4년: 권고 범위(3년∼7년 1개월 5일) 안" in run.stdout
