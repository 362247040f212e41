"""The slow part of reading an input, which needs no session and so can run in another process."""

from bot.conversation.messages import Incoming


def prepare(incoming: Incoming) -> Incoming:
    """Pure and picklable. A front end calls it for each upload and each long text."""
    return incoming
