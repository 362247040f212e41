"""How strongly a story's words lean towards each offence."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from engine.reading.story.mentions import Place, affirmed
from engine.reading.story.vocabulary import hints

MOST_CANDIDATES = 3


class Leanings(NamedTuple):
    scores: Counter[str]
    # Where each offence's weightiest hint stands.
    places: dict[str, Place]
    least: int

    def hinted(self, denied: set[str]) -> tuple[str, ...]:
        """The offences that the hints alone would propose."""
        best = self._leaders([o for o in self.scores if o not in denied], hints().close)
        return best if best and self.scores[best[0]] >= self.least else ()

    def with_rivals(self, told: tuple[str, ...], hinted: tuple[str, ...]) -> tuple[str, ...]:
        """A described offence, with any that the hints favour more. It is never dropped."""
        own = max(self.scores[offence] for offence in told)
        rivals = [o for o in hinted if o not in told and self.scores[o] > own]
        return (*rivals[: MOST_CANDIDATES - len(told)], *told)

    def narrowed(self, offences: tuple[str, ...]) -> tuple[str, ...]:
        """A name's offences, less those far behind. With no hint an act's name keeps them all."""
        top = max(self.scores[offence] for offence in offences)
        if len(offences) > MOST_CANDIDATES and top:
            return self._leaders(offences, hints().close)
        return tuple(o for o in offences if top - self.scores[o] < hints().far_behind)

    def _leaders(self, among: Iterable[str], share: float) -> tuple[str, ...]:
        ranked = sorted(among, key=lambda offence: -self.scores[offence])[:MOST_CANDIDATES]
        return tuple(o for o in ranked if self.scores[o] >= self.scores[ranked[0]] * share)


def leanings(text: str) -> Leanings:
    found = [
        (weight, offence, places[0])
        for hint in hints().hints
        if not hint.needs or affirmed(hint.needs, text)
        for weight, lines in ((3, hint.strong), (2, hint.fair), (1, hint.slight))
        for line in lines
        if (places := affirmed(line, text))
        for offence in hint.offences
    ]
    scores = Counter[str]()
    for weight, offence, _ in found:
        scores[offence] += weight
    places_of = {offence: place for _, offence, place in sorted(found)}
    return Leanings(scores, places_of, hints().least - bool(hints().of_a_case.search(text)))
