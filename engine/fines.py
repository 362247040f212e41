"""The fine that must accompany prison, and notes on what else a conviction brings."""

from collections.abc import Sequence

from engine.basics import FineRange, Period, phrase
from engine.case import INCALCULABLE, OTHER, Count
from engine.grouping import count_name
from engine.law import law
from engine.law.statutes import Fine, PenaltyVersion
from engine.trace import Note, Trace


def version_for(count: Count) -> PenaltyVersion:
    return law().penalties[count.offence].on((count.committed_on or Period()).last)


def mandatory_fine(count: Count, trace: Trace) -> FineRange | None:
    version = version_for(count)
    rule = version.fine
    if rule.kind != "mandatory":
        return None
    multiples = {"low": rule.min_multiple, "high": rule.max_multiple}
    if count.amount is None:
        trace.warn("fine_needs_gain", **multiples)
        return None
    if rule.unsettled_without_gain and not count.won:
        trace.warn("fine_unsettled", judgment=rule.unsettled_without_gain)
        return None
    fine, source = _fine_range(rule, count.won), rule.citation or version.citation
    if count.amount == INCALCULABLE or (rule.ceiling_won and not count.won):
        trace.step("fine_without_gain", source, fine=fine)
    elif rule.ceiling_won > rule.max_multiple * count.won:
        trace.step("fine_ceiling", source, amount=count.won, fine=fine, **multiples)
    else:
        trace.step("fine", source, amount=count.won, fine=fine, **multiples)
    return fine


def _fine_range(rule: Fine, won: int) -> FineRange:
    least = law().criminal_act.least_fine_won
    return FineRange(
        max(rule.min_multiple * won, least), max(rule.max_multiple * won, rule.ceiling_won, least)
    )


def notes_for(counts: Sequence[Count], fine: FineRange | None) -> list[Note]:
    notes: dict[tuple[str, str, str], Note] = {}
    workhouse = law().criminal_act.workhouse
    workhouse_applies = False
    for count in counts:
        if count.offence == OTHER:
            continue
        day = (count.committed_on or Period()).last
        version = version_for(count)
        workhouse_applies |= version.fine.kind == "mandatory" and day >= workhouse.since
        for note in law().penalties[count.offence].notes:
            covered = note.offences is None or count.offence in note.offences
            if covered and note.since <= day and note.holds(count.won):
                notes[note.code, note.citation.ko, ""] = Note(note.code, note.citation, note.text)
        if version.fine.kind != "mandatory":
            code, span = f"{version.fine.kind}_fine", _fine_range(version.fine, count.won)
            body = phrase(f"notes.{code}", name=count_name(count), fine=span)
            notes[code, version.citation.ko, f"{count.offence} {span}"] = Note(
                code, version.citation, body
            )
    found = [notes[key] for key in sorted(notes)]
    bands = [band for band in workhouse.least_days if fine and band.from_won <= fine.max_won]
    if bands and workhouse_applies:
        parts = [phrase("notes.workhouse_band", won=b.from_won, days=b.days) for b in bands]
        body = phrase("notes.workhouse", since=workhouse.since, bands=parts)
        found.append(Note("workhouse", phrase.templates["notes.workhouse_citation"], body))
    return found
