"""A judgment's text in, and out come the figures that the court printed. Nothing is judged here."""

from engine.papers.printed import (
    Calculation,
    FactorList,
    Judgment,
    PrintedEntry,
    PrintedRange,
    PrintedTotal,
)
from engine.papers.sections import looks_like_judgment
from engine.papers.whole import read_judgment

__all__ = [
    "Calculation",
    "FactorList",
    "Judgment",
    "PrintedEntry",
    "PrintedRange",
    "PrintedTotal",
    "looks_like_judgment",
    "read_judgment",
]
