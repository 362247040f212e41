"""The slow part of reading an input, which needs no session and so can run in another process."""

import re

from bot.conversation.messages import LONGEST_MESSAGE, Incoming
from bot.understanding.replies import in_distress
from engine import InputError
from engine.checking import check_judgment, looks_like_judgment

_LARGEST_CASE_FILE_KB = 256
_OWN_WORDS = 200
# A pasted judgment can open with a bracket too, as in "[유형의 결정]".
_OPENS_AS_JSON = re.compile(r"[\s\ufeff]*(?:\[\s*)*[{\]]")


def prepare(incoming: Incoming) -> Incoming:
    """Pure and picklable. A judgment comes back as its figures, without its text."""
    try:
        if incoming.kind == "upload":
            return _file(incoming.content)
        if incoming.kind == "text":
            return _text(incoming)
    except InputError as error:
        return Incoming("refused", error=error)
    return incoming


def _file(content: bytes) -> Incoming:
    from bot.files import text_of

    text = text_of(content)
    if not _OPENS_AS_JSON.match(text):
        return Incoming("judgment", check=check_judgment(text))
    if len(content) > _LARGEST_CASE_FILE_KB * 1024:
        raise InputError("file_too_large", limit=_LARGEST_CASE_FILE_KB)
    return Incoming("case", content=content)


def _text(incoming: Incoming) -> Incoming:
    text = incoming.text
    if looks_like_judgment(text):
        # The sender's own words stand before or after it; those within are about other people.
        around = f"{text[:_OWN_WORDS]}\n{text[-_OWN_WORDS:]}"
        return Incoming("judgment", check=check_judgment(text), distress=in_distress(around))
    if len(text) > LONGEST_MESSAGE:
        return Incoming("distress" if in_distress(text) else "too_long")
    return incoming._replace(distress=in_distress(text))
