"""An update, cut down to what the conversation needs. Names and handles are never read."""

from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, Field, ValidationError

from bot.conversation.messages import LARGEST_UPLOAD_BYTES, LONGEST_MESSAGE, IncomingKind
from bot.log.sessions import LARGEST_ID

_Id = Annotated[int, Field(ge=-LARGEST_ID, le=LARGEST_ID)]
_LONGEST_DATA = 64


class _Sender(BaseModel):
    id: Annotated[int, Field(gt=0, le=LARGEST_ID)]
    language_code: str | None = None


class _Chat(BaseModel):
    id: _Id
    type: str = "private"


class _Document(BaseModel):
    file_id: str
    file_size: int | None = None


class _Tapped(BaseModel):
    message_id: int
    chat: _Chat


class _Message(BaseModel):
    chat: _Chat
    sender: _Sender = Field(alias="from")
    text: str | None = None
    document: _Document | None = None


class _Query(BaseModel):
    id: str
    sender: _Sender = Field(alias="from")
    message: _Tapped | None = None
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
    message_id: int | None = None


def arrival_of(raw: Any) -> Arrival | None:
    """None for what nobody waits for an answer to, such as a change of membership."""
    try:
        update = _Update.model_validate(raw)
    except ValidationError:
        return None
    query, message = update.callback_query, update.message or update.edited_message
    if query:
        chat = query.message.chat if query.message else _Chat(id=query.sender.id)
        return Arrival(
            *_origin(update, query.sender, chat), "tap", _storable(query.data, _LONGEST_DATA),
            query.id, query.message.message_id if query.message else None,
        )  # fmt: skip
    if message is None:
        return None
    origin = _origin(update, message.sender, message.chat)
    if update.message is None:
        return Arrival(*origin, "edited")
    if message.text is not None:
        return Arrival(*origin, "text", _storable(message.text, LONGEST_MESSAGE + 1))
    if message.document is None:
        return Arrival(*origin, "unsupported")
    if (message.document.file_size or 0) > LARGEST_UPLOAD_BYTES:
        return Arrival(*origin, "oversize")
    return Arrival(*origin, "upload", message.document.file_id)


def _origin(
    update: _Update, sender: _Sender, chat: _Chat
) -> tuple[int, int, int, bool, str | None]:
    return update.update_id, sender.id, chat.id, chat.type == "private", sender.language_code


def _storable(text: str | None, longest: int) -> str:
    return (text or "")[:longest].encode(errors="replace").decode()
