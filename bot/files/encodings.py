"""Text in the encodings that Korean computers save."""

import codecs
import json
import re
from contextlib import suppress

from engine.basics import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED = ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19]")
_KOREAN_OR_ASCII = re.compile(r"[가-힣 -~\s]")
_SAMPLE = 4_000


def decoded(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    if b"\0" in content[:4]:
        return content.decode(json.detect_encoding(content))
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("cp949")


def prose_of(content: bytes) -> str:
    """Unlike JSON, prose need not begin with ASCII, so unmarked UTF-16 is told by how it reads."""
    if b"\0" in content[:_SAMPLE]:
        for encoding in _UNMARKED:
            with suppress(UnicodeError):
                if _reads_as_korean(text := content.decode(encoding)):
                    return text
    try:
        text = decoded(content).rstrip("\0")
    except UnicodeError:
        binary = b"\0" in content[:_SAMPLE]
        raise InputError("document_format" if binary else "file_encoding") from None
    if len(_CONTROLS.findall(text[:_SAMPLE])) * 20 > len(text[:_SAMPLE]):
        raise InputError("document_format")
    return text


def _reads_as_korean(text: str) -> bool:
    sample = text[:_SAMPLE]
    return len(_KOREAN_OR_ASCII.findall(sample)) > 0.85 * len(sample)
