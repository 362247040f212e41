"""A file's bytes as text. The format is told from the content, never from the name."""

from bot.files.encodings import decoded
from bot.files.formats import Paper, paper_of, text_of
from bot.files.limits import LARGEST_FILE_BYTES

__all__ = ["LARGEST_FILE_BYTES", "Paper", "decoded", "paper_of", "text_of"]
