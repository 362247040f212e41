"""Reading one guideline's editions. A later edition holds only what differs."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter

from engine.law.editions import Definition, Edition, EditionFile, GuidelineFile
from engine.law.facts import Fact, FactLogic
from engine.law.files import Document, merged, naming, reading, refuse_repeats, require
from engine.law.table_checks import check_table
from engine.law.tables import Table
from engine.law.wordings import fact_wordings

# Every other file is a table. `common` holds what all the edition's tables share.
_NOT_TABLES = ("edition", "definitions", "common")


class Context(NamedTuple):
    """What a guideline's editions are checked against."""

    about: GuidelineFile
    principles: Document
    # Its own and the shared ones.
    facts: Mapping[str, Fact]
    logic: FactLogic


def load_editions(home: Path, context: Context) -> dict[str, Edition]:
    about = context.about
    folders = {}
    for path in sorted(home.glob("*/edition.toml")):
        with reading(path) as document:
            if not {"id", "effective_from"} <= document.keys():
                raise ValueError("an edition needs its own id and effective_from")
            folders[path.parent] = str(document["effective_from"])
    documents: dict[str, Document] = {}
    editions: dict[str, Edition] = {}
    for folder in sorted(folders, key=folders.__getitem__):
        changes, paths = _files_of(folder)
        with naming(paths["edition"]):
            name, base = changes["edition"]["id"], changes["edition"].get("based_on")
            refuse_repeats([name], documents, "edition")
            require([base], documents, "earlier edition")
        files = merged(
            documents.get(base, {"edition": {"principles": context.principles}}), changes
        )
        for key, document in files.items():
            with naming(paths.get(key, folder)):
                for fact in document.pop("without", []):
                    require([fact], document.get("facts", ()), "fact")
                    del document["facts"][fact]
        documents[name] = files
        every_path = {key: paths.get(key, folder / f"{key}.toml") for key in [*files, *_NOT_TABLES]}
        editions[name] = _edition(context, files, every_path, editions)
    with naming(home / "guideline.toml"):
        require([about.undated_edition], editions, "edition")
        require(about.predecessor.facts if about.predecessor else (), context.facts, "fact")
    return editions


def _files_of(folder: Path) -> tuple[Document, dict[str, Path]]:
    """A table goes by the id in its file, so a file can be renamed."""
    documents: Document = {}
    paths = {}
    for path in sorted(folder.glob("*.toml")):
        with reading(path) as document:
            key = path.stem if path.stem in _NOT_TABLES else document.get("id")
            if not isinstance(key, str):
                raise ValueError("a table needs an id")
            refuse_repeats([key], documents, "table")
            documents[key], paths[key] = document, path
    return documents, paths


@cache
def _definitions_schema() -> TypeAdapter[dict[str, dict[str, Definition]]]:
    return TypeAdapter(dict[str, dict[str, Definition]])


def _edition(
    context: Context, files: Document, paths: Mapping[str, Path], earlier: Mapping[str, Edition]
) -> Edition:
    guideline = context.about
    with naming(paths["edition"]):
        about = EditionFile.model_validate(files["edition"])
        require([about.beside], earlier, "earlier edition")
    with naming(paths["definitions"]):
        definitions = _definitions_schema().validate_python(files.get("definitions", {}))
        require((f for each in definitions.values() for f in each), context.facts, "fact")
    with naming(paths["common"]):
        require(files.get("common", {}).get("facts", ()), context.facts, "fact")
    tables: list[Table] = []
    for key in sorted(files.keys() - _NOT_TABLES):
        with naming(paths[key]):
            document = merged(files.get("common", {}), files[key])
            table = Table.model_validate({**document, "guideline": guideline.id})
            require(table.definition_sections, definitions, "definition section")
            check_table(table, guideline, context.facts, context.logic)
            fact_wordings([table], context.facts)
            refuse_repeats(table.offences, (o for each in tables for o in each.offences), "offence")
            tables.append(table)
    offences = list(guideline.offences)
    tables.sort(key=lambda table: min(map(offences.index, table.offences)))
    with naming(paths["edition"]):
        covered = (name for name, each in guideline.offences.items() if not each.no_guideline)
        require(covered, (offence for table in tables for offence in table.offences), "table for")
    beside = earlier[about.beside] if about.provisional and about.beside else None
    return Edition(guideline.id, about, {t.id: t for t in tables}, definitions, beside)
