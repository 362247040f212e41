"""A result as a file. The libraries are slow to import, so each loads when it is first needed."""

import json
from typing import Literal

from bot.documents.plain import plain_text
from bot.documents.worksheet import short_worksheet, worksheet
from bot.screens.screen import say
from engine import Assessment
from engine.basics import Lang

Kind = Literal["chart", "docx", "hwpx", "json", "text"]


def rendered(
    kind: Kind,
    result: Assessment,
    lang: Lang,
    weighed: bool = True,
    sentence_days: int | None = None,
    in_court: bool = False,
) -> bytes:
    """`weighed`: the user went through the suspension grounds. The sentence is a judgment's."""
    if kind == "json":
        return (json.dumps(result.case.to_json(), ensure_ascii=False, indent=2) + "\n").encode()
    if kind == "text":
        return (
            plain_text(worksheet(result, lang, weighed, sentence_days, None, in_court=in_court))
            + "\n"
        ).encode()
    from bot.documents.chart import chart

    if kind == "chart":
        return chart(result, lang, sentence_days).png
    picture = chart(result, lang, sentence_days) if can_chart(result) else None
    blocks = worksheet(result, lang, weighed, sentence_days, picture, in_court=in_court)
    title = say("sheet.title").text(lang)
    if kind == "hwpx":
        from bot.documents.hangul import hwpx_bytes

        return hwpx_bytes(blocks, title)
    from bot.documents.word import docx_bytes

    return docx_bytes(blocks, title)


def worksheet_text(result: Assessment, lang: Lang, weighed: bool = True) -> str:
    """Short enough to paste into the chat."""
    return plain_text(short_worksheet(result, lang, weighed))


def can_chart(result: Assessment) -> bool:
    return any(each.entries or each.statutory_range for each in result.sentences)
