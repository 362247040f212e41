"""A judgment's text in, and out come the figures that the court printed. Nothing is judged here."""

from engine.papers.applied_law import AppliedLaw, CitedOffence
from engine.papers.articles import CRIMINAL_ACT, Article, articles_in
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
    "CRIMINAL_ACT",
    "AppliedLaw",
    "Article",
    "Calculation",
    "CitedOffence",
    "FactorList",
    "Judgment",
    "PrintedEntry",
    "PrintedRange",
    "PrintedTotal",
    "articles_in",
    "looks_like_judgment",
    "read_judgment",
]
