"""A result as a file. The libraries are slow to import, so each loads when it is first needed."""

import json
from typing import Literal

from engine import Assessment
from engine.basics import Lang

Kind = Literal["chart", "docx", "hwpx", "json", "text"]


def rendered(
    kind: Kind,
    result: Assessment,
    lang: Lang,
    weighed: bool = True,
    sentence_days: int | None = None,
) -> bytes:
    if kind == "chart":
        from bot.documents.chart import chart_png

        return chart_png(result, lang)
    if kind == "json":
        return (json.dumps(result.case.to_json(), ensure_ascii=False, indent=2) + "\n").encode()
    if kind == "text":
        return (worksheet_text(result, lang, weighed) + "\n").encode()
    if kind == "hwpx":
        raise NotImplementedError("HWPX")
    from bot.documents.word import docx_bytes
    from bot.screens.worksheet import worksheet

    return docx_bytes(worksheet(result, lang))


def worksheet_text(result: Assessment, lang: Lang, weighed: bool = True) -> str:
    from bot.screens.worksheet import worksheet

    return worksheet(result, lang).text
