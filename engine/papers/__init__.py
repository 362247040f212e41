"""A judgment's text in, and out come the figures that the court printed. Nothing is judged here."""

from engine.papers.applied_law import AppliedLaw, CitedOffence
from engine.papers.articles import CRIMINAL_ACT, Article, articles_in
from engine.papers.indictment import (
    Accused,
    Charged,
    Indictment,
    Quoted,
    looks_like_charges,
    read_indictment,
)
from engine.papers.printed import (
    Calculation,
    FactorList,
    Judgment,
    PrintedEntry,
    PrintedRange,
    PrintedTotal,
)
from engine.papers.provisions import Provision, habit_cited, provisions_at
from engine.papers.sections import looks_like_judgment, looks_like_part_of_a_paper
from engine.papers.whole import read_judgment

__all__ = [
    "CRIMINAL_ACT",
    "Accused",
    "AppliedLaw",
    "Article",
    "Calculation",
    "Charged",
    "CitedOffence",
    "FactorList",
    "Indictment",
    "Judgment",
    "PrintedEntry",
    "PrintedRange",
    "PrintedTotal",
    "Provision",
    "Quoted",
    "articles_in",
    "habit_cited",
    "looks_like_charges",
    "looks_like_judgment",
    "looks_like_part_of_a_paper",
    "provisions_at",
    "read_indictment",
    "read_judgment",
]
