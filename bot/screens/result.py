"""The result: three plain lines first, then its parts, its reasons and its warnings."""

from bot.interview import Interview, keys
from bot.interview.questions import BEFORE_JUDGMENT, NOT_ASKED, UNKNOWN
from bot.screens.headlines import (
    both_ways,
    fine_alone_line,
    fine_line,
    headline,
    is_for_a_fine,
    prison_line,
    suspension_line,
)
from bot.screens.labels import DOT, entry_label, outcome_text, question_name, subject_title
from bot.screens.screen import Screen, say
from bot.screens.sentences import sentences_of, side_name
from bot.screens.steps import citations, cited, step_lines
from bot.screens.suspension import SUSPENSION_WARNINGS
from engine import Assessment
from engine.basics import Lang
from engine.guideline import fact_names
from engine.law import Part, law

__all__ = ["headline", "put_figures", "put_small_print", "result_screen"]

_MOST_ENTRIES_LISTED = 6


def result_screen(interview: Interview, lang: Lang) -> Screen:
    result, screen = interview.result, Screen(lang)
    assert result is not None
    weighed = interview.has_weighed(keys.SUSPENSION)
    put_figures(screen, result, weighed)
    is_victim = keys.VICTIM in interview.answers
    if is_victim:
        screen.gap().say("result.for_the_victim").say("result.compensation_order").gap()
    unasked = _put_what_is_left_out(screen, interview, result)
    for sentence in result.sentences:
        parts: tuple[Part, ...] = ("counting", "entry", "combining", "correction", "lawfulness")
        steps = sentence.steps_of(*parts) if sentence.entries else sentence.steps
        title = [side_name(sentence).text(lang)] if result.earlier_sentence else []
        heading = DOT.join([screen.words("result.reasons"), *title])
        screen.put("\n".join([heading, *step_lines(steps, lang)]), "quote")
    put_small_print(screen, result, weighed)
    if not interview.draft.entries:
        screen.row("consequences", "questions", *["chart"] * bool(result.statutory_range))
        _put_suppositions(screen, interview)
        return screen.row("answers", "counts").row("export", "more").row("back", "new")
    screen.row(*["go_on"] * unasked).row("suspension", "what_if").row("detail", "chart")
    screen.row(*["still_open"] * (not is_victim), "consequences").row("questions")
    _put_suppositions(screen, interview)
    screen.row("unreduce" if result.case.discretionary_reduction else "reduce", "general")
    return screen.row("counts", "answers").row("export", "more").row("back", "new")


def put_figures(screen: Screen, result: Assessment, weighed: bool = True) -> None:
    if result.earlier_sentence:
        screen.say("result.two_sentences", "bold")
    for sentence in sentences_of(screen, result):
        _put_sentence(screen, sentence, weighed, last=sentence is result)


def _put_sentence(screen: Screen, result: Assessment, weighed: bool, last: bool) -> None:
    lang = screen.lang
    if is_for_a_fine(result):
        screen.put(fine_alone_line(result, lang), "bold")
    screen.put(prison_line(result, lang), "plain" if is_for_a_fine(result) else "bold")
    if result.steps_of("lawfulness"):
        screen.put(suspension_line(result, lang, weighed))
    if (result.entries or result.statutory_range) and not is_for_a_fine(result):
        screen.put(fine_line(result, lang))
    if result.entries and last:
        figures = (law().guidelines[name].about.kept_within for name in result.editions)
        screen.gap().put(
            " ".join(each.text(lang) for each in (say("result.departures"), *figures) if each)
        )
    _put_parts(screen.gap(), result)
    _put_unknowns(screen, result)


def put_small_print(screen: Screen, result: Assessment, suspension_weighed: bool) -> None:
    screen.gap()
    warnings = (warning for sentence in result.sentences for warning in sentence.warnings)
    shown = (w for w in warnings if suspension_weighed or w.code not in SUSPENSION_WARNINGS)
    for text in dict.fromkeys(warning.text(screen.lang) for warning in shown):
        screen.say("result.warning", text=text)
    # Both are always shown with their reduced figures, even where the range does not move.
    if result.statutory_range or result.fine:
        screen.say("result.reduction_explained")
    names = (each.about.name for one in result.sentences for each in one.editions.values())
    screen.say("result.edition", "italic", name=list(dict.fromkeys(names)))
    screen.say("result.disclaimer", "italic")


