"""The figures of a case, in a form in which one entry can be swapped in constant time."""

from typing import NamedTuple

from engine.basics import Range
from engine.guideline import GuidelinePool, corrected
from engine.law import Principles
from engine.statute import StatutoryPool


class Outcome(NamedTuple):
    """The figures by which two versions of a case are compared."""

    guideline_range: Range
    final_range: Range
    final_range_if_reduced: Range

    def spanning(self, other: "Outcome") -> "Outcome":
        return Outcome(*map(Range.spanning, self, other))


class Pool(NamedTuple):
    guideline: GuidelinePool = GuidelinePool()
    statutory: StatutoryPool = StatutoryPool()

    def merged(self, other: "Pool", principles: Principles) -> "Pool":
        return Pool(
            self.guideline.merged(other.guideline, principles),
            self.statutory.merged(other.statutory),
        )

    def outcome(self, principles: Principles, reduced: bool) -> Outcome:
        guideline = self.guideline.range(principles)
        return Outcome(
            guideline,
            corrected(guideline, self.statutory.range(reduced)),
            corrected(guideline, self.statutory.range(True)),
        )
