"""What else a conviction brings or allows: confiscation, other fines, 노역장."""

from collections.abc import Iterator, Sequence
from typing import get_args

from engine.basics import FineRange, Range, Text, phrase
from engine.case import OTHER, Count
from engine.law import Topic, law
from engine.statute.fines import fine_range, formula, is_calculable
from engine.statute.penalty import FineRule, fine_rule
from engine.statute.reductions import halved_fine
from engine.trace import Note


def notes_for(counts: Sequence[Count], fine: FineRange | None, open_amount: bool) -> list[Note]:
    """By topic. With an `open_amount`, a fine that turns on it is given as its formula alone."""
    notes: dict[tuple[str, str, str], Note] = {}
    for count in (count for count in counts if count.offence != OTHER):
        for note in law().statutes.notes[count.provision]:
            if count.comes_under(note):
                own = Note(note.code, note.citation, note.text, note.topic)
                notes[note.code, note.citation.ko, ""] = own
        if rule := fine_rule(count):
            for each in _fine_notes(count, rule, open_amount):
                notes[each.code, each.citation.ko, each.body.text("en")] = each
    found = [*_merged([notes[key] for key in sorted(notes)]), *_workhouse(counts, fine)]
    return sorted(found, key=lambda note: get_args(Topic).index(note.topic))


def notes_for_a_minor(statutory: Range | None) -> list[Note]:
    """소년법 제60조 and 제62조."""
    term, notes = law().criminal_act.minors_term, []
    if statutory and (statutory.max_days or 0) >= term.from_maximum:
        notes.append(_general_note("minors_term", **dict(term)))
    return [*notes, _general_note("minors_workhouse")]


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
        fine = formula(rule)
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