def _put_parts(screen: Screen, result: Assessment) -> None:
    lang = screen.lang
    for place, entry in enumerate(result.entries[:_MOST_ENTRIES_LISTED]):
        steps = [
            s
            for s in result.steps_of("entry", entry=place)
            if s.rule in ("cell", "other_guideline")
        ]
        if entry.range:
            line = say("result.entry", name=entry_label(entry, lang), range=entry.range)
            screen.put(cited(line, citations(steps, lang), lang))
        else:
            screen.say("result.entry_without", name=entry.group.names)
    if len(result.entries) > _MOST_ENTRIES_LISTED:
        screen.say("result.more_entries", n=len(result.entries) - _MOST_ENTRIES_LISTED)
    if len(result.entries) > 1:
        combined = say("result.combined", range=result.guideline_range)
        screen.put(cited(combined, citations(result.steps_of("combining"), lang), lang))
    if result.statutory_range:
        span = both_ways(
            result, result.statutory_range_unreduced, result.statutory_range_if_reduced
        )
        source = citations(result.steps_of("statute"), lang)
        screen.put(cited(say("result.statutory", range=span), source, lang))
    if (other := result.comparison) and other.outcome:
        outcome = outcome_text(other.outcome, lang)
        if other.status != result.status == "applies":
            outcome = screen.words("result.beside_reference", outcome=outcome)
        names = [
            each.about.name
            for name, each in other.editions.items()
            if each is not result.editions[name]
        ]
        screen.say("result.beside", names=names, outcome=outcome)


def _put_unknowns(screen: Screen, result: Assessment) -> None:
    unknowns, lang = result.unknowns, screen.lang
    if unknowns and unknowns.that_matter:
        screen.gap().say("result.best", outcome=outcome_text(unknowns.best, lang, True))
        screen.say("result.worst", outcome=outcome_text(unknowns.worst, lang, True))
        screen.say("result.recalculation_source", "italic")
        screen.say("result.unknown_that_matter", facts=fact_names(_broadest(unknowns.that_matter)))
    elif unknowns:
        screen.say("result.unknown_irrelevant")


def _broadest(facts: list[str]) -> list[str]:
    """One unanswered question leaves its narrower facts open too; it is named once."""
    following = law().logic.consequences
    return [fact for fact in facts if (following[fact] - {fact}).isdisjoint(facts)]


def _put_what_is_left_out(screen: Screen, interview: Interview, result: Assessment) -> bool:
    """Gives whether questions that could move the range were not asked."""
    answers, before = interview.answers, len(screen.blocks)
    reach = interview.agenda.reach
    passed_over = NOT_ASKED in (v for key, v in answers.items() if keys.fact_parts(key))
    if reach and (passed_over or is_for_a_fine(result)):
        whole = reach[0].final_range.spanning(reach[1].final_range)
        if whole != result.final_range:
            screen.say("result.not_asked", range=whole)
    if answers.get(keys.SCOPE) == NOT_ASKED:
        screen.say("result.situations_not_asked")
    unasked = len(screen.blocks) > before
    for dating in (interview.draft.outline.indictment, *interview.draft.outline.dates.values()):
        if dating.side_unknown:
            screen.say("result.later_law", given=dating.within, used=dating.period)
    if outside := answers.get(keys.OUTSIDE):
        screen.say("result.outside", names=outside)
    for question in interview.questions:
        if answers.get(question.key) != UNKNOWN:
            continue
        if question.subject == BEFORE_JUDGMENT:
            name = subject_title(interview.draft, question, screen.lang)
            screen.say("result.supposed_earlier", name=name)
        elif question.kind in ("fork", "form", "charge", "apart"):
            key = "result.supposed_bound_up" if question.kind == "apart" else "result.supposed_not"
            screen.say(key, name=question_name(question))
        elif question.kind == "guideline_range":
            name = subject_title(interview.draft, question, screen.lang)
            screen.say("result.range_unknown", name=name)
    return unasked


def _put_suppositions(screen: Screen, interview: Interview) -> None:
    """What a court may or may not do, for the user to try. "Change an answer" has every zone."""
    zones = [question for question in interview.questions if question.kind == "zone"]
    for question in zones[:_MOST_ENTRIES_LISTED]:
        name = subject_title(interview.draft, question, screen.lang)
        action = f"edit:{keys.token(question.key)}"
        screen.row(screen.button("zone_of" if name else "zone", action, name=name))
    for question in interview.questions:
        if question.kind == "reduction" and not question.counts:
            action = f"edit:{keys.token(question.key)}"
            screen.row(screen.button("reduction", action, name=question_name(question)))
