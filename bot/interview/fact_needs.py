"""The questions on facts: each once, of the person, of the counts that share it, or of one."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from bot.interview import keys
from bot.interview.draft import Draft
from bot.interview.questions import VARIES, Question
from bot.interview.slots import Slot, slots_for
from engine.case import EditionChoice
from engine.law import law

# The places and facts that were said to differ by count.
_Varying = frozenset[tuple[str, str]]


class _Shape(NamedTuple):
    """All of a place that its questions depend on. No answer on a fact changes it."""

    key: str
    numbers: tuple[int, ...]
    offences: tuple[str, ...]
    # Those of them that are the table's own.
    listed: frozenset[str]
    choice: EditionChoice | None


def fact_questions(draft: Draft) -> tuple[Question, ...]:
    shapes = tuple(
        _Shape(
            p.key, p.numbers, tuple(c.offence for c in p.group.counts), p.group.offences, p.choice
        )
        for p in draft.places
    )
    said = ((place, f, value) for place, own in draft.facts.items() for f, value in own.items())
    return _questions(shapes, frozenset((place, f) for place, f, value in said if value == VARIES))


@lru_cache(maxsize=128)
def _questions(places: tuple[_Shape, ...], varying: _Varying) -> tuple[Question, ...]:
    ranked: list[tuple[tuple[int, ...], Question]] = []
    of_person: dict[str, tuple[tuple[int, ...], Slot]] = {}
    personal = law().logic.personal
    for index, place in enumerate(places):
        for fact, slot in slots_for(place.listed, place.choice).items():
            # One entry's facts stay together, and come before those about the person.
            rank = (slot.stage != "range", *_among_places(slot, index))
            if fact in personal:
                # It is asked as early as any table needs it.
                if fact not in of_person or rank[0] < of_person[fact][0][0]:
                    of_person[fact] = rank, slot
                if (keys.PERSON, fact) not in varying:
                    continue
            ranked += [(rank, question) for question in _of_place(place, slot, varying)]
    whole = [(rank, _of_person(places, slot)) for rank, slot in of_person.values()]
    return tuple(question for _, question in sorted(whole + ranked, key=lambda pair: pair[0]))


def _among_places(slot: Slot, index: int) -> tuple[int, ...]:
    if slot.stage == "range":
        return (0, index, *slot.order) if slot.order[0] == 0 else (*slot.order, index)
    return (min(slot.order[0], 0), index, *slot.order)


def _question(slot: Slot, place: str, counts: tuple[int, ...], may_vary: bool) -> Question:
    return Question(
        kind="fact",
        key=keys.fact(place, slot.fact),
        counts=counts,
        subject=slot.fact,
        stage=slot.stage,
        place=place,
        table=slot.table,
        edition=slot.edition,
        may_vary=may_vary,
    )


def _of_person(places: tuple[_Shape, ...], slot: Slot) -> Question:
    by_count = slot.fact == law().criminal_act.repeat_fact
    several = len(places) > 1 or (by_count and len(places[0].numbers) > 1)
    return _question(slot, keys.PERSON, (), several and law().facts[slot.fact].may_vary)


def _of_place(place: _Shape, slot: Slot, varying: _Varying) -> Iterator[Question]:
    fact, numbers = slot.fact, place.numbers
    if slot.table and len(numbers) > 1:
        pairs = zip(numbers, place.offences, strict=True)
        facts_of = slot.table.facts_of
        numbers = tuple(n for n, offence in pairs if fact in facts_of.get(offence, ()))
    by_count = fact not in law().logic.personal or fact == law().criminal_act.repeat_fact
    yield _question(slot, place.key, numbers, by_count and len(numbers) > 1)
    if (place.key, fact) in varying:
        yield from (_question(slot, keys.count_place(n), (n,), False) for n in numbers)
