"""Errors that name their cause, in either language."""

from typing import Any, Self

from engine.basics.text import Lang, printable
from engine.basics.wording import phrase

_LONGEST_QUOTE = 60


class InputError(ValueError):
    """Input that cannot be used. `code` is stable; `field` is its place in the case, if known."""

    def __init__(self, code: str, /, **values: Any) -> None:
        super().__init__(code)
        self.code = code
        self.values = values
        self.field = ""

    def at(self, field: str) -> Self:
        self.field = field
        return self

    def cause(self, lang: Lang = "ko") -> str:
        return phrase(f"errors.{self.code}", **self.values).text(lang)

    def text(self, lang: Lang = "ko") -> str:
        return f"{self.field}: {self.cause(lang)}" if self.field else self.cause(lang)

    def __str__(self) -> str:
        return self.text("en")


class LawDataError(Exception):
    """A file under data/ is malformed. The message names it."""


def quoted(typed: object) -> str:
    """Input cut to a length that an error message can carry."""
    text = str(typed)
    return printable(text[:_LONGEST_QUOTE]) + ("…" if len(text) > _LONGEST_QUOTE else "")
