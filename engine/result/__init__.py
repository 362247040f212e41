"""A case assessed: its figures, their trace, the scenarios around it, and its JSON."""

from engine.result.assessment import Assessment, assess
from engine.result.outcome import Outcome
from engine.result.still_open import Opening, steps_open
from engine.result.unknowns import Outlook
from engine.trace import Caveat, Note, Step

__all__ = [
    "Assessment",
    "Caveat",
    "Note",
    "Opening",
    "Outcome",
    "Outlook",
    "Step",
    "assess",
    "steps_open",
]
