"""What else a conviction brings or allows: confiscation, other fines, 노역장."""

from collections.abc import Iterator, Sequence

from engine.basics import FineRange, Text, phrase
from engine.case import OTHER, Count
from engine.law import law
from engine.statute.fines import fine_range, is_calculable
from engine.statute.penalty import FineRule, fine_rule, tier_of
from engine.statute.reductions import halved_fine
from engine.trace import Note


def notes_for(counts: Sequence[Count], fine: FineRange | None, open_amount: bool) -> list[Note]:
    """With an `open_amount`, a fine that turns on the amount is given as its formula alone."""
    notes: dict[tuple[str, str, str], Note] = {}
    for count in (count for count in counts if count.offence != OTHER):
        for note in law().statutes.notes[count.provision]:
            in_scope = note.since <= count.last_day and note.holds(count.won)
            if in_scope and (not note.only_in_tier or tier_of(count)):
                notes[note.code, note.citation.ko, ""] = Note(note.code, note.citation, note.text)
        if rule := fine_rule(count):
            for each in _fine_notes(count, rule, open_amount):
                notes[each.code, each.citation.ko, each.body.text("en")] = each
    return [*_merged([notes[key] for key in sorted(notes)]), *_workhouse(counts, fine)]


def _merged(notes: Sequence[Note]) -> list[Note]:
    """Where several statutes say the same thing, it is said once and cites them all."""
    by_text: dict[str, Note] = {}
    for note in notes:
        first = by_text.setdefault(note.body.text("en"), note)
        if first is not note:
            both = Text(
                f"{first.citation.ko}; {note.citation.ko}",
                f"{first.citation.en}; {note.citation.en}",
            )
            by_text[note.body.text("en")] = first._replace(citation=both)
    return list(by_text.values())


def _fine_notes(count: Count, found: FineRule, open_amount: bool) -> Iterator[Note]:
    rule, citation = found
    span, limit = fine_range(rule, count), law().criminal_act.suspended_fine_won
    fine: object = span
    if rule.max_multiple and (open_amount or not is_calculable(rule, count)):
        shape = "between" if rule.min_multiple else "up_to"
        fine = phrase(f"notes.multiple_{shape}", low=rule.min_multiple, high=rule.max_multiple)
    if rule.kind != "mandatory":
        code = "alternative_fine" if rule.kind == "alternative" else "optional_fine"
        body = phrase(f"notes.{rule.kind}_fine", name=count.title, fine=fine, kind=rule.kind)
        yield Note(code, citation, body)
    else:
        yield _general_note("fine_deferral")
        if rule.alone:
            body = phrase("notes.fine_alone_possible", name=count.title)
            yield Note("fine_alone_possible", count.penalty.on(count.last_day).citation, body)
    if rule.kind != "additional" and halved_fine(span).min_won <= limit:
        yield _general_note("fine_suspension", limit=limit)


def _workhouse(counts: Sequence[Count], fine: FineRange | None) -> Iterator[Note]:
    workhouse = law().criminal_act.workhouse
    bands = [band for band in workhouse.least_days if fine and band.from_won <= fine.max_won]
    rules = (fine_rule(count) for count in counts if count.last_day >= workhouse.since)
    if bands and any(rule and rule.fine.kind == "mandatory" for rule in rules):
        parts = [phrase("notes.workhouse_band", won=b.from_won, days=b.days) for b in bands]
        yield _general_note("workhouse", since=workhouse.since, bands=parts)


def _general_note(code: str, **values: object) -> Note:
    return Note(code, phrase.templates[f"notes.{code}_citation"], phrase(f"notes.{code}", **values))
