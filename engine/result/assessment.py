"""`assess`: a case is checked, calculated, and given the views that are made on demand."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from engine.basics import InputError, Lang, Period, phrase
from engine.case import (
    Case,
    Count,
    EditionChoice,
    Group,
    before_each_change,
    check_counts,
    check_groups,
    choose_editions,
    exact_groups,
    group_counts,
    guidelines_of,
    has_open_span,
    has_span,
    record_counting,
    record_doubts,
)
from engine.guideline import Status, status_of, weigh
from engine.law import Edition, Part, Principles
from engine.result.calculation import Figures, calculate, statute_alone
from engine.result.other_ways import OtherReading, other_readings
from engine.result.scenarios import Scenarios
from engine.result.serialise import (
    figures_json,
    heading_json,
    limitation_json,
    opening_json,
    outcome_json,
    trace_json,
    unknowns_json,
    what_if_json,
)
from engine.result.spanning import spanning
from engine.result.still_open import Opening, cases_still_open
from engine.result.unknowns import Outlook, Unknowns, unknowns_of
from engine.result.what_if import WhatIf, what_if_of
from engine.statute import (
    Limitation,
    allows_fine_alone,
    limitation_of,
    notes_for,
    notes_for_a_minor,
)
from engine.trace import Caveat, Note, Step, Trace

# Of the figures, those that hold the working and not its outcome.
_WORKING = ("entries", "suspensions", "pools")


@dataclass(eq=False, kw_only=True)
class Assessment(Figures):
    """One sentence: its figures, and the steps, notes and warnings behind them."""

    # The whole case, and the groups of those of its counts that this sentence is for.
    case: Case
    groups: list[Group]
    choices: Mapping[str, EditionChoice]
    status: Status
    steps: list[Step]
    _caveats: list[Caveat]
    # The case as it is calculated, and the groups of each exact version that the figures span.
    _lawful: Case
    _ends: list[list[Group]]
    # Where counts lie on both sides of a final judgment: the sentence for those before it.
    earlier_sentence: "Assessment | None" = None

    @property
    def sentences(self) -> list["Assessment"]:
        return [self.earlier_sentence, self] if self.earlier_sentence else [self]

    @cached_property
    def counts(self) -> dict[int, Count]:
        """Those that this sentence is for, by their place in the case."""
        return _counts_of(self.groups)

    @property
    def editions(self) -> dict[str, Edition]:
        return {name: choice.edition for name, choice in self.choices.items()}

    @property
    def edition(self) -> str:
        """That of the first guideline in the case."""
        return next(iter(self.choices.values())).edition.id

    @property
    def provisional(self) -> bool:
        used = [e.group.edition for e in self.entries if e.group.edition] or self.editions.values()
        wholly = any(each.about.provisional == "whole" for each in used)
        return wholly or any(entry.provisional for entry in self.entries)

    def steps_of(self, *parts: Part, entry: int | None = None) -> list[Step]:
        return [s for s in self.steps if s.part in parts and entry in (None, s.entry)]

    @cached_property
    def warnings(self) -> list[Caveat]:
        readings = [reading.caveat for reading in self.other_readings]
        return [*readings, *self._caveats, *self._late_indictments(), *self._certainty()]

    @cached_property
    def notes(self) -> list[Note]:
        if not (self.entries or self.statutory_range):
            return []
        legal = (each for end in self._ends[:2] for group in end for each in group.legal_counts)
        counts = [count for each in legal for count, _ in each.shares]
        notes = notes_for(counts, self.fine, has_open_span([*self.counts.values()]))
        if self.case.defendant == "minor":
            notes += notes_for_a_minor(self.statutory_range_unreduced)
        return notes

    @cached_property
    def limitation(self) -> list[Limitation]:
        """For each count, in order. An amount known only roughly is taken at its most."""
        legal = (each for group in self._ends[:2][-1] for each in group.legal_counts)
        return sorted(limitation_of(at, each.count) for each in legal for at in each.positions)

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

    @cached_property
    def still_open(self) -> list[Opening]:
        openings = []
        for fact, factor, case in cases_still_open(self.case, [e.group for e in self.entries]):
            # A fact that the rest of the case rules out is not open.
            with suppress(InputError):
                then = next(
                    s for s in _checked(case).sentences if s.counts.keys() == self.counts.keys()
                )
                assert then.outcome is not None
                verdict = next((each.verdict for each in then.suspensions if each), None)
                possible = bool(then.suspension_possible)
                openings.append(Opening(fact, factor, then.outcome, possible, verdict))
        return openings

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
        side = self.groups[0].precedes_judgment
        groups = group_counts(self.case, _leading(choose_editions(self.case) | others))
        return _sentence(self.case, others, [g for g in groups if g.precedes_judgment == side])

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
            "still_open": [opening_json(each, lang) for each in self.still_open],
            **trace_json(self.steps, self.notes, self.warnings, lang),
            "limitation": [limitation_json(each, lang) for each in self.limitation],
            "earlier_sentence": self.earlier_sentence and self.earlier_sentence.to_json(lang),
        }

    def _heading(self) -> dict[str, Any]:
        return heading_json(self.editions, self.provisional, self.status)

    def _late_indictments(self) -> list[Caveat]:
        indicted = self.case.indicted_on
        if not isinstance(indicted, Period):
            return []
        late = {e.name for e in self.limitation if e.ends and e.ends.last < indicted.first}
        return [Caveat("indicted_after_limitation", {"names": sorted(late, key=str)})] * bool(late)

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
        ends = [sorted(groups, key=lambda g: ranking[g.positions]) for groups in self._ends]
        return Scenarios(self._lawful, ends, _principles(self.choices), self.pools)


def assess(case: Case | Mapping[str, Any]) -> Assessment:
    """Apply the guidelines to a case, or to its JSON. Raises InputError if it cannot be used."""
    if not isinstance(case, Case):
        case = Case.from_json(case)
    result = _checked(case)
    groups = [group for sentence in result.sentences for group in sentence.groups]
    guidelines = {name for sentence in result.sentences for name in sentence.choices}
    for earlier, refusal in before_each_change(case, groups, guidelines):
        with suppress(InputError):
            if _figures(_checked(earlier)) == _figures(result):
                continue
        raise refusal
    return result


def _checked(case: Case) -> Assessment:
    choices = choose_editions(case)
    check_counts(case, choices)
    groups = group_counts(case, _leading(choices))
    check_groups(case, groups, lambda g: weigh(g.table, g.facts).zone if g.table else "")
    earlier = [group for group in groups if group.precedes_judgment]
    later = [group for group in groups if not group.precedes_judgment]
    result = _sentence(case, choices, later or earlier)
    if earlier and later:
        result.earlier_sentence = _sentence(case, choices, earlier)
    return result


def _figures(result: Assessment) -> list[object]:
    """All that has to be the same for two results to be one."""
    return [
        (
            [getattr(each, field.name) for field in fields(Figures) if field.name not in _WORKING],
            [suspension and suspension.verdict for suspension in each.suspensions],
            each.unknowns and (each.unknowns.best, each.unknowns.worst),
            each.status,
            each.provisional,
        )
        for each in result.sentences
    ]


def _sentence(case: Case, choices: Mapping[str, EditionChoice], groups: list[Group]) -> Assessment:
    trace, lawful, counts = Trace(), case, _counts_of(groups)
    own = guidelines_of(count.offence for group in groups for count in group.counts)
    choices = {each.id: choices[each.id] for each in own if each.id in choices} or choices
    legal = (each.count for group in groups for each in group.legal_counts)
    if case.fine_only and (barring := {c.title for c in legal if not allows_fine_alone(c)}):
        trace.warn("fine_alone_unlawful", names=sorted(barring, key=str))
        lawful = case.model_copy(update={"fine_only": False})
    status = status_of(lawful, choices, groups, trace)
    has_figures = case.defendant != "corporation"
    if has_figures:
        record_counting(case, groups, trace)
    record_doubts(case, groups, choices, trace)

    def figures_of(exact: list[Group], into: Trace) -> Figures:
        if status == "not_applicable":
            return statute_alone(lawful, exact, into)
        return calculate(lawful, exact, _principles(choices), into)

    if has_figures and has_span(groups):
        ends = exact_groups(groups)
        traces = [Trace() for _ in ends]
        figures = spanning(
            counts, list(zip(map(figures_of, ends, traces), traces, strict=True)), trace
        )
    else:
        ends, figures = [groups], figures_of(groups, trace)
    return Assessment(
        **vars(figures),
        case=case,
        groups=groups,
        choices=choices,
        status=status,
        steps=trace.steps,
        _caveats=list(trace.caveats.values()),
        _lawful=lawful,
        _ends=ends,
    )


def _counts_of(groups: Sequence[Group]) -> dict[int, Count]:
    return dict(sorted(pair for group in groups for pair in group.members.items()))


def _leading(choices: Mapping[str, EditionChoice]) -> dict[str, Edition]:
    return {name: choice.edition for name, choice in choices.items()}


def _principles(choices: Mapping[str, EditionChoice]) -> Principles:
    """Entries are combined under those of the first guideline in the case."""
    return next(iter(choices.values())).edition.about.principles
