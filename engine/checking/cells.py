"""From a table's cell to an entry's range: the easing for summing, then 특별 조정."""

from collections.abc import Iterator
from dataclasses import dataclass

from engine.basics import Phrase, Range, phrase
from engine.checking import rules
from engine.checking.alternatives import Reading
from engine.checking.zones import Weighed
from engine.law import Principles, Table, Zone
from engine.papers import Calculation, PrintedEntry

Supposed = tuple[str, ...]


@dataclass(frozen=True)
class Cells:
    """One type's cells, as a printed entry uses them."""

    entry: PrintedEntry
    calculation: Calculation
    table: Table
    number: int
    principles: Principles

    def range(self, zone: Zone, adjusted: bool, rise: int = 0) -> Range:
        return rules.entry_range(
            self.table,
            number=self.number,
            zone=zone,
            rise=rise,
            adjusted=adjusted,
            principles=self.principles,
        )

    def readings(self, weighed: Weighed, allowed: list[Weighed]) -> list[Reading]:
        """Ours first, and then the likelier. `allowed` is all that the factors may give."""
        readings: list[Reading] = []
        rarer: list[Reading] = []
        for adjusted, because in self._adjustments(weighed, allowed):
            for rise, unstated in self._rises():
                span = self.range(weighed.zone, adjusted, rise)
                readings.append(reading := Reading(span, because + unstated, rise))
                # One rare reading on top of another would explain too much.
                if not reading.supposes:
                    rarer += self._other_orders(reading, weighed.zone, adjusted)
                    rarer += self._later_steps(reading)
        return readings + rarer

    def working(self, weighed: Weighed, rise: int) -> list[Phrase]:
        cell, zone = self.range(weighed.zone, adjusted=False), phrase(f"names.{weighed.zone}")
        steps = [phrase("check.rule_cell", type=self.number, zone=zone, cell=cell)]
        if rise:
            share = self.principles.step_share(rise)
            steps.append(phrase("check.rule_rise", rise=rise, share=share))
        if weighed.adjusted and weighed.zone == "mitigated":
            steps.append(phrase("check.rule_mitigated", share=self.principles.lower_decrease))
        if weighed.adjusted and weighed.zone == "aggravated":
            steps.append(phrase("check.rule_aggravated", share=self.principles.upper_increase))
        return steps

    def _adjustments(self, weighed: Weighed, allowed: list[Weighed]) -> list[tuple[bool, Supposed]]:
        if weighed.adjusted:
            return [(True, ())] if self.entry.adjusted else [(True, ()), (False, ("declined",))]
        others = (each.supposes for each in allowed if each.zone == weighed.zone and each.adjusted)
        return [(False, ()), *((True, supposes) for supposes in dict.fromkeys(others))]

    def _rises(self) -> list[tuple[int, Supposed]]:
        stated = self.entry.rises
        possible = range(1, self.number) if self.table.sums else range(0)
        if len(stated) == 1:
            # "2단계 이상" does not say how many, and the floor depends on it.
            return [(rise, ()) for rise in possible if min(rise, 2) in stated] or [(0, ())]
        # Otherwise the court may only be reciting the rule.
        return [(0, ()), *((rise, () if stated else ("rise",)) for rise in possible)]

    def _other_orders(self, reading: Reading, zone: Zone, adjusted: bool) -> Iterator[Reading]:
        if not reading.rise:
            return
        plain = self.range(zone, adjusted)
        unfloored = rules.eased_without_floor(plain, reading.rise, self.principles)
        yield reading.also(unfloored, "no_floor")
        if adjusted:
            floor = self.table.types[self.number - reading.rise].cell(zone).min_days
            lower = min(max(unfloored.min_days, floor), plain.min_days)
            yield reading.also(plain._replace(min_days=lower), "floor_last")
        later = (
            total.figure.range.min_days
            for total in self.calculation.totals
            if "단계" in total.figure.remarks
        )
        if reading.range.min_days in later and len(self.entry.ranges) == 1:
            yield reading.also(plain, "rise_applied_later")

    def _later_steps(self, reading: Reading) -> Iterator[Reading]:
        """Some courts print a lone entry's range as it stands after the remaining steps."""
        calculation, remarks = self.calculation, self.entry.ranges[-1].remarks
        if len(calculation.entries) > 1 or (calculation.totals and "처단형" not in remarks):
            return
        readings = [reading]
        if calculation.no_guideline_count:
            readings.append(reading.also(reading.range._replace(max_days=None), "lower_bound_only"))
        yield from readings[1:]
        if calculation.statutory:
            for each in readings:
                yield each.also(rules.correct(each.range, calculation.statutory.range), "corrected")
