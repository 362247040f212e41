"""Files to take away."""

from bot.documents.attachment import Attachment
from bot.documents.rendering import Kind, rendered, worksheet_text

__all__ = ["Attachment", "Kind", "rendered", "worksheet_text"]
