"""The lawful steps by which a defendant can still bring a fact about."""

from engine.basics import Text
from engine.law.schema import Strict


class Remedy(Strict):
    name: Text
    deadline: Text
    shown_by: Text
    citation: Text
    before_indictment: bool = False


class Remedies(Strict):
    backfires: Text
    steps: dict[str, Remedy]
