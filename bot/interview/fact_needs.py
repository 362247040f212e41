"""The questions on facts: each once, of the person, of the counts that share it, or of one."""

from collections.abc import Iterator

from bot.interview import keys
from bot.interview.draft import Draft, Place
from bot.interview.questions import VARIES, Question
from bot.interview.slots import Slot
from engine.law import law


def fact_questions(draft: Draft) -> list[Question]:
    ranked: list[tuple[tuple[int, ...], Question]] = []
    of_person: dict[str, tuple[tuple[int, ...], Slot]] = {}
    personal = law().logic.personal
    for index, place in enumerate(draft.places):
        for fact, slot in place.slots.items():
            # One entry's facts stay together, and come before those about the person.
            rank = (slot.stage != "range", *_among_places(slot, index))
            if fact in personal:
                # It is asked as early as any table needs it.
                if fact not in of_person or rank[0] < of_person[fact][0][0]:
                    of_person[fact] = rank, slot
                if draft.facts.get(keys.PERSON, {}).get(fact) != VARIES:
                    continue
            ranked += [(rank, question) for question in _of_place(draft, place, slot)]
    whole = [(rank, _of_person(draft, slot)) for rank, slot in of_person.values()]
    return [question for _, question in sorted(whole + ranked, key=lambda pair: pair[0])]


def _among_places(slot: Slot, index: int) -> tuple[int, ...]:
    if slot.stage == "range":
        return (0, index, *slot.order) if slot.order[0] == 0 else (*slot.order, index)
    return (slot.order[0] >= 0, index, *slot.order)


def _question(slot: Slot, place: str, counts: tuple[int, ...], may_vary: bool) -> Question:
    return Question(
        "fact", keys.fact(place, slot.fact), counts, slot.fact, slot.stage, place, slot.table,
        slot.edition, may_vary=may_vary,
    )  # fmt: skip


def _of_person(draft: Draft, slot: Slot) -> Question:
    by_count = slot.fact == law().criminal_act.repeat_fact
    several = len(draft.complete if by_count else draft.places) > 1
    return _question(slot, keys.PERSON, (), several and law().facts[slot.fact].may_vary)


def _of_place(draft: Draft, place: Place, slot: Slot) -> Iterator[Question]:
    fact, table = slot.fact, place.group.table
    numbers = place.numbers
    if slot.table and table and len(numbers) > 1:
        pairs = zip(numbers, place.group.counts, strict=True)
        numbers = tuple(n for n, count in pairs if fact in slot.table.facts_of[count.offence])
    by_count = fact not in law().logic.personal or fact == law().criminal_act.repeat_fact
    yield _question(slot, place.key, numbers, by_count and len(numbers) > 1)
    if draft.facts.get(place.key, {}).get(fact) == VARIES:
        yield from (_question(slot, keys.count_place(n), (n,), False) for n in numbers)
