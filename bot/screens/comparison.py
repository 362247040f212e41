"""Two results side by side. A phone is narrow, so each pair takes two lines."""

from bot.interview import Interview
from bot.interview.questions import NOT_ASKED
from bot.screens.headlines import headline, whole_headline
from bot.screens.labels import answer_text, entry_label, outcome_text, question_label
from bot.screens.screen import Screen
from engine.basics import Lang, worded

_NOTHING = "–"


def comparison_screen(cases: dict[str, Interview], lang: Lang) -> Screen:
    """`cases` holds two finished interviews, by their titles."""
    screen = Screen(lang).say("menu.compare", "bold")
    _put_pair(screen, *cases)
    first, second = (_figures(interview, screen) for interview in cases.values())
    for name in first:
        if (first[name], second[name]) != (_NOTHING, _NOTHING):
            _put_pair(screen.heading(f"menu.compare_{name}"), first[name], second[name])
    screen.heading("menu.compare_answers")
    first_answers, second_answers = (_answers(interview, screen) for interview in cases.values())
    not_asked = screen.words("label.not_asked")
    before = len(screen.blocks)
    for key, (label, _) in (second_answers | first_answers).items():
        pair = [side.get(key, ("", not_asked))[1] for side in (first_answers, second_answers)]
        if pair[0] != pair[1]:
            _put_pair(screen.put(label, "italic"), *pair)
    if len(screen.blocks) == before:
        screen.say("menu.compare_no_difference")
    screen.gap().say("menu.compare_source", "italic").say("result.disclaimer", "italic")
    return screen.row("result", "history")


def _put_pair(screen: Screen, first: str, second: str) -> None:
    if first == second:
        screen.say("menu.compare_same", text=first)
    else:
        screen.say("menu.compare_side", side="A", text=first)
        screen.say("menu.compare_side", side="B", text=second)


def _figures(interview: Interview, screen: Screen) -> dict[str, str]:
    result, lang = interview.result, screen.lang
    assert result is not None
    span = outcome_text(result.outcome, lang) if result.outcome else headline(result, lang)
    if result.status == "reference":
        span = screen.words("result.beside_reference", outcome=span)
    if result.earlier_sentence:
        span = whole_headline(result, lang)
    return {
        "range": span,
        "entries": " / ".join(entry_label(entry, lang) for entry in result.entries) or _NOTHING,
        "statutory": worded(result.statutory_range or _NOTHING, lang),
        "fine": worded(result.fine or _NOTHING, lang),
        "reduction": screen.words("label.yes") if result.case.discretionary_reduction else _NOTHING,
        "edition": worded([each.about.name for each in result.editions.values()], lang),
    }


def _answers(interview: Interview, screen: Screen) -> dict[str, tuple[str, str]]:
    lang = screen.lang
    return {
        each.key: (question_label(interview.draft, each, lang), answer_text(each, value, lang))
        for each in interview.questions
        if each.kind != "more"
        and (value := interview.answers.get(each.key)) not in (None, NOT_ASKED)
    }
