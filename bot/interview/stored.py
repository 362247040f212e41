"""Interviews as earlier releases stored them. Nothing here may depend on the law's data."""

from datetime import date
from typing import Any

VERSION = 2
_OPEN_END = date.max.isoformat()

Document = dict[str, Any]


def upgraded(document: Document, last_changed: date, finished: bool) -> Document:
    if document.get("version") == VERSION:
        return document
    turns = [_turn_from_1(turn, last_changed) for turn in document["turns"]]
    numbers = [1]
    for turn in turns:
        numbers = turn.get("counts") or numbers
        if turn.get("scope") is not None:
            # Version 1 did not ask for further counts, nor which count a lone aider aided.
            turn["more"] = "not_asked"
            if len(numbers) == 1 and "aiding" in turn["scope"]:
                turn[f"form.{numbers[0]}.aiding"] = "yes"
    editing = document["editing"] and _key_from_1(document["editing"])
    return {"version": VERSION, "turns": turns, "editing": editing, "finished": finished}


def _turn_from_1(turn: Document, last_changed: date) -> Document:
    facts = [key for key, value in turn.items() if key.startswith("fact.") and value is not None]
    # "No to all the rest" wrote an answer for facts that the user never saw.
    unseen = facts[1:]
    changed = {}
    for key, value in turn.items():
        if key in unseen:
            value = "not_asked"
        elif key == "edition" and value:
            value = {"securities_finance": value}
        elif key.startswith(("indicted", "date.")) and isinstance(value, list):
            # An open period would come to straddle the next change in the law.
            end = max(last_changed.isoformat(), value[0])
            value = [value[0], end if value[1] == _OPEN_END else value[1]]
        changed[_key_from_1(key)] = value
    return changed


def _key_from_1(key: str) -> str:
    if key.startswith("aiding."):
        return f"form.{key.removeprefix('aiding.')}.aiding"
    return "editions" if key == "edition" else key
