"""A PDF's text, without its running heads and page numbers. Its line breaks stay."""

import ctypes
import os
import re
import threading
from collections import Counter
from contextlib import closing
from functools import cache
from typing import TYPE_CHECKING

import pypdfium2  # type: ignore[import-untyped]
from pylopdf_fonts_ko import sans_path
from pypdfium2 import raw

from bot.files.footnotes import Piece, joined
from bot.files.limits import FEWEST_LETTERS, MOST_PAGES, Progress, check_length
from bot.files.pdf_page import Line, lines_of
from engine.basics import InputError

if TYPE_CHECKING:
    from PIL.Image import Image

# PDFium cannot be used from two threads at once.
_PDFIUM = threading.Lock()
_DIGITS = re.compile(r"\d+")
_PAGE_NUMBER = re.compile(
    r"[-–(\[ ]*(?:page|페이지)? ?\d+(?: ?(?:/|of) ?\d+)? ?[쪽면]?[-–)\] ]*", re.I
)
# A step of the calculation is never a running head, even if it opens two pages.
_CALCULATION = re.compile("영역|유형|인자|요소|범위|징역|^없음|^.{0,4}피고인 ?\\w{1,3}\\]?$")
_HANGUL = re.compile("[가-힣\u1100-\u11ff]")
_MARGIN = 0.12
_OUTER_LINES = 4

# Of a line in the top or bottom margin: its height, and its text without its numbers.
_Place = tuple[int, str]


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
    margins = [_in_margins(page) for page in pages]
    seen = Counter(key for page in margins for key in set(page.values()))
    # A third, since heads may differ on odd and even pages and be missing from the first.
    running = {key for key, times in seen.items() if times >= max(2, len(pages) // 3)}
    text = joined(
        piece
        for page, own in zip(pages, margins, strict=True)
        for piece in _pieces(page, own, running)
    ).removesuffix("\n")
    if len(_HANGUL.findall(text)) < FEWEST_LETTERS:
        raise InputError("document_scan" if len(text) < 100 * len(pages) else "document_not_korean")
    return text


def scanned_text(content: bytes, progress: Progress | None) -> tuple[str, int, int]:
    """Of a PDF that `pdf_text` found to be pictures: its text, the pages read, and its pages."""
    from bot.files.scans import PAGE_PIXELS, text_of_pages

    def picture_of(index: int) -> "Image":
        with closing(document[index]) as page:
            scale = PAGE_PIXELS / max(*page.get_size(), 1)
            picture: Image = page.render(scale=scale, grayscale=True).to_pil()
            return picture

    with _PDFIUM, closing(pypdfium2.PdfDocument(content)) as document:
        return *text_of_pages(len(document), picture_of, progress), len(document)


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


def _pages(document: pypdfium2.PdfDocument) -> list[list[Line]]:
    if len(document) > MOST_PAGES:
        raise InputError("document_too_many_pages", limit=MOST_PAGES)
    pages, length = [], 0
    for index in range(len(document)):
        with closing(document[index]) as page:
            pages.append(lines_of(page))
        length += sum(len(line.text) for line in pages[-1])
        check_length(length)
    return pages


def _in_margins(page: list[Line]) -> dict[int, _Place]:
    return {
        at: (round(line.level * 100), _DIGITS.sub("0", line.text))
        for at, line in enumerate(page)
        if min(at, len(page) - 1 - at) < _OUTER_LINES
        and not _MARGIN < line.level < 1 - _MARGIN
        and not _CALCULATION.search(line.text)
    }


def _pieces(page: list[Line], margins: dict[int, _Place], running: set[_Place]) -> list[Piece]:
    kept = [
        line
        for at, line in enumerate(page)
        if at not in margins or not (margins[at] in running or _PAGE_NUMBER.fullmatch(line.text))
    ]
    body = "".join(f"{line.text}\n" for line in kept if not line.is_note)
    notes = "\n".join(line.text for line in kept if line.is_note)
    return [Piece(body), Piece(notes, is_note=True)] if notes else [Piece(body)]
