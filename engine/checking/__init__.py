"""Redoes a judgment's 양형기준 arithmetic, each step from what the court itself printed."""

from engine.checking.judgment import check_judgment
from engine.checking.result import Check, CheckedEntry, Defendant, Finding, Recomputed
from engine.papers import looks_like_judgment

__all__ = [
    "Check",
    "CheckedEntry",
    "Defendant",
    "Finding",
    "Recomputed",
    "check_judgment",
    "looks_like_judgment",
]
