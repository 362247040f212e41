"""Logged cases recomputed with today's data. Nothing here writes."""

import json
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from bot.clock import KOREA
from bot.log.database import Log, Row
from engine import InputError, assess
from engine.basics import Lang

_FIGURES = (
    "edition",
    "provisional",
    "status",
    "guideline_range",
    "statutory_range",
    "final_range",
    "final_range_unreduced",
    "final_range_if_reduced",
    "fine",
    "suspension_possible",
    "best_case",
    "worst_case",
    "comparison",
)
_ENTRY_FIGURES = ("table", "type", "zone", "range", "suspension")

Changes = dict[str, dict[str, Any]]


def replay(log: Log, session: Row) -> Iterator[Row]:
    """Each result that the user was shown and that would now differ."""
    query = "SELECT * FROM results WHERE session_id = ? ORDER BY id"
    for logged in log.rows(query, [session["id"]]):
        changes = changes_since(logged, session["lang"])
        if changes:
            yield {
                "id": session["id"],
                "user_id": session["user_id"],
                "logged_at": logged["at"],
                "data_version": logged["data_version"],
                "changes": changes,
            }


def changes_since(logged: Row, lang: Lang) -> Changes:
    try:
        fresh = assess(_as_of(json.loads(logged["case_json"]), logged["at"])).to_json(lang)
    except InputError as error:
        return {"error": {"logged": None, "now": error.text(lang)}}
    return changed_figures(json.loads(logged["result_json"]), fresh)


def _as_of(case: Row, at: str) -> Row:
    """A period logged with no end cannot have run past the day on which it was given."""
    day = datetime.fromisoformat(at).astimezone(KOREA).date().isoformat()
    for holder, field in [(case, "indicted_on"), *((c, "committed_on") for c in case["counts"])]:
        if isinstance(period := holder.get(field), dict) and "until" not in period:
            period["until"] = max(day, period["from"])
    return case


def changed_figures(logged: Row, fresh: Row) -> Changes:
    before, after = _figures(logged), _figures(fresh)
    return {
        name: {"logged": before.get(name), "now": after.get(name)}
        for name in before | after
        if _differ(before.get(name), after.get(name))
    }


def _figures(result: Row) -> Row:
    figures = {name: result.get(name) for name in _FIGURES}
    for index, entry in enumerate(result["entries"]):
        figures |= {f"entries[{index}].{name}": entry.get(name) for name in _ENTRY_FIGURES}
    if earlier := result.get("earlier_sentence"):
        figures |= {f"earlier_sentence.{name}": each for name, each in _figures(earlier).items()}
    return figures


def _differ(logged: Any, fresh: Any) -> bool:
    """New wording, or a field that a later release adds, is no change of figure."""
    if isinstance(logged, dict) and isinstance(fresh, dict):
        return any(_differ(logged[key], fresh.get(key)) for key in logged.keys() - {"text"})
    return bool(logged != fresh)
