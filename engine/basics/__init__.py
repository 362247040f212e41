"""Days, won, dates and two-language text, which every other package works in."""

from engine.basics.errors import InputError, LawDataError, quoted
from engine.basics.ranges import (
    LEAST_FINE_WON,
    SHORTEST_TERM,
    AmountSpan,
    FineRange,
    Period,
    Position,
    Range,
    position_in,
    range_json,
    scaled,
)
from engine.basics.terms import checked_range, parse_range, parse_term
from engine.basics.text import (
    DAYS_A_MONTH,
    DAYS_A_YEAR,
    LANGS,
    Lang,
    Text,
    date_text,
    exact_won_text,
    folded,
    lang_named,
    printable,
    term_text,
    won_text,
)
from engine.basics.typed import LONGEST_TYPED_VALUE, tidied
from engine.basics.wording import Catalogue, Phrase, phrase, worded

__all__ = [
    "DAYS_A_MONTH",
    "DAYS_A_YEAR",
    "LANGS",
    "LEAST_FINE_WON",
    "LONGEST_TYPED_VALUE",
    "SHORTEST_TERM",
    "AmountSpan",
    "Catalogue",
    "FineRange",
    "InputError",
    "Lang",
    "LawDataError",
    "Period",
    "Phrase",
    "Position",
    "Range",
    "Text",
    "checked_range",
    "date_text",
    "exact_won_text",
    "folded",
    "lang_named",
    "parse_range",
    "parse_term",
    "phrase",
    "position_in",
    "printable",
    "quoted",
    "range_json",
    "scaled",
    "term_text",
    "tidied",
    "won_text",
    "worded",
]
