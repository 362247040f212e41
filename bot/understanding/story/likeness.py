"""How much a story resembles the examples of each offence, by the fragments that they share."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from operator import itemgetter

from bot.understanding.story.vocabulary import examples
from bot.understanding.words import evened, plain

NO_OFFENCE = ""

_WORD = re.compile(r"[가-힣]+|[a-z]+")
_ENGLISH_STEM = 5
# A text with fewer fragments resembles something by chance, so its likeness is scaled down.
_FEWEST_FRAGMENTS = {"ko": 40, "en": 12}
_ROUNDS, _STEP, _CLEAR_LEAD = 3, 0.05, 0.35

_Vector = dict[str, float]


class Likeness:
    """A linear score for each group, over fragments of which the rare weigh most (TF-IDF).

    It starts as the cosine similarity to the group's centroid. Then each example that does not
    clearly resemble its own group most moves the weights from its nearest rival (a perceptron).
    """

    def __init__(self, groups: Mapping[str, Sequence[str]]) -> None:
        texts = [
            (name, _fragments(plain(evened(text))))
            for name, group in groups.items()
            for text in group
        ]
        seen = Counter(part for _, parts in texts for part in parts)
        self._rarity = {part: math.log(len(texts) / count) for part, count in seen.items()}
        self._names = list(groups)
        self._weights: dict[str, _Vector] = {part: defaultdict(float) for part in seen}
        # Sorted by their words, so that the groups take turns.
        vectors = [(name, self._vector(parts)) for name, parts in sorted(texts, key=itemgetter(1))]
        for name in groups:
            summed: _Vector = defaultdict(float)
            for vector in (vector for own, vector in vectors if own == name):
                for part, size in vector.items():
                    summed[part] += size
            self._add(name, _of_unit_length(summed), 1)
        for name, vector in vectors * _ROUNDS:
            scores = self._scores(vector)
            own, rival = scores.pop(name), max(scores, key=scores.__getitem__)
            if own - scores[rival] < _CLEAR_LEAD:
                self._add(name, vector, _STEP)
                self._add(rival, vector, -_STEP)

    def of(self, text: str) -> dict[str, float]:
        parts = _fragments(text)
        fullness = min(sum(1 / _FEWEST_FRAGMENTS["en" if p.isascii() else "ko"] for p in parts), 1)
        return {name: fullness * score for name, score in self._scores(self._vector(parts)).items()}

    def _scores(self, vector: _Vector) -> dict[str, float]:
        scores = dict.fromkeys(self._names, 0.0)
        for part, size in vector.items():
            for name, weight in self._weights[part].items():
                scores[name] += size * weight
        return scores

    def _add(self, name: str, vector: _Vector, times: float) -> None:
        for part, size in vector.items():
            self._weights[part][name] += times * size

    def _vector(self, parts: list[str]) -> _Vector:
        return _of_unit_length({part: self._rarity[part] for part in parts if part in self._rarity})


@cache
def likeness() -> Likeness:
    return Likeness({**examples().offences, NO_OFFENCE: examples().no_offence})


def _fragments(text: str) -> list[str]:
    """English stems; and of Korean, which bends its endings, first syllables and pairs."""
    parts = set()
    for word in _WORD.findall(text):
        if word.isascii():
            parts.add(word[:_ENGLISH_STEM])
        else:
            marked = f" {word}"
            parts.update(marked[at : at + 2] for at in range(len(word)))
            parts.add(marked[:3])
    return sorted(parts)


def _of_unit_length(vector: _Vector) -> _Vector:
    length = math.hypot(*vector.values()) or 1
    return {part: weight / length for part, weight in vector.items()}
