"""The 처단형 and the fine: one module a step of 형법 제56조."""

from engine.statute.concurrence import StatutoryPool, record_concurrence
from engine.statute.counts import group_penalties
from engine.statute.fines import allows_fine_alone, formula
from engine.statute.limitation import Limitation, limitation_of
from engine.statute.notes import notes_for, notes_for_a_minor
from engine.statute.penalty import fine_rule, statute_changes
from engine.statute.reductions import arises, is_mandatory
from engine.statute.suspension import bars_suspension, may_suspend, record_lawfulness

__all__ = [
    "Limitation",
    "StatutoryPool",
    "allows_fine_alone",
    "arises",
    "bars_suspension",
    "fine_rule",
    "formula",
    "group_penalties",
    "is_mandatory",
    "limitation_of",
    "may_suspend",
    "notes_for",
    "notes_for_a_minor",
    "record_concurrence",
    "record_lawfulness",
    "statute_changes",
]
