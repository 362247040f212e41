"""What the front end says for itself, outside the conversation."""

import sqlite3
from contextlib import suppress
from html import escape
from typing import NamedTuple, Self

from bot.log import Log, sessions
from bot.log.outbox import Job
from bot.screens import say
from bot.telegram.receiving.updates import Arrival
from engine.basics import Lang, lang_named


class Address(NamedTuple):
    """Where a reply goes. `lang` serves if the user has chosen none."""

    chat_id: int
    topic: int | None
    lang: Lang

    @classmethod
    def of_sender(cls, arrival: Arrival, default: Lang | None) -> Self:
        code = (arrival.language_code or "").partition("-")[0]
        return cls(arrival.chat_id, arrival.topic, lang_named(code) or default or "ko")

    @classmethod
    def of_job(cls, job: Job) -> Self:
        return cls(job.chat_id, job.payload.get("topic"), job.payload.get("lang", "ko"))


def notice(log: Log, to: Address, name: str, **values: object) -> Job:
    user = None
    with suppress(sqlite3.Error):
        user = sessions.load_user(log, to.chat_id)
    text = say(f"notice.{name}", **values).text((user and user.lang) or to.lang)
    payload = {"text": escape(text, quote=False), "topic": to.topic, "notice": True}
    return Job(to.chat_id, "message", payload)
