"""How likely each candidate is to be the amount, by the weights of its signs."""

from collections.abc import Mapping, Sequence
from functools import cache
from math import exp

from pydantic import RootModel

from bot.understanding.story.candidates import Candidate
from bot.understanding.words import word_file


class _Weights(RootModel[dict[str, float]]):
    pass


@cache
def weights() -> dict[str, float]:
    return word_file("weights", _Weights).root


def chances(candidates: Sequence[Candidate], weights: Mapping[str, float]) -> list[float]:
    """They add up to 1."""
    odds = [exp(sum(weights.get(sign, 0) for sign in sorted(each.signs))) for each in candidates]
    return [each / sum(odds) for each in odds]
