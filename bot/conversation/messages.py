"""What passes between a front end and the conversation."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Self

from bot.documents import Attachment
from bot.interview.keys import whole_number
from bot.screens import Block, Button
from bot.understanding.story import LONGEST_STORY
from engine import InputError
from engine.checking import Check
from engine.papers import Indictment

__all__ = ["Attachment", "Incoming", "Message", "Reply", "Tap"]

LONGEST_MESSAGE = LONGEST_STORY
# The most that Telegram lets a bot download.
LARGEST_UPLOAD_BYTES = 20 * 1024 * 1024

# From a front end; then what `prepare` makes of an upload or a text.
IncomingKind = Literal[
    "text",
    "tap",
    "upload",
    "oversize",
    "edited",
    "unsupported",
    "case",
    "paper",
    "refused",
    "distress",
    "too_long",
]


class PaperRead(NamedTuple):
    """A court paper's figures. Only their quotes hold any of its text."""

    check: Check | None = None
    indictment: Indictment | None = None
    # Of a scan or of photos: how many pages were read, and how many there are.
    pages_read: int = 0
    pages: int = 0


class Incoming(NamedTuple):
    kind: IncomingKind
    # What was typed, a file's caption, or the button's data.
    text: str = ""
    content: bytes = b""
    # Written before the screen now showing was, so it may answer another question.
    early: bool = False
    paper: PaperRead | None = None
    error: InputError | None = None
    # It came with words of despair.
    distress: bool = False
    # The further files of an album.
    further: tuple[bytes, ...] = ()
    # False refuses a scan at once, so that it can be put among the slow work.
    reads_pictures: bool = True

    @classmethod
    def of_file(cls, content: bytes) -> Self:
        return (
            cls("oversize") if len(content) > LARGEST_UPLOAD_BYTES else cls("upload", "", content)
        )


class Message(NamedTuple):
    blocks: list[Block]
    # Here each button's action is its whole data.
    rows: list[list[Button]]
    # In the place of the message whose button was tapped, where the front end can.
    replaces: bool = False


@dataclass
class Reply:
    items: list[Message | Attachment] = field(default_factory=list)
    # A brief answer to a tap.
    toast: str = ""
    # The user's data is deleted; its traces must be scrubbed once that is committed.
    erased: bool = False
    # Its traces must be scrubbed once it is delivered.
    quotes_a_judgment: bool = False


class Tap(NamedTuple):
    """A button's data. It names its session and step, because old keyboards stay pressable."""

    session: int
    revision: int
    action: str

    @classmethod
    def parse(cls, data: str) -> Self | None:
        session, _, rest = data.partition(":")
        revision, _, action = rest.partition(":")
        session_id, number = whole_number(session), whole_number(revision)
        if session_id is None or number is None or not action.isascii():
            return None
        return cls(session_id, number, action)

    def __str__(self) -> str:
        return f"{self.session}:{self.revision}:{self.action}"
