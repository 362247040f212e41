"""다수범죄 처리기준 and 공통원칙 02: the ranges that a court prints after its entries."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.basics import Range, phrase
from engine.checking import rules
from engine.checking.alternatives import Reading, finding, other_reading, simplest
from engine.checking.repeats import may_hide_an_offence, repeated, terms_shown
from engine.checking.result import Finding, Recomputed
from engine.papers import Calculation, PrintedTotal

_SAYS_CORRECTED = re.compile("처단형|법률상|법정형|수정|최종")


class Totals(NamedTuple):
    combined: Recomputed | None
    final: Recomputed | None
    findings: list[Finding]


def check_totals(calculation: Calculation, spans: list[Range], all_named: bool) -> Totals:
    """`all_named` is whether every entry is under a guideline that we have."""
    combined = final = None
    findings: list[Finding] = []
    before: Range | None = None
    for total in calculation.totals:
        step = _Step(calculation, total, spans, before)
        computed, found = step.check(all_named)
        findings += found
        recomputed = Recomputed(total.figure.range, computed)
        if total.corrects or step.was_corrected:
            final = recomputed
        if total.combines or not (total.corrects or step.was_corrected):
            combined = recomputed
        if total.combines and not total.corrects:
            before = total.figure.range
    return Totals(combined, final, findings)


class _Step:
    def __init__(
        self,
        calculation: Calculation,
        total: PrintedTotal,
        spans: list[Range],
        before: Range | None,
    ) -> None:
        self.was_corrected = False
        self._calculation, self._total = calculation, total
        self._spans, self._before = spans, before
        self._printed, self._quote, self._remarks = total.figure
        self._statutory = calculation.statutory and calculation.statutory.range
        self._name = phrase("check.final" if total.corrects else "check.combined")
        self._citation = rules.citation("correction" if total.corrects else "combine")

    def check(self, all_named: bool) -> tuple[Range | None, list[Finding]]:
        if not self._spans or self._calculation.interleaved:
            return self._unchecked("interleaved" if self._spans else "total_without_entries")
        if self._total.corrects and not self._statutory:
            return self._unchecked("total_without_statutory")
        uncorrected = list(self._combined())
        # A step that corrects the top alone leaves the lower bound to the next.
        partly = self._total.combines and self._total is not self._calculation.totals[-1]
        readings = [] if self._total.corrects and not partly else [*uncorrected]
        readings += (each for reading in uncorrected for each in self._corrected(reading))
        ours, fit = readings[0].range, simplest(self._printed, readings)
        if fit is None:
            doubt = self._doubt(uncorrected, all_named)
            return (
                self._unchecked(doubt)
                if doubt
                else (ours, [self._difference(uncorrected[0].range, ours)])
            )
        self.was_corrected = simplest(self._printed, uncorrected) is None
        if not fit.supposes:
            return fit.range._replace(life=self._printed.life), []
        return ours, [
            other_reading(
                self._name,
                printed=self._printed,
                ours=ours,
                codes=fit.supposes,
                citation=self._citation,
                quote=self._quote,
            )
        ]

    def _unchecked(self, code: str) -> tuple[None, list[Finding]]:
        values = {"step": self._name, "printed": self._printed}
        return None, [finding("unchecked", code, self._citation, self._quote, **values)]

    def _difference(self, before: Range, ours: Range) -> Finding:
        if self._total.corrects:
            rule = phrase("check.rule_correction", before=before, statutory=self._statutory)
        elif ours.max_days is None:
            rule = phrase("check.rule_open", low=ours.min_days)
        elif len(self._spans) == 1:
            rule = phrase("check.rule_one_entry")
        else:
            rule = phrase("check.rule_combining", terms=rules.combining_terms(self._spans))
        values = {"step": self._name, "printed": self._printed, "ours": ours, "rule": rule}
        return finding("differs", "differs", self._citation, self._quote, **values)

    def _combined(self) -> Iterator[Reading]:
        """Ours first."""
        open_top = self._calculation.no_guideline_count
        if self._before and not self._total.combines:
            yield Reading(self._before)
            if open_top:
                yield Reading(self._before._replace(max_days=None))
            if self._total.corrects:
                return
        closed = rules.combine(self._spans)
        opened = Reading(closed._replace(max_days=None), () if open_top else ("no_guideline",))
        # Many courts add up the tops all the same, and then say that only the lower bound holds.
        shows_top = self._printed.max_days is not None and not self._total.corrects
        yield from (
            (opened, Reading(closed)) if open_top and not shows_top else (Reading(closed), opened)
        )
        if open_top and self._statutory:
            yield Reading(closed._replace(max_days=self._statutory.max_days))
        entries = self._calculation.entries
        for span in repeated(self._total, entries, self._spans):
            yield Reading(span, ("repeated",))
        if any(entry.times > 1 for entry in entries):
            yield Reading(rules.combine([each.ranges[-1].range for each in entries if each.ranges]))
        if "단계" in self._remarks:
            for span in rules.with_one_eased(self._spans):
                yield Reading(span, ("rise_applied_later",))

    def _corrected(self, reading: Reading) -> Iterator[Reading]:
        statutory, span = self._statutory, reading.range
        corrected_later = any(total.corrects for total in self._calculation.totals)
        said = self._total.corrects or "처단형" in self._remarks
        if statutory is None or (corrected_later and self._total.combines and not said):
            return
        if not said and self._total.combines and not _SAYS_CORRECTED.search(self._remarks):
            reading = reading.also(span, "corrected")
        within = rules.correct(span, statutory)
        yield reading.also(within)
        if span.max_days is None:
            yield reading.also(within._replace(max_days=None))
        below = span.max_days is not None and span.max_days <= statutory.min_days
        above = statutory.max_days is not None and span.min_days >= statutory.max_days
        if below or above:
            yield reading.also(statutory, "wholly_outside")
        if below:
            yield reading.also(statutory._replace(max_days=None), "wholly_outside")

    def _doubt(self, uncorrected: list[Reading], all_named: bool) -> str | None:
        """Why a figure that we cannot reach may still be sound."""
        calculation, total, printed = self._calculation, self._total, self._printed
        if total.corrects and self._before and not total.combines:
            return None
        if terms_shown(total) > len(self._spans):
            return "total_after_unread"
        if calculation.unplaced or not all(entry.ranges for entry in calculation.entries):
            return "total_after_unread"
        closed = rules.combine(self._spans)
        if self._statutory is None:
            topped = calculation.no_guideline_count and not total.combines
            if "처단형" in self._remarks or (topped and printed.min_days == closed.min_days):
                return "total_without_statutory"
        # A guideline that we lack may have a step of its own.
        own_step = len(self._spans) == 1 and not all_named and "수정" in self._remarks
        if (total.in_prose or own_step) and total.is_plain:
            return "total_unknown_step"
        top_fits = any(printed.max_days == reading.range.max_days for reading in uncorrected)
        hidden = not top_fits and may_hide_an_offence(total, self._spans)
        return "total_after_unread" if hidden else None
