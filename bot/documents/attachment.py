"""A file still to be made, small enough to wait in the outbox."""

import json
from typing import NamedTuple

from bot import clock
from bot.documents.rendering import Kind, rendered
from bot.interview import Interview, keys
from bot.interview.stored import upgraded
from engine.basics import Lang


class Attachment(NamedTuple):
    kind: Kind
    name: str
    caption: str
    lang: Lang
    # The text itself, or the interview as JSON.
    source: str

    def content(self) -> bytes:
        if self.kind == "text":
            return self.source.encode("utf-8-sig")
        interview = Interview.from_json(upgraded(json.loads(self.source), clock.today(), True))
        assert interview.result is not None
        weighed, sentence = (
            interview.has_weighed(keys.SUSPENSION),
            interview.answers.get(keys.SENTENCE),
        )
        return rendered(
            self.kind,
            interview.result,
            self.lang,
            weighed,
            sentence or None,
            in_court=interview.in_court,
        )
