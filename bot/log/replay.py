"""Logged cases recomputed with today's data. Nothing here writes."""

import json
from collections.abc import Iterator
from typing import Any

from bot.log.database import Log, Row
from engine import InputError, assess

_FIGURES = (
    "edition", "provisional", "status", "guideline_range", "statutory_range", "final_range",
    "final_range_unreduced", "final_range_if_reduced", "fine", "suspension_possible",
    "best_case", "worst_case", "comparison",
)  # fmt: skip
_ENTRY_FIGURES = ("table", "type", "zone", "range", "suspension")

Changes = dict[str, dict[str, Any]]


def replay(log: Log, session: Row) -> Iterator[Row]:
    """Each result that the user was shown and that would now differ."""
    query = "SELECT * FROM results WHERE session_id = ? ORDER BY id"
    for logged in log.rows(query, [session["id"]]):
        try:
            fresh = assess(json.loads(logged["case_json"])).to_json(session["lang"])
            changes = changed_figures(json.loads(logged["result_json"]), fresh)
        except InputError as error:
            changes = {"error": {"logged": None, "now": error.text(session["lang"])}}
        if changes:
            yield {
                "id": session["id"],
                "user_id": session["user_id"],
                "logged_at": logged["at"],
                "data_version": logged["data_version"],
                "changes": changes,
            }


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
    return figures


def _differ(logged: Any, fresh: Any) -> bool:
    """New wording, or a field that a later release adds, is no change of figure."""
    if isinstance(logged, dict) and isinstance(fresh, dict):
        return any(_differ(logged[key], fresh.get(key)) for key in logged.keys() - {"text"})
    return bool(logged != fresh)
