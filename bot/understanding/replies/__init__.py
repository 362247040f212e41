"""Typed replies to the chat's questions, and what people say in between."""

from bot.understanding.replies.amount import AmountReply, read_amount_reply
from bot.understanding.replies.asides import (
    Aside,
    CommandName,
    RemarkKind,
    in_distress,
    is_asking,
    read_aside,
    read_command,
    read_remark,
    read_topics,
    read_unmarked_question,
)
from bot.understanding.replies.date import read_date_reply
from bot.understanding.replies.glossary import glossary
from bot.understanding.replies.ordinal import read_ordinal
from bot.understanding.replies.statement import read_description, read_fact_reply
from bot.understanding.replies.topics import TOPICS
from bot.understanding.replies.words import read_side, reply_words
from bot.understanding.replies.yes_no import read_leaning, read_yes_no
from bot.understanding.words import masked

__all__ = [
    "TOPICS",
    "AmountReply",
    "Aside",
    "CommandName",
    "RemarkKind",
    "glossary",
    "in_distress",
    "is_asking",
    "masked",
    "read_amount_reply",
    "read_aside",
    "read_command",
    "read_date_reply",
    "read_description",
    "read_fact_reply",
    "read_leaning",
    "read_ordinal",
    "read_remark",
    "read_side",
    "read_topics",
    "read_unmarked_question",
    "read_yes_no",
    "reply_words",
]
