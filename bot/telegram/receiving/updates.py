"""An update, cut down to what the conversation needs. Names and handles are never read."""

import re
import unicodedata
from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from bot.conversation.messages import LARGEST_UPLOAD_BYTES, IncomingKind
from bot.log.sessions import LARGEST_ID
from bot.telegram.receiving.rich_text import text_of_rich_message

_Id = Annotated[int, Field(ge=-LARGEST_ID, le=LARGEST_ID)]
_LONGEST_DATA = 64
# Telegram's own reports of a pin, a timer and the like. Anything else was sent on purpose.
_SERVICE = re.compile(
    r"pinned_message|message_auto_delete|new_chat_|left_chat_|delete_chat_|\w*chat_created|migrate_"
    r"|(general_)?forum_topic_|video_chat_|chat_(background|owner)|write_access|connected_website"
    r"|proximity_alert|boost_added|(successful|refunded)_payment|(unique_)?gift|giveaway_"
    r"|checklist_tasks_|suggested_post_(?!info)|\w+_price_changed|poll_option_|managed_bot"
)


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
    rich_message: Any = None
    caption: str | None = None
    document: _Document | None = None
    # One picture in several sizes, the largest last.
    photo: list[_Document] = []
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
    caption: str = ""
    # Of a file, where Telegram gives it.
    size: int = 0


def arrival_of(raw: Any) -> Arrival | None:
    """None for what nobody waits for an answer to, such as a pin or a change of membership."""
    try:
        update = _Update.model_validate(raw)
    except ValidationError:
        return None
    if query := update.callback_query:
        tapped = query.message or _Placed(chat=_Chat(id=query.sender.id))
        return _arrival(update, query.sender, tapped, "tap")._replace(
            text=_storable(query.data or "")[:_LONGEST_DATA],
            query_id=query.id,
            message_id=tapped.message_id,
        )
    message = update.message or update.edited_message
    content = message and _content(message, edited=update.message is None)
    if not message or not content:
        return None
    file = _file_of(message)
    return _arrival(update, message.sender, message, content[0])._replace(
        text=_storable(content[1]),
        own_id=message.message_id,
        date=message.date,
        album=message.media_group_id,
        caption=_storable(message.caption or ""),
        size=(file and file.file_size) or 0,
    )


def _content(message: _Message, edited: bool) -> tuple[IncomingKind, str] | None:
    if message.sender.is_bot or any(map(_SERVICE.match, message.model_extra or {})):
        return None
    text = message.text or text_of_rich_message(message.rich_message) or message.text
    if text is not None:
        return "edited" if edited else "text", text
    if edited or (message.location and message.location.live_period):
        return None
    file = _file_of(message)
    if file is None:
        return "unsupported", ""
    return (
        ("oversize", "")
        if (file.file_size or 0) > LARGEST_UPLOAD_BYTES
        else ("upload", file.file_id)
    )


def _file_of(message: _Message) -> _Document | None:
    # An animation comes with a document too.
    if "animation" in (message.model_extra or {}):
        return None
    return message.document or next(reversed(message.photo), None)


def _arrival(update: _Update, sender: _Sender, place: _Placed, kind: IncomingKind) -> Arrival:
    return Arrival(
        update_id=update.update_id,
        user_id=sender.id,
        chat_id=place.chat.id,
        private=place.chat.type == "private",
        language_code=sender.language_code,
        kind=kind,
        topic=place.topic,
    )


def _storable(text: str) -> str:
    """Composed too, since macOS can send Hangul decomposed."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode())
