"""Reading data/. Any fault stops the load and names the file."""

import hashlib
import tomllib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from engine.basics import LawDataError, folded
from engine.law.facts import Fact, FactLogic
from engine.law.guideline import Definition, Edition, EditionFile, Table
from engine.law.schema import Lookalike, Offence, OffencesFile, Rule
from engine.law.statutes import CriminalAct, Penalty, StatuteFile

_ENGINE = Path(__file__).parent.parent
# A wheel carries the data inside the engine; a checkout keeps it at the top.
DATA_FOLDER = _ENGINE / "_data" if (_ENGINE / "_data").is_dir() else _ENGINE.parent / "data"

_Document = dict[str, Any]
_NOT_TABLES = ("edition", "definitions")


@dataclass(frozen=True, eq=False)
class Law:
    version: str
    offences: dict[str, Offence]
    act_spellings: dict[str, tuple[str, ...]]
    lookalikes: tuple[Lookalike, ...]
    facts: dict[str, Fact]
    fact_by_name: dict[str, str]
    logic: FactLogic
    editions: dict[str, Edition]  # oldest first
    penalties: dict[str, Penalty]
    criminal_act: CriminalAct
    rules: dict[str, Rule]


@cache
def law() -> Law:
    return load_law(DATA_FOLDER)


def load_law(folder: Path) -> Law:
    with _reading(folder / "offences.toml") as document:
        listing = OffencesFile.model_validate(document)
    with _reading(folder / "facts.toml") as document:
        facts = TypeAdapter(dict[str, Fact]).validate_python(document)
        logic = FactLogic(facts)
    with _reading(folder / "rules.toml") as document:
        rules = TypeAdapter(dict[str, Rule]).validate_python(document)
    with _reading(folder / "criminal_act.toml") as document:
        act = CriminalAct.model_validate(document)
        _require((r.fact for r in act.reductions.values() if r.fact), facts, "fact")
    penalties: dict[str, Penalty] = {}
    for path in sorted((folder / "statutes").glob("*.toml")):
        with _reading(path) as document:
            for penalty in StatuteFile.model_validate(document).penalties:
                _require(penalty.offences, listing.offences.keys() - penalties, "offence")
                penalties |= dict.fromkeys(penalty.offences, penalty)
    with _naming(folder / "offences.toml"):
        _require(listing.offences, penalties, "penalty for")
    editions = _editions(folder, listing.offences, facts)
    with _naming(folder / "facts.toml"):
        fact_by_name = _fact_names(facts, editions.values())
    return Law(
        _fingerprint(folder), listing.offences, listing.act_spellings, listing.lookalikes,
        facts, fact_by_name, logic, editions, penalties, act, rules,
    )  # fmt: skip


def _editions(
    folder: Path, offences: dict[str, Offence], facts: dict[str, Fact]
) -> dict[str, Edition]:
    documents: dict[str, dict[str, _Document]] = {}
    editions = []
    definitions_schema = TypeAdapter(dict[str, dict[str, Definition]])
    for home in sorted(path.parent for path in folder.glob("*/edition.toml")):
        changes = {}
        for path in sorted(home.glob("*.toml")):
            with _reading(path) as document:
                changes[path.stem] = document
        with _naming(home / "edition.toml"):
            base = changes["edition"].get("based_on")
            _require([base] if base else [], documents, "edition")
            files = documents[home.name] = _merged(documents[base] if base else {}, changes)
            about = EditionFile.model_validate(files["edition"])
        with _naming(home / "definitions.toml"):
            definitions = definitions_schema.validate_python(files.get("definitions", {}))
            _require((fact for section in definitions.values() for fact in section), facts, "fact")
        tables = []
        for name in files.keys() - _NOT_TABLES:
            with _naming(home / f"{name}.toml"):
                tables.append(_table(name, files[name], offences, facts))
        tables.sort(key=lambda table: min(list(offences).index(o) for o in table.offences))
        edition = Edition(home.name, about, {table.id: table for table in tables}, definitions)
        with _naming(home / "edition.toml"):
            _require(offences, edition.table_of, "table for")
        editions.append(edition)
    return {e.id: e for e in sorted(editions, key=lambda e: e.about.effective_from)}


def _table(
    name: str, document: _Document, offences: dict[str, Offence], facts: dict[str, Fact]
) -> Table:
    for fact in document.pop("without", []):
        _require([fact], document["facts"], "fact")
        del document["facts"][fact]
    table = Table.model_validate({"id": name, **document})
    _require(table.offences, offences, "offence")
    _require(table.facts, facts, "fact")
    _require((ground.unless for ground in table.amount_grounds.values()), table.facts, "fact")
    for fact, use in table.facts.items():
        _require(use.offences or (), table.offences, "offence")
        if not (use.factor or use.ground):
            raise ValueError(f"{fact} is neither a factor nor a ground")
    if table.prison_rule:
        _require([table.prison_rule.offence], table.offences, "offence")
        _require([table.prison_rule.fact], table.facts, "fact")
    return table


def _merged(base: _Document, changes: _Document) -> _Document:
    merged: _Document = {}
    for key in base | changes:
        old, new = base.get(key), changes.get(key)
        if isinstance(old, dict) and isinstance(new, dict | None):
            merged[key] = _merged(old, new or {})
        else:
            merged[key] = old if new is None else new
    return merged


def _fact_names(facts: dict[str, Fact], editions: Iterable[Edition]) -> dict[str, str]:
    names = [
        (name, fact_id)
        for fact_id, fact in facts.items()
        for name in (fact_id, fact.name.ko, *fact.spellings)
    ]
    for edition in editions:
        for table in edition.tables.values():
            names += [(use.ground_name, f) for f, use in table.facts.items() if use.ground_name]
    by_name: dict[str, str] = {}
    for name, fact_id in names:
        if by_name.setdefault(folded(name), fact_id) != fact_id:
            raise ValueError(f"two facts are named {name}")
    return by_name


def _require(names: Iterable[str], known: Iterable[str], kind: str) -> None:
    if missing := set(names) - set(known):
        raise ValueError(f"no such {kind} {', '.join(sorted(missing))}")


def _fingerprint(folder: Path) -> str:
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.toml")):
        digest.update(name.encode() + (folder / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except (ValueError, OSError) as error:
        raise LawDataError(f"{path}: {error}") from error


@contextmanager
def _reading(path: Path) -> Iterator[_Document]:
    with _naming(path):
        yield tomllib.loads(path.read_text(encoding="utf-8"))
