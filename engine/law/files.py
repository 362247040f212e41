"""Reading one data file. Any fault stops the load and names the file."""

import tomllib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from engine.basics import LawDataError

_ENGINE = Path(__file__).parent.parent
# A wheel carries the data inside the engine; a checkout keeps it at the top.
DATA_FOLDER = _ENGINE / "_data" if (_ENGINE / "_data").is_dir() else _ENGINE.parent / "data"

Document = dict[str, Any]


@contextmanager
def naming(path: Path) -> Iterator[None]:
    try:
        yield
    except (ValueError, OSError) as error:
        raise LawDataError(f"{path}: {error}") from error


@contextmanager
def reading(path: Path) -> Iterator[Document]:
    with naming(path):
        yield tomllib.loads(path.read_text(encoding="utf-8"))


def require(names: Iterable[str | None], known: Iterable[str], kind: str) -> None:
    if missing := {name for name in names if name is not None} - set(known):
        raise ValueError(f"no such {kind} {', '.join(sorted(missing))}")


def refuse_repeats(names: Iterable[str], known: Iterable[str], kind: str) -> None:
    if repeated := set(names) & set(known):
        raise ValueError(f"the {kind} {', '.join(sorted(repeated))} is already defined")


def merged(base: Document, changes: Document) -> Document:
    """A copy of `base`, with `changes` laid over it key by key."""
    result: Document = {}
    for key in base | changes:
        old, new = base.get(key), changes.get(key)
        if isinstance(old, dict) and isinstance(new, dict | None):
            result[key] = merged(old, new or {})
        else:
            result[key] = old if new is None else new
    return result
