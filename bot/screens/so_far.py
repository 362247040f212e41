"""The range on the answers so far, and how far the rest can move it."""

from bot.interview import Interview, keys
from bot.interview.reach import reach_of
from bot.screens.headlines import fine_alone_line, is_for_a_fine
from bot.screens.labels import entry_label, outcome_text
from bot.screens.screen import say
from bot.screens.steps import citations
from engine import Assessment
from engine.basics import Lang


def result_so_far(interview: Interview) -> Assessment | None:
    """Only once every count is in: a part of the indictment would mislead."""
    draft = interview.draft
    result = draft.assessment if len(draft.outline.complete) == len(draft.numbers) else None
    return result if result and (result.outcome or result.statutory_range) else None


def has_figures(interview: Interview) -> bool:
    return result_so_far(interview) is not None and not _turns_on_victims(interview)


def _turns_on_victims(interview: Interview) -> bool:
    """Whether a tier may rest on a total that has still to be asked about."""
    asked = (q for q in interview.questions if q.kind == "largest" and not q.optional)
    return any(question.key not in interview.answers for question in asked)


def so_far_line(interview: Interview, lang: Lang) -> str:
    result = result_so_far(interview)
    if result is None or result.outcome is None or _turns_on_victims(interview):
        return ""
    if is_for_a_fine(result) and keys.PRISON_TOO not in interview.answers:
        return fine_alone_line(result, lang)
    outcome = outcome_text(result.outcome, lang)
    if result.provisional:
        outcome = say("result.provisional", heading=outcome).text(lang)
    line = say(
        "ask.so_far_later" if result.earlier_sentence else "ask.so_far", outcome=outcome
    ).text(lang)
    # A further count could take it anywhere.
    reach = reach_of(interview) if keys.MORE in interview.answers else None
    if reach is None:
        return line
    whole = reach.final_range.spanning(reach.final_range_if_reduced)
    shown = result.outcome.final_range.spanning(result.outcome.final_range_if_reduced)
    if whole == shown:
        return line
    shows_reduced = result.final_range_if_reduced != result.final_range
    if shows_reduced or whole == reach.final_range:
        return f"{line} {say('ask.reach', range=whole).text(lang)}"
    moves = say("ask.reach_reduced", range=reach.final_range, low=whole.min_days)
    return f"{line} {moves.text(lang)}"


def so_far_source(interview: Interview, lang: Lang) -> str:
    result = result_so_far(interview)
    if result is None or not result.entries or _turns_on_victims(interview):
        return ""
    steps = [s for s in result.steps if s.rule in ("cell", "correction") or s.part == "combining"]
    entries = [entry_label(entry, lang, len(result.entries) > 1) for entry in result.entries[:3]]
    lines = [say("ask.so_far_source", entries=entries, citation=citations(steps, lang))]
    if keys.SCOPE not in interview.answers:
        lines.append(say("ask.rare_left_out"))
    return "\n".join(line.text(lang) for line in lines)
