"""Plain meanings of the legal terms that a user meets."""

from functools import cache

from pydantic import RootModel

from bot.understanding.words import word_file
from engine.basics import Text, folded
from engine.law import Strict


class _Entry(Strict):
    names: tuple[str, ...]
    meaning: Text


class _Glossary(RootModel[dict[str, _Entry]]):
    pass


@cache
def _meanings() -> dict[str, Text]:
    entries = word_file("glossary", _Glossary).root.values()
    return {_key(name): entry.meaning for entry in entries for name in entry.names}


def glossary(term: str) -> Text | None:
    """The meaning of a term named in Korean or English, whatever its spacing or case."""
    key = _key(term)
    return _meanings().get(key) or _meanings().get(key.removesuffix("s").removesuffix("죄"))


def _key(name: str) -> str:
    bare = name.strip(" ?'\"‘’“”").lower().replace("-", " ")
    for article in ("a ", "an ", "the "):
        bare = bare.removeprefix(article)
    return folded(bare)
