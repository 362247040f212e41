"""Text in, facts out: single values here, and whole texts in the packages beneath."""

from engine.reading.amounts import LARGEST_AMOUNT, checked_amount, parse_amount
from engine.reading.dates import parse_date
from engine.reading.offences import OffenceMatch, parse_offence

__all__ = [
    "LARGEST_AMOUNT",
    "OffenceMatch",
    "checked_amount",
    "parse_amount",
    "parse_date",
    "parse_offence",
]
