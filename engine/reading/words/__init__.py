"""What the readers of free text share: the word lists, and finding sums and dates."""

from engine.reading.words.figures import Sum
from engine.reading.words.lists import Line, Words, word_file
from engine.reading.words.periods import find_dates
from engine.reading.words.plain import LONGEST_STORY, after, before, evened, plain
from engine.reading.words.private import blanked, masked
from engine.reading.words.relative import Dated, date_words
from engine.reading.words.roles import LABELLED, UNSAID, Stated, role_words, stated_sums, times_in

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
    "evened",
    "find_dates",
    "masked",
    "plain",
    "role_words",
    "stated_sums",
    "times_in",
    "word_file",
]
