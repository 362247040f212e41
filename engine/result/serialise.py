"""The parts of a result as JSON."""

from collections.abc import Mapping, Sequence
from typing import Any

from engine.basics import FineRange, Lang, range_json, worded
from engine.guideline import Entry, Suspension
from engine.law import Edition, law
from engine.result.calculation import FINE_FIELDS, Figures
from engine.result.outcome import Outcome
from engine.result.still_open import Opening
from engine.result.unknowns import Unknowns
from engine.result.what_if import WhatIf
from engine.statute import Limitation
from engine.trace import Caveat, Note, Step

Json = dict[str, Any]

_RANGES = (
    "guideline_range",
    "statutory_range",
    "statutory_range_unreduced",
    "statutory_range_if_reduced",
    "final_range",
    "final_range_unreduced",
    "final_range_if_reduced",
)


def heading_json(editions: Mapping[str, Edition], provisional: bool, status: str) -> Json:
    ids = {name: edition.id for name, edition in editions.items()}
    first = next(iter(ids.values()))
    return {"edition": first, "editions": ids, "provisional": provisional, "status": status}


def figures_json(figures: Figures, lang: Lang) -> Json:
    pairs = zip(figures.entries, figures.suspensions, strict=True)
    return {
        "data_version": law().version,
        "entries": [_entry(entry, suspension, lang) for entry, suspension in pairs],
        **{name: range_json(getattr(figures, name), lang) for name in _RANGES},
        **{name: _fine(getattr(figures, name)) for name in FINE_FIELDS},
        "suspension_possible": figures.suspension_possible,
        "suspension_possible_if_reduced": figures.suspension_possible_if_reduced,
    }


def trace_json(
    steps: Sequence[Step], notes: Sequence[Note], warnings: Sequence[Caveat], lang: Lang
) -> Json:
    return {
        "steps": [
            {"rule": step.rule, "citation": step.citation(lang), "text": step.text(lang)}
            | {"part": step.part, "entry": step.entry}
            for step in steps
        ],
        "notes": [
            {"code": note.code, "topic": note.topic}
            | {"citation": note.citation.text(lang), "text": note.body.text(lang)}
            for note in notes
        ],
        "warnings": [{"code": each.code, "text": each.text(lang)} for each in warnings],
    }


def limitation_json(limitation: Limitation, lang: Lang) -> Json:
    return {
        "count": limitation.position,
        "years": limitation.years,
        "last_day": limitation.last_day and limitation.last_day.isoformat(),
        "citation": limitation.citation.text(lang),
        "text": limitation.text(lang),
    }


def outcome_json(outcome: Outcome, lang: Lang) -> Json:
    return {name: range_json(span, lang) for name, span in outcome._asdict().items()}


def opening_json(opening: Opening, lang: Lang) -> Json:
    return {
        "fact": opening.fact,
        "factor": opening.factor,
        "steps": list(law().facts[opening.fact].remedies),
        **outcome_json(opening.outcome, lang),
        "suspension_possible": opening.suspension_possible,
        "suspension": opening.suspension,
    }


def unknowns_json(unknowns: Unknowns | None, lang: Lang) -> Json:
    return {
        "best_case": unknowns and outcome_json(unknowns.best, lang),
        "worst_case": unknowns and outcome_json(unknowns.worst, lang),
        "unknown_that_matter": unknowns.that_matter if unknowns else [],
    }


def what_if_json(what_if: WhatIf, lang: Lang) -> Json:
    return {
        "factors": [
            {"entry": change.entry, "fact": change.fact, "added": change.added}
            | outcome_json(change.outcome, lang)
            for change in what_if.factors
        ],
        "bands": [band._asdict() for band in what_if.bands],
    }


def _fine(fine: FineRange | None) -> Json | None:
    return None if fine is None else fine._asdict()


def _entry(entry: Entry, suspension: Suspension | None, lang: Lang) -> Json:
    group, table = entry.group, entry.group.table
    document: Json = {
        "table": entry.table,
        "guideline": table and table.guideline,
        "name": worded(group.names, lang),
        "range": range_json(entry.range, lang),
    }
    if table is None or suspension is None:
        return document
    held = [(fact, role) for fact, role in table.factors.items() if fact in group.facts]
    zone_ranges = {z: range_json(span, lang) for z, span in (entry.zone_ranges or {}).items()}
    amount = entry.span.to_json() if entry.span else group.total
    return document | {
        "amount": amount if table.amount else None,
        "type": entry.type if len(entry.types) == 1 else None,
        "types": entry.types,
        "zone": entry.zone,
        "adjusted": entry.adjusted,
        "sure": entry.sure,
        "provisional": entry.provisional,
        "zone_ranges": zone_ranges or None,
        "factors": {
            f"{rank}_{side}": [fact for fact, role in held if role[:2] == (rank, side)]
            for rank in ("special", "general")
            for side in ("mitigating", "aggravating")
        },
        "suspension": suspension.verdict,
        "suspension_grounds": {"_".join(role): each for role, each in suspension.grounds.items()},
        "suspension_best": suspension.best,
        "suspension_worst": suspension.worst,
    }
