"""The one description of the worksheet: what it holds, and in what order."""

from collections.abc import Iterator

from bot.documents import fact_tables, summary
from bot.documents.blocks import Block, Paragraph, Picture
from bot.documents.reasons import put_reasons
from bot.documents.sheet import Sheet
from bot.documents.states import findings_of
from bot.screens.screen import Screen
from bot.screens.sentences import side_name
from bot.screens.still_open import put_still_open
from bot.screens.suspension import put_suspension
from engine import Assessment
from engine.basics import Lang


def worksheet(
    result: Assessment,
    lang: Lang,
    weighed: bool,
    sentence_days: int | None,
    chart: Picture | None,
    *,
    in_court: bool = False,
) -> list[Block]:
    """Until the grounds are `weighed`, it gives their states but no verdict on suspension."""
    sheet = Sheet(lang)
    sheet.say("title", "title")
    sheet.say("case_number")
    sheet.say("defendant")
    for sentence in _sentences(sheet, result):
        put_reasons(sheet, sentence, None if result.earlier_sentence else sentence_days)

    sheet.annex("annex_result")
    summary.put_counts(sheet, result)
    for sentence in _sentences(sheet, result):
        summary.put_figure_table(sheet, sentence)
    if chart:
        sheet.add(chart)

    sheet.annex("annex_warnings", new_page=False)
    summary.put_outcome(sheet, result, weighed)
    summary.put_warnings(sheet, result, weighed)
    sheet.annex("notes", new_page=False)
    summary.put_notes(sheet, result)

    if any(sentence.still_open for sentence in result.sentences):
        sheet.annex("annex_still_open", new_page=False)
        steps = Screen(lang)
        put_still_open(steps, result, weighed, in_court=in_court)
        sheet.copy(steps)

    tabled = any(map(findings_of, result.sentences))
    if tabled:
        sheet.annex("annex_factors")
        for sentence in _sentences(sheet, result):
            fact_tables.put_factor_tables(sheet, findings_of(sentence), len(sentence.entries) > 1)
    if any(sentence.entries for sentence in result.sentences):
        sheet.annex("annex_suspension", new_page=tabled)
        for sentence in _sentences(sheet, result):
            _put_suspension(sheet, sentence, weighed)
            fact_tables.put_ground_grids(sheet, findings_of(sentence), len(sentence.entries) > 1)
    return sheet.blocks


def short_worksheet(result: Assessment, lang: Lang, weighed: bool) -> list[Block]:
    """For a message: the same reasons and warnings, with lists in place of the fact tables."""
    sheet = Sheet(lang)
    sheet.say("title", "title")
    for sentence in _sentences(sheet, result):
        put_reasons(sheet, sentence, None)
    sheet.annex("annex_warnings")
    summary.put_outcome(sheet, result, weighed)
    summary.put_warnings(sheet, result, weighed)
    sheet.annex("notes")
    summary.put_notes(sheet, result)
    sheet.annex("annex_facts")
    summary.put_counts(sheet, result)
    for sentence in _sentences(sheet, result):
        fact_tables.put_fact_lists(sheet, findings_of(sentence), len(sentence.entries) > 1)
    return sheet.blocks


def _sentences(sheet: Sheet, result: Assessment) -> Iterator[Assessment]:
    for sentence in result.sentences:
        if result.earlier_sentence:
            sheet.add(Paragraph(side_name(sentence).text(sheet.lang), "strong"))
        yield sentence


def _put_suspension(sheet: Sheet, result: Assessment, weighed: bool) -> None:
    screen = Screen(sheet.lang)
    put_suspension(screen, result, weighed)
    sheet.copy(screen)
    if weighed:
        return
    sheet.say("not_weighed")
    # With a verdict, the chat's lines say this. The grids need it either way.
    for about in (edition.about for edition in result.editions.values()):
        if about.suspension_source:
            sheet.say("grounds_source", name=about.name, source=about.suspension_source)
