"""All of data/, read once and checked against itself."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from pydantic import TypeAdapter

from engine.basics import Text, folded
from engine.law.editions import Guideline, GuidelineFile, Principles
from engine.law.facts import Fact, FactLogic
from engine.law.files import DATA_FOLDER, naming, reading, refuse_repeats, require
from engine.law.load_guideline import load_guideline
from engine.law.load_statutes import load_criminal_act, load_procedure_act, load_statutes
from engine.law.offences import Charge, NamesFile, Offence
from engine.law.rules import PART_OF_RULE, Rule
from engine.law.statutes import CriminalAct, ProcedureAct, Statutes
from engine.law.tables import Parts, Table

# What the results depend on; the vocabulary of the readers is not part of it.
_VERSIONED = ("*.toml", "guidelines/**/*.toml", "statutes/*.toml")


@dataclass(frozen=True, eq=False)
class Law:
    version: str
    guidelines: dict[str, Guideline]
    offences: dict[str, Offence]
    charges: dict[str, Charge]
    names: NamesFile
    facts: dict[str, Fact]
    logic: FactLogic
    # By table, and under "" for any other count: each folded wording, and the fact that it names.
    wordings: dict[str, dict[str, str]]
    statutes: Statutes
    criminal_act: CriminalAct
    procedure_act: ProcedureAct
    rules: dict[str, Rule]

    @property
    def first_guideline(self) -> Guideline:
        return next(iter(self.guidelines.values()))

    @cached_property
    def guideline_of(self) -> dict[str, Guideline]:
        return {o: each for each in self.guidelines.values() for o in each.about.offences}

    @cached_property
    def statutory_facts(self) -> frozenset[str]:
        """Those that change the statutory range with no choice of the court."""
        reducing = (
            r.fact
            for r in self.criminal_act.reductions.values()
            if r.fact and (r.mandatory or r.mandatory_before)
        )
        return frozenset([self.criminal_act.repeat_fact, *reducing])

    def usual_table(self, offence: str) -> Table | None:
        """For what no edition changes, such as a table's id and the name of its amount."""
        guideline = self.guideline_of.get(offence)
        return guideline.undated.table_of.get(offence) if guideline else None

    def parts_of(self, offence: str) -> Parts | None:
        """How a total under this offence divides into several, if it can."""
        table = self.usual_table(offence)
        return table.amount.parts if table and table.amount else None

    def fact_named(self, name: str, table_id: str = "") -> str | None:
        """By its id or any wording, in any edition. A table's own wordings come first."""
        key = folded(name)
        own = self.wordings.get(table_id, {})
        every = (wordings[key] for wordings in self.wordings.values() if key in wordings)
        return own.get(key) or next(every, None)

    def fact_name(self, fact: str, table: Table | None = None) -> Text:
        use = table.facts.get(fact) if table else None
        return (use.name if use else None) or self.facts[fact].name

    def ground_name(self, fact: str, table: Table) -> Text:
        """The suspension tables word some facts a little differently."""
        name = self.fact_name(fact, table)
        return Text(table.facts[fact].ground_name or name.ko, name.en)


@cache
def law() -> Law:
    return load_law(DATA_FOLDER)


def load_law(folder: Path) -> Law:
    homes = _guideline_files(folder / "guidelines")
    offences = {name: each for about in homes.values() for name, each in about.offences.items()}
    charges = {name: each for about in homes.values() for name, each in about.charges.items()}
    facts = _facts([folder / "facts.toml", *(p for h in homes for p in h.glob("facts.toml"))])
    logic = FactLogic(facts)
    with reading(folder / "guidelines" / "principles.toml") as principles:
        Principles.model_validate(principles)
    guidelines = {}
    wordings = {}
    with naming(folder / "facts.toml"):
        wordings[""] = _by_wording(_catalogue_wordings(facts, facts))
    for home, about in homes.items():
        guideline = guidelines[about.id] = load_guideline(home, about, principles, logic)
        with naming(home):
            own = _table_wordings(guideline, facts)
            refuse_repeats(own, wordings, "table")
            wordings |= own
    with reading(folder / "offence_names.toml") as document:
        names = NamesFile.model_validate(document)
    with reading(folder / "rules.toml") as document:
        rules = TypeAdapter(dict[str, Rule]).validate_python(document)
        require(rules, PART_OF_RULE, "rule")
        require(PART_OF_RULE, rules, "text for the rule")
    return Law(
        _fingerprint(folder), guidelines, offences, charges, names, facts, logic, wordings,
        load_statutes(folder / "statutes", offences, charges),
        load_criminal_act(folder / "statutes", facts, offences),
        load_procedure_act(folder / "statutes"), rules,
    )  # fmt: skip


def _guideline_files(folder: Path) -> dict[Path, GuidelineFile]:
    found: dict[Path, GuidelineFile] = {}
    for path in sorted(folder.glob("*/guideline.toml")):
        with reading(path) as document:
            about = GuidelineFile.model_validate(document)
            for other in found.values():
                refuse_repeats([about.id], [other.id], "guideline")
                refuse_repeats(about.offences, other.offences, "offence")
                refuse_repeats(about.charges, other.charges, "charge")
            named = [o for charge in about.charges.values() for o in charge.offences]
            named += [o.narrower.offence for o in about.offences.values() if o.narrower]
            named += [d.other for o in about.offences.values() if (d := o.doubtful) and d.other]
            require(named, about.offences, "offence")
            found[path.parent] = about
    return dict(sorted(found.items(), key=lambda pair: pair[1].order))


def _facts(paths: list[Path]) -> dict[str, Fact]:
    schema = TypeAdapter(dict[str, Fact])
    facts: dict[str, Fact] = {}
    by_path = {}
    for path in paths:
        with reading(path) as document:
            by_path[path] = schema.validate_python(document)
            refuse_repeats(by_path[path], facts, "fact")
            facts |= by_path[path]
    for path, own in by_path.items():
        with naming(path):
            require((other for fact in own.values() for other in fact.references), facts, "fact")
    return facts


def _catalogue_wordings(ids: Iterable[str], facts: dict[str, Fact]) -> Iterator[tuple[str, str]]:
    for fact in ids:
        yield from ((name, fact) for name in (fact, facts[fact].name.ko, *facts[fact].spellings))


def _table_wordings(guideline: Guideline, facts: dict[str, Fact]) -> dict[str, dict[str, str]]:
    names: dict[str, set[tuple[str, str]]] = {}
    for edition in guideline.every_edition:
        for table in edition.tables.values():
            found = names.setdefault(table.id, set())
            found.update(_catalogue_wordings(table.facts, facts))
            for fact, use in table.facts.items():
                own = (use.name and use.name.ko, use.ground_name, *use.spellings)
                found.update((name, fact) for name in own if name)
    return {table: _by_wording(sorted(pairs)) for table, pairs in names.items()}


def _by_wording(names: Iterable[tuple[str, str]]) -> dict[str, str]:
    by_name: dict[str, str] = {}
    for name, fact in names:
        if by_name.setdefault(folded(name), fact) != fact:
            raise ValueError(f"two facts are named {name}")
    return by_name


def _fingerprint(folder: Path) -> str:
    digest = hashlib.sha256()
    paths = (path for pattern in _VERSIONED for path in folder.glob(pattern))
    for name in sorted(path.relative_to(folder).as_posix() for path in paths):
        digest.update(name.encode() + (folder / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
