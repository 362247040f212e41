"""양형의 이유, laid out as courts lay it out, with the sentence left blank."""

from collections.abc import Iterator
from itertools import count

from bot.documents.blocks import Paragraph
from bot.documents.sheet import Sheet
from bot.screens.labels import zone_label
from bot.screens.result import headline
from bot.screens.screen import say
from bot.screens.steps import citations
from engine import Assessment
from engine.basics import position_in
from engine.guideline import Entry, factors_by_side, type_name
from engine.result import Step

# The bracketed lines of an entry already say what these steps say, and take their citations.
_ZONE_RULES = ("zone", "zone_without_factors")
_RESTATED = (*_ZONE_RULES, "other_guideline")


def put_reasons(sheet: Sheet, result: Assessment, sentence_days: int | None) -> None:
    sheet.say("statutory", "heading")
    _put_statute(sheet, result)
    sheet.say("guideline", "heading")
    sheet.arithmetic(result.steps_of("scope"))
    if result.entries:
        _put_guideline(sheet, result)
    sheet.add(Paragraph(headline(result, sheet.lang), "strong"))
    sheet.say("sentence", "heading")
    if sentence_days is not None:
        _put_sentence(sheet, result, sentence_days)
    sheet.add(Paragraph("", "room"))


def _put_statute(sheet: Sheet, result: Assessment) -> None:
    if result.statutory_range:
        line = say("label.prison", range=result.statutory_range)
    else:
        line = say("sheet.statutory_unknown" if result.entries else "sheet.statutory_left_out")
    if result.fine:
        key = "sheet.with_fine" if result.statutory_range else "sheet.fine_beside_unknown"
        line = say(key, prison=line, fine=result.fine)
    sheet.add(Paragraph(line.text(sheet.lang), "item"))
    if result.case.fine_only and result.fine_alone:
        sheet.say("fine_alone", "item", fine=result.fine_alone)
    sheet.arithmetic(result.steps_of("counting", "statute") + result.steps_of("fine"))


def _put_guideline(sheet: Sheet, result: Assessment) -> None:
    letters, several = _letters(sheet), len(result.entries) > 1
    steps: dict[int | None, list[Step]] = {}
    for step in result.steps_of("entry"):
        steps.setdefault(step.entry, []).append(step)
    for place, entry in enumerate(result.entries):
        if several:
            key, names = "entry" if entry.range else "entry_without", entry.group.names
            sheet.say(key, "subheading", letter=next(letters), n=place + 1, name=names)
        _put_entry(sheet, entry, steps.get(place, []))
    if several:
        sheet.say("combined", "subheading", letter=next(letters), range=result.guideline_range)
        sheet.arithmetic(result.steps_of("combining"))
    if result.final_range != result.guideline_range:
        if several:
            sheet.say("corrected", "subheading", letter=next(letters), range=result.final_range)
        else:
            sheet.say("corrected_alone", "item", range=result.final_range)
    sheet.arithmetic(result.steps_of("correction"))


def _put_entry(sheet: Sheet, entry: Entry, steps: list[Step]) -> None:
    table, weighing = entry.group.table, entry.weighing
    source = citations((step for step in steps if step.rule in _RESTATED), sheet.lang)
    if table and weighing:
        types = [say("sheet.type_named", n=n, name=type_name(table, n)) for n in entry.types]
        sheet.say("one_type" if len(types) == 1 else "types", "item", path=table.path, types=types)
        sides = factors_by_side(table, weighing)
        sheet.say("factors_cited" if source else "factors", "item", sides=sides, citation=source)
        sheet.say("zone", "item", zone=zone_label(entry), range=entry.range)
    elif entry.range:
        sheet.say("range_given", "item", range=entry.range, citation=source)
    if entry.span:
        sheet.say("span" if entry.span.most else "span_open", "note", span=entry.span)
    sheet.arithmetic(step for step in steps if step.rule not in _RESTATED)


def _put_sentence(sheet: Sheet, result: Assessment, days: int) -> None:
    sheet.say("sentence_passed", "item", days=days)
    final, reduced = result.final_range, result.final_range_if_reduced
    if final is None or reduced is None:
        return
    sheet.say(f"sentence_{position_in(final, days)}", "item", range=final)
    if position_in(final, days) != "within" == position_in(reduced, days):
        sheet.say("sentence_within_reduced", "item", range=reduced)


def _letters(sheet: Sheet) -> Iterator[str]:
    yield from (alphabet := sheet.words("letters"))
    yield from map(str, count(len(alphabet) + 1))
