"""`assess`: a case is checked, calculated, and given the views that are made on demand."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from engine.basics import Lang, phrase
from engine.case import (
    Case,
    EditionChoice,
    Group,
    check_counts,
    check_groups,
    choose_editions,
    exact_cases,
    group_counts,
    has_open_span,
    has_span,
    record_doubts,
)
from engine.guideline import Status, status_of, weigh
from engine.law import Edition, Part, Principles
from engine.result.calculation import Figures, calculate, statute_alone
from engine.result.readings import OtherReading, other_readings
from engine.result.scenarios import Scenarios
from engine.result.serialise import (
    figures_json,
    heading_json,
    outcome_json,
    trace_json,
    unknowns_json,
    what_if_json,
)
from engine.result.spanning import spanning
from engine.result.unknowns import Outlook, Unknowns, unknowns_of
from engine.result.what_if import WhatIf, what_if_of
from engine.statute import allows_fine_alone, notes_for
from engine.trace import Caveat, Note, Step, Trace


@dataclass(eq=False, kw_only=True)
class Assessment(Figures):
    """A result: its figures, and the steps, notes and warnings behind them."""

    case: Case
    choices: Mapping[str, EditionChoice]
    status: Status
    steps: list[Step]
    _caveats: list[Caveat]
    # The exact cases that the figures span, each with its groups. Without a span, one.
    _ends: list[tuple[Case, list[Group]]]

    @property
    def editions(self) -> dict[str, Edition]:
        return {name: choice.edition for name, choice in self.choices.items()}

    @property
    def edition(self) -> str:
        """That of the first guideline in the case."""
        return next(iter(self.choices.values())).edition.id

    @property
    def provisional(self) -> bool:
        wholly = any(each.about.provisional == "whole" for each in self.editions.values())
        return wholly or any(entry.provisional for entry in self.entries)

    def steps_of(self, *parts: Part, entry: int | None = None) -> list[Step]:
        return [s for s in self.steps if s.part in parts and entry in (None, s.entry)]

    @cached_property
    def warnings(self) -> list[Caveat]:
        readings = [reading.caveat for reading in self.other_readings]
        return [*readings, *self._caveats, *self._certainty()]

    @cached_property
    def notes(self) -> list[Note]:
        if not (self.entries or self.statutory_range):
            return []
        counts = [count for case, _ in self._ends[:2] for count in case.counts]
        return notes_for(counts, self.fine, has_open_span(self.case.counts))

    @cached_property
    def other_readings(self) -> list[OtherReading]:
        if self.outcome is None:
            return []
        return list(other_readings(self._scenarios, self.outcome, _principles(self.choices)))

    @cached_property
    def unknowns(self) -> Unknowns | None:
        return unknowns_of(self._scenarios) if self.entries else None

    @cached_property
    def what_if(self) -> WhatIf:
        return what_if_of(self._scenarios, self.entries) if self.entries else WhatIf([], [])

    def outlook(self, open_facts: Sequence[Collection[str]]) -> Outlook:
        """What facts still to be learnt, for each entry in order, can do to the range."""
        return Outlook(self._scenarios, open_facts)

    @cached_property
    def beside(self) -> "Assessment | None":
        """The same case under the editions that are shown for comparison."""
        if not self.entries or not any(choice.beside for choice in self.choices.values()):
            return None
        others = {
            name: EditionChoice(choice.beside or choice.edition, None, choice.rule)
            for name, choice in self.choices.items()
        }
        return _assessed(self.case, others, group_counts(self.case, _leading(others)))

    @property
    def comparison(self) -> "Assessment | None":
        """`beside`: always where this is provisional, otherwise only where it differs."""
        other = self.beside
        shown = other and other.outcome and (self.provisional or other.outcome != self.outcome)
        # An edition that does not list one of the charges has no range to compare.
        alike = other and sorted(e.table for e in other.entries) == sorted(
            e.table for e in self.entries
        )
        return other if shown and alike else None

    def to_json(self, lang: Lang = "ko") -> dict[str, Any]:
        other = self.comparison
        return {
            **self._heading(),
            **figures_json(self, lang),
            "comparison": other
            and other.outcome
            and other._heading() | outcome_json(other.outcome, lang),
            "other_readings": [
                {"code": each.caveat.code} | outcome_json(each.outcome, lang)
                for each in self.other_readings
            ],
            **unknowns_json(self.unknowns, lang),
            "what_if": what_if_json(self.what_if, lang),
            **trace_json(self.steps, self.notes, self.warnings, lang),
        }

    def _heading(self) -> dict[str, Any]:
        return heading_json(self.editions, self.provisional, self.status)

    def _certainty(self) -> list[Caveat]:
        """One line for each guideline whose official text we lack."""
        caveats = {}
        for entry in self.entries:
            edition = entry.group.edition
            if edition and edition.about.source:
                level = phrase("names.provisional" if entry.provisional else f"names.{entry.sure}")
                values = {"name": entry.group.names, "source": edition.about.source, "sure": level}
                caveats[entry.table] = Caveat("second_hand_source", values)
        return list(caveats.values())

    @cached_property
    def _scenarios(self) -> Scenarios:
        ranking = {entry.group.positions: at for at, entry in enumerate(self.entries)}
        ends = [sorted(groups, key=lambda g: ranking[g.positions]) for _, groups in self._ends]
        return Scenarios(self._ends[0][0], ends, _principles(self.choices), self.pools)


def assess(case: Case | Mapping[str, Any]) -> Assessment:
    """Apply the guidelines to a case, or to its JSON. Raises InputError if it cannot be used."""
    if not isinstance(case, Case):
        case = Case.from_json(case)
    choices = choose_editions(case)
    check_counts(case, choices)
    groups = group_counts(case, _leading(choices))
    check_groups(case, groups, lambda g: weigh(g.table, g.facts).zone if g.table else "")
    return _assessed(case, choices, groups)


def _assessed(case: Case, choices: Mapping[str, EditionChoice], groups: list[Group]) -> Assessment:
    trace, lawful = Trace(), case
    if case.fine_only and (barring := [c.title for c in case.counts if not allows_fine_alone(c)]):
        trace.warn("fine_alone_unlawful", names=sorted(set(barring), key=str))
        lawful = case.model_copy(update={"fine_only": False})
    status = status_of(lawful, choices, groups, trace)
    record_doubts(case, groups, choices, trace)
    ends, principles = [(lawful, groups)], _principles(choices)
    if status == "not_applicable":
        figures = statute_alone(lawful, groups, trace)
    elif has_span(case):
        ends = [
            (each, group_counts(each, _leading(choices))) for each in exact_cases(lawful, groups)
        ]
        traces = [Trace() for _ in ends]
        at_ends = [
            (calculate(*end, principles, own), own) for end, own in zip(ends, traces, strict=True)
        ]
        figures = spanning(case, at_ends, trace)
    else:
        figures = calculate(lawful, groups, principles, trace)
    return Assessment(
        **vars(figures), case=case, choices=choices, status=status, steps=trace.steps,
        _caveats=list(trace.caveats.values()), _ends=ends,
    )  # fmt: skip


def _leading(choices: Mapping[str, EditionChoice]) -> dict[str, Edition]:
    return {name: choice.edition for name, choice in choices.items()}


def _principles(choices: Mapping[str, EditionChoice]) -> Principles:
    """Entries are combined under those of the first guideline in the case."""
    return next(iter(choices.values())).edition.about.principles
