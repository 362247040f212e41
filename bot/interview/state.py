"""The state is the ordered list of turns. Answering, editing and going back all work on it."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from bot.interview import keys
from bot.interview.draft import Draft
from bot.interview.former_ids import current_key, current_turns
from bot.interview.knowledge import fact_answers
from bot.interview.order import Agenda
from bot.interview.outline import Outline
from bot.interview.questions import NOT_ASKED, WHOLE, YES, Question, Stage, Turn, Value, merged
from bot.interview.stored import VERSION
from bot.interview.turns import fact_turn, turn_for
from engine import Assessment
from engine.case import NOT_YET
from engine.law import law

ProposalKind = Literal["story", "fix", "early", "leaning", "which", "band", "repeated", "share"]
_ENOUGH_TO_ANSWER = ("kind", "key", "subject", "stage", "place", "may_vary")


class Proposal(NamedTuple):
    """What was read from typed text. None of it is an answer until the user picks an option."""

    kind: ProposalKind
    options: list[Turn]
    # The same story as a case of its own, where it could also belong to this one.
    fresh: Turn | None = None


@dataclass(frozen=True)
class Interview:
    """Each move gives a new interview, or raises InputError and so changes nothing."""

    turns: tuple[Turn, ...] = ()
    # The key of a question that is being asked out of turn.
    editing: str | None = None
    # Once it has a result, a question that later data adds does not reopen it.
    finished: bool = False
    proposal: Proposal | None = None
    # Whether the factors are shown as one list, and what is ticked so far on the list showing.
    checklist: bool = False
    ticks: tuple[str, ...] | None = None
    # The question that was on the screen when this was stored, without its table.
    asked: Question | None = field(default=None, compare=False)
    # That of the answers before the last, which spares working out what the last did not change.
    earlier_outline: Outline | None = field(default=None, compare=False, repr=False)

    @classmethod
    def from_json(cls, document: dict[str, Any]) -> Self:
        proposal, ticks, asked = map(document.get, ("proposal", "ticks", "asked"))
        turns, editing = document["turns"], document["editing"]
        if proposal:
            kind, options, fresh = proposal
            options = [[*current_turns([*turns, option])][-1] for option in options]
            proposal = Proposal(kind, options, fresh and next(current_turns([fresh])))
        return cls(
            turns=tuple(current_turns(turns)),
            editing=editing and current_key(editing),
            finished=document["finished"],
            proposal=proposal,
            checklist=document.get("checklist", False),
            ticks=None if ticks is None else tuple(ticks),
            asked=asked and Question(**asked | {"key": current_key(asked["key"])}),
        )

    def to_json(self) -> dict[str, Any]:
        asked = self.question_showing
        showing = {
            "proposal": self.proposal,
            "checklist": self.checklist or None,
            "ticks": self.ticks,
            "asked": asked and {name: getattr(asked, name) for name in _ENOUGH_TO_ANSWER},
        }
        return {
            "version": VERSION,
            "turns": list(self.turns),
            "editing": self.editing,
            "finished": self.finished,
            **{name: value for name, value in showing.items() if value is not None},
        }

    @cached_property
    def answers(self) -> dict[str, Value]:
        return merged(*self.turns)

    @cached_property
    def draft(self) -> Draft:
        return Draft(self.answers, self.earlier_outline)

    @property
    def questions(self) -> list[Question]:
        return self.agenda.questions

    @cached_property
    def agenda(self) -> Agenda:
        return Agenda(self.draft)

    @property
    def question(self) -> Question | None:
        edited = self.editing and next((q for q in self.questions if q.key == self.editing), None)
        return edited or (None if self.finished else self.agenda.next)

    @cached_property
    def question_showing(self) -> Question | None:
        """What was stored as asked is answered without working the whole case out again."""
        if self.asked and self.asked.kind == "fact":
            return self.asked
        stored = (q for q in self.questions if self.asked and q.key == self.asked.key)
        question = next(stored, None) or self.question
        if question and question.kind == "fact":
            return question._replace(stage=self.agenda.stage_of(question))
        return question

    @property
    def has_moved_on(self) -> bool:
        """Whether changed data has put another question in the place of the one that was shown."""
        return bool(self.asked and self.question and self.asked.key != self.question.key)

    @property
    def result(self) -> Assessment | None:
        return self.draft.assessment if self.finished or self.agenda.next is None else None

    @property
    def in_court(self) -> bool:
        indicted = self.answers.get(keys.INDICTED)
        return isinstance(indicted, list) or (keys.ON_TRIAL in self.answers and indicted != NOT_YET)

    def has_weighed(self, setting: str) -> bool:
        """Whether the grounds, or the general factors, were asked for every entry."""
        asked = self.answers.get(setting)
        tabled = (place for place in self.draft.places if place.group.table)
        return asked is not None and all(place.key in asked for place in tabled)

    def turn_for(self, value: Value) -> Turn:
        question = self.question_showing
        assert question is not None
        if question.kind == "fact":
            return fact_turn(fact_answers(self.answers), question.place, question.subject, value)
        return turn_for(self.draft, self.questions, question, value)

    def supposing(self, turn: Turn) -> Self:
        """With one more turn, unchecked."""
        return type(self)((*self.turns, turn), earlier_outline=self.draft.outline)

    def after(self, turn: Turn) -> Self:
        changed = self.supposing(turn)
        changed.draft.assessment  # noqa: B018 - the engine refuses what it cannot use
        if outdated := self._outdated_by(changed, turn):
            changed = self.supposing(turn | dict.fromkeys(outdated))
        question = changed.agenda.next
        listing = self.checklist and question is not None and question.stage == "range"
        return changed.showing(finished=question is None, checklist=listing)

    def showing(self, **changes: Any) -> Self:
        """The same answers with something else on the screen, so nothing is worked out again."""
        return replace(self, asked=None, **changes).recalling(self)

    def recalling(self, other: "Interview") -> Self:
        """Takes over what was worked out for the other, if its answers are the same."""
        if other.turns == self.turns:
            known = vars(other).keys() & {"answers", "draft", "agenda"}
            vars(self).update({name: vars(other)[name] for name in known})
        return self

    def back(self) -> Self:
        if self.proposal:
            return self.showing(proposal=None)
        if self.checklist or self.editing:
            return self.showing(editing=None, checklist=False, ticks=None)
        earlier = type(self)(self.turns[:-1])
        return earlier.showing(finished=bool(earlier.turns) and earlier.agenda.next is None)

    def edit(self, question: Question) -> Self:
        return self.showing(editing=question.key, proposal=None, checklist=False, ticks=None)

    def singly(self) -> Self:
        """Ask the uncommon factors one at a time."""
        return self.after({keys.SINGLY: True})

    def concluded(self) -> Self:
        """The result now. What was still to be asked is marked as not asked, never as no."""
        turn: Turn = {}
        current = self
        while question := current.agenda.next:
            rest = [question]
            if question.kind == "fact":
                rest += current.agenda.still_to_ask(current.agenda.stage_of(question))
            elif question.kind == "scope":
                rest += [q for q in current.questions if q.subject in question.options]
            passed = {q.key: NOT_ASKED for q in rest if q.key not in current.answers}
            if not passed:
                break
            turn |= passed
            current = self.supposing(turn)
        return self.after(turn)

    def resumed(self) -> Self:
        """Take up again what was passed over."""
        passed = [key for key, value in self.answers.items() if value == NOT_ASKED]
        asked_again = (key for key in passed if keys.fact_parts(key) or key == keys.SCOPE)
        return self.after({**dict.fromkeys(asked_again), keys.PRISON_TOO: True})

    def weighing(self, stage: Stage) -> Self:
        """Go through the general factors, or the suspension grounds, on request."""
        places = self.draft.places
        wanted = {f for p in places for f, slot in p.slots.items() if stage in slot.wanted_by}
        passed = [
            q.key
            for q in self.questions
            if q.kind == "fact" and q.subject in wanted and self.answers.get(q.key) == NOT_ASKED
        ]
        return self.after({**dict.fromkeys(passed), stage: [place.key for place in places]})

    def _outdated_by(self, changed: Self, turn: Turn) -> list[str]:
        """Answers whose question has gone, or has come to be about a larger sum."""
        if all(keys.fact_parts(key) and key not in self.answers for key in turn):
            return []
        remaining = {q.key: q for q in changed.questions}
        outdated = [
            largest
            for key, value in turn.items()
            if key.startswith("amount.") and self.answers.get(key) not in (None, value)
            if (largest := keys.of_count("largest", keys.count_number(key) or 0)) not in turn
            if self.answers.get(largest) not in (None, WHOLE)
        ]
        for before in self.questions:
            if before.key in turn or before.key not in self.answers or before.place == keys.PERSON:
                continue
            now = remaining.get(before.key)
            joined = now is not None and not set(now.counts) <= set(before.counts)
            of_conduct = before.kind == "fact" and before.subject not in law().logic.personal
            if now is None or (joined and of_conduct and self.answers[before.key] == YES):
                outdated.append(before.key)
        return outdated
