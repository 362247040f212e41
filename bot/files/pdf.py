"""A PDF's text, without its running heads and page numbers. Its line breaks stay."""

import ctypes
import os
import re
import threading
from collections import Counter
from contextlib import closing
from functools import cache
from typing import NamedTuple

import pypdfium2  # type: ignore[import-untyped]
from pylopdf_fonts_ko import sans_path
from pypdfium2 import raw

from bot.files.limits import MOST_PAGES, check_length
from engine.basics import InputError

# PDFium cannot be used from two threads at once.
_PDFIUM = threading.Lock()
_LINE = re.compile(r"\S[^\r\n]*")
_DIGITS = re.compile(r"\d+")
_PAGE_NUMBER = re.compile(
    r"[-–(\[ ]*(?:page|페이지)? ?\d+(?: ?(?:/|of) ?\d+)? ?[쪽면]?[-–)\] ]*", re.I
)
# A step of the calculation is never a running head, even if it opens two pages.
_CALCULATION = re.compile("영역|유형|인자|요소|범위|징역|^없음|^.{0,4}피고인 ?\\w{1,3}\\]?$")
_HANGUL = re.compile("[가-힣\u1100-\u11ff]")
_MARGIN = 0.12
_OUTER_LINES = 4
_FEWEST_LETTERS = 10


class _Line(NamedTuple):
    text: str
    # For a line in the top or bottom margin: its height, and its text without its numbers.
    in_margin: tuple[int, str] | None


def pdf_text(content: bytes) -> str:
    try:
        with _PDFIUM:
            _use_bundled_fonts()
            with closing(pypdfium2.PdfDocument(content)) as document:
                pages = _pages(document)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise InputError("document_locked") from None
        raise InputError("document_damaged", format="PDF") from None
    seen = Counter(key for page in pages for key in {line.in_margin for line in page} if key)
    # A third, since heads may differ on odd and even pages and be missing from the first.
    running = {key for key, times in seen.items() if times >= max(2, len(pages) // 3)}
    text = "\n".join(
        line.text
        for page in pages
        for line in page
        if not line.in_margin
        or not (line.in_margin in running or _PAGE_NUMBER.fullmatch(line.text))
    )
    if len(_HANGUL.findall(text)) < _FEWEST_LETTERS:
        raise InputError("document_scan" if len(text) < 100 * len(pages) else "document_not_korean")
    return text


@cache
def _use_bundled_fonts() -> object:
    """PDFium measures a font that is not embedded by an installed one, and drops a lone letter
    that it cannot measure. So it is restarted to see our fonts, and none of the system's.
    """
    folders = (ctypes.c_char_p * 2)(os.fsencode(sans_path().parent), None)
    config = raw.FPDF_LIBRARY_CONFIG(version=2)
    config.m_pUserFontPaths = ctypes.cast(folders, type(config.m_pUserFontPaths))
    raw.FPDF_DestroyLibrary()
    raw.FPDF_InitLibraryWithConfig(config)
    # The cache keeps the paths alive for as long as PDFium may read them.
    return folders


def _pages(document: pypdfium2.PdfDocument) -> list[list[_Line]]:
    if len(document) > MOST_PAGES:
        raise InputError("document_too_many_pages", limit=MOST_PAGES)
    pages, length = [], 0
    for index in range(len(document)):
        with closing(document[index]) as page, closing(page.get_textpage()) as letters:
            length += letters.count_chars()
            check_length(length)
            pages.append(_lines(letters, page.get_height()))
    return pages


def _lines(letters: pypdfium2.PdfTextPage, height: float) -> list[_Line]:
    found = list(_LINE.finditer(letters.get_text_range()))
    lines = []
    for number, line in enumerate(found):
        # PDFium marks a hyphen at the end of a line, which here is a range's dash.
        text, key = line[0].strip().replace("\ufffe", "-").replace("\x02", "-"), None
        outer = min(number, len(found) - 1 - number) < _OUTER_LINES
        if outer and line.start() < letters.count_chars() and not _CALCULATION.search(text):
            level = letters.get_charbox(line.start(), loose=True)[1] / max(height, 1)
            if not _MARGIN < level < 1 - _MARGIN:
                key = round(level * 100), _DIGITS.sub("0", text)
        lines.append(_Line(text, key))
    return lines
