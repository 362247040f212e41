"""One page's lines, the right way up, without its watermark and with its footnotes set apart."""

import ctypes
import math
import re
from contextlib import closing
from statistics import median_low
from typing import NamedTuple

import pypdfium2  # type: ignore[import-untyped]
from pypdfium2 import raw

_LINE = re.compile(r"\S[^\r\n]*")
_NOTE_MARK = re.compile(r"\d{1,3}\)")
# Against the size of the body's letters.
_LARGEST_MARK, _SMALLEST_WATERMARK = 0.8, 2.6
_PALEST_INK = 170
_SAMPLES = 9


class Line(NamedTuple):
    text: str
    # Its height on the page, from 0 at the foot to 1 at the head.
    level: float
    is_note: bool = False


class _Letter(NamedTuple):
    degrees: int
    size: float
    level: float
    is_pale: bool


class _Letters:
    def __init__(self, page: pypdfium2.PdfPage, text_page: pypdfium2.PdfTextPage) -> None:
        self.text: str = text_page.get_text_range()
        self._handle, self._box = text_page, page.get_mediabox()
        # PDFium counts in UTF-16, where a letter above U+FFFF takes two places.
        self._wide = [found.start() for found in re.finditer("[^\0-\uffff]", self.text)]

    def at(self, place: int) -> _Letter:
        place += sum(each < place for each in self._wide)
        index = raw.FPDFText_GetCharIndexFromTextIndex(self._handle, place)
        box, ink = raw.FS_RECTF(), [ctypes.c_uint() for _ in "rgba"]
        raw.FPDFText_GetLooseCharBox(self._handle, index, box)
        inked = raw.FPDFText_GetFillColor(self._handle, index, *ink)
        *colour, opacity = (each.value for each in ink)
        degrees = round(math.degrees(max(raw.FPDFText_GetCharAngle(self._handle, index), 0))) % 360
        left, bottom, right, top = self._box
        if degrees % 180 == 90:
            size, level = box.right - box.left, (box.left - left) / max(right - left, 1)
        else:
            size, level = box.top - box.bottom, (box.bottom - bottom) / max(top - bottom, 1)
        is_pale = bool(inked) and (min(colour) > _PALEST_INK or 0 < opacity < 128)
        return _Letter(degrees, abs(size), level, is_pale)

    def usual(self) -> _Letter:
        """The body's letter, judged by a few from across the page."""
        places = [found.start() for found in re.finditer(r"[가-힣]", self.text)] or [0]
        letters = [self.at(place) for place in places[:: max(len(places) // _SAMPLES, 1)]]
        return _Letter(*map(median_low, zip(*letters, strict=True)))


def lines_of(page: pypdfium2.PdfPage) -> list[Line]:
    with closing(page.get_textpage()) as text_page:
        letters = _Letters(page, text_page)
        if not letters.text.strip():
            return []
        usual = letters.usual()
        # PDFium orders lines as the page is shown, so one that is shown sideways is turned first.
        upright = -round(usual.degrees / 90) * 90 % 360
        if page.get_rotation() == upright:
            return _lines(letters, usual)
    page.set_rotation(upright)
    with closing(page.get_textpage()) as text_page:
        return _lines(_Letters(page, text_page), usual)


def _lines(letters: _Letters, usual: _Letter) -> list[Line]:
    lines: list[Line] = []
    marked: dict[str, int] = {}
    for found in _LINE.finditer(letters.text):
        start, end = found.start(), found.start() + len(found[0].rstrip())
        first, places = letters.at(start), range(start, end)
        left_out: set[int] = set()
        if _is_watermark(first, usual) or _is_watermark(letters.at(end - 1), usual):
            left_out = {place for place in places if _is_watermark(letters.at(place), usual)}
        for mark in _NOTE_MARK.finditer(letters.text, start, end):
            is_small = letters.at(mark.start()).size < usual.size * _LARGEST_MARK
            if is_small and not (mark[0] in marked and mark.start() == start):
                left_out.update(range(*mark.span()))
                marked[mark[0]] = len(lines)
        text = (
            "".join(letters.text[at] for at in places if at not in left_out)
            if left_out
            else found[0]
        )
        # PDFium marks a hyphen at the end of a line, which here is a range's dash.
        if text := text.strip().replace("\ufffe", "-").replace("\x02", "-"):
            lines.append(Line(text, first.level))
    return _with_notes_apart(lines, marked)


def _is_watermark(letter: _Letter, usual: _Letter) -> bool:
    # Italics lean by less than a watermark does.
    is_aslant = 20 < (letter.degrees - usual.degrees) % 360 < 340
    is_faint = letter.is_pale and not usual.is_pale
    return is_aslant or is_faint or letter.size > usual.size * _SMALLEST_WATERMARK > 0


def _with_notes_apart(lines: list[Line], marked: dict[str, int]) -> list[Line]:
    """The footnotes run from the last line that opens with the page's first mark to its end."""
    if not marked:
        return lines
    mark, line_marked = next(iter(marked.items()))
    opening = [at for at, line in enumerate(lines) if line.text.startswith(mark)]
    if not opening or opening[-1] < line_marked:
        return lines
    return [line._replace(is_note=at >= opening[-1]) for at, line in enumerate(lines)]
