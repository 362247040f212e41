"""A result as JSON."""

from typing import TYPE_CHECKING, Any

from engine.basics import FineRange, Lang, Range, worded
from engine.correction import Outcome
from engine.entries import Entry
from engine.law import law
from engine.scenarios import Unknowns, WhatIf
from engine.suspension import Suspension

if TYPE_CHECKING:
    from engine.assessment import Assessment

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


def assessment_json(result: "Assessment", lang: Lang) -> Json:
    other = result.comparison
    return {
        **_heading(result),
        "data_version": law().version,
        "entries": [
            _entry(entry, suspension, lang)
            for entry, suspension in zip(result.entries, result.suspensions, strict=True)
        ],
        **{name: range_json(getattr(result, name), lang) for name in _RANGES},
        "fine": _fine(result.fine),
        "fine_unreduced": _fine(result.fine_unreduced),
        "fine_if_reduced": _fine(result.fine_if_reduced),
        "suspension_possible": result.suspension_possible,
        "suspension_possible_if_reduced": result.suspension_possible_if_reduced,
        "comparison": other and other.outcome and _heading(other) | _outcome(other.outcome, lang),
        **_unknowns(result.unknowns, lang),
        "what_if": _what_if(result.what_if, lang),
        "steps": [
            {"rule": step.rule, "citation": step.citation(lang), "text": step.text(lang)}
            for step in result.steps
        ],
        "notes": [
            {"code": note.code, "citation": note.citation.text(lang), "text": note.body.text(lang)}
            for note in result.notes
        ],
        "warnings": [{"code": each.code, "text": each.text(lang)} for each in result.warnings],
    }


def range_json(span: Range | None, lang: Lang) -> Json | None:
    return None if span is None else {**span._asdict(), "text": span.text(lang)}


def _heading(result: "Assessment") -> Json:
    provisional = result.guideline.about.provisional
    return {"edition": result.edition, "provisional": provisional, "status": result.status}


def _fine(fine: FineRange | None) -> Json | None:
    return None if fine is None else fine._asdict()


def _outcome(outcome: Outcome, lang: Lang) -> Json:
    return {name: range_json(span, lang) for name, span in outcome._asdict().items()}


def _entry(entry: Entry, suspension: Suspension | None, lang: Lang) -> Json:
    group = entry.group
    document: Json = {
        "table": entry.table,
        "name": worded(group.names, lang),
        "range": range_json(entry.range, lang),
    }
    if group.table is None or suspension is None:
        return document
    held = [(fact, role) for fact, role in group.table.factors.items() if fact in group.facts]
    zone_ranges = {z: range_json(span, lang) for z, span in (entry.zone_ranges or {}).items()}
    return document | {
        "amount": group.total if group.table.amount else None,
        "type": entry.type,
        "zone": entry.zone,
        "adjusted": entry.adjusted,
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


def _unknowns(unknowns: Unknowns | None, lang: Lang) -> Json:
    return {
        "best_case": unknowns and _outcome(unknowns.best, lang),
        "worst_case": unknowns and _outcome(unknowns.worst, lang),
        "unknown_that_matter": unknowns.that_matter if unknowns else [],
    }


def _what_if(what_if: WhatIf, lang: Lang) -> Json:
    return {
        "factors": [
            {"entry": change.entry, "fact": change.fact, "added": change.added}
            | _outcome(change.outcome, lang)
            for change in what_if.factors
        ],
        "bands": [band._asdict() for band in what_if.bands],
    }
