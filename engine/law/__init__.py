"""The law, read from data/ and checked."""

from engine.law.editions import Edition, Guideline, Principles
from engine.law.facts import FactState
from engine.law.files import DATA_FOLDER, naming, reading, require
from engine.law.load import Law, law, load_law
from engine.law.offences import FLAGS, PLAIN, Flag, NameFlag
from engine.law.rules import PART_OF_RULE, Part
from engine.law.schema import SURE, Strict, Sure
from engine.law.statutes import Fine, Penalty, PenaltyVersion, Reduction, Tier, Topic
from engine.law.tables import GROUND_ROLES, ZONES, ByCharge, GroundRole, Table, Zone

__all__ = [
    "DATA_FOLDER",
    "FLAGS",
    "GROUND_ROLES",
    "PART_OF_RULE",
    "PLAIN",
    "SURE",
    "ZONES",
    "ByCharge",
    "Edition",
    "FactState",
    "Fine",
    "Flag",
    "GroundRole",
    "Guideline",
    "Law",
    "NameFlag",
    "Part",
    "Penalty",
    "PenaltyVersion",
    "Principles",
    "Reduction",
    "Strict",
    "Sure",
    "Table",
    "Tier",
    "Topic",
    "Zone",
    "law",
    "load_law",
    "naming",
    "reading",
    "require",
]
