"""Typed replies to the chat's questions, and what people say in between."""

from bot.understanding.replies.amount import AmountReply, read_amount_reply
from bot.understanding.replies.asides import Aside, in_distress, read_aside, read_remark
from bot.understanding.replies.date import read_date_reply
from bot.understanding.replies.glossary import glossary
from bot.understanding.replies.ordinal import read_ordinal
from bot.understanding.replies.yes_no import read_leaning, read_yes_no
from bot.understanding.words import masked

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
