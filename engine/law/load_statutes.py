"""Reading data/statutes/."""

from collections.abc import Collection, Mapping
from pathlib import Path

from engine.law.files import naming, reading, require
from engine.law.offences import PLAIN, Charge, Offence
from engine.law.statutes import (
    CriminalAct,
    Penalty,
    PenaltyNote,
    ProcedureAct,
    StatuteFile,
    Statutes,
    Tier,
)

_GENERAL_PART = "criminal_act_general.toml"
_PROCEDURE = "criminal_procedure_act.toml"


def load_procedure_act(folder: Path) -> ProcedureAct:
    with reading(folder / _PROCEDURE) as document:
        return ProcedureAct.model_validate(document)


def load_criminal_act(
    folder: Path, facts: Collection[str], offences: Collection[str]
) -> CriminalAct:
    with reading(folder / _GENERAL_PART) as document:
        act = CriminalAct.model_validate(document)
        require([act.repeat_fact, act.barring_fact, *act.facts_of_any_offence], facts, "fact")
        for reduction in act.reductions.values():
            require([reduction.fact], facts, "fact")
            require(reduction.offences or (), offences, "offence")
            require([reduction.same_ground_as], act.reductions, "reduction")
    return act


def load_statutes(
    folder: Path, offences: Mapping[str, Offence], charges: Mapping[str, Charge]
) -> Statutes:
    keys = [(offence, PLAIN) for offence in offences]
    keys += [(offence, name) for name, charge in charges.items() for offence in charge.offences]
    statutes = Statutes({k: [] for k in keys}, {k: [] for k in keys}, {k: [] for k in keys})
    for path in sorted(folder.glob("*.toml")):
        if path.name in (_GENERAL_PART, _PROCEDURE):
            continue
        with reading(path) as document:
            act = StatuteFile.model_validate(document)
            listed: list[Penalty | Tier | PenaltyNote] = [*act.penalties, *act.tiers, *act.notes]
            for each in listed:
                require(each.offences, offences, "offence")
                require(each.charges or (), [PLAIN, *charges], "charge")
            for key in keys:
                _file_under(key, act, statutes)
    with naming(folder):
        for (offence, charge), penalties in statutes.penalties.items():
            if all(penalty.only_if for penalty in penalties):
                raise ValueError(f"no penalty for {offence} ({charge})")
            if "habitual" in offences[offence].flags and not all(p.habitual for p in penalties):
                raise ValueError(f"no habitual increase for {offence} ({charge})")
    return statutes


def _file_under(key: tuple[str, str], act: StatuteFile, statutes: Statutes) -> None:
    offence, charge = key
    for penalty in act.penalties:
        if offence in penalty.offences and charge in penalty.charges:
            if any(known.only_if == penalty.only_if for known in statutes.penalties[key]):
                raise ValueError(f"{offence} ({charge}) has two penalties")
            statutes.penalties[key].append(penalty)
    statutes.penalties[key].sort(key=lambda penalty: penalty.only_if is None)
    statutes.tiers[key] += [tier for tier in act.tiers if tier.covers(*key)]
    statutes.tiers[key].sort(key=lambda tier: (tier.from_won, tier.since))
    statutes.notes[key] += [note for note in act.notes if note.covers(*key)]
