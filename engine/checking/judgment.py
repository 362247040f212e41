"""A judgment, checked defendant by defendant."""

from collections import Counter
from dataclasses import replace

from engine.basics import InputError, Range, phrase
from engine.checking import rules
from engine.checking.entries import check_entry
from engine.checking.entry import Outcome
from engine.checking.readings import finding
from engine.checking.result import OTHER, Check, CheckedEntry, Defendant, Finding
from engine.checking.tables import usual_table
from engine.checking.totals import Totals, check_totals
from engine.reading.judgment import Calculation, Judgment, PrintedEntry, read_judgment

# Far more than any court prints for one defendant; it keeps the work linear.
_MOST_STEPS = 100


def check_judgment(text: str) -> Check:
    if not any(character.isalnum() for character in text):
        raise InputError("document_empty")
    judgment = read_judgment(text)
    calculations = judgment.calculations or [Calculation("피고인")]
    return Check(tuple(_defendant(each, judgment) for each in calculations))


def _defendant(calculation: Calculation, judgment: Judgment) -> Defendant:
    calculation = _tidied(calculation)
    entries: list[CheckedEntry] = []
    spans: list[Range] = []
    findings: list[Finding] = []
    after_unread = calculation.interleaved
    for printed in calculation.entries:
        if not printed.ranges:
            findings.append(
                finding("unchecked", "range_unread", phrase("check.citation"), printed.zone_quote)
            )
            after_unread |= printed.type is not None
            continue
        outcome = check_entry(printed, calculation, judgment)
        if after_unread and outcome.differs:
            outcome = _doubted(outcome, printed)
        times = 1 if _is_summed(outcome.entry.table) else printed.times
        entries += [outcome.entry] * times
        spans += [(outcome.differs and outcome.entry.computed) or outcome.entry.printed] * times
        findings += outcome.findings
    all_named = all(entry.computed for entry in entries)
    totals = check_totals(calculation, [entry.printed for entry in entries], all_named)
    findings += [*_kept_apart(entries), *totals.findings]
    findings += (
        finding("unchecked", "unplaced", phrase("check.citation"), q) for q in calculation.unplaced
    )
    if not findings and not entries:
        code = "no_guideline_applied" if calculation.no_guideline_count else "no_calculation"
        findings.append(finding("unchecked", code, phrase("check.citation"), ""))
    differs = any(each.kind == "differs" for each in findings)
    return Defendant(
        calculation.who, calculation.statutory and calculation.statutory.range, tuple(entries),
        totals.combined, totals.final, _recommended(calculation, spans, totals, differs),
        calculation.sentence_days, calculation.no_guideline_count,
        calculation.discretionary_reduction, tuple(findings),
    )  # fmt: skip


def _tidied(calculation: Calculation) -> Calculation:
    entries, totals = calculation.entries, calculation.totals
    if not entries and len(totals) == 1 and not (totals[0].combines or totals[0].corrects):
        # A bare 권고형, with no word of its table.
        entries, totals = [PrintedEntry(path="권고형", ranges=[totals[0].figure])], []
    left_out = [each.figure.quote for each in totals[_MOST_STEPS:]]
    left_out += [each.ranges[-1].quote for each in entries[_MOST_STEPS:] if each.ranges]
    return replace(
        calculation, entries=entries[:_MOST_STEPS], totals=totals[:_MOST_STEPS],
        unplaced=calculation.unplaced + left_out,
    )  # fmt: skip


def _doubted(outcome: Outcome, printed: PrintedEntry) -> Outcome:
    """Types listed first and ranges after them may have been paired wrongly."""
    unread = finding("unchecked", "unplaced", phrase("check.citation"), printed.ranges[-1].quote)
    return Outcome(replace(outcome.entry, computed=None), [unread])


def _is_summed(table: str) -> bool:
    return table != OTHER and usual_table(table).amount is not None


def _kept_apart(entries: list[CheckedEntry]) -> list[Finding]:
    repeated = Counter(entry.table for entry in entries if _is_summed(entry.table))
    findings = []
    for table in (usual_table(name) for name, times in repeated.items() if times > 1):
        assert table.amount
        citation = table.amount.summing_citation
        findings.append(finding("other_reading", "kept_apart", citation, "", table=table.name))
    return findings


def _recommended(
    calculation: Calculation, spans: list[Range], totals: Totals, differs: bool
) -> Range | None:
    last = totals.final or totals.combined
    if calculation.interleaved:
        return None
    if last and not differs:
        span = last.printed
    elif spans and all(entry.ranges for entry in calculation.entries):
        span = rules.combine(spans)
    else:
        return None
    if calculation.no_guideline_count and (differs or not totals.final):
        span = span._replace(max_days=None)
    return rules.correct(span, calculation.statutory.range) if calculation.statutory else span
