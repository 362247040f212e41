"""A judgment, checked defendant by defendant."""

from collections import Counter
from dataclasses import replace

from engine.basics import InputError, Range
from engine.case import OTHER
from engine.checking import rules
from engine.checking.alternatives import finding, unchecked
from engine.checking.entries import check_entry
from engine.checking.entry import Outcome
from engine.checking.lawfulness import check_bounds, check_statutory
from engine.checking.result import Check, CheckedEntry, Defendant, Finding
from engine.checking.totals import Totals, check_totals
from engine.law import law
from engine.papers import Calculation, Judgment, PrintedEntry, read_judgment

# Far more than any court prints, for one defendant and for all; they bound the work.
_MOST_STEPS = 100
_MOST_STEPS_IN_ALL = 10_000


def check_judgment(text: str) -> Check:
    if not any(character.isalnum() for character in text):
        raise InputError("document_empty")
    judgment = read_judgment(text)
    defendants, steps = [], 0
    for calculation in judgment.calculations:
        steps += 1 + min(len(calculation.entries) + len(calculation.totals), 2 * _MOST_STEPS)
        if steps > _MOST_STEPS_IN_ALL:
            rest = _defendant(Calculation(calculation.who), judgment)
            defendants.append(replace(rest, findings=(unchecked("too_many"),)))
            break
        defendants.append(_defendant(calculation, judgment))
    return Check(tuple(defendants))


def _defendant(calculation: Calculation, judgment: Judgment) -> Defendant:
    after_unread = calculation.interleaved or not all(
        each.ranges for each in calculation.entries[:1]
    )
    calculation = _tidied(calculation)
    entries: list[CheckedEntry] = []
    spans: list[Range] = []
    findings: list[Finding] = []
    for printed in calculation.entries:
        if not printed.ranges:
            findings.append(unchecked("range_unread", printed.zone_quote))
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
    findings += (unchecked("unplaced", q) for q in calculation.unplaced)
    if not findings and not entries:
        said = calculation.no_guideline_count or calculation.not_binding
        code = "no_guideline_applied" if said else "no_calculation"
        findings.append(unchecked(code))
    differs = any(each.kind == "differs" for each in findings)
    computed, of_statute = check_statutory(calculation, judgment.decided_on)
    # A step that differs has been reported already.
    of_bounds = check_bounds(calculation, computed, None if differs else totals.final)
    return Defendant(
        who=calculation.who,
        statutory=calculation.statutory and calculation.statutory.range,
        entries=tuple(entries),
        combined=totals.combined,
        final=totals.final,
        recommended=_recommended(calculation, spans, totals, differs),
        sentence_days=calculation.sentence_days,
        no_guideline_count=calculation.no_guideline_count,
        discretionary_reduction=calculation.discretionary_reduction,
        findings=(*of_statute, *findings, *of_bounds),
        statutory_computed=computed,
    )


def _tidied(calculation: Calculation) -> Calculation:
    entries, totals = calculation.entries, calculation.totals
    if not entries and len(totals) == 1 and totals[0].is_plain:
        # A bare 권고형, with no word of its table.
        entries, totals = [PrintedEntry(path="권고형", ranges=[totals[0].figure])], []
    elif len(entries) == 1 and not entries[0].ranges and totals and totals[0].is_plain:
        # The range came first, and its type after it.
        entries, totals = [replace(entries[0], ranges=[totals[0].figure])], totals[1:]
    left_out = [each.figure.quote for each in totals[_MOST_STEPS:]]
    left_out += [each.ranges[-1].quote for each in entries[_MOST_STEPS:] if each.ranges]
    return replace(
        calculation,
        entries=entries[:_MOST_STEPS],
        totals=totals[:_MOST_STEPS],
        unplaced=(calculation.unplaced + left_out)[:_MOST_STEPS],
    )


def _doubted(outcome: Outcome, printed: PrintedEntry) -> Outcome:
    """Types listed first and ranges after them may have been paired wrongly."""
    unread = unchecked("unplaced", printed.ranges[-1].quote)
    return Outcome(replace(outcome.entry, computed=None), [unread])


def _is_summed(table: str) -> bool:
    return table != OTHER and law().usual_tables[table].sums


def _kept_apart(entries: list[CheckedEntry]) -> list[Finding]:
    repeated = Counter(entry.table for entry in entries if _is_summed(entry.table))
    findings = []
    for table in (law().usual_tables[name] for name, times in repeated.items() if times > 1):
        citation = table.several_citation or table.citation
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
