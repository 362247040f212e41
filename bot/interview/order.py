"""Which question comes next: the first that is open and can still change what is shown."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, takewhile

from bot.interview import keys
from bot.interview.draft import Draft, Place
from bot.interview.needs import questions_for
from bot.interview.questions import Question, Stage
from bot.interview.uncommon import is_uncommon
from engine import Assessment
from engine.case import Group, summed_span
from engine.guideline import verdict_is_open
from engine.law import law
from engine.result import Outcome, Outlook

# What no figure turns on, for a defendant whom the guideline does not cover.
_MOOT_FOR = {
    "corporation": (
        "largest",
        "fork",
        "type",
        "apart",
        "charge",
        "form",
        "act",
        "indicted",
        "date",
        "reduction",
    ),
    "minor": ("indicted",),
}


class Agenda:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._moving: dict[str, bool] = {}
        self._worked_out: dict[Assessment, Outlook] = {}

    @cached_property
    def questions(self) -> list[Question]:
        return questions_for(self._draft)

    @cached_property
    def next(self) -> Question | None:
        return next(
            (q for q in self._unanswered() if q.kind != "fact" or self._worth_asking(q)), None
        )

    def still_to_ask(self, stage: Stage) -> list[Question]:
        """The open facts of a stage, without weighing whether each can matter."""
        facts: Iterator[Question] = (q for q in self._unanswered() if q.kind == "fact")
        if stage == "range":
            facts = takewhile(lambda question: question.stage == "range", facts)
        return [q for q in facts if stage in self._stages_wanting(q) and self._open_places(q)]

    def stage_of(self, question: Question) -> Stage:
        """The stage for whose sake a fact is being asked, which may be later than its own."""
        wanting = self._stages_wanting(question)
        if "range" in wanting and self._moves_range(question):
            return "range"
        later: tuple[Stage, ...] = ("general", "suspension")
        return next((stage for stage in later if stage in wanting), question.stage)

    def settled(self, question: Question) -> str | None:
        """Yes or no, where other answers or the charge settle a fact that was not asked."""
        places = self._places_of(question)
        if any(_turns_on_a_span(place.group, question.subject) for place in places):
            return None
        groups = (self._groups.get(place.group.positions) for place in places)
        states = {group.state_of(question.subject) for group in groups if group}
        return states.pop() if len(states) == 1 and states <= {"yes", "no"} else None

    @cached_property
    def reach(self) -> tuple[Outcome, Outcome] | None:
        """The best and the worst that the facts not yet known can bring, rare ones aside."""
        result = self._draft.assessment
        if result is None or not result.entries:
            return None
        outlook = self._outlook(result, with_passed_over=True)
        return outlook.best, outlook.worst

    def _unanswered(self) -> Iterator[Question]:
        draft = self._draft
        for question in self.questions:
            if question.kind == "scope":
                rare = (
                    q for q in self.questions if q.kind == "fact" and q.subject in question.options
                )
                is_open = keys.SCOPE not in draft.answers or any(map(self._is_unseen, rare))
            else:
                # A date is marked as needed for just as long as its answer leaves the law open.
                is_open = question.key not in draft.answers or question.kind in ("indicted", "date")
            moot = question.kind in self._moot
            if is_open and not (question.optional or moot):
                yield question

    @cached_property
    def _moot(self) -> tuple[str, ...]:
        result = self._draft.assessment
        return _MOOT_FOR.get(result.case.defendant, ()) if result else ()

    def _is_unseen(self, rare: Question) -> bool:
        on_the_list = rare.place == keys.PERSON or rare.subject not in law().logic.personal
        on_the_list &= self._is_listed(rare) or law().facts[rare.subject].rare
        return on_the_list and rare.key not in self._draft.answers and bool(self._open_places(rare))

    def _worth_asking(self, question: Question) -> bool:
        wanting = self._stages_wanting(question)
        if not (wanting and self._open_places(question)):
            return False
        if not self._draft.entries:
            # With no guideline, only 누범 moves what is shown.
            shown = any(sentence.statutory_range for sentence in self._draft.sentences)
            return shown and question.subject == law().criminal_act.repeat_fact
        return (
            ("range" in wanting and self._moves_range(question))
            or "general" in wanting
            or ("suspension" in wanting and self._moves_verdict(question))
        )

    def _stages_wanting(self, question: Question) -> set[Stage]:
        answers, fact = self._draft.answers, question.subject
        wanting: set[Stage] = set()
        if question.stage == "range" and not self._only_the_fine and not self._is_listed(question):
            wanting.add("range")
        requests: dict[Stage, str] = {"general": keys.GENERAL, "suspension": keys.SUSPENSION}
        for stage, setting in requests.items():
            places = self._places_of(question) if setting in answers else []
            if any(p.key in answers[setting] and stage in p.slots[fact].wanted_by for p in places):
                wanting.add(stage)
        return wanting

    def _is_listed(self, question: Question) -> bool:
        """Whether the fact is left to the "any of these?" list.

        An uncommon one that was ticked there is still asked wherever it could differ by count.
        """
        whole = question.place == keys.PERSON or (
            question.subject not in law().logic.personal and question.place in self._places
        )
        if law().facts[question.subject].rare:
            return whole
        ticked = question.subject in self._draft.situations
        return whole and not ticked and is_uncommon(self._draft, question)

    @cached_property
    def _only_the_fine(self) -> bool:
        result = self._draft.assessment
        fined = result is not None and result.case.fine_only and result.fine_alone is not None
        return fined and keys.PRISON_TOO not in self._draft.answers

    @cached_property
    def _places(self) -> dict[str, Place]:
        return {place.key: place for place in self._draft.places}

    def _places_of(self, question: Question) -> list[Place]:
        if question.place in self._places:
            return [self._places[question.place]]
        having = (place for place in self._draft.places if question.subject in place.slots)
        return [p for p in having if not question.counts or question.counts[0] in p.knowledge]

    def _open_places(self, question: Question) -> list[Place]:
        places = self._places_of(question)
        return [p for p in places if self._is_open(p, question.subject, question.counts)]

    def _is_open(self, place: Place, fact: str, counts: tuple[int, ...] = ()) -> bool:
        knowledge = {place.knowledge[number] for number in counts or place.numbers}
        if not any(known.leaves_open(fact) for known in knowledge):
            return False
        table, group = place.slots[fact].table, self._groups.get(place.group.positions)
        if table is None or group is None:
            return True
        if fact in place.group.of_other_types:
            return False
        if fact in table.shortcuts:
            return True
        if fact not in table.factors and fact not in table.grounds:
            # An exception matters only to a fact that holds.
            return any(f in group.facts for f, unless in table.exceptions.items() if fact in unless)
        if rule := table.amount_grounds.get(fact):
            return rule.unless in group.facts and group.total >= rule.from_won
        given = fact in place.group.facts
        return not given and (fact not in table.charge_facts or group.state_of(fact) == "not_asked")

    @cached_property
    def _groups(self) -> dict[tuple[int, ...], Group]:
        return {entry.group.positions: entry.group for entry in self._draft.entries}

    def _moves_range(self, question: Question) -> bool:
        if question.key not in self._moving:
            self._moving[question.key] = self._can_move_range(question)
        return self._moving[question.key]

    def _can_move_range(self, question: Question) -> bool:
        fact = question.subject
        of_one_count = question.place != keys.PERSON and question.place not in self._places
        # 누범 also decides whether the sentence can be suspended.
        always = of_one_count or fact == law().criminal_act.repeat_fact
        # The outlook only adds facts, so it cannot see that an exception takes one away.
        always |= bool(question.table and fact in question.table.special_exceptions)
        if always or not self._draft.entries:
            return True
        own = {place.group.positions for place in self._places_of(question)}
        for each, outlook in self._outlooks():
            entries = [at for at, e in enumerate(each.entries) if e.group.positions in own]
            if outlook.matters(fact, entries):
                return True
        return False

    def _outlooks(self) -> Iterator[tuple[Assessment, Outlook]]:
        """For each sentence: under the governing editions, then under those shown beside them."""
        sentences = self._draft.sentences
        for result in chain(sentences, (each.beside for each in sentences)):
            if result and result.entries:
                if result not in self._worked_out:
                    self._worked_out[result] = self._outlook(result)
                yield result, self._worked_out[result]

    def _outlook(self, result: Assessment, with_passed_over: bool = False) -> Outlook:
        open_facts = {
            place.group.positions: self._open_in_range[place.key]
            - (frozenset() if with_passed_over else _passed_over(place))
            for place in self._draft.places
        }
        groups = (entry.group for entry in result.entries)
        return result.outlook([g.unknown | open_facts.get(g.positions, set()) for g in groups])

    @cached_property
    def _open_in_range(self) -> dict[str, frozenset[str]]:
        facts = law().facts
        return {
            place.key: frozenset(
                fact
                for fact, slot in place.slots.items()
                if slot.stage == "range" and not facts[fact].rare and self._is_open(place, fact)
            )
            for place in self._draft.places
        }

    def _moves_verdict(self, question: Question) -> bool:
        bar, sentences = law().criminal_act.barring_fact, self._draft.sentences
        if all(any(bar in group.facts for group in each.groups) for each in sentences):
            return False
        settles_bar = question.subject == bar or bar in law().facts[question.subject].excludes
        return settles_bar or any(map(self._verdict_is_open, self._open_places(question)))

    def _verdict_is_open(self, place: Place) -> bool:
        if place.group.positions not in self._groups:
            return False
        wanted = [f for f, slot in place.slots.items() if "suspension" in slot.wanted_by]
        unasked = {f for f in wanted if self._is_open(place, f)} - _passed_over(place)
        return verdict_is_open(self._groups[place.group.positions], unasked)


def _passed_over(place: Place) -> frozenset[str]:
    return frozenset().union(*(known.passed_over for known in place.knowledge.values()))


def _turns_on_a_span(group: Group, fact: str) -> bool:
    """The engine's group has only the least amount, which may lie on the other side."""
    span = summed_span(group.counts)
    rule = group.table and (group.table.amount_grounds | group.table.charge_facts).get(fact)
    return bool(span and rule and any(map(span.straddles, (rule.from_won, rule.below_won))))
