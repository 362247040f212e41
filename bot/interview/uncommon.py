"""The special factors that courts seldom find, which are shown as one list and not one by one."""

from collections.abc import Iterable

from bot.interview import keys
from bot.interview.draft import Draft
from bot.interview.questions import NOT_ASKED, VARIES, YES, Question
from engine.case import open_halves
from engine.law import law


def is_uncommon(draft: Draft, question: Question) -> bool:
    if question.kind != "fact" or question.stage != "range" or keys.SINGLY in draft.answers:
        return False
    fact = question.subject
    if _narrows_a_yes(draft, fact):
        return False
    tables = [p.slots[fact].table or p.group.table for p in draft.places if fact in p.slots]
    repeat = fact == law().criminal_act.repeat_fact
    return (
        not law().facts[fact].rare
        and any(tables)
        and all(
            table is None
            or (
                table.asked_first
                and fact not in table.asked_first
                and (repeat or fact in table.special_factors)
            )
            for table in tables
        )
    )


def _narrows_a_yes(draft: Draft, fact: str) -> bool:
    """Once "A or B" is said to hold, which of the two is no rarity."""
    return any(
        fact in open_halves(stated, place.group.table, known.held)
        for place in draft.places
        for known in place.knowledge.values()
        for stated in known.stated
    )


def uncommon_facts(draft: Draft, questions: Iterable[Question]) -> list[str]:
    """Those for the list: still open, or said to hold."""
    listed = (q for q in questions if is_uncommon(draft, q) and _is_open_or_held(draft, q))
    return list(dict.fromkeys(question.subject for question in listed))


def _is_open_or_held(draft: Draft, question: Question) -> bool:
    fact, said = question.subject, draft.answers.get(question.key)
    if said is not None and said != NOT_ASKED:
        return said in (YES, VARIES)
    return any(
        fact in place.slots
        and fact not in place.group.facts
        and fact not in place.group.of_other_types
        and any(known.leaves_open(fact) for known in place.knowledge.values())
        for place in draft.places
    )
