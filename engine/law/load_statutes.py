"""Reading data/statutes/."""

from collections.abc import Callable, Collection, Mapping
from pathlib import Path

from engine.law.files import naming, reading, refuse_repeats, require
from engine.law.offences import PLAIN, Charge, Offence
from engine.law.statutes import (
    CriminalAct,
    Penalty,
    ProcedureAct,
    Provision,
    Reduction,
    StatuteFile,
    Statutes,
)

_GENERAL_PART = "criminal_act_general.toml"
_PROCEDURE = "criminal_procedure_act.toml"


def load_procedure_act(folder: Path) -> ProcedureAct:
    with reading(folder / _PROCEDURE) as document:
        return ProcedureAct.model_validate(document)


def load_criminal_act(
    folder: Path, facts: Collection[str], other_reductions: Mapping[str, Reduction]
) -> CriminalAct:
    with reading(folder / _GENERAL_PART) as document:
        refuse_repeats(other_reductions, document["reductions"], "reduction")
        document["reductions"] |= other_reductions
        act = CriminalAct.model_validate(document)
        require([act.repeat_fact, act.barring_fact, *act.facts_of_any_offence], facts, "fact")
        require((each.fact for each in act.reductions.values()), facts, "fact")
        require(
            (each.same_ground_as for each in act.reductions.values()), act.reductions, "reduction"
        )
    return act


def load_statutes(
    folder: Path,
    offences: Mapping[str, Offence],
    charges: Mapping[str, Charge],
    facts: Collection[str],
) -> Statutes:
    charges_of = {offence: [PLAIN] for offence in offences}
    for name, charge in charges.items():
        for offence in charge.offences:
            charges_of[offence].append(name)
    keys = [(offence, charge) for offence, own in charges_of.items() for charge in own]
    statutes = Statutes(
        penalties={key: [] for key in keys},
        tiers={key: [] for key in keys},
        notes={key: [] for key in keys},
        cautions={key: [] for key in keys},
        reductions={},
    )

    def covered(each: Penalty | Provision) -> list[tuple[str, str]]:
        require(each.offences, offences, "offence")
        found = [(offence, charge) for offence in each.offences for charge in charges_of[offence]]
        require(each.charges or (), (charge for _, charge in found), "charge")
        return [key for key in found if each.charges is None or key[1] in each.charges]

    for path in sorted(folder.glob("*.toml")):
        if path.name in (_GENERAL_PART, _PROCEDURE):
            continue
        with reading(path) as document:
            act = StatuteFile.model_validate(document)
            _file_under(act, covered, statutes)
            require((tier.fact for tier in act.tiers), facts, "fact")
            for reduction in act.reductions.values():
                require([reduction.fact], facts, "fact")
                require(reduction.offences or (), offences, "offence")
    with naming(folder):
        for (offence, provision), penalties in statutes.penalties.items():
            penalties.sort(key=lambda penalty: penalty.condition is None)
            statutes.tiers[offence, provision].sort(key=lambda tier: (tier.from_won, tier.since))
            if all(penalty.condition for penalty in penalties):
                raise ValueError(f"no penalty for {offence} ({provision})")
            if "habitual" in offences[offence].flags and not all(p.habitual for p in penalties):
                raise ValueError(f"no habitual increase for {offence} ({provision})")
    return statutes


def _file_under(
    act: StatuteFile,
    covered: Callable[[Penalty | Provision], list[tuple[str, str]]],
    statutes: Statutes,
) -> None:
    for penalty in act.penalties:
        for key in covered(penalty):
            if any(known.condition == penalty.condition for known in statutes.penalties[key]):
                raise ValueError(f"{key[0]} ({key[1]}) has two penalties")
            statutes.penalties[key].append(penalty)
    for tier in act.tiers:
        for key in covered(tier):
            statutes.tiers[key].append(tier)
    for note in act.notes:
        for key in covered(note):
            statutes.notes[key].append(note)
    for caution in act.cautions:
        for key in covered(caution):
            statutes.cautions[key].append(caution)
    refuse_repeats(act.reductions, statutes.reductions, "reduction")
    statutes.reductions.update(act.reductions)
