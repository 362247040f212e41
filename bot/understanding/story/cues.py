"""Signs of conduct, which describe an offence where several stand close together."""

from bot.understanding.story.mentions import Place, affirmed
from bot.understanding.story.vocabulary import Cues, cues, names
from bot.understanding.words import after

# In characters. In a long story, any few words turn up somewhere.
_CLOSE = 90


class PresentCues:
    """Where each cue stands in the text, looked up when first needed."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._found: dict[str, list[Place]] = {}

    def places(self, cue: str) -> list[Place]:
        if cue not in self._found:
            self._found[cue] = [
                place
                for place in affirmed(cues()[cue], self.text)
                if not _is_past(self.text, place)
            ]
        return self._found[cue]

    def showing(self, when: tuple[Cues, ...], unless: Cues) -> list[Place]:
        """The places of each set's leading cue that have the rest of the set close by."""
        found = [
            place
            for leading, *rest in when
            for place in self.places(leading)
            if all(any(abs(at - place[0]) <= _CLOSE for at, _ in self.places(cue)) for cue in rest)
        ]
        return [] if found and any(map(self.places, unless)) else found


def _is_past(text: str, place: Place) -> bool:
    return bool(names().convicted.match(after(text, place[1])))
