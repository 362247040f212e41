"""An opening message, read into what the chat proposes for confirmation."""

from bot.understanding.story.shapes import Outside, Story, StoryCount
from bot.understanding.story.whole import read_story
from bot.understanding.words import LONGEST_STORY

__all__ = ["LONGEST_STORY", "Outside", "Story", "StoryCount", "read_story"]
