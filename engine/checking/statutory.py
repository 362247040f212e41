"""The 처단형 that a 법령의 적용 gives, by the engine's own steps.

A court leaves much unsaid, such as how many counts "각" stands for. So every reading that its words
allow is worked out, the plainest first, and a printed range differs only if none gives it.
"""

from collections.abc import Iterator
from datetime import date
from itertools import islice, product
from typing import NamedTuple

from engine.basics import Range
from engine.law import law
from engine.papers import (
    CRIMINAL_ACT,
    AppliedLaw,
    Article,
    CitedOffence,
    Provision,
    habit_cited,
    provisions_at,
)
from engine.statute import Concurrence, as_a_habit, closed, doubled, halved

_MOST_READINGS = 20_000
_MOST_OFFENCES = 40
# Enough counts of any penalty to reach the increase by half.
_MANY = 16
# A case decided after this is seldom about conduct under the lower caps, and then says "구 형법".
_OLD_CAPS_UNTIL, _UNDER_THE_OLD_CAPS = date(2017, 1, 1), date(2010, 1, 1)
# They punish an attempt or a habit, and have no penalty of their own.
_ADJUNCTS = ("235조", "351조", "352조", "359조")


class Readings(NamedTuple):
    ranges: list[Range]
    # The same before 정상참작감경, which some courts print.
    unreduced: list[Range]
    # False if an article that we do not know may be another offence.
    complete: bool


class _Offence(NamedTuple):
    # The plainest first.
    penalties: list[Range]
    times: tuple[int, ...]


def statutory_readings(applied: AppliedLaw, decided_on: date | None) -> Readings | None:
    """None where an offence is not one of ours, or the penalty is not a fixed term."""
    today = decided_on or date.max
    cited = [each for each in applied.offences if not each.fined]
    parts = [list(_parted(each)) for each in cited]
    lacking = (own.is_named and not found for own, found in zip(cited, parts, strict=True))
    if applied.has("life") or not any(parts) or any(lacking):
        return None
    complete = all(map(_is_all_known, cited))
    amended = [each.before for each in cited if each.before]
    old_caps = today < _OLD_CAPS_UNTIL or any(day.year <= 2010 for day in amended)
    ranges: dict[Range, None] = {}
    for day in [date.max, *[_UNDER_THE_OLD_CAPS] * old_caps]:
        offences = [
            _offence(own, part, applied, today, day)
            for own, its_parts in zip(cited, parts, strict=True)
            for part in its_parts
        ]
        found = list(islice(_concurrent(offences[:_MOST_OFFENCES], applied, day), _MOST_READINGS))
        complete &= len(found) < _MOST_READINGS and len(offences) <= _MOST_OFFENCES
        ranges |= dict.fromkeys(found)
    discretion = [whole for step, whole in applied.steps if step == "discretion"]
    if not ranges:
        return None
    if not discretion:
        return Readings(list(ranges), [], complete)
    reduced = list(map(halved, ranges))
    return Readings(reduced + ([] if all(discretion) else list(ranges)), list(ranges), complete)


def _parted(cited: CitedOffence) -> Iterator[list[list[Provision]]]:
    """The offences in one run of articles, each with what each of its articles can mean."""
    part: list[list[Provision]] = []
    for found in filter(None, map(provisions_at, cited.articles)):
        if part and not cited.is_named and found[0].guidelines.isdisjoint(part[-1][0].guidelines):
            yield part
            part = []
        part.append(found)
    if part:
        yield part


def _is_all_known(cited: CitedOffence) -> bool:
    """Within one named offence, any other article only defines it."""
    return cited.is_named or all(map(_is_known, cited.articles))


def _is_known(article: Article) -> bool:
    if article.act == CRIMINAL_ACT:
        return article.is_general or article.number in _ADJUNCTS or bool(provisions_at(article))
    return bool(provisions_at(article))


def _offence(
    cited: CitedOffence,
    part: list[list[Provision]],
    applied: AppliedLaw,
    today: date,
    caps_day: date,
) -> _Offence:
    tiers = [found for found in part if all(each.is_tier for each in found)]
    meant = (tiers or part)[0]
    in_force = [each for each in meant if each.since < (cited.before or today)] or meant
    ranked = [in_force[-1], *meant]
    # With no bracket to say so, further articles may be further offences.
    is_loose = not cited.is_named and len(part) > 1 + len(tiers[:1])
    ranked += [each for found in part[1:] for each in found] if is_loose and not tiers else []
    penalties = []
    for provision in ranked:
        span = closed(provision.prison, caps_day)._replace(life=False)
        habitual = habit_cited(provision, cited.articles)
        penalties.append(as_a_habit(span, habitual, caps_day) if habitual else span)
    for step, whole in applied.steps:
        if step in ("repeat", "reduction"):
            changed = [doubled(p, caps_day) if step == "repeat" else halved(p) for p in penalties]
            penalties = changed if whole else changed + penalties
    several = (2, _MANY, 3, 4, 1) if cited.each else (1, 2, _MANY, 3) if is_loose else (1,)
    may_drop_out = applied.has("one_act") or applied.has("fine")
    return _Offence(list(dict.fromkeys(penalties)), (*several, *[0] * may_drop_out))


def _concurrent(offences: list[_Offence], applied: AppliedLaw, day: date) -> Iterator[Range]:
    cap = law().criminal_act.caps_on(day).longest_increased
    concurs = applied.has("concurrence")
    pools = [Concurrence()]
    for penalties, times in offences:
        if len(offences) == 1 and concurs:
            times = (2, *times)
        own = [
            Concurrence.of(p.min_days, p.max_days or 0).repeated(n) if n else Concurrence()
            for p, n in product(penalties, times)
        ]
        joined = (a.merged(b) if concurs else a.as_one_act(b) for a, b in product(pools, own))
        pools = list(dict.fromkeys(map(_simplified, joined)))[:_MOST_READINGS]
    fewest = 2 if concurs and not applied.has("fine") else 1
    for pool in (each for each in pools if each.penalties >= fewest):
        yield pool.as_prison(cap) if concurs else Range(pool.highest_min, pool.highest_max)


def _simplified(pool: Concurrence) -> Concurrence:
    """Pools that can only give the same range become one, which keeps their number small."""
    ample = law().criminal_act.caps_on(date.max).longest_increased
    return pool._replace(penalties=min(pool.penalties, 2), sum_of_max=min(pool.sum_of_max, ample))
