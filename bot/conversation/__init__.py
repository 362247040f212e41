"""The conversation behind both front ends: one input in, one reply out, all of it logged."""

from bot.conversation.messages import Attachment, Incoming, Message, Reply
from bot.conversation.router import Conversation

__all__ = ["Attachment", "Conversation", "Incoming", "Message", "Reply"]
