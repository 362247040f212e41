"""A reply tried against one fact's question, outside any conversation, for `draft --asked`."""

from datetime import date
from typing import NamedTuple

from bot.interview import Interview, Question, keys
from bot.interview.questions import NO, YES
from bot.understanding.moves import Answer, Ask, Situation, Suppose, Tell
from bot.understanding.understand import understand
from engine import InputError
from engine.basics import quoted
from engine.law import law


class TrialReply(NamedTuple):
    # To the question as it is worded.
    answer: str | None = None
    confirm: bool = False
    asks: str | None = None


class _OneQuestion(Interview):
    """It asks that question whether or not it is due."""

    @property
    def question(self) -> Question | None:
        return self.asked


def reply_to(offence: str, fact: str, text: str, today: date) -> TrialReply:
    if offence not in law().offences:
        raise InputError("offence_unknown", typed=quoted(offence))
    if fact not in law().facts:
        raise InputError("fact_unknown", typed=quoted(fact))
    case = Interview(({keys.COUNTS: [1], keys.of_count("offence", 1): offence},))
    asked = Question(
        kind="fact",
        key=keys.fact(keys.PERSON, fact),
        counts=(1,),
        subject=fact,
        stage="range",
        place=keys.PERSON,
    )
    reply = TrialReply()
    for move in understand(text, Situation(_OneQuestion(case.turns, asked=asked), today)):
        match move:
            case Answer(turn) | Tell(turn):
                said = (v for key, v in turn.items() if fact in (keys.fact_parts(key) or ()))
                value = next(filter(None, said), "")
                if law().facts[fact].inverted:
                    value = {YES: NO, NO: YES}.get(value, value)
                reply = reply._replace(answer=value or None, confirm=not move.sure)
                reply = reply._replace(asks=next(iter(turn.get(keys.WONDERS, ())), None))
            case Ask(aside):
                reply = reply._replace(asks=aside.label)
            case Suppose():
                reply = reply._replace(asks="what_if")
    return reply
