"""What the Bot API refuses in a message. It is stricter in one way: it drops no formatting quietly."""

import re
from html import unescape

_TAGS = {"b", "i", "u", "s", "code", "pre", "a", "blockquote"}
_MARKUP = re.compile(r"<(/?)([a-z-]+)( [^<>]*)?>|[<>]|&(?!(?:lt|gt|amp|quot|#\d+);)")


class Refusal(Exception):
    def __init__(self, description, status=400, **parameters):
        super().__init__(description)
        self.description, self.status, self.parameters = description, status, parameters


def units(text):
    return len(text.encode("utf-16-le")) // 2


def check_message(text, parse_mode=None, markup=None, longest=4096):
    """The text as a reader would see it."""
    shown = _parsed(text) if parse_mode == "HTML" else text
    if not shown.strip():
        raise Refusal("Bad Request: message text is empty")
    if units(shown) > longest:
        raise Refusal("Bad Request: message is too long")
    rows = (markup or {}).get("inline_keyboard", [])
    if sum(map(len, rows)) > 100 or any(len(row) > 8 for row in rows):
        raise Refusal("Bad Request: reply markup is too long")
    for button in (button for row in rows for button in row):
        if not button["text"].strip() or not 0 < len(button["callback_data"].encode()) <= 64:
            raise Refusal("Bad Request: BUTTON_DATA_INVALID")
    return shown


def _parsed(text):
    open_tags, entities = [], 0
    for found in _MARKUP.finditer(text):
        closing, name = found[1], found[2]
        nested_quote = name == "blockquote" and name in open_tags and not closing
        if name not in _TAGS or nested_quote or (closing and open_tags[-1:] != [name]):
            raise Refusal("Bad Request: can't parse entities")
        open_tags = open_tags[:-1] if closing else [*open_tags, name]
        entities += not closing
    if open_tags:
        raise Refusal("Bad Request: can't parse entities: can't find end tag")
    if entities > 100:
        raise Refusal("Bad Request: ENTITIES_TOO_LONG")
    return unescape(_MARKUP.sub("", text))
