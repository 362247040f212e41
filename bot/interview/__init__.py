"""The interview: a pure state machine whose next question is the first fact still missing."""

from bot.interview.questions import Question
from bot.interview.state import Interview

__all__ = ["Interview", "Question"]
