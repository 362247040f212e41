"""The result: the range first, then its reasons, its warnings and its edition."""

from bot.interview import Interview
from bot.screens.labels import entry_label, outcome_text, subject_title, with_asides
from bot.screens.screen import Screen, say
from bot.screens.steps import citations, cited, step_lines
from bot.screens.suspension import verdict_line
from engine import Assessment, FineRange, Range
from engine.basics import Lang
from engine.guideline import fact_names

# More reasons than this are folded away, so that the result still fits a phone.
_MOST_REASONS_UNFOLDED = 7


def result_screen(interview: Interview, lang: Lang) -> Screen:
    result, screen = interview.result, Screen(lang)
    assert result is not None
    weighed = interview.plan.suspension_weighed
    put_figures(screen, result)
    _put_reasons(screen, result, weighed)
    if result.notes:
        screen.put("\n".join([screen.words("result.notes"), *note_lines(result, lang)]), "quote")
    put_small_print(screen, result, weighed)
    if not result.entries:
        return screen.row("answers", "counts").row("export", "more").row("back", "new")
    for index, question in enumerate(interview.questions):
        if question.kind == "zone":
            name = subject_title(interview.plan, question, lang)
            screen.row(screen.button("zone_of" if name else "zone", f"edit:{index}", name=name))
    screen.row("detail", "what_if").row("suspension", "chart").row("counts", "answers")
    screen.row("unreduce" if result.case.discretionary_reduction else "reduce")
    return screen.row("export", "more").row("back", "new")


def headline(result: Assessment, lang: Lang) -> str:
    heading = say(f"result.{result.status}", range=result.final_range)
    if result.entries and result.provisional:
        heading = say("result.provisional", heading=heading)
    return heading.text(lang)


def put_figures(screen: Screen, result: Assessment) -> None:
    lang = screen.lang
    screen.put(headline(result, lang), "bold")
    if result.final_range_unreduced != result.final_range_if_reduced:
        if result.case.discretionary_reduction:
            screen.say("result.if_not_reduced", range=result.final_range_unreduced)
        else:
            screen.say("result.if_reduced", "bold", range=result.final_range_if_reduced)
    if (other := result.comparison) and other.outcome:
        about, outcome = (
            next(iter(other.editions.values())).about,
            outcome_text(other.outcome, lang),
        )
        if other.status != result.status == "applies":
            outcome = screen.words("result.beside_reference", outcome=outcome)
        key = "result.beside_provisional" if about.provisional else "result.beside"
        screen.say(key, edition=other.edition, since=about.effective_from, outcome=outcome)
    for entry in result.entries[:3]:
        screen.put(entry_label(entry, lang))
    if len(result.entries) > 3:
        screen.put("…")
    if (unknowns := result.unknowns) and unknowns.that_matter:
        screen.gap().say("result.best", outcome=outcome_text(unknowns.best, lang, True))
        screen.say("result.worst", outcome=outcome_text(unknowns.worst, lang, True))
        screen.say("result.recalculation_source", "italic")
        screen.say("result.unknown_that_matter", facts=fact_names(unknowns.that_matter))
    elif unknowns:
        screen.say("result.unknown_irrelevant")


def put_small_print(screen: Screen, result: Assessment, suspension_weighed: bool) -> None:
    screen.gap()
    for warning in result.warnings:
        if suspension_weighed or warning.code != "suspension_unlawful":
            screen.say("result.warning", text=warning)
    # Both are always shown with their reduced figures, even where the range does not move.
    if result.statutory_range or result.fine:
        screen.say("result.reduction_explained")
    screen.say("result.edition", "italic", name=next(iter(result.editions.values())).about.name)
    screen.say("result.disclaimer", "italic")


def note_lines(result: Assessment, lang: Lang) -> list[str]:
    return [cited(note.body, note.citation, lang) for note in result.notes]


def statute_lines(result: Assessment, lang: Lang) -> list[str]:
    """The 처단형 and the fine, each with and without 정상참작감경."""
    lines = []
    if result.statutory_range:
        span = _both_ways(
            result, result.statutory_range_unreduced, result.statutory_range_if_reduced
        )
        source = citations(result.steps_of("statute"), lang)
        lines.append(cited(say("result.statutory", range=span), source, lang))
    if result.fine:
        fine = _both_ways(result, result.fine_unreduced, result.fine_if_reduced)
        source = citations(result.steps_of("fine"), lang)
        lines.append(cited(say("result.fine", fine=fine), source, lang))
    return lines


def _both_ways(
    result: Assessment, unreduced: Range | FineRange | None, reduced: Range | FineRange | None
) -> object:
    if result.case.discretionary_reduction:
        return with_asides(reduced, [say("result.unreduced_aside", range=unreduced)])
    return with_asides(unreduced, [say("result.reduced_aside", range=reduced)])


def _put_reasons(screen: Screen, result: Assessment, suspension_weighed: bool) -> None:
    lang = screen.lang
    screen.heading("result.reasons")
    parts = ("entry", "combining") if result.entries else ("scope",)
    reasons = step_lines(result.steps_of(*parts), lang)
    screen.put("\n".join(reasons), "quote" if len(reasons) > _MOST_REASONS_UNFOLDED else "plain")
    corrections = [step for step in result.steps if step.rule == "correction"]
    lines = statute_lines(result, lang) + step_lines(corrections, lang)
    if suspension_weighed and (verdict := verdict_line(result, lang)):
        lines.append(cited(verdict, citations(result.steps_of("grounds")[:2], lang), lang))
    for line in lines + step_lines(result.steps_of("lawfulness"), lang):
        screen.put(line)
