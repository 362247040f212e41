"""Reading data/words/. Any fault stops the load and names the file."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, PlainValidator

from engine.basics import LawDataError
from engine.law import DATA_FOLDER, Document, law, reading, require

WORDS_FOLDER = DATA_FOLDER / "words"

_SHORTHAND = {"……": ".{0,45}?", "…": ".{0,15}?", "*": "[a-z]{0,10}", " ": "[ ]?", "_": "[ ]"}
_SHORTHANDS = re.compile(r"\[[^\]]*\]|\\.|……|[…* _]")
_PART = re.compile(r"<([a-z_]+)>")
# Every repeat has a bound, so that matching takes time in proportion to the text.
_UNBOUNDED = re.compile(r"(?<!\\)\+|,\}")
_NOT_INSIDE_A_WORD = "(?!(?<=[a-z])[a-z])"

_File = TypeVar("_File", bound=BaseModel)


def _compiled(lines: Any) -> re.Pattern[str]:
    source = _PART.sub(lambda match: _part(match[1]), _either(lines))
    source = _SHORTHANDS.sub(lambda match: _SHORTHAND.get(match[0], match[0]), source)
    try:
        return re.compile(
            _NOT_INSIDE_A_WORD + unicodedata.normalize("NFKC", source) + _NOT_INSIDE_A_WORD
        )
    except re.error as error:
        raise ValueError(f"not a pattern: {error}") from None


# A list of patterns, of which any one may match. docs/reading.md gives the notation.
Words = Annotated[re.Pattern[str], PlainValidator(_compiled)]

# One pattern, where each line of a list counts by itself.
Line = Annotated[re.Pattern[str], PlainValidator(lambda line: _compiled([line]))]


def _either(lines: Any) -> str:
    if not (isinstance(lines, list) and lines and all(isinstance(line, str) for line in lines)):
        raise ValueError("must be a list of patterns")
    if "" in lines:
        raise ValueError("a pattern is empty")
    if unbounded := [line for line in lines if _UNBOUNDED.search(line)]:
        raise ValueError(f"a repeat needs a bound: {unbounded[0]}")
    # No group is ever read back, so plain brackets can stand for groups that capture nothing.
    return "(?:" + re.sub(r"(?<!\\)\((?!\?)", "(?:", "|".join(lines)) + ")"


def _part(name: str) -> str:
    parts = _parts(WORDS_FOLDER / "parts.toml")
    require([name], parts, "part")
    return parts[name]


@cache
def _parts(path: Path) -> dict[str, str]:
    with reading(path) as document:
        return {name: _either(lines) for name, lines in document.items()}


def word_file(name: str, shape: type[_File]) -> _File:
    """The shared file, with what each guideline's own file of that name adds to it."""
    paths = [WORDS_FOLDER / f"{name}.toml"]
    paths += (path for home in law().homes.values() for path in home.glob(f"words/{name}.toml"))
    whole: Document = {}
    for path in paths:
        with reading(path) as document:
            whole = _extended(whole, document)
    try:
        return shape.model_validate(whole)
    except ValueError as error:
        raise LawDataError(f"{', '.join(map(str, paths))}: {error}") from error


def _extended(base: Any, more: Any) -> Any:
    if isinstance(base, dict) and isinstance(more, dict):
        return base | {
            key: _extended(base[key], each) if key in base else each for key, each in more.items()
        }
    if isinstance(base, list) and isinstance(more, list):
        return base + more
    raise ValueError(f"{more!r} would replace {base!r}; a guideline's words can only add")
