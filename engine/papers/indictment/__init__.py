"""A 공소장, or a judgment's 범죄사실, read for what a case needs. Each figure keeps its words."""

from engine.papers.indictment.shapes import Accused, Charged, Indictment, Quoted
from engine.papers.indictment.whole import looks_like_charges, read_indictment

__all__ = ["Accused", "Charged", "Indictment", "Quoted", "looks_like_charges", "read_indictment"]
