"""The law, read from data/ and checked."""

from engine.law.editions import Edition, Guideline, Overlap, Principles
from engine.law.facts import FactState
from engine.law.files import DATA_FOLDER, Document, naming, reading, require
from engine.law.load import Law, law, load_law
from engine.law.offences import FLAGS, PLAIN, AlsoCharged, Flag, NameFlag
from engine.law.rules import PART_OF_RULE, Part
from engine.law.schema import SURE, Strict, Sure
from engine.law.statutes import (
    Fine,
    Habitual,
    Penalty,
    PenaltyVersion,
    Reduction,
    Remark,
    Tier,
    Topic,
)
from engine.law.tables import (
    GROUND_ROLES,
    ZONES,
    AmountGround,
    ByCharge,
    GroundRole,
    Table,
    TakesIn,
    Zone,
)

__all__ = [
    "DATA_FOLDER",
    "FLAGS",
    "GROUND_ROLES",
    "PART_OF_RULE",
    "PLAIN",
    "SURE",
    "ZONES",
    "AlsoCharged",
    "AmountGround",
    "ByCharge",
    "Document",
    "Edition",
    "FactState",
    "Fine",
    "Flag",
    "GroundRole",
    "Guideline",
    "Habitual",
    "Law",
    "NameFlag",
    "Overlap",
    "Part",
    "Penalty",
    "PenaltyVersion",
    "Principles",
    "Reduction",
    "Remark",
    "Strict",
    "Sure",
    "Table",
    "TakesIn",
    "Tier",
    "Topic",
    "Zone",
    "law",
    "load_law",
    "naming",
    "reading",
    "require",
]
