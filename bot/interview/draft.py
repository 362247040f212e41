"""The case that the answers make. It asks nothing, and an unanswered fact is simply absent."""

from functools import cached_property
from typing import NamedTuple

from bot.interview import keys
from bot.interview.counts import (
    DraftCount,
)
from bot.interview.knowledge import Knowledge, fact_answers, knowledge_of
from bot.interview.outline import Outline
from bot.interview.questions import VARIES, YES, Answers
from bot.interview.slots import Slot, slots_for
from engine import Assessment, Count, assess
from engine.case import EditionChoice, Group
from engine.guideline import Entry, weigh
from engine.law import ZONES, law
from engine.statute import arises, is_mandatory


class Place(NamedTuple):
    """A group of the engine's, under a key that lasts, with what is known of each of its counts."""

    key: str
    group: Group
    choice: EditionChoice | None
    slots: dict[str, Slot]
    knowledge: dict[int, Knowledge]

    @property
    def numbers(self) -> tuple[int, ...]:
        return tuple(self.knowledge)


class Draft:
    def __init__(self, answers: Answers, outline: Outline | None = None) -> None:
        """An earlier draft's `outline` is kept if it still holds."""
        self.answers = answers
        self.facts = fact_answers(answers)
        self.outline = outline if outline and outline.fits(answers) else Outline(answers)
        self.numbers, self.counts = self.outline.numbers, self.outline.counts
        self.situations = self.outline.situations

    def position_of(self, number: int) -> int:
        return self.numbers.index(number) + 1

    def count(self, number: int) -> DraftCount | None:
        return next((draft for draft in self.counts if draft.number == number), None)

    @cached_property
    def places(self) -> list[Place]:
        places = []
        for key, (group, numbers, choice) in self.outline.groups.items():
            slots = slots_for(group.offences, choice)
            if VARIES in self.facts.get(key, {}).values():
                knowledge = {n: knowledge_of(self.facts, key, n, slots) for n in numbers}
            else:
                knowledge = dict.fromkeys(numbers, knowledge_of(self.facts, key, None, slots))
            places.append(Place(key, group, choice, slots, knowledge))
        return places

    @cached_property
    def open_reductions(self) -> dict[str, list[int]]:
        """Each optional reduction that a court could grant, with the counts that it is open to."""
        stated = self.stated_reductions
        found: dict[str, list[int]] = {}
        for place in self.places:
            for (number, known), count in zip(
                place.knowledge.items(), place.group.counts, strict=True
            ):
                held = known.held & self.outline.facts_allowed(count)
                # Of "A or B" the half is not asked, so the reduction for either stays open.
                halves = {half for fact in held for half in law().facts[fact].only_through}
                own = law().logic.closure(held) | halves - known.denied
                for name, rule in law().criminal_act.reductions.items():
                    available = arises(rule, count, own)
                    supposed = name in stated and rule.covers(count.offence) and not rule.field
                    supposed &= rule.defendant in (None, self.outline.case.defendant)
                    if (available or supposed) and not (available and is_mandatory(rule, count)):
                        found.setdefault(name, []).append(number)
        return found

    @cached_property
    def stated_reductions(self) -> set[str]:
        """Those that the user named outright, whether or not a table has the matching fact."""
        named = {*self.answers.get(keys.STATED_REDUCTIONS, []), *self.situations}
        rules = law().criminal_act.reductions.items()
        return {
            n for n, rule in rules if not (rule.mandatory or rule.field) and named & {n, rule.fact}
        }

    @cached_property
    def assessment(self) -> Assessment | None:
        """Of the counts entered so far. Raises InputError if the answers cannot stand together."""
        if not self.outline.complete:
            return None
        counts = list(self.outline.case.counts)
        for place in self.places:
            for position, count in zip(place.group.positions, self._with_facts(place), strict=True):
                counts[position] = count
            lead = counts[place.group.positions[0]]
            for position, count in {**place.group.absorbed, **place.group.same_act}.items():
                counts[position] = _sentenced_like(lead, count)
        return assess(self.outline.case.model_copy(update={"counts": tuple(counts)}))

    @property
    def sentences(self) -> list[Assessment]:
        return self.assessment.sentences if self.assessment else []

    @property
    def entries(self) -> list[Entry]:
        return [entry for sentence in self.sentences for entry in sentence.entries]

    def _with_facts(self, place: Place) -> list[Count]:
        pairs = zip(place.knowledge.items(), place.group.counts, strict=True)
        counts = [self._count_with_facts(place, n, known, count) for (n, known), count in pairs]
        zone, group = self.answers.get(keys.zone(place.key)), place.group
        if zone in ZONES and group.table:
            facts = group.with_counts(dict(zip(group.positions, counts, strict=True))).facts
            if weigh(group.table, facts).zone == "undecided":
                counts[0] = counts[0].model_copy(update={"zone": zone})
        return counts

    def _count_with_facts(self, place: Place, number: int, known: Knowledge, count: Count) -> Count:
        logic, repeat, table = law().logic, law().criminal_act.repeat_fact, place.group.table
        allowed = self.outline.facts_allowed(count)
        # An amount settles its grounds, unless the money never changed hands.
        grounds = table.amount_grounds.items() if table else ()
        allowed -= {fact for fact, rule in grounds if rule.unless not in known.held}
        # What is said of the person under another table still has its consequences here.
        foreign = (logic.consequences[fact] for fact in known.stated - allowed)
        factors = known.stated.union(*(each.intersection(place.slots) for each in foreign))
        no_longer = {f for fact in known.stated - allowed for f in logic.conflicts[fact]}
        denied = known.denied | no_longer.intersection(place.slots) - known.held
        return count.model_copy(
            update={
                "factors": tuple(sorted(factors & allowed - {repeat})),
                "unknown": tuple(sorted(known.unknown & (allowed | {repeat}))),
                "denied": tuple(sorted(denied & (allowed | {repeat}))),
                "repeat_offence": repeat in known.stated,
                "reductions": tuple(self._reductions_granted(number)),
            }
        )

    def _reductions_granted(self, number: int) -> list[str]:
        granted = []
        for name in law().criminal_act.reductions:
            answer = self.answers.get(keys.reduction(name))
            if answer == VARIES:
                answer = self.answers.get(keys.reduction(name, number))
            if answer == YES and number in self.open_reductions.get(name, ()):
                granted.append(name)
        return granted


def _sentenced_like(lead: Count, count: Count) -> Count:
    """A count that makes no entry is asked nothing, and takes the answers of the one that does."""
    rules = law().criminal_act.reductions
    granted = tuple(
        name
        for name in lead.reductions
        if rules[name].covers(count.offence)
        and (rules[name].field is None or arises(rules[name], count, ()))
    )
    return count.model_copy(update={"repeat_offence": lead.repeat_offence, "reductions": granted})
