"""Whose side a story is told from."""

from functools import cache
from typing import Literal

from bot.understanding.words import Line, word_file
from engine.law import Strict

Role = Literal["accused", "victim"]
_CLEAR = 3


class _Signs(Strict):
    clear: tuple[Line, ...]
    slight: tuple[Line, ...]

    def weight(self, text: str) -> int:
        clear = sum(bool(line.search(text)) for line in self.clear)
        return _CLEAR * clear + sum(bool(line.search(text)) for line in self.slight)


class _Teller(Strict):
    accused: _Signs
    victim: _Signs


@cache
def _words() -> _Teller:
    return word_file("teller", _Teller)


def read_role(text: str) -> Role | None:
    """One slight sign does not make a victim, since most who ask are accused."""
    accused, victim = _words().accused.weight(text), _words().victim.weight(text)
    if victim > max(accused, 1):
        return "victim"
    return "accused" if accused > victim else None
