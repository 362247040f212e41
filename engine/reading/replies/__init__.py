"""Typed replies to the chat's questions, and what people say in between."""

from engine.reading.replies.amount import AmountReply, read_amount_reply
from engine.reading.replies.asides import Aside, in_distress, read_aside, read_remark
from engine.reading.replies.date import read_date_reply
from engine.reading.replies.glossary import glossary
from engine.reading.replies.ordinal import read_ordinal
from engine.reading.replies.yes_no import read_leaning, read_yes_no
from engine.reading.words import masked

__all__ = [
    "AmountReply",
    "Aside",
    "glossary",
    "in_distress",
    "masked",
    "read_amount_reply",
    "read_aside",
    "read_date_reply",
    "read_leaning",
    "read_ordinal",
    "read_remark",
    "read_yes_no",
]
