"""An update, cut down to what the conversation needs. Names and handles are never read."""

from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from bot.conversation.messages import LARGEST_UPLOAD_BYTES, IncomingKind
from bot.log.sessions import LARGEST_ID

_Id = Annotated[int, Field(ge=-LARGEST_ID, le=LARGEST_ID)]
_LONGEST_DATA = 64
# What a person sends on purpose. Any other message tells of a pin, a timer or the like.
_MEDIA = frozenset(
    ("animation", "audio", "checklist", "contact", "dice", "game", "location", "paid_media",
     "photo", "poll", "sticker", "story", "venue", "video", "video_note", "voice")
)  # fmt: skip


class _Sender(BaseModel):
    id: Annotated[int, Field(gt=0, le=LARGEST_ID)]
    is_bot: bool = False
    language_code: str | None = None


class _Chat(BaseModel):
    id: _Id
    type: str = "private"


class _Document(BaseModel):
    file_id: str
    file_size: int | None = None


class _Location(BaseModel):
    live_period: int | None = None


class _Placed(BaseModel):
    message_id: _Id | None = None
    chat: _Chat
    message_thread_id: int | None = None
    is_topic_message: bool = False

    @property
    def topic(self) -> int | None:
        """In a group, a chain of replies has a thread id too, but nothing can be sent to it."""
        in_topic = self.is_topic_message or self.chat.type == "private"
        return self.message_thread_id if in_topic else None


class _Message(_Placed):
    model_config = ConfigDict(extra="allow")

    sender: _Sender = Field(alias="from")
    date: _Id = 0
    text: str | None = None
    document: _Document | None = None
    location: _Location | None = None
    media_group_id: str | None = None


class _Query(BaseModel):
    id: str
    sender: _Sender = Field(alias="from")
    message: _Placed | None = None
    data: str | None = None


class _Update(BaseModel):
    update_id: _Id
    message: _Message | None = None
    edited_message: _Message | None = None
    callback_query: _Query | None = None


class Arrival(NamedTuple):
    update_id: int
    user_id: int
    chat_id: int
    private: bool
    language_code: str | None
    kind: IncomingKind
    # What was typed, the button's data, or the id of a file.
    text: str = ""
    query_id: str | None = None
    # The message that was tapped.
    message_id: int | None = None
    topic: int | None = None
    # The user's own message, and when Telegram took it.
    own_id: int | None = None
    date: int = 0
    album: str | None = None
    # Already known to have been written before the screen that it would answer.
    early: bool = False


def arrival_of(raw: Any) -> Arrival | None:
    """None for what nobody waits for an answer to, such as a pin or a change of membership."""
    try:
        update = _Update.model_validate(raw)
    except ValidationError:
        return None
    if query := update.callback_query:
        tapped = query.message or _Placed(chat=_Chat(id=query.sender.id))
        return Arrival(
            *_origin(update, query.sender, tapped.chat), "tap",
            _storable(query.data or "")[:_LONGEST_DATA], query.id, tapped.message_id, tapped.topic,
        )  # fmt: skip
    message = update.message or update.edited_message
    content = message and _content(message, edited=update.message is None)
    if not message or not content:
        return None
    return Arrival(
        *_origin(update, message.sender, message.chat), *content, topic=message.topic,
        own_id=message.message_id, date=message.date, album=message.media_group_id,
    )  # fmt: skip


def _content(message: _Message, edited: bool) -> tuple[IncomingKind, str] | None:
    if message.sender.is_bot:
        return None
    if message.text is not None:
        return "edited" if edited else "text", _storable(message.text)
    if edited or (message.location and message.location.live_period):
        return None
    others = message.model_extra or {}
    # An animation comes with a document too.
    if message.location or not _MEDIA.isdisjoint(others):
        return "unsupported", ""
    if message.document is None:
        return None
    if (message.document.file_size or 0) > LARGEST_UPLOAD_BYTES:
        return "oversize", ""
    return "upload", _storable(message.document.file_id)


def _origin(
    update: _Update, sender: _Sender, chat: _Chat
) -> tuple[int, int, int, bool, str | None]:
    return update.update_id, sender.id, chat.id, chat.type == "private", sender.language_code


def _storable(text: str) -> str:
    return text.encode(errors="replace").decode()
