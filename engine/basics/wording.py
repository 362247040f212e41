"""Structured values become sentences here, after the calculation."""

import tomllib
from collections.abc import Mapping
from datetime import date
from functools import cache, cached_property
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple

from engine.basics.text import Lang, Text, date_text, exact_won_text, term_text, won_text

_SPELLERS = {"term": term_text, "won": won_text, "exact": exact_won_text}
_SEPARATORS = {"plus": " + ", "semicolons": "; ", "slashes": " / "}
_NOTHING = Text("없음", "none")


class Phrase(NamedTuple):
    """A template and its values, not yet in any one language."""

    template: Text
    values: Mapping[str, Any]

    def text(self, lang: Lang) -> str:
        return "".join(
            literal if field is None else literal + worded(self.values[field], lang, spec or "")
            for literal, field, spec, _ in _pieces(self.template.text(lang))
        )


@cache
def _pieces(template: str) -> tuple[tuple[str, str | None, str | None, str | None], ...]:
    return tuple(Formatter().parse(template))


def worded(value: Any, lang: Lang, spec: str = "") -> str:
    """One value as text. `spec` names a unit, a list's separator, or both, as in `won,plus`."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        unit, _, last = spec.rpartition(",")
        separator = _SEPARATORS.get(last, ", ")
        return separator.join(worded(item, lang, unit or last) for item in value or [_NOTHING])
    if isinstance(value, int) and spec in _SPELLERS:
        return _SPELLERS[spec](value, lang)
    if isinstance(value, date):
        return date_text(value, lang)
    if hasattr(value, "text"):
        return str(value.text(lang))
    return f"{value:,}" if spec == "number" else str(value)


class Catalogue:
    """The templates in a folder of TOML files, keyed `file.name` and read on first use.

    A long file can be split: `errors.files.toml` adds to the keys of `errors.toml`.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @cached_property
    def templates(self) -> dict[str, Text]:
        return {
            f"{path.name.partition('.')[0]}.{name}": Text(**template)
            for path in sorted(self._folder.glob("*.toml"))
            for name, template in tomllib.loads(path.read_text(encoding="utf-8")).items()
        }

    def __call__(self, key: str, /, **values: Any) -> Phrase:
        return Phrase(self.templates[key], values)


phrase = Catalogue(Path(__file__).with_name("phrases"))
