"""What the readers of free text share: the word lists, and finding sums and dates."""

from engine.reading.words.lists import Line, WordList, Words, known, word_file
from engine.reading.words.periods import Dated, find_dates
from engine.reading.words.plain import LONGEST_STORY, after, before, evened, plain
from engine.reading.words.private import blanked, masked
from engine.reading.words.roles import LABELLED, UNSAID, Stated, role_words, stated_sums
from engine.reading.words.sums import Sum, find_sums

__all__ = [
    "LABELLED",
    "LONGEST_STORY",
    "UNSAID",
    "Dated",
    "Line",
    "Stated",
    "Sum",
    "WordList",
    "Words",
    "after",
    "before",
    "blanked",
    "evened",
    "find_dates",
    "find_sums",
    "known",
    "masked",
    "plain",
    "role_words",
    "stated_sums",
    "word_file",
]
