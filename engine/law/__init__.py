"""The law, read from data/ and checked."""

from engine.law.load import Law, law

__all__ = ["Law", "law"]
