"""How much a story resembles the examples of each offence, by the fragments that they share."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from engine.reading.story.vocabulary import examples
from engine.reading.words import evened, plain

NO_OFFENCE = ""

_WORD = re.compile(r"[가-힣]+|[a-z]+")
_ENGLISH_STEM = 5
# A text with fewer fragments resembles something by chance, so its likeness is scaled down.
_FEWEST_FRAGMENTS = {"ko": 40, "en": 12}

_Vector = dict[str, float]


class Likeness:
    """Cosine similarity to each group's centroid, with rare fragments weighing most (TF-IDF)."""

    def __init__(self, groups: Mapping[str, Sequence[str]]) -> None:
        texts = {
            name: [_fragments(plain(evened(text))) for text in group]
            for name, group in groups.items()
        }
        seen = Counter(part for group in texts.values() for parts in group for part in parts)
        total = sum(map(len, texts.values()))
        self._rarity = {part: math.log(total / count) for part, count in seen.items()}
        self._centroids: dict[str, _Vector] = {}
        for name, group in texts.items():
            summed: _Vector = defaultdict(float)
            for parts in group:
                for part, weight in self._vector(parts).items():
                    summed[part] += weight
            self._centroids[name] = _of_unit_length(summed)

    def of(self, text: str) -> dict[str, float]:
        parts = _fragments(text)
        vector = self._vector(parts)
        fullness = min(sum(1 / _FEWEST_FRAGMENTS["en" if p.isascii() else "ko"] for p in parts), 1)
        return {
            name: fullness * sum(size * centroid.get(part, 0) for part, size in vector.items())
            for name, centroid in self._centroids.items()
        }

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
