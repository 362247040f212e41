"""A reply that points at one of the choices by its place."""

from bot.understanding.replies.words import reply_text, reply_words
from engine.basics import LONGEST_TYPED_VALUE


def read_ordinal(text: str) -> int | None:
    """From 0."""
    reply = reply_text(text[:LONGEST_TYPED_VALUE])
    places = [at for at, pattern in enumerate(reply_words().ordinals) if pattern.fullmatch(reply)]
    return places[0] if places else None
