"""One entry under one table of one edition: its zone, its cell, and the steps after the cell."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.basics import Phrase, Range, phrase
from engine.checking import rules
from engine.checking.factors import match_factors, special_factors_of
from engine.checking.readings import Reading, finding, other_reading, same_bounds, simplest
from engine.checking.result import CheckedEntry, Finding
from engine.checking.tables import Candidate
from engine.checking.zones import Weighed, weighings
from engine.law import Zone, law
from engine.reading.judgment import Calculation, PrintedEntry


class Outcome(NamedTuple):
    entry: CheckedEntry
    findings: list[Finding]

    @property
    def differs(self) -> bool:
        return any(each.kind == "differs" for each in self.findings)


class EntryCheck:
    def __init__(
        self, entry: PrintedEntry, calculation: Calculation, candidate: Candidate, number: int
    ) -> None:
        self._entry, self._calculation, self._number = entry, calculation, number
        self._edition, self._table = candidate
        self._principles = self._edition.about.principles
        self._factors = match_factors(entry.factors, self._table) if entry.factors else None
        self._complete = self._factors is not None and not self._factors.unknown
        self._weighings = weighings(self._factors, candidate)
        self._findings: list[Finding] = []
        self._name = phrase("check.entry", table=self._table.name, type=number)

    def outcome(self) -> Outcome:
        entry, printed = self._entry, self._entry.ranges[-1].range
        weighed = self._check_zone(entry.zone) if entry.zone else self._zone_not_printed()
        computed, risen = self._check_range(weighed)
        checked = CheckedEntry(
            printed, computed, self._table.id, self._table.name, self._edition.id,
            type=self._number, zone=weighed.zone, risen=risen,
            facts=self._factors.facts if self._factors else (),
            facts_complete=self._complete or (not entry.factors and weighed.zone == "basic"),
        )  # fmt: skip
        return Outcome(checked, self._findings)

    def _check_zone(self, zone: Zone) -> Weighed:
        """The printed zone stands for the steps after it, whatever is found here."""
        entry, ours = self._entry, self._weighings[0]
        same_zone = [each for each in self._weighings if each.zone == zone]
        fitting = [each for each in same_zone if each.adjusted or not entry.adjusted]
        printed = _zone_name(Weighed(zone, entry.adjusted))
        step = phrase("check.zone_of", entry=self._name)
        quote = entry.factors_quote or entry.zone_quote
        if not fitting:
            rule = phrase("check.rule_zone", factors=self._factor_names())
            values = {"step": step, "printed": printed, "ours": _zone_name(ours), "rule": rule}
            citation = rules.citation("special_increase" if same_zone else "zone")
            self._findings.append(finding("differs", "differs", citation, quote, **values))
            return Weighed(zone, entry.adjusted)
        fit = min(fitting, key=lambda each: len(each.supposes))
        if not self._complete:
            if entry.factors or zone != "basic":
                code = "factors_unknown" if entry.factors else "factors_not_printed"
                self._findings.append(
                    finding("unchecked", code, rules.citation("zone"), quote, step=step)
                )
            return Weighed(zone, entry.adjusted)
        if fit.supposes:
            self._findings.append(
                other_reading(
                    step, printed, _zone_name(ours), fit.supposes, rules.citation("zone"), quote
                )
            )
        return fit._replace(supposes=())

    def _zone_not_printed(self) -> Weighed:
        """Of the zones that the factors allow, the one that the range shows."""
        printed, ours = self._entry.ranges[-1].range, self._weighings[0]
        fits = [
            (len(each.supposes) + len(fit.supposes), each)
            for each in dict.fromkeys(self._weighings)
            if (fit := simplest(printed, (reading for reading, _ in self._readings(each))))
        ]
        if not fits:
            return ours
        weighed = min(fits, key=lambda fit: fit[0])[1]
        return self._check_zone(weighed.zone)._replace(adjusted=weighed.adjusted)

    def _check_range(self, weighed: Weighed) -> tuple[Range, int]:
        *earlier, (printed, quote, _) = self._entry.ranges
        readings = list(self._readings(weighed))
        ours, risen = readings[0]
        citation = self._table.citation
        fit = simplest(printed, (reading for reading, _ in readings))
        if fit is None:
            self._differs(printed, ours.range, self._rule(weighed, risen), quote)
            return ours.range, risen
        stages = [self._range(weighed.zone, adjusted, 0) for adjusted in (False, weighed.adjusted)]
        for stage in earlier:
            if not any(same_bounds(stage.range, each) for each in (*stages, printed)):
                self._differs(stage.range, stages[-1], self._rule(weighed, 0), stage.quote)
        risen = next(
            (
                n
                for each, n in readings
                if each.supposes == fit.supposes and same_bounds(each.range, fit.range)
            ),
            risen,
        )
        if not fit.supposes:
            return fit.range, risen
        self._findings.append(
            other_reading(self._name, printed, ours.range, fit.supposes, citation, quote)
        )
        return ours.range, risen

    def _differs(self, printed: Range, ours: Range, rule: list[Phrase], quote: str) -> None:
        values = {"step": self._name, "printed": printed, "ours": ours, "rule": rule}
        self._findings.append(finding("differs", "differs", self._table.citation, quote, **values))

    def _range(self, zone: Zone, adjusted: bool, rise: int) -> Range:
        return rules.entry_range(self._table, self._number, zone, rise, adjusted, self._principles)

    def _rises(self) -> list[tuple[int, tuple[str, ...]]]:
        stated = self._entry.rises
        possible = range(1, self._number) if self._table.amount else range(0)
        if len(stated) == 1:
            # "2단계 이상" does not say how many, and the floor depends on it.
            return [(rise, ()) for rise in possible if min(rise, 2) in stated] or [(0, ())]
        # A court that mentions both rises is reciting the rule.
        return [(0, ()), *((rise, () if stated else ("rise",)) for rise in possible)]

    def _readings(self, weighed: Weighed) -> Iterator[tuple[Reading, int]]:
        """Each with the rise that it takes. Ours first."""
        adjustments: list[tuple[bool, tuple[str, ...]]] = [(weighed.adjusted, ())]
        if weighed.adjusted and not self._entry.adjusted:
            adjustments.append((False, ("declined",)))
        elif not weighed.adjusted:
            allowed = (each for each in self._weighings if each.zone == weighed.zone)
            adjustments += dict.fromkeys((True, each.supposes) for each in allowed if each.adjusted)
        for adjusted, because in adjustments:
            for rise, unstated in self._rises():
                reading = Reading(self._range(weighed.zone, adjusted, rise), because + unstated)
                yield reading, rise
                if not reading.supposes:
                    others = self._other_orders(reading, weighed.zone, adjusted, rise)
                    yield from ((each, rise) for each in (*others, *self._later_steps(reading)))

    def _other_orders(
        self, reading: Reading, zone: Zone, adjusted: bool, rise: int
    ) -> Iterator[Reading]:
        if not rise:
            return
        plain = self._range(zone, adjusted, 0)
        unfloored = rules.eased_without_floor(plain, rise, self._principles)
        yield reading.also(unfloored, "no_floor")
        if adjusted:
            floor = self._table.types[self._number - rise].cell(zone).min_days
            lower = min(max(unfloored.min_days, floor), plain.min_days)
            yield reading.also(plain._replace(min_days=lower), "floor_last")
        totals = (total.figure.range.min_days for total in self._calculation.totals)
        if reading.range.min_days in totals and len(self._entry.ranges) == 1:
            yield reading.also(plain, "rise_applied_later")

    def _later_steps(self, reading: Reading) -> Iterator[Reading]:
        """Some courts print a lone entry's range as it stands after the remaining steps."""
        calculation, remarks = self._calculation, self._entry.ranges[-1].remarks
        if len(calculation.entries) > 1 or (calculation.totals and "처단형" not in remarks):
            return
        spans = [reading]
        if calculation.no_guideline_count:
            spans.append(reading.also(reading.range._replace(max_days=None), "lower_bound_only"))
        yield from spans[1:]
        for each in spans if calculation.statutory else ():
            assert calculation.statutory
            yield each.also(rules.correct(each.range, calculation.statutory.range), "corrected")

    def _factor_names(self) -> list[Phrase]:
        held = special_factors_of(self._table, self._factors.facts if self._factors else ())
        return [
            phrase(
                f"check.{self._table.special_factors[f].side}",
                factor=law().fact_name(f, self._table),
            )
            for f in held
        ]

    def _rule(self, weighed: Weighed, rise: int) -> list[Phrase]:
        cell = self._table.types[self._number].cell(weighed.zone)
        zone = phrase(f"names.{weighed.zone}")
        rule = [phrase("check.rule_cell", type=self._number, zone=zone, cell=cell)]
        if rise:
            rule.append(
                phrase("check.rule_rise", rise=rise, share=rules.step_share(rise, self._principles))
            )
        if weighed.adjusted and weighed.zone != "basic":
            lowers = weighed.zone == "mitigated"
            share = self._principles.lower_decrease if lowers else self._principles.upper_increase
            rule.append(phrase(f"check.rule_{weighed.zone}", share=share))
        return rule


def _zone_name(weighed: Weighed) -> Phrase:
    name = phrase(f"names.{weighed.zone}")
    return phrase("check.adjusted", zone=name) if weighed.adjusted else name
