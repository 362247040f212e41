"""Each printed entry, under the table, type and edition that fit it."""

from dataclasses import replace

from engine.basics import phrase
from engine.checking.alternatives import finding, unchecked
from engine.checking.entry import EntryCheck, Outcome
from engine.checking.result import CheckedEntry
from engine.checking.tables import editions_of, offences_charged, tables_named, type_by_band
from engine.law import Table
from engine.papers import Calculation, Judgment, PrintedEntry


def check_entry(entry: PrintedEntry, calculation: Calculation, judgment: Judgment) -> Outcome:
    tables = tables_named(entry)
    outcomes = [_under(table, entry, calculation, judgment) for table in tables]
    if checked := [outcome for outcome in outcomes if outcome]:
        return min(checked, key=lambda outcome: (outcome.differs, len(outcome.findings)))
    printed, quote, _ = entry.ranges[-1]
    as_printed = CheckedEntry(
        printed, type=entry.type, zone=entry.zone, risen=max(entry.rises, default=0)
    )
    if len(tables) == 1:
        as_printed = replace(as_printed, table=tables[0].id, table_name=tables[0].name)
        as_printed = replace(as_printed, offences=tuple(tables[0].offences))
    code = "type_unknown" if tables else "other_guideline"
    return Outcome(as_printed, [unchecked(code, quote, printed=printed)])


def _under(
    table: Table, entry: PrintedEntry, calculation: Calculation, judgment: Judgment
) -> Outcome | None:
    by_band = type_by_band(entry, table)
    numbers = [number for number in dict.fromkeys((entry.type, by_band)) if number]
    if not numbers and len(table.types) == 1:
        numbers = [1]
    outcomes = [
        outcome
        for number in numbers
        if (outcome := _in_some_edition(table, number, entry, calculation, judgment))
    ]
    if not outcomes:
        return None
    outcome = min(outcomes, key=lambda each: (each.differs, len(each.findings)))
    if len(numbers) > 1:
        values = {"printed": entry.type, "by_band": by_band, "used": outcome.entry.type}
        quote = entry.ranges[-1].quote
        outcome.findings.append(
            finding("other_reading", "type_and_band", table.citation, quote, **values)
        )
    offences = offences_charged(table, outcome.entry.type, entry.heading, judgment.charges)
    return outcome._replace(entry=replace(outcome.entry, offences=offences))


def _in_some_edition(
    table: Table, number: int, entry: PrintedEntry, calculation: Calculation, judgment: Judgment
) -> Outcome | None:
    candidates = [each for each in editions_of(table, judgment) if number in each.table.types]
    if not candidates:
        return None
    ours = EntryCheck(entry, calculation, candidates[0], number).outcome()
    for candidate in candidates[1:] if ours.differs else ():
        other = EntryCheck(entry, calculation, candidate, number).outcome()
        # Another edition and another reading at once would explain too much.
        if all(each.kind == "unchecked" for each in other.findings):
            printed, quote, _ = entry.ranges[-1]
            name = phrase("check.entry", table=table.name, type=number)
            values = {"step": name, "printed": printed, "ours": ours.entry.computed}
            about = candidate.edition.about
            other.findings.append(
                finding(
                    "other_reading",
                    "edition",
                    table.citation,
                    quote,
                    edition=about.name,
                    usual=candidates[0].edition.about.name,
                    **values,
                )
            )
            return other._replace(entry=replace(other.entry, computed=ours.entry.computed))
    return ours
