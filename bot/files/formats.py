"""Which reader a file needs. Each reader's library is imported only when it is needed."""

import re

from bot.files.encodings import prose_of
from bot.files.limits import LARGEST_FILE_BYTES, MEGABYTE, check_length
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
