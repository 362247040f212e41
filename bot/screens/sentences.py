"""A result is one sentence, or two where a final judgment lies between its counts."""

from collections.abc import Iterator

from bot.screens.screen import Screen, say
from engine import Assessment
from engine.basics import Phrase


def sentences_of(screen: Screen, result: Assessment) -> Iterator[Assessment]:
    """Each sentence in turn. Where there are two, each gets its heading on the screen."""
    for sentence in result.sentences:
        if result.earlier_sentence:
            screen.gap().put(side_name(sentence).text(screen.lang), "bold")
        yield sentence


def side_name(sentence: Assessment) -> Phrase:
    return say(f"result.sentence_{'earlier' if sentence.groups[0].precedes_judgment else 'later'}")
