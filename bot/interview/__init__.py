"""The interview: a pure state machine over the answers so far.

`draft` makes the case of them, `needs` lists the questions that apply, `order` picks the next.
"""

from bot.interview.questions import Question
from bot.interview.state import Interview, Proposal

__all__ = ["Interview", "Proposal", "Question"]
