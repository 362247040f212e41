"""The 처단형 and the fine: one module a step of 형법 제56조."""

from engine.statute.concurrence import Concurrence, StatutoryPool, record_concurrence
from engine.statute.counts import group_penalties
from engine.statute.fines import allows_fine_alone, formula
from engine.statute.limitation import Limitation, limitation_of
from engine.statute.notes import notes_for, notes_for_a_minor
from engine.statute.penalty import as_a_habit, closed, fine_rule, statute_changes
from engine.statute.reductions import arises, halved, is_mandatory
from engine.statute.repeat import doubled
from engine.statute.suspension import bars_suspension, may_suspend, record_lawfulness

__all__ = [
    "Concurrence",
    "Limitation",
    "StatutoryPool",
    "allows_fine_alone",
    "arises",
    "as_a_habit",
    "bars_suspension",
    "closed",
    "doubled",
    "fine_rule",
    "formula",
    "group_penalties",
    "halved",
    "is_mandatory",
    "limitation_of",
    "may_suspend",
    "notes_for",
    "notes_for_a_minor",
    "record_concurrence",
    "record_lawfulness",
    "statute_changes",
]
