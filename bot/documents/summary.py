"""The counts, the figures and the warnings of a result."""

from bot.documents.blocks import Cell, Grid
from bot.documents.sheet import Sheet
from bot.screens.consequences import put_consequences
from bot.screens.result import put_figures, put_small_print
from bot.screens.screen import Screen, say
from engine import Assessment, FineRange, Range
from engine.basics import worded
from engine.case import INCALCULABLE, Count
from engine.law import Part, law

_NOT_GIVEN = "–"


def put_counts(sheet: Sheet, result: Assessment) -> None:
    indicted = result.case.indicted_on or say("label.unknown")
    sheet.say("indicted", on=say("label.not_yet") if indicted == "not_yet" else indicted)
    treatments = {at: t for each in result.sentences for at, t in _treatments(sheet, each).items()}
    rows = []
    for position, count in enumerate(result.case.counts):
        amount = say("label.incalculable") if count.amount == INCALCULABLE else count.amount
        treatment = treatments.get(position, "")
        texts = (
            str(position + 1),
            worded(count.title, sheet.lang),
            _NOT_GIVEN if amount is None else worded(amount, sheet.lang, "won"),
            worded(count.committed_on or _NOT_GIVEN, sheet.lang),
            "; ".join(filter(None, [treatment, *_remarks(sheet, count)])),
        )
        rows.append([Cell(text) for text in texts])
    columns = [
        sheet.column("number", 7, centred=True),
        sheet.column("offence", 31),
        sheet.column("amount", 22),
        sheet.column("date", 17),
        sheet.column("remarks", 23),
    ]
    sheet.add(Grid(columns, rows))


def _treatments(sheet: Sheet, result: Assessment) -> dict[int, str]:
    """By a count's position: the entry that it went into."""
    found: dict[int, str] = {}
    for rank, entry in enumerate(result.entries, 1):
        parts = [sheet.words("rank", n=rank)] if len(result.entries) > 1 else []
        if len(entry.group.positions) > 1:
            parts.append(sheet.words("summed"))
        text = ", ".join(parts) if entry.range else sheet.words("no_guideline")
        found |= dict.fromkeys(entry.group.positions, text)
        found |= dict.fromkeys(entry.group.absorbed, sheet.words("absorbed"))
        found |= dict.fromkeys(entry.group.same_act, sheet.words("same_act"))
    return found


def _remarks(sheet: Sheet, count: Count) -> list[str]:
    flags = ("precedes_judgment", "repeat_offence")
    remarks = [sheet.words(flag) for flag in flags if getattr(count, flag)]
    if count.largest_part not in (None, count.amount):
        remarks.append(sheet.words("largest", won=count.largest_part))
    reductions = law().criminal_act.reductions
    return remarks + [reductions[name].name.text(sheet.lang) for name in count.reductions]


def put_figure_table(sheet: Sheet, result: Assessment) -> None:
    """Each figure without and with 정상참작감경. The column that the case takes is marked."""
    reduced, rows = result.case.discretionary_reduction, []

    def row(
        key: str, before: Range | FineRange | None, after: Range | FineRange | None, *parts: Part
    ) -> None:
        if before and after:
            final = key.startswith("final")
            figures = [
                Cell(before.text(sheet.lang), final and not reduced),
                Cell(after.text(sheet.lang), final and reduced),
            ]
            sources = [step.citation(sheet.lang) for step in result.steps_of(*parts)]
            if before != after:
                sources.append(worded(law().rules["discretionary_reduction"].citation, sheet.lang))
            source = "; ".join(dict.fromkeys(sources))
            rows.append([Cell(sheet.words(f"figure_{key}")), *figures, Cell(source)])

    ranging: Part = "combining" if len(result.entries) > 1 else "entry"
    row("guideline", result.guideline_range, result.guideline_range, ranging)
    row("statutory", result.statutory_range_unreduced, result.statutory_range_if_reduced, "statute")
    row(
        "final" if result.status == "applies" else "final_reference",
        result.final_range_unreduced,
        result.final_range_if_reduced,
        "correction" if result.steps_of("correction") else ranging,
    )
    row("fine", result.fine_unreduced, result.fine_if_reduced, "fine")
    columns = [
        sheet.column("kind", 17, centred=True),
        sheet.column("unreduced", 25, centred=True),
        sheet.column("reduced", 25, centred=True),
        sheet.column("source", 33),
    ]
    if rows:
        sheet.add(Grid(columns, rows, stubs=1))


def put_outcome(sheet: Sheet, result: Assessment, weighed: bool) -> None:
    screen = Screen(sheet.lang)
    put_figures(screen, result, weighed)
    sheet.copy(screen)


def put_notes(sheet: Sheet, result: Assessment) -> None:
    screen = Screen(sheet.lang)
    put_consequences(screen, result)
    sheet.copy(screen)


def put_warnings(sheet: Sheet, result: Assessment, weighed: bool) -> None:
    screen = Screen(sheet.lang)
    put_small_print(screen, result, weighed)
    sheet.copy(screen)
    sheet.say("data", version=law().version)
