"""Korea's sentencing guideline for securities and financial crimes, as a pure function.

The names exported here are the public interface; the modules beneath them are not.
"""

from engine.basics import FineRange, InputError, Range
from engine.case import Case, Count
from engine.result import Assessment, assess

__all__ = ["Assessment", "Case", "Count", "FineRange", "InputError", "Range", "assess"]
