"""All of data/, read once and checked against itself."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TypeVar

from pydantic import ConfigDict, TypeAdapter

from engine.basics import Text, folded
from engine.law.editions import Guideline, GuidelineFile, Principles
from engine.law.facts import Fact, FactLogic
from engine.law.files import DATA_FOLDER, naming, reading, require
from engine.law.load_guideline import Context, load_editions
from engine.law.load_statutes import load_criminal_act, load_procedure_act, load_statutes
from engine.law.offences import Charge, FormerId, NamesFile, Offence
from engine.law.remedies import Remedies
from engine.law.rules import PART_OF_RULE, Rule
from engine.law.statutes import CriminalAct, ProcedureAct, Statutes
from engine.law.tables import Parts, Table
from engine.law.wordings import catalogue_wordings, fact_wordings

# What the results depend on. The readers' vocabulary and the worked cases are no part of it.
_VERSIONED = ("*.toml", "guidelines/**/*.toml", "statutes/*.toml")
_NOT_VERSIONED = {"words", "cases.toml"}

_FACTS = TypeAdapter(dict[str, Fact], config=ConfigDict(defer_build=True))
_Item = TypeVar("_Item")


@dataclass(frozen=True, eq=False, kw_only=True)
class Law:
    folder: Path
    guidelines: dict[str, Guideline]
    # By guideline, its folder.
    homes: dict[str, Path]
    default_guideline: Guideline
    principles: Principles
    offences: dict[str, Offence]
    charges: dict[str, Charge]
    names: NamesFile
    facts: dict[str, Fact]
    logic: FactLogic
    statutes: Statutes
    criminal_act: CriminalAct
    procedure_act: ProcedureAct
    rules: dict[str, Rule]
    _wordings: dict[str, dict[str, str]] = field(default_factory=dict)

    @cached_property
    def version(self) -> str:
        digest = hashlib.sha256()
        found = (path for pattern in _VERSIONED for path in self.folder.glob(pattern))
        paths = (path.relative_to(self.folder) for path in found)
        for name in sorted(p.as_posix() for p in paths if _NOT_VERSIONED.isdisjoint(p.parts)):
            digest.update(name.encode() + (self.folder / name).read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:12]

    @cached_property
    def guideline_of(self) -> dict[str, Guideline]:
        return {o: each for each in self.guidelines.values() for o in each.about.offences}

    @cached_property
    def usual_tables(self) -> dict[str, Table]:
        """This reads every guideline."""
        return {t.id: t for each in self.guidelines.values() for t in each.undated.tables.values()}

    @cached_property
    def statutory_facts(self) -> frozenset[str]:
        """Those that change the statutory range with no choice of the court."""
        reducing = (
            r.fact
            for r in self.criminal_act.reductions.values()
            if r.fact and (r.mandatory or r.mandatory_before)
        )
        return frozenset([self.criminal_act.repeat_fact, *reducing, *self.statutes.tier_facts])

    @cached_property
    def remedies(self) -> Remedies:
        with reading(self.folder / "remedies.toml") as document:
            remedies = Remedies.model_validate(document)
            require(
                (r for fact in self.facts.values() for r in fact.remedies), remedies.steps, "step"
            )
        return remedies

    def check(self) -> None:
        """Reads what no case has needed yet. Raises LawDataError."""
        assert self.remedies
        tables = {
            self.homes[name]: {t.id: t for e in each.editions.values() for t in e.tables.values()}
            for name, each in self.guidelines.items()
        }
        kinds = {kind for offence in self.offences.values() for kind in offence.kinds}
        for table in _joined(tables, "table").values():
            kinds.update(kind for each in table.types.values() for kind in each.kinds)
        for home, own in tables.items():
            with naming(home):
                for table in own.values():
                    require(table.takes_in, kinds, "kind of offence")
                    require(table.asked_first, self.facts, "fact")
                    self.wordings(table)

    def successor(self, offence: object, charge: object) -> str | None:
        """The offence that a released version named so, if it now has another id."""
        return next(
            (
                name
                for name, former in self.former_ids
                if (former.offence, former.charge) == (offence, charge)
            ),
            None,
        )

    @cached_property
    def former_ids(self) -> list[tuple[str, FormerId]]:
        return [(name, was) for name, each in self.offences.items() for was in each.formerly]

    def usual_table(self, offence: str) -> Table | None:
        """For what no edition changes, such as a table's id and the name of its amount."""
        guideline = self.guideline_of.get(offence)
        return guideline.undated.table_of.get(offence) if guideline else None

    def parts_of(self, offence: str) -> Parts | None:
        """How a total under this offence divides into several, if it can."""
        table = self.usual_table(offence)
        return table.amount.parts if table and table.amount else None

    def wordings(self, table: Table) -> dict[str, str]:
        if table.id not in self._wordings:
            editions = self.guidelines[table.guideline].every_edition
            versions = [each.tables[table.id] for each in editions if table.id in each.tables]
            self._wordings[table.id] = fact_wordings(versions, self.facts)
        return self._wordings[table.id]

    def fact_named(self, name: str, table: Table | None = None) -> str | None:
        """By its id or any wording, in any edition. A table's own wordings come first."""
        key = folded(name)
        if found := (table and self.wordings(table).get(key)) or self._catalogue.get(key):
            return found
        every = (self.wordings(each).get(key) for each in self.usual_tables.values())
        return next(filter(None, every), None)

    @cached_property
    def _catalogue(self) -> dict[str, str]:
        return catalogue_wordings(self.facts)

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
    """All but the guidelines' editions, which `Law.check` or the first case to need them reads."""
    abouts = _guideline_files(folder / "guidelines")
    offences = _joined({path: about.offences for path, about in abouts.items()}, "offence")
    charges = _joined({path: about.charges for path, about in abouts.items()}, "charge")
    shared = _facts(folder / "facts.toml", {})
    own = {path: _facts(path.with_name("facts.toml"), shared) for path in abouts}
    files = {path.with_name("facts.toml"): each for path, each in own.items()}
    facts = _joined({folder / "facts.toml": shared, **files}, "fact")
    logic = FactLogic(facts)
    with reading(folder / "guidelines" / "principles.toml") as numbers:
        principles = Principles.model_validate(numbers)
    guidelines = {}
    for path, about in abouts.items():
        context = Context(about, numbers, shared | own[path], logic)
        guidelines[about.id] = Guideline(about, partial(load_editions, path.parent, context))
        with naming(path):
            require((o for each in about.overlaps for o in each.offences), offences, "offence")
            require((each.fact for each in about.overlaps), context.facts, "fact")
            beside = (each.also_charged for each in about.offences.values())
            require((o for each in beside if each for o in each.offences), offences, "offence")
    with naming(folder / "guidelines"):
        defaults = [each for each in guidelines.values() if each.about.default]
        if len(defaults) != 1:
            raise ValueError("exactly one guideline must be the default")
    with reading(folder / "offence_names.toml") as document:
        for about in abouts.values():
            document["act_spellings"] |= about.act_spellings
        names = NamesFile.model_validate(document)
    with reading(folder / "rules.toml") as document:
        rules = TypeAdapter(dict[str, Rule]).validate_python(document)
        require(rules, PART_OF_RULE, "rule")
        require(PART_OF_RULE, rules, "text for the rule")
    statutes = load_statutes(folder / "statutes", offences, charges, facts)
    return Law(
        folder=folder,
        guidelines=guidelines,
        homes={about.id: path.parent for path, about in abouts.items()},
        default_guideline=defaults[0],
        principles=principles,
        offences=offences,
        charges=charges,
        names=names,
        facts=facts,
        logic=logic,
        statutes=statutes,
        criminal_act=load_criminal_act(folder / "statutes", facts, statutes.reductions),
        procedure_act=load_procedure_act(folder / "statutes"),
        rules=rules,
    )


