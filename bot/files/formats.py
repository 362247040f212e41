"""Which reader a file needs. Each reader's library is imported only when it is needed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bot.files.encodings import prose_of
from bot.files.limits import FEWEST_LETTERS, LARGEST_FILE_BYTES, MEGABYTE, Progress, check_length
from engine.basics import InputError

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_IMAGE = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|....ftyp(?:hei|mif)", re.S
)
_MARKUP = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*(?:\{\\rtf|<!doctype html|<html|<\?xml)|HWP Document File", re.I
)
_HEAD = 1024


class Paper(NamedTuple):
    text: str
    # Of a scan or of photos: how many pages were read, and how many there are.
    pages_read: int = 0
    pages: int = 0

    @property
    def is_recognised(self) -> bool:
        return self.pages > 0


def paper_of(files: Sequence[bytes], progress: Progress | None = None) -> Paper:
    """One file, or several as the pages of one paper. Pictures are read, where that is set up."""
    if len(files) > 1 and not all(_IMAGE.match(each) for each in files):
        papers = [paper_of([each], progress) for each in files]
        text = "\n".join(each.text for each in papers)
        check_length(len(text))
        return Paper(
            text, sum(each.pages_read for each in papers), sum(each.pages for each in papers)
        )
    try:
        return Paper(text_of(files[0]))
    except InputError as error:
        if error.code != "document_scan":
            raise
    paper = _recognised(files, progress)
    if len(re.findall("[가-힣]", paper.text)) < FEWEST_LETTERS:
        raise InputError("picture_without_text")
    return paper


def _recognised(files: Sequence[bytes], progress: Progress | None) -> Paper:
    from bot.files.pdf import scanned_text
    from bot.files.scans import opened, text_of_pages

    if not _IMAGE.match(files[0]):
        return Paper(*scanned_text(files[0], progress))
    return Paper(*text_of_pages(len(files), lambda at: opened(files[at]), progress), len(files))


def text_of(content: bytes) -> str:
    """Raises InputError, naming the cause, for a file whose text cannot be had."""
    if len(content) > LARGEST_FILE_BYTES:
        raise InputError("document_too_large", limit=LARGEST_FILE_BYTES // MEGABYTE)
    text = _read(content)
    check_length(len(text))
    if not text.strip("\ufeff \t\r\n"):
        raise InputError("document_empty")
    return text


def _read(content: bytes) -> str:
    head = content[:_HEAD]
    if head.startswith(_ZIP):
        from bot.files.word_processors import package_text

        return package_text(content)
    if head.startswith(_COMPOUND):
        from bot.files.word_processors import compound_text

        return compound_text(content)
    if b"%PDF-" in head:
        from bot.files.pdf import pdf_text

        return pdf_text(content)
    if _IMAGE.match(head):
        raise InputError("document_scan")
    if _MARKUP.match(head):
        raise InputError("document_format")
    return prose_of(content)
