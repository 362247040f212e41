"""형법 제38조 and 제53조: the counts' penalties become one, which the court may then halve."""

from typing import NamedTuple

from engine.basics import FineRange, Phrase, Range, Text, phrase, scaled
from engine.law import law
from engine.statute.reductions import halved, halved_fine
from engine.trace import Trace


class Concurrence(NamedTuple):
    """All that 형법 제38조 looks at among penalties of one kind, in days or in won."""

    penalties: int = 0
    highest_min: int = 0
    highest_max: int = 0
    sum_of_max: int = 0
    # Fines that an act takes out of 제38조, and has added up.
    added_min: int = 0
    added_max: int = 0

    @classmethod
    def of(cls, least: int, most: int, added_up: bool = False) -> "Concurrence":
        return cls(1, added_min=least, added_max=most) if added_up else cls(1, least, most, most)

    def merged(self, other: "Concurrence") -> "Concurrence":
        return Concurrence(
            penalties=self.penalties + other.penalties,
            highest_min=max(self.highest_min, other.highest_min),
            highest_max=max(self.highest_max, other.highest_max),
            sum_of_max=self.sum_of_max + other.sum_of_max,
            added_min=self.added_min + other.added_min,
            added_max=self.added_max + other.added_max,
        )

    def repeated(self, times: int) -> "Concurrence":
        return self._replace(
            penalties=self.penalties * times,
            sum_of_max=self.sum_of_max * times,
            added_min=self.added_min * times,
            added_max=self.added_max * times,
        )

    def as_one_act(self, other: "Concurrence") -> "Concurrence":
        return Concurrence(*map(max, self, other))

    @property
    def max(self) -> int:
        increase = law().criminal_act.concurrence_increase
        return min(scaled(self.highest_max, increase), self.sum_of_max)

    def as_prison(self, cap: int, life: bool = False) -> Range:
        return Range(self.highest_min, min(self.max, max(cap, self.highest_max)), life)

    def as_fine(self, reduced: bool) -> FineRange | None:
        if not self.penalties:
            return None
        fine = FineRange(self.highest_min + self.added_min, self.max + self.added_max)
        return halved_fine(fine) if reduced else fine


class StatutoryPool(NamedTuple):
    prison: Concurrence = Concurrence()
    # Those that must accompany prison, and those that can take its place.
    fines: Concurrence = Concurrence()
    fines_alone: Concurrence = Concurrence()
    # 형법 제42조, as it stood for the latest of the counts.
    cap: int = 0
    life: bool = False
    # False once any count's penalty is not known.
    complete: bool = True
    # True once the number of offences is only the fewest that a total can be.
    fewest: bool = False
    # The provision by which some of the fines are added up.
    added_up: Text | None = None

    def merged(self, other: "StatutoryPool") -> "StatutoryPool":
        return StatutoryPool(
            prison=self.prison.merged(other.prison),
            fines=self.fines.merged(other.fines),
            fines_alone=self.fines_alone.merged(other.fines_alone),
            cap=max(self.cap, other.cap),
            life=self.life or other.life,
            complete=self.complete and other.complete,
            fewest=self.fewest or other.fewest,
            added_up=self.added_up or other.added_up,
        )

    def repeated(self, times: int) -> "StatutoryPool":
        """So many offences alike."""
        return self._replace(
            prison=self.prison.repeated(times),
            fines=self.fines.repeated(times),
            fines_alone=self.fines_alone.repeated(times),
            fewest=self.fewest or times > 1,
        )

    def as_one_act(self, other: "StatutoryPool") -> "StatutoryPool":
        """형법 제40조: the highest maximum and the highest minimum, with no increase."""
        both_allow_it = self.allows_fine_alone and other.allows_fine_alone
        alone = self.fines_alone.as_one_act(other.fines_alone) if both_allow_it else Concurrence()
        return self.merged(other)._replace(
            prison=self.prison.as_one_act(other.prison),
            fines=self.fines.as_one_act(other.fines),
            fines_alone=alone,
        )

    @property
    def heaviest(self) -> Range:
        return Range(self.prison.highest_min, self.prison.highest_max, self.life)

    @property
    def allows_fine_alone(self) -> bool:
        return self.complete and self.fines_alone.penalties == self.prison.penalties

    def range(self, reduced: bool) -> Range | None:
        if not self.complete:
            return None
        span = self.prison.as_prison(self.cap, self.life)
        return halved(span) if reduced else span

    def least_days(self, reduced: bool) -> int:
        """The minimum, which holds even when another count's penalty is not known."""
        least = self.prison.highest_min
        return scaled(least, law().criminal_act.reduction) if reduced else least

    def fine(self, reduced: bool) -> FineRange | None:
        return self.fines.as_fine(reduced)

    def fine_alone(self, reduced: bool) -> FineRange | None:
        """The range of a sentence with no prison at all, if every count allows one."""
        return self.fines_alone.as_fine(reduced) if self.allows_fine_alone else None


def record_concurrence(pool: StatutoryPool, reduced: bool, trace: Trace) -> None:
    act = law().criminal_act
    prison, fines, ratio = pool.prison, pool.fines, act.concurrence_increase
    if pool.complete and prison.penalties > 1:
        trace.step(
            "concurrence",
            high=prison.highest_max,
            ratio=ratio,
            sum=_sum_of_maxima(pool, prison, "term"),
            limit=pool.cap,
            range=pool.range(False),
        )
    if fines.penalties > 1 and fines.added_max:
        trace.step("fine_added_up", pool.added_up, fine=pool.fine(False))
    elif fines.penalties > 1:
        trace.step(
            "fine_concurrence",
            high=fines.highest_max,
            ratio=ratio,
            sum=_sum_of_maxima(pool, fines, "won"),
            fine=pool.fine(False),
        )
        trace.warn("fine_minimum_varies")
    if reduced and pool.complete:
        trace.step("discretionary_reduction", ratio=act.reduction, range=pool.range(True))
    if reduced and fines.penalties:
        trace.step("fine_discretionary_reduction", ratio=act.reduction, fine=pool.fine(True))


def _sum_of_maxima(pool: StatutoryPool, joined: Concurrence, unit: str) -> Phrase:
    """With no figure where the number of offences is not known, and so the sum is no cap."""
    if pool.fewest:
        return phrase("names.sum_of_maxima")
    return phrase(f"names.sum_of_maxima_{unit}", sum=joined.sum_of_max)
