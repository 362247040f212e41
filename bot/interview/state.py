"""The state is the ordered list of turns. Answering, editing and going back all work on it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from bot.interview.plan import Plan
from bot.interview.questions import MOST_COUNTS_IN_CHAT, NO, UNKNOWN, YES, Question, Value
from engine import Assessment, InputError
from engine.law import law

# What one input changed. None removes an answer.
Turn = dict[str, Value]


@dataclass(frozen=True)
class Interview:
    """Each move gives a new interview, or raises InputError and so changes nothing."""

    turns: tuple[Turn, ...] = ()
    # The key of an answered question that is being asked again.
    editing: str | None = None

    @classmethod
    def from_json(cls, document: dict[str, Any]) -> Self:
        return cls(tuple(document["turns"]), document["editing"])

    def to_json(self) -> dict[str, Any]:
        return {"turns": list(self.turns), "editing": self.editing}

    @cached_property
    def answers(self) -> dict[str, Value]:
        return _merged(*self.turns)

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.answers)

    @property
    def questions(self) -> list[Question]:
        return self.plan.sheet.questions

    @property
    def question(self) -> Question | None:
        edited = (each for each in self.questions if each.key == self.editing)
        return (next(edited, None) if self.editing else None) or self.plan.sheet.first_open

    @property
    def result(self) -> Assessment | None:
        return None if self.plan.sheet.first_open else self.plan.assessment

    def answer(self, value: Value) -> Self:
        assert self.question is not None
        turn = {self.question.key: value}
        if self.question.kind == "indicted" and "edition" in self.answers:
            turn["edition"] = None
        return self._after(turn)

    def no_to_the_rest(self) -> Self:
        """What follows from a fact that is not known stays not known: "no" would settle both."""
        assert self.question is not None
        section, answers = self.question.section, self.answers
        unknown = [q for q in self.questions if q.kind == "fact" and answers.get(q.key) == UNKNOWN]
        open_too = law().logic.closure(
            q.subject for q in unknown if not q.counts or q.section.split()[0] == section.split()[0]
        )
        rest = [q for q in self.questions if q.section == section]
        used = self.plan.sheet.used
        return self._after(
            {q.key: UNKNOWN if q.subject in open_too else NO for q in rest if q.key not in used}
        )

    def back(self) -> Self:
        return type(self)(self.turns if self.editing else self.turns[:-1])

    def edit(self, question: Question) -> Self:
        return type(self)(self.turns, question.key)

    def add_count(self) -> Self:
        numbers = self.plan.numbers
        if len(numbers) >= MOST_COUNTS_IN_CHAT:
            raise InputError("count_limit_in_chat", limit=MOST_COUNTS_IN_CHAT)
        return self._after({"counts": [*numbers, max(numbers) + 1]} | self._aiding_so_far())

    def remove_count(self, number: int) -> Self:
        numbers = [each for each in self.plan.numbers if each != number]
        if not numbers:
            raise InputError("count_limit", limit=MOST_COUNTS_IN_CHAT)
        turn: Turn = {"counts": numbers}
        if len(numbers) == 1 and self.answers.get(f"aiding.{numbers[0]}") == NO:
            turn["scope"] = [each for each in self.answers["scope"] if each != "aiding"]
        return self._after(turn)

    def with_discretion(self, reduced: bool) -> Self:
        return self._after({"discretion": reduced})

    def with_suspension(self) -> Self:
        return self._after({"suspension": [b.key for b in self.plan.bundles if b.table]})

    def _aiding_so_far(self) -> Turn:
        """A lone count is not asked whether it is the aided one; keep that when another joins."""
        return {f"aiding.{c.number}": YES for c in self.plan.counts if c.fields.get("aiding")}

    def _after(self, turn: Turn) -> Self:
        answers = _merged(self.answers, turn)
        plan = Plan(answers)
        if plan.contradiction:
            raise plan.contradiction
        plan.assessment  # noqa: B018 - the engine refuses what it cannot use
        used = plan.sheet.used
        kept = {key: value for key, value in turn.items() if key in used}
        dropped = dict.fromkeys(key for key in self.answers if key not in used)
        after = type(self)((*self.turns, kept | dropped))
        # Dropped answers had no part in the plan, so it need not be made again.
        after.__dict__.update(plan=plan, answers=used)
        return after


def _merged(*turns: Turn) -> dict[str, Value]:
    answers = {key: value for turn in turns for key, value in turn.items()}
    return {key: value for key, value in answers.items() if value is not None}