def _guideline_files(folder: Path) -> dict[Path, GuidelineFile]:
    found: dict[Path, GuidelineFile] = {}
    for path in sorted(folder.glob("*/guideline.toml")):
        with reading(path) as document:
            about = found[path] = GuidelineFile.model_validate(document)
            require(_offences_named(about), about.offences, "offence")
    _joined({path: {about.id: about} for path, about in found.items()}, "guideline")
    return dict(sorted(found.items(), key=lambda pair: pair[1].order))


def _offences_named(about: GuidelineFile) -> Iterable[str | None]:
    for charge in about.charges.values():
        yield from charge.offences
    for offence in about.offences.values():
        yield from offence.follows
        yield from offence.fork.answers if offence.fork else ()
        yield offence.doubtful.other if offence.doubtful else None


def _facts(path: Path, shared: Mapping[str, Fact]) -> dict[str, Fact]:
    if shared and not path.exists():
        return {}
    with reading(path) as document:
        facts = _FACTS.validate_python(document)
        require((f for each in facts.values() for f in each.references), [*facts, *shared], "fact")
    return facts


def _joined(by_file: Mapping[Path, Mapping[str, _Item]], kind: str) -> dict[str, _Item]:
    """Ids are in users' files, so each can be defined only once."""
    where: dict[str, Path] = {}
    for path, own in by_file.items():
        with naming(path):
            for name in own:
                if where.setdefault(name, path) != path:
                    raise ValueError(f"the {kind} {name} is already defined in {where[name]}")
    return {name: each for own in by_file.values() for name, each in own.items()}
