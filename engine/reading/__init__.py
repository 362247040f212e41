"""Text in, facts out: single values here, and judgments in the package beneath."""

from engine.reading.amounts import LARGEST_AMOUNT, checked_amount, parse_amount
from engine.reading.dates import EARLIEST_YEAR, parse_date
from engine.reading.offences import OffenceMatch, parse_offence, with_short_acts

__all__ = [
    "EARLIEST_YEAR",
    "LARGEST_AMOUNT",
    "OffenceMatch",
    "checked_amount",
    "parse_amount",
    "parse_date",
    "parse_offence",
    "with_short_acts",
]
