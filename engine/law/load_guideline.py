"""Reading one guideline's editions. A later edition holds only what differs."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from engine.law.editions import Definition, Edition, EditionFile, Guideline, GuidelineFile
from engine.law.facts import FactLogic
from engine.law.files import Document, merged, naming, reading, refuse_repeats, require
from engine.law.tables import Table

# Every other file is a table. `common` holds what all the edition's tables share.
_NOT_TABLES = ("edition", "definitions", "common")


def load_guideline(
    home: Path, about: GuidelineFile, principles: Document, logic: FactLogic
) -> Guideline:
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
        files = merged(documents.get(base, {"edition": {"principles": principles}}), changes)
        for key, document in files.items():
            with naming(paths.get(key, folder)):
                for fact in document.pop("without", []):
                    require([fact], document.get("facts", ()), "fact")
                    del document["facts"][fact]
        documents[name] = files
        every_path = {key: paths.get(key, folder / f"{key}.toml") for key in [*files, *_NOT_TABLES]}
        editions[name] = _edition(about, files, every_path, editions, logic)
    with naming(home / "guideline.toml"):
        require([about.undated_edition], editions, "edition")
        require(about.predecessor.facts if about.predecessor else (), logic.consequences, "fact")
    return Guideline(about, editions)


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
    guideline: GuidelineFile,
    files: Document,
    paths: Mapping[str, Path],
    earlier: Mapping[str, Edition],
    logic: FactLogic,
) -> Edition:
    with naming(paths["edition"]):
        about = EditionFile.model_validate(files["edition"])
        require([about.beside], earlier, "earlier edition")
    with naming(paths["definitions"]):
        definitions = _definitions_schema().validate_python(files.get("definitions", {}))
        require((f for each in definitions.values() for f in each), logic.consequences, "fact")
    with naming(paths["common"]):
        require(files.get("common", {}).get("facts", ()), logic.consequences, "fact")
    tables: list[Table] = []
    for key in sorted(files.keys() - _NOT_TABLES):
        with naming(paths[key]):
            document = merged(files.get("common", {}), files[key])
            table = Table.model_validate({**document, "guideline": guideline.id})
            require(table.definition_sections, definitions, "definition section")
            _check_references(table, guideline, logic)
            refuse_repeats(table.offences, (o for each in tables for o in each.offences), "offence")
            tables.append(table)
    offences = list(guideline.offences)
    tables.sort(key=lambda table: min(map(offences.index, table.offences)))
    with naming(paths["edition"]):
        require(offences, (o for t in tables for o in (*t.offences, *t.absorbs)), "table for")
    beside = earlier[about.beside] if about.provisional and about.beside else None
    return Edition(guideline.id, about, {t.id: t for t in tables}, definitions, beside)


def _check_references(table: Table, guideline: GuidelineFile, logic: FactLogic) -> None:
    require([*table.offences, *table.absorbs], guideline.offences, "offence")
    require(
        (c for each in table.offences.values() for c in each.charges), guideline.charges, "charge"
    )
    require(table.facts, logic.consequences, "fact")
    exceptions = [fact for each in table.exceptions.values() for fact in each]
    require(exceptions, table.facts, "fact")
    require((ground.unless for ground in table.amount_grounds.values()), table.facts, "fact")
    require((absorbed.gives for absorbed in table.absorbs.values()), table.facts, "fact")
    require((rule.offence for rule in table.charge_facts.values()), table.offences, "offence")
    if table.amount and table.amount.parts:
        require(table.amount.parts.suggested_by, table.facts, "fact")
    with_role = table.factors.keys() | table.grounds.keys()
    for fact, use in table.facts.items():
        require(use.offences or (), table.offences, "offence")
        if with_role.isdisjoint(logic.consequences[fact]) and fact not in exceptions:
            raise ValueError(f"{fact} is neither a factor nor a ground, nor part of one")
    if table.prison_rule:
        require([table.prison_rule.offence], table.offences, "offence")
        require([table.prison_rule.fact], table.facts, "fact")
