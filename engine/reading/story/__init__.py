"""An opening message, read into what the chat proposes for confirmation."""

from engine.reading.story.reader import read_story
from engine.reading.story.shapes import Outside, Story, StoryCount
from engine.reading.words import LONGEST_STORY

__all__ = ["LONGEST_STORY", "Outside", "Story", "StoryCount", "read_story"]
