"""죄수: how the counts as entered divide into offences, and those into acts.

The statute and the guideline both read this, and neither divides anything itself.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from engine.basics import Text
from engine.case.fields import OTHER
from engine.case.model import Count
from engine.law import law


@dataclass(frozen=True, slots=True)
class LegalCount:
    """One count, or all that one habit makes a single offence (포괄일죄)."""

    positions: tuple[int, ...]
    count: Count

    @property
    def shares(self) -> list[tuple[Count, int]]:
        """The fewest offences that the amount can be, heaviest first, with how many of each."""
        count = self.count
        total, largest = count.won, count.single_won
        if largest == total:
            return [(count, 1)]
        times, rest = divmod(total, largest)
        sizes = [(largest, times), *[(rest, 1)] * bool(rest)]
        return [(_of_one_victim(count, won), n) for won, n in sizes]


# The legal counts of one act (상상적 경합), the heaviest first. Nearly always just one.
Act = list[LegalCount]


def legal_counts(counts: Mapping[int, Count]) -> list[LegalCount]:
    habits: dict[object, list[int]] = {}
    for position, count in counts.items():
        habits.setdefault(_habit(count) or position, []).append(position)
    return [
        LegalCount(tuple(positions), _as_one([counts[at] for at in positions]))
        for positions in habits.values()
    ]


def acts_of(counts: Mapping[int, Count]) -> list[Act]:
    acts: dict[int, Act] = {}
    act_of_label: dict[str, int] = {}
    for number, legal in enumerate(legal_counts(counts)):
        labels = {label for at in legal.positions if (label := counts[at].act)}
        joined = sorted({act_of_label[label] for label in labels if label in act_of_label})
        # A habitual offence can carry several labels, and so join acts that were apart.
        home = joined[0] if joined else number
        acts.setdefault(home, []).append(legal)
        for other in joined[1:]:
            acts[home] += acts.pop(other)
            act_of_label |= {label: home for label, at in act_of_label.items() if at == other}
        act_of_label |= dict.fromkeys(labels, home)
    return [sorted(act, key=_lightness) if len(act) > 1 else act for act in acts.values()]


def heaviest_single(counts: Iterable[Count]) -> int:
    """The largest amount that one offence has by itself."""
    return max(legal.count.single_won for legal in legal_counts(dict(enumerate(counts))))


def may_be_one_act(one: Count, other: Count) -> Text | None:
    """Why two counts would be one act, if they are for the same conduct."""
    if (one.charge is None) == (other.charge is None):
        return None
    charge = law().charges[one.charge or other.charge or ""]
    return charge.one_act_with_plain if {one.offence, other.offence} <= {*charge.offences} else None


def _habit(count: Count) -> object:
    """Counts with the same habit are one offence. A final judgment cuts a habit in two."""
    if not count.habitual or count.attempt:
        return None
    return id(count.penalty), count.aiding, count.instigating, count.precedes_judgment


def _as_one(counts: list[Count]) -> Count:
    if len(counts) == 1:
        return counts[0]
    largest = min(counts, key=lambda count: (-count.won, count.offence))
    last = max(counts, key=lambda c: (c.last_day, c.committed_on or (date.min,)))
    merged = {
        "amount": sum(count.won for count in counts),
        "committed_on": last.committed_on,
        "repeat_offence": any(count.repeat_offence for count in counts),
        "factors": tuple(sorted({fact for count in counts for fact in count.factors})),
        "reductions": tuple(sorted({name for count in counts for name in count.reductions})),
    }
    return largest.model_copy(update=merged)


def _of_one_victim(count: Count, won: int) -> Count:
    return count.model_copy(update={"amount": won, "largest_part": None})


def _lightness(legal: LegalCount) -> tuple[object, ...]:
    """By the penalty (형법 제50조), then by the amount; never by the order of input."""
    count = legal.count
    if count.offence == OTHER:
        prison = count.statutory_range
    else:
        prison = (count.tier or count.penalty.on(count.last_day)).prison
    low, high, life = prison or (0, 0, False)
    return not life, high is not None, -(high or 0), -low, -count.won, str(count.title)
