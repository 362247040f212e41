"""The counts, their dates and their groups: the part of a draft that facts leave as it is."""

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
from bot.interview.questions import CASE_FLAGS, EXCLUDED_DEFENDANTS, YES, Answers, period_of
from engine import Case, Count
from engine.case import EditionChoice, Group, TakenBy, choose_editions, facts_allowed, group_counts
from engine.law import Edition, law


class NumberedGroup(NamedTuple):
    group: Group
    numbers: list[int]
    choice: EditionChoice | None


class Outline:
    def __init__(self, answers: Answers) -> None:
        self._answers = answers = _apart_from_facts(answers)
        self.numbers: list[int] = answers.get(keys.COUNTS, [1])
        scope = answers.get(keys.SCOPE)
        told = answers.get(keys.TOLD_SITUATIONS, [])
        self.situations: list[str] = scope if isinstance(scope, list) else told
        judged = "prior_judgment" in self.situations
        counts = [own for n in self.numbers if (own := draft_count(n, answers, judged))]
        self.counts = with_acts(counts, answers)
        self.complete = [draft for draft in self.counts if draft.complete]
        self.indictment = indictment_dating(self.counts, answers)
        indicted = indicted_on(self.indictment)
        also = self._reduction_changes() + self._cap_changes()
        self.dates: dict[int, Dating] = {
            draft.number: offence_dating(draft, answers, indicted, also) for draft in self.counts
        }

    def fits(self, answers: Answers) -> bool:
        return self._answers == _apart_from_facts(answers)

    @cached_property
    def groups(self) -> dict[str, NumberedGroup]:
        """By the key of each one's place."""
        groups = group_counts(self.case, self._editions) if self.complete else []
        by_place = {}
        for group in groups:
            table, numbers = group.table, [self.complete[at].number for at in group.positions]
            key = keys.place(table, numbers[0])
            if table and key == table.id and sum(each.table is table for each in groups) > 1:
                key = keys.side_place(key, group.precedes_judgment)
            choice = self._choices[table.guideline] if table else None
            by_place[key] = NumberedGroup(group, numbers, choice)
        return by_place

    @cached_property
    def taken_in(self) -> set[int]:
        """The counts that make no entry because another's table takes them in."""
        absorbed = (at for each in self.groups.values() for at in each.group.absorbed)
        return {self.complete[at].number for at in absorbed}

    @cached_property
    def hosts(self) -> list[tuple[DraftCount, TakenBy]]:
        """Each count that is taken in, or would be had it not been said to stand apart."""
        groups = [each.group for each in self.groups.values()]
        if any(own.entered.apart_from for own in self.complete):
            counts = tuple(c.model_copy(update={"apart_from": ()}) for c in self.case.counts)
            groups += group_counts(self.case.model_copy(update={"counts": counts}), self._editions)
        taken = {(at, by.table.guideline): by for g in groups for at, by in g.taken_by.items()}
        return [(self.complete[at], by) for (at, _), by in sorted(taken.items())]

    @cached_property
    def _choices(self) -> dict[str, EditionChoice]:
        return choose_editions(self.case)

    @property
    def _editions(self) -> dict[str, Edition]:
        return {name: choice.edition for name, choice in self._choices.items()}

    def facts_allowed(self, count: Count) -> frozenset[str]:
        """Also where the count has no entry, so that the engine can say that they had no effect."""
        guideline = law().guideline_of.get(count.offence)
        return facts_allowed(count.offence, self._choices[guideline.id] if guideline else None)

    @cached_property
    def case(self) -> Case:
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
            editions=self._answers.get(keys.EDITIONS),
            discretionary_reduction=self._answers.get(keys.DISCRETION, False),
            **fields,
        )

    def _cap_changes(self) -> tuple[date, ...]:
        """The latest count sets the cap for all, so one old date makes every count's matter."""
        dated = (keys.INDICTED, *(keys.of_count("date", number) for number in self.numbers))
        ends = [period.last for key in dated if (period := period_of(self._answers.get(key)))]
        earliest = min(ends, default=date.max)
        return tuple(caps.since for caps in law().criminal_act.caps if earliest < caps.since)

    def _reduction_changes(self) -> tuple[date, ...]:
        affirmed = {parts[1] for parts in map(keys.fact_parts, self._answers) if parts}
        return tuple(day for fact, day in _dated_reductions().items() if fact in affirmed)


def _dated_reductions() -> dict[str | None, date]:
    rules = law().criminal_act.reductions.values()
    return {rule.fact: rule.mandatory_before for rule in rules if rule.mandatory_before}


def _apart_from_facts(answers: Answers) -> Answers:
    """But for a yes to a fact whose reduction has changed, which makes the date matter."""
    dated = _dated_reductions()
    return {
        key: value
        for key, value in answers.items()
        if (parts := keys.fact_parts(key)) is None or (value == YES and parts[1] in dated)
    }
