"""How far the answers still to come can move the range."""

from contextlib import suppress
from functools import reduce

from bot.interview.questions import NO, YES, Turn, stored
from bot.interview.state import Interview
from engine import InputError
from engine.case import NOT_YET
from engine.result import Outcome


def reach_of(interview: Interview) -> Outcome | None:
    """Over the facts not yet known, the charge, and the oldest and the newest law still open."""
    lighter: Turn = {}
    heavier: Turn = {}
    charges: dict[str, Turn] = {}
    for question in interview.questions:
        if question.optional:
            continue
        unanswered = question.key not in interview.answers
        if question.kind == "date":
            lighter[question.key] = stored(question.periods[0])
        elif question.kind == "indicted":
            lighter[question.key] = None if unanswered else stored(question.periods[0])
            heavier |= {question.key: NOT_YET} if unanswered else {}
        elif unanswered and question.kind == "fork":
            heavier[question.key] = next(o for o in question.options if o != question.subject)
        elif unanswered and question.kind == "apart":
            heavier[question.key] = NO
        elif unanswered and question.subject == "occupational":
            heavier[question.key] = YES
        elif unanswered and question.kind == "charge":
            for charge in question.options:
                charges.setdefault(charge, {})[question.key] = charge
    ends = list(interview.agenda.reach or ())
    for turn in (lighter, heavier, *charges.values()):
        # The oldest law may not have the charge, and is then not open after all.
        with suppress(InputError):
            if any(turn.values()):
                ends += interview.supposing(turn).agenda.reach or ()
    return reduce(Outcome.spanning, ends) if ends else None
