"""What the readers of free text share: the word lists, and finding sums and dates."""

from bot.understanding.words.figures import Sum
from bot.understanding.words.lists import Line, Words, word_file
from bot.understanding.words.periods import find_dates
from bot.understanding.words.plain import (
    LONGEST_STORY,
    after,
    before,
    in_sentences,
    normalised,
    plain,
)
from bot.understanding.words.private import blanked, masked
from bot.understanding.words.relative import Dated, date_words
from bot.understanding.words.roles import (
    LABELLED,
    UNSAID,
    Stated,
    role_words,
    stated_sums,
    times_in,
)

__all__ = [
    "LABELLED",
    "LONGEST_STORY",
    "UNSAID",
    "Dated",
    "Line",
    "Stated",
    "Sum",
    "Words",
    "after",
    "before",
    "blanked",
    "date_words",
    "find_dates",
    "in_sentences",
    "masked",
    "normalised",
    "plain",
    "role_words",
    "stated_sums",
    "times_in",
    "word_file",
]
