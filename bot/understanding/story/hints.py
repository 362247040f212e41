"""How strongly a story leans towards each offence, by its words and by its likeness to examples."""

from collections.abc import Iterable
from typing import NamedTuple

from bot.understanding.story.likeness import NO_OFFENCE, likeness
from bot.understanding.story.mentions import Place, affirmed
from bot.understanding.story.vocabulary import hints

MOST_CANDIDATES = 3


class Leanings(NamedTuple):
    scores: dict[str, float]
    # Where each offence's weightiest hint stands.
    places: dict[str, Place]
    # The score from which this text is taken to describe an offence.
    least: float

    def score(self, offence: str) -> float:
        return self.scores.get(offence, 0)

    def hinted(self, least: float = 0) -> tuple[str, ...]:
        """The offences that the leanings alone would propose."""
        best = _leaders(self.scores)
        return best if best and self.scores[best[0]] >= max(least, self.least) else ()

    def weighed(self, told: tuple[str, ...]) -> tuple[str, ...]:
        """The leaders, once the offences that a rule of conduct found have had their due."""
        return _leaders(self.scores | {o: self.score(o) + hints().conduct for o in told})

    def narrowed(self, offences: tuple[str, ...], may_be: Iterable[str]) -> tuple[str, ...]:
        """A name's offences, less those far behind, and with any it may be that is ahead."""
        top = max(map(self.score, offences))
        if len(offences) > MOST_CANDIDATES:
            # An act's name with nothing else to go by keeps all its offences.
            if top < 2:
                return offences
            offences = tuple(sorted(offences, key=self.score, reverse=True))
        kept = [o for o in offences if top - self.score(o) < hints().far_behind]
        ahead = [o for o in may_be if o not in kept and self.score(o) > max(top, self.least)]
        return tuple(kept + ahead)[:MOST_CANDIDATES]


def leanings(text: str, denied: set[str]) -> Leanings:
    words = hints()
    found = [
        (weight, offence, places[0])
        for hint in words.hints
        if not hint.needs or affirmed(hint.needs, text)
        for weight, lines in ((3, hint.strong), (2, hint.fair), (1, hint.slight))
        for line in lines
        if (places := affirmed(line, text))
        for offence in hint.offences
    ]
    scores = {name: words.likeness * alike for name, alike in likeness().of(text).items()}
    for weight, offence, _ in found:
        scores[offence] = scores.get(offence, 0) + weight
    for field in words.fields:
        if not field.words.search(text):
            scores |= {o: scores.get(o, 0) * words.out_of_field for o in field.offences}
    for hint in words.hints:
        if any(line.search(text) for line in hint.against):
            scores |= {o: scores.get(o, 0) / 2 for o in hint.offences}
    least = words.least - bool(words.of_a_case.search(text)) + scores.pop(NO_OFFENCE) / 2
    return Leanings(
        {offence: score for offence, score in scores.items() if offence not in denied},
        {offence: place for _, offence, place in sorted(found)},
        least,
    )


def _leaders(scores: dict[str, float]) -> tuple[str, ...]:
    ranked = sorted(scores, key=lambda offence: -scores[offence])[:MOST_CANDIDATES]
    return tuple(o for o in ranked if scores[o] >= scores[ranked[0]] * hints().close)
