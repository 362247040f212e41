"""One entry under one table of one edition: its zone, its cell, and the steps after the cell."""

from typing import NamedTuple

from engine.basics import Phrase, Range, phrase
from engine.checking import rules
from engine.checking.alternatives import Reading, finding, other_reading, same_bounds, simplest
from engine.checking.cells import Cells
from engine.checking.factors import match_factors, special_factors_of
from engine.checking.result import CheckedEntry, Finding
from engine.checking.tables import Candidate
from engine.checking.zones import Weighed, weighings
from engine.law import Zone, law
from engine.papers import Calculation, PrintedEntry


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
        self._entry, self._number = entry, number
        self._edition, self._table = candidate
        self._cells = Cells(entry, calculation, self._table, number, self._edition.about.principles)
        self._factors = match_factors(entry.factors, self._table) if entry.factors else None
        self._complete = self._factors is not None and not self._factors.unknown
        self._weighings = weighings(self._factors, candidate)
        self._findings: list[Finding] = []
        self._name = phrase("check.entry", table=self._table.name, type=number)

    def outcome(self) -> Outcome:
        entry, printed = self._entry, self._entry.ranges[-1].range
        weighed = self._check_zone(entry.zone) if entry.zone else self._zone_not_printed()
        computed, _, risen = self._check_range(weighed)
        checked = CheckedEntry(
            printed,
            computed,
            self._table.id,
            self._table.name,
            self._edition.id,
            type=self._number,
            zone=weighed.zone,
            risen=risen,
            facts=self._factors.facts if self._factors else (),
            facts_complete=self._complete or (not entry.factors and weighed.zone == "basic"),
        )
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
                    step,
                    printed=printed,
                    ours=_zone_name(ours),
                    codes=fit.supposes,
                    citation=rules.citation("zone"),
                    quote=quote,
                )
            )
        return fit._replace(supposes=())

    def _zone_not_printed(self) -> Weighed:
        """Of the zones that the factors allow, the one that the range shows."""
        printed, ours = self._entry.ranges[-1].range, self._weighings[0]
        fits = [
            (len(each.supposes) + len(fit.supposes), each)
            for each in dict.fromkeys(self._weighings)
            if (fit := simplest(printed, self._cells.readings(each, self._weighings)))
        ]
        if not fits:
            return ours
        weighed = min(fits, key=lambda fit: fit[0])[1]
        return self._check_zone(weighed.zone)._replace(adjusted=weighed.adjusted)

    def _check_range(self, weighed: Weighed) -> Reading:
        """Our range, or the printed one where nothing need be supposed for it."""
        *earlier, (printed, quote, _) = self._entry.ranges
        readings = self._cells.readings(weighed, self._weighings)
        ours, fit = readings[0], simplest(printed, readings)
        if fit is None:
            self._differs(printed, ours.range, self._cells.working(weighed, ours.rise), quote)
            return ours
        stages = [self._cells.range(weighed.zone, each) for each in (False, weighed.adjusted)]
        for stage in earlier:
            if not any(same_bounds(stage.range, each) for each in (*stages, printed)):
                self._differs(stage.range, stages[-1], self._cells.working(weighed, 0), stage.quote)
        if not fit.supposes:
            return fit
        citation = self._table.citation
        found = other_reading(
            self._name,
            printed=printed,
            ours=ours.range,
            codes=fit.supposes,
            citation=citation,
            quote=quote,
        )
        self._findings.append(found)
        return ours._replace(rise=fit.rise)

    def _differs(self, printed: Range, ours: Range, rule: list[Phrase], quote: str) -> None:
        values = {"step": self._name, "printed": printed, "ours": ours, "rule": rule}
        self._findings.append(finding("differs", "differs", self._table.citation, quote, **values))

    def _factor_names(self) -> list[Phrase]:
        held = special_factors_of(self._table, self._factors.facts if self._factors else ())
        return [
            phrase(
                f"check.{self._table.special_factors[f].side}",
                factor=law().fact_name(f, self._table),
            )
            for f in held
        ]


def _zone_name(weighed: Weighed) -> Phrase:
    name = phrase(f"names.{weighed.zone}")
    return phrase("check.adjusted", zone=name) if weighed.adjusted else name
