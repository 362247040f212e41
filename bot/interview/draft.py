"""The case that the answers make. It asks nothing, and an unanswered fact is simply absent."""

from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from bot.interview import keys
from bot.interview.counts import (
    Dating,
    DraftCount,
    committed_on,
    draft_count,
    indicted_on,
    indictment_dating,
    offence_dating,
    with_acts,
)
from bot.interview.knowledge import Knowledge, fact_answers, knowledge_of
from bot.interview.questions import CASE_FLAGS, EXCLUDED_DEFENDANTS, VARIES, YES, Answers, period_of
from bot.interview.slots import Slot, slots_for
from engine import Assessment, Case, Count, assess
from engine.case import EditionChoice, Group, TakenBy, choose_editions, facts_allowed, group_counts
from engine.guideline import Entry, weigh
from engine.law import ZONES, Edition, law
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
    def __init__(self, answers: Answers) -> None:
        self.answers = answers
        self.numbers: list[int] = answers.get(keys.COUNTS, [1])
        scope = answers.get(keys.SCOPE)
        told = answers.get(keys.TOLD_SITUATIONS, [])
        self.situations: list[str] = scope if isinstance(scope, list) else told
        judged = "prior_judgment" in self.situations
        counts = [own for n in self.numbers if (own := draft_count(n, answers, judged))]
        self.counts = with_acts(counts, answers)
        self.complete = [draft for draft in self.counts if draft.complete]
        self.facts = fact_answers(answers)
        self.indictment = indictment_dating(self.counts, answers)
        indicted = indicted_on(self.indictment)
        also = self._reduction_changes() + self._cap_changes()
        self.dates: dict[int, Dating] = {
            draft.number: offence_dating(draft, answers, indicted, also) for draft in self.counts
        }

    def position_of(self, number: int) -> int:
        return self.numbers.index(number) + 1

    def count(self, number: int) -> DraftCount | None:
        return next((draft for draft in self.counts if draft.number == number), None)

    @cached_property
    def places(self) -> list[Place]:
        if not self.complete:
            return []
        choices, places = self._choices, []
        groups = group_counts(self._bare_case, self._editions)
        for group in groups:
            table, numbers = group.table, [self.complete[at].number for at in group.positions]
            key = keys.place(table, numbers[0])
            if table and key == table.id and sum(each.table is table for each in groups) > 1:
                key = keys.side_place(key, group.precedes_judgment)
            choice = choices[table.guideline] if table else None
            slots = slots_for(group.offences, choice)
            if VARIES in self.facts.get(key, {}).values():
                knowledge = {n: knowledge_of(self.facts, key, n, slots) for n in numbers}
            else:
                knowledge = dict.fromkeys(numbers, knowledge_of(self.facts, key, None, slots))
            places.append(Place(key, group, choice, slots, knowledge))
        return places

    @cached_property
    def taken_in(self) -> set[int]:
        """The counts that make no entry because another's table takes them in."""
        return {self.complete[at].number for place in self.places for at in place.group.absorbed}

    @cached_property
    def hosts(self) -> list[tuple[DraftCount, TakenBy]]:
        """Each count that is taken in, or would be had it not been said to stand apart."""
        groups = [place.group for place in self.places]
        if any(own.entered.apart_from for own in self.complete):
            counts = tuple(c.model_copy(update={"apart_from": ()}) for c in self._bare_case.counts)
            groups += group_counts(
                self._bare_case.model_copy(update={"counts": counts}), self._editions
            )
        taken = {(at, by.table.guideline): by for g in groups for at, by in g.taken_by.items()}
        return [(self.complete[at], by) for (at, _), by in sorted(taken.items())]

    @cached_property
    def open_reductions(self) -> dict[str, list[int]]:
        """Each optional reduction that a court could grant, with the counts that it is open to."""
        stated = self.stated_reductions
        found: dict[str, list[int]] = {}
        for place in self.places:
            for (number, known), count in zip(
                place.knowledge.items(), place.group.counts, strict=True
            ):
                held = known.held & self._facts_allowed(count)
                # Of "A or B" the half is not asked, so the reduction for either stays open.
                halves = {half for fact in held for half in law().facts[fact].only_through}
                own = law().logic.closure(held) | halves - known.denied
                for name, rule in law().criminal_act.reductions.items():
                    available = arises(rule, count, own)
                    supposed = name in stated and rule.covers(count.offence) and not rule.field
                    supposed &= rule.defendant in (None, self._bare_case.defendant)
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
        if not self.complete:
            return None
        counts = list(self._bare_case.counts)
        for place in self.places:
            for position, count in zip(place.group.positions, self._with_facts(place), strict=True):
                counts[position] = count
            lead = counts[place.group.positions[0]]
            for position, count in {**place.group.absorbed, **place.group.same_act}.items():
                counts[position] = _sentenced_like(lead, count)
        return assess(self._bare_case.model_copy(update={"counts": tuple(counts)}))

    @property
    def sentences(self) -> list[Assessment]:
        return self.assessment.sentences if self.assessment else []

    @property
    def entries(self) -> list[Entry]:
        return [entry for sentence in self.sentences for entry in sentence.entries]

    @cached_property
    def _choices(self) -> dict[str, EditionChoice]:
        return choose_editions(self._bare_case)

    @property
    def _editions(self) -> dict[str, Edition]:
        return {name: choice.edition for name, choice in self._choices.items()}

    def _facts_allowed(self, count: Count) -> frozenset[str]:
        """Also where the count has no entry, so that the engine can say that they had no effect."""
        guideline = law().guideline_of.get(count.offence)
        return facts_allowed(count.offence, self._choices[guideline.id] if guideline else None)

    @cached_property
    def _bare_case(self) -> Case:
        counts = tuple(
            draft.entered.model_copy(
                update={"committed_on": committed_on(self.dates[draft.number])}
            )
            for draft in self.complete
        )
        fields: dict[str, Any] = {flag: flag in self.situations for flag in CASE_FLAGS}
        # Each count says which side of the judgment it is on.
        fields["prior_judgment"] = False
        fields["defendant"] = next(
            (d for d in EXCLUDED_DEFENDANTS if d in self.situations), "adult"
        )
        return Case(
            counts=counts,
            indicted_on=indicted_on(self.indictment),
            editions=self.answers.get(keys.EDITIONS),
            discretionary_reduction=self.answers.get(keys.DISCRETION, False),
            **fields,
        )

    def _reduction_changes(self) -> tuple[date, ...]:
        affirmed = {f for own in self.facts.values() for f, value in own.items() if value == YES}
        rules = law().criminal_act.reductions.values()
        return tuple(r.mandatory_before for r in rules if r.mandatory_before and r.fact in affirmed)

    def _cap_changes(self) -> tuple[date, ...]:
        """The latest count sets the cap for all, so one old date makes every count's matter."""
        dated = (keys.INDICTED, *(keys.of_count("date", number) for number in self.numbers))
        ends = [period.last for key in dated if (period := period_of(self.answers.get(key)))]
        earliest = min(ends, default=date.max)
        return tuple(caps.since for caps in law().criminal_act.caps if earliest < caps.since)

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
        allowed = self._facts_allowed(count)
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
