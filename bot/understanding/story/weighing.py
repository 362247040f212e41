"""How likely each of several readings is, by the weights of its signs."""

from collections.abc import Mapping, Sequence
from functools import cache
from math import exp

from bot.understanding.words import word_file
from engine.law import Strict


class Weights(Strict):
    amount: dict[str, float]
    teller: dict[str, float]


@cache
def weights() -> Weights:
    return word_file("weights", Weights)


def chances(readings: Sequence[frozenset[str]], weights: Mapping[str, float]) -> list[float]:
    """They add up to 1."""
    odds = [exp(sum(weights.get(sign, 0) for sign in sorted(signs))) for signs in readings]
    return [each / sum(odds) for each in odds]
