"""The lists that are answered by ticking: the rare situations, and an entry's factors."""

from bot.interview import keys
from bot.interview.draft import Place
from bot.interview.questions import NO, VARIES, YES, Question, Turn
from bot.interview.state import Interview
from bot.interview.turns import situations_so_far, ticked_turn
from engine.law import law


def listed_place(interview: Interview) -> Place | None:
    """The entry whose factors are on the list: that of the open question, or the first."""
    question = interview.question
    tabled = [place for place in interview.draft.places if place.group.table]
    own = (place for place in tabled if question and place.key == question.place)
    return next(own, next(iter(tabled), None))


def factors_listed(interview: Interview) -> list[Question]:
    """Those that bear on the range, then the general factors that the charge does not settle."""
    place = listed_place(interview)
    if place is None or place.group.table is None:
        return []
    settled = {f for f in place.group.table.charge_facts if place.group.state_of(f) != "not_asked"}
    slots = {f: s for f, s in place.slots.items() if f not in settled | place.group.facts}
    wanted = {f for f, s in slots.items() if s.stage == "range" or f in place.group.table.factors}
    own = [
        question._replace(stage=slots[question.subject].stage, table=slots[question.subject].table)
        for question in interview.questions
        if question.kind == "fact" and question.subject in wanted
        if question.place in (keys.PERSON, place.key)
        and interview.answers.get(question.key) != VARIES
    ]
    return sorted(own, key=lambda question: question.stage != "range")


def is_listing(interview: Interview) -> bool:
    question = interview.question
    return question is not None and (question.kind == "scope" or interview.checklist)


def items(interview: Interview) -> list[str]:
    question = interview.question
    if question is not None and question.kind == "scope":
        return list(question.options)
    return [each.subject for each in factors_listed(interview)]


def ticked(interview: Interview) -> list[str]:
    question = interview.question
    if interview.ticks is not None:
        return [item for item in items(interview) if item in interview.ticks]
    if question is not None and question.kind == "scope":
        return situations_so_far(interview.draft, question)
    return [q.subject for q in factors_listed(interview) if interview.answers.get(q.key) == YES]


def toggled(interview: Interview, item: str, on: bool) -> tuple[str, ...]:
    """A tick clears those that cannot stand with it, and clearing one clears what implies it."""
    logic = law().logic
    if item not in law().facts:
        cleared: frozenset[str] = frozenset()
    else:
        cleared = logic.conflicts[item] | logic.at_odds[item] if on else logic.causes[item]
    others = tuple(each for each in ticked(interview) if each != item and each not in cleared)
    return (*others, item) if on else others


def finishing_turn(interview: Interview, chosen: list[str]) -> Turn:
    """A special factor left blank was seen and is denied. A general one stays not asked."""
    question = interview.question
    if question is not None and question.kind == "scope":
        return interview.turn_for(chosen)
    listed = factors_listed(interview)
    special = [each for each in listed if each.stage == "range"]
    general = [each for each in listed if each.stage != "range"]
    draft = interview.draft
    return ticked_turn(draft, special, chosen, NO) | ticked_turn(draft, general, chosen, None)
