"""Files to take away. Their libraries are slow to import, so each loads when it is first needed."""

import json
from typing import Literal, NamedTuple

from bot.interview import Interview
from engine import Assessment
from engine.basics import Lang

Kind = Literal["chart", "docx", "json", "text"]


class Attachment(NamedTuple):
    """A file still to be made, small enough to wait in the outbox."""

    kind: Kind
    name: str
    caption: str
    lang: Lang
    # The text itself, or the interview as JSON.
    source: str

    def content(self) -> bytes:
        if self.kind == "text":
            return self.source.encode("utf-8-sig")
        interview = Interview.from_json(json.loads(self.source))
        assert interview.result is not None
        return rendered(self.kind, interview.result, self.lang, interview)


def rendered(
    kind: Kind, result: Assessment, lang: Lang, interview: Interview | None = None
) -> bytes:
    if kind == "chart":
        from bot.documents.chart import chart_png

        return chart_png(result, lang)
    if kind == "json":
        return (json.dumps(result.case.to_json(), ensure_ascii=False, indent=2) + "\n").encode()
    from bot.screens.worksheet import worksheet

    sheet = worksheet(result, lang, interview)
    if kind == "text":
        return (sheet.text + "\n").encode()
    from bot.documents.word import docx_bytes

    return docx_bytes(sheet)
