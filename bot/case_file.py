"""Cases from a file, however it was saved: one object, an array, or one object a line."""

import json
import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from bot.files import decoded
from engine import Case, InputError
from engine.basics import quoted
from engine.case import check_not_future

_BLANK = re.compile(r"[\s\ufeff\x1a]*")
_NEXT_CASE = re.compile(r"\n\ufeff?(?=\{)")


class _Object(dict[str, Any]):
    """A JSON object that remembers a repeated key, so that only its own case fails."""

    repeated: str | None = None


def read_cases(content: bytes, today: date) -> Iterator[Case | InputError]:
    """Each case in order, or the error that stands in its place."""
    for document in _documents(content):
        try:
            yield document if isinstance(document, InputError) else _case(document, today)
        except InputError as error:
            yield error


def read_one_case(content: bytes, today: date) -> Case:
    cases = list(read_cases(content, today))
    if isinstance(cases[0], InputError):
        raise cases[0]
    if len(cases) > 1:
        raise InputError("file_several_cases", n=len(cases))
    return cases[0]


def _case(document: Any, today: date) -> Case:
    if repeated := getattr(document, "repeated", None):
        raise InputError("file_duplicate_key", key=quoted(repeated))
    case = Case.from_json(document)
    check_not_future(case, today)
    return case


def _documents(content: bytes) -> Iterator[Any]:
    try:
        text = decoded(content).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeError:
        yield InputError("file_encoding")
        return
    # Decimal, because a float cannot hold every amount to the won.
    decoder = json.JSONDecoder(parse_float=Decimal, object_pairs_hook=_object)
    position, found = _skip_blank(text, 0), False
    while position < len(text):
        try:
            document, end = decoder.raw_decode(text, position)
        except (ValueError, RecursionError, ArithmeticError) as error:
            document, end = _syntax_error(error, text, position)
        for each in document if isinstance(document, list) else [document]:
            found = True
            yield each
        position = _skip_blank(text, end)
    if not found:
        yield InputError("file_empty")


def _syntax_error(error: Exception, text: str, start: int) -> tuple[InputError, int]:
    """The error, and where the next case starts. A broken array has no next case."""
    line_end = text.find("\n", start)
    first_line = text[start : line_end if line_end >= 0 else None].strip()
    following = None if text[start] == "[" else _NEXT_CASE.search(text, start)
    if first_line == "{" and following and text[: following.start()].rstrip()[-1] != "}":
        following = None
    end = following.end() if following else len(text)
    if not isinstance(error, json.JSONDecodeError):
        return InputError("file_too_complex"), end
    # A line that is cut short is noticed only on the next one.
    at = json.JSONDecodeError(
        error.msg, text, min(error.pos, start + len(text[start:end].rstrip()))
    )
    return InputError("file_json", line=at.lineno, column=at.colno, detail=error.msg), end


def _skip_blank(text: str, position: int) -> int:
    blank = _BLANK.match(text, position)
    return blank.end() if blank else position


def _object(pairs: list[tuple[str, Any]]) -> _Object:
    document = _Object()
    for key, value in pairs:
        inner = (getattr(v, "repeated", None) for v in (value if type(value) is list else [value]))
        repeated = key if key in document else next(filter(None, inner), None)
        document.repeated = document.repeated or repeated
        document[key] = value
    return document
