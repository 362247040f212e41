"""The live text of a DOCX or an HWPX: tables cell by cell, and nothing that is struck out."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from bot.files.footnotes import Piece

_DOCX_BODY = re.compile(r"word/document\d*\.xml")
# A text box stands a second time in `Fallback`, and moved text a first time in `moveFrom`.
_DOCX_DEAD = ("Fallback", "moveFrom", "del", "pPr")
_DOCX_MARKS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "-"}
_HWPX_DEAD = ("header", "footer", "hiddenComment")
_HWPX_MARKS = {"lineBreak": "\n", "tab": " ", "fwSpace": " ", "nbSpace": " ", "hyphen": "-"}


def _name(element: Element) -> str:
    """Without its namespace, which a strict DOCX spells otherwise. A comment has none."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _id(element: Element) -> str | None:
    return next((value for key, value in element.items() if key.endswith("}id")), None)


def docx_pieces(package: ZipFile) -> Iterator[Piece]:
    # Only the parts with text are opened, so a broken link to any other does no harm.
    from docx.oxml.parser import parse_xml

    names = package.namelist()
    notes: dict[str | None, str] = {}
    if "word/footnotes.xml" in names:
        for note in parse_xml(package.read("word/footnotes.xml")):
            notes[_id(note)] = "".join(piece.text for piece in _docx_walk(note, {}, []))
    (body,) = filter(_DOCX_BODY.fullmatch, names)
    return _docx_walk(parse_xml(package.read(body)), notes, [])


def _docx_walk(parent: Element, notes: dict[str | None, str], due: list[Piece]) -> Iterator[Piece]:
    """A paragraph's footnotes are `due` at its end."""
    for child in parent:
        name = _name(child)
        if name == "t":
            yield Piece(child.text or "")
        elif name in _DOCX_MARKS:
            yield Piece(_DOCX_MARKS[name])
        elif name == "footnoteReference":
            due.append(Piece(notes.get(_id(child), ""), is_note=True))
        elif name == "p":
            yield Piece("\n")
            yield from _docx_walk(child, notes, due)
            yield from due
            due.clear()
        elif name not in _DOCX_DEAD:
            yield from _docx_walk(child, notes, due)


def hwpx_pieces(package: ZipFile) -> Iterator[Piece]:
    from hwpx import TextExtractor

    # The extractor's own walk takes quadratic time, so it only opens the sections.
    for section in TextExtractor(package).iter_sections():
        yield from _HwpxWalk().pieces(section.element)


class _HwpxWalk:
    def __init__(self) -> None:
        # A tracked deletion can run over several paragraphs.
        self._deleting = False
        self._due: list[Piece] = []

    def pieces(self, parent: Element) -> Iterator[Piece]:
        for child in parent:
            name = _name(child)
            if name == "t":
                yield Piece("".join(self._live_text(child)))
            elif name in ("footNote", "endNote") and not self._deleting:
                note = "".join(piece.text for piece in _HwpxWalk().pieces(child))
                self._due.append(Piece(note, is_note=True))
            elif name == "p":
                yield Piece("\n")
                yield from self.pieces(child)
                yield from self._due
                self._due = []
            elif name in _HWPX_MARKS:
                yield Piece(_HWPX_MARKS[name])
            elif name not in _HWPX_DEAD:
                yield from self.pieces(child)

    def _live_text(self, run: Element) -> Iterator[str]:
        if not self._deleting:
            yield run.text or ""
        for mark in run:
            name = _name(mark)
            if name in ("deleteBegin", "deleteEnd"):
                self._deleting = name == "deleteBegin"
            if not self._deleting:
                yield _HWPX_MARKS.get(name, "") + (mark.tail or "")
