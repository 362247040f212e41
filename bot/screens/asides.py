"""Answers to what the user asks in between: from the case so far, or from the glossary."""

from collections.abc import Iterable

from bot.interview import Interview, keys
from bot.screens.consequences import consequence_lines, put_assumed_dates
from bot.screens.definitions import explanation, official_name
from bot.screens.explaining import meaning, offence_lines, purpose
from bot.screens.headlines import fine_alone_line, fine_line, prison_line, suspension_line
from bot.screens.labels import question_label
from bot.screens.screen import Screen
from bot.screens.sentences import sentences_of
from bot.screens.so_far import has_figures, result_so_far
from bot.screens.still_open import put_still_open
from bot.screens.what_if import put_what_if
from bot.understanding.replies import TOPICS, Aside, glossary
from engine import Assessment, InputError
from engine.basics import Lang, folded
from engine.law import Topic, law
from engine.reading import parse_offence

_CONSEQUENCES: dict[str, Topic] = {
    "limitation": "prosecution",
    "confiscation": "confiscation",
    "employment": "restriction",
}
_NOT_ON_THE_MENU = ("what_if", "record", "not_covered")
_OF_THE_VICTIM = ("compensation",)
_OF_THE_ACCUSED = ("improve", "revocation", "employment")


def answer_screen(interview: Interview, aside: Aside, lang: Lang) -> Screen | None:
    """None if we cannot tell what is asked, or cannot explain the term."""
    screen, question = Screen(lang), interview.question
    match aside.kind:
        case "other":
            return None
        case "term":
            return screen if _put_term(screen, interview, aside.term or "") else None
        case "explain" if question and question.kind != "offence":
            screen.put(meaning(interview, question, lang))
        case "explain" | "why" if question:
            screen.put(purpose(interview, question, lang))
        case "explain" | "why":
            screen.say("aside.about_the_result")
        case "compensation":
            screen.say("result.compensation_order")
        case "improve" if keys.VICTIM in interview.answers:
            screen.say("aside.victim_may_speak").say("result.compensation_order")
        case "not_covered":
            screen.say("aside.not_covered").say("aside.legal_aid")
        case "suspension" | "fine" | "prison" | "what_if" | "improve":
            _put_from_figures(screen, interview, aside)
        case "limitation" | "confiscation" | "employment":
            _put_consequence(screen, interview, aside.kind)
        case _:
            screen.say(f"aside.{aside.kind}")
    return screen


def wondered_screen(interview: Interview, topics: Iterable[str], lang: Lang) -> Screen:
    """The answers to what a story asked."""
    screen = Screen(lang).say("aside.you_asked", "bold")
    is_victim, asked = keys.VICTIM in interview.answers, set(topics)
    if "what_if" in asked:
        # Its step is not kept, and the list of every factor is too much for a first answer.
        asked = asked - {"what_if"} | {"prison" if is_victim else "improve"}
    if is_victim and "improve" in asked:
        # That answer has this one in it.
        asked.discard("compensation")
    for topic in (each for each in TOPICS if each in asked):
        answer = answer_screen(interview, Aside(topic), lang)
        screen.gap().blocks += answer.blocks if answer else []
    return screen


def put_usual_questions(screen: Screen, interview: Interview) -> Screen:
    left_out = _NOT_ON_THE_MENU + (
        _OF_THE_ACCUSED if keys.VICTIM in interview.answers else _OF_THE_VICTIM
    )
    topics = (topic for topic in TOPICS if topic not in left_out)
    screen.grid([screen.button(f"ask_{topic}", f"ask:{topic}") for topic in topics], 2)
    return screen.row("resume") if interview.question else screen.row("result", "new")


def _put_consequence(screen: Screen, interview: Interview, kind: str) -> None:
    result = interview.draft.assessment
    if result is None:
        screen.say("aside.limitation_too_soon" if kind == "limitation" else "aside.offence_first")
    elif lines := consequence_lines(result, screen.lang)[_CONSEQUENCES[kind]]:
        screen.put("\n".join(lines))
    elif kind != "employment":
        screen.say("aside.nothing_follows").say("aside.legal_aid")
    if kind == "employment":
        screen.say("aside.dismissal")
    if kind == "limitation":
        put_assumed_dates(screen, interview)


def _put_from_figures(screen: Screen, interview: Interview, aside: Aside) -> None:
    result, kind = result_so_far(interview), aside.kind
    if result is None:
        screen.say("aside.suspension_too_soon" if kind == "suspension" else "aside.too_soon")
        return
    if interview.question:
        screen.say("aside.so_far" if has_figures(interview) else "aside.if_one_victim", "italic")
    if any(dating.is_open for dating in interview.draft.outline.dates.values()):
        screen.say("aside.newest_law_assumed", "italic")
    if kind in ("what_if", "improve") and not result.entries:
        screen.say("aside.no_range_to_move")
    elif kind == "what_if" and not aside.term:
        put_what_if(screen, result)
    elif kind in ("what_if", "improve"):
        put_still_open(
            screen,
            result,
            interview.has_weighed(keys.SUSPENSION),
            aside.term,
            in_court=interview.in_court,
        )
    elif kind == "prison":
        _put_prison(screen, interview, result)
    else:
        _put_suspension_or_fine(screen, interview, result, kind)


def _put_suspension_or_fine(
    screen: Screen, interview: Interview, result: Assessment, kind: str
) -> None:
    lang = screen.lang
    for sentence in sentences_of(screen, result):
        if kind == "suspension":
            screen.put(suspension_line(sentence, lang, interview.has_weighed(keys.SUSPENSION)))
        else:
            screen.put(fine_line(sentence, lang))
            if sentence.fine_alone and sentence.fine:
                screen.put(fine_alone_line(sentence, lang))
    if kind == "fine" and (notes := consequence_lines(result, lang)["penalty"]):
        screen.put("\n".join(notes), "quote")
    if kind == "suspension" and result.entries:
        screen.say("aside.suspension_more")


def _put_prison(screen: Screen, interview: Interview, result: Assessment) -> None:
    """The mildest lawful outcome first, since a range alone reads as time to be served."""
    lang = screen.lang
    for sentence in sentences_of(screen, result):
        if sentence.fine_alone:
            screen.say("aside.prison_or_fine").put(fine_alone_line(sentence, lang))
            if any(count.tier for count in sentence.counts.values()):
                screen.say("aside.fine_despite_a_tier")
            if not interview.in_court:
                screen.say("aside.prosecution_may_be_spared")
            screen.say("aside.prison_if_chosen")
        elif sentence.suspension_possible or sentence.suspension_possible_if_reduced:
            screen.say("aside.prison_or_suspended")
        else:
            screen.say("aside.prison_only")
        screen.put(prison_line(sentence, lang)).put(suspension_line(sentence, lang, False))
    screen.say("aside.no_prediction")


def _put_term(screen: Screen, interview: Interview, term: str) -> bool:
    lang, question = screen.lang, interview.question
    fact = law().fact_named(term, question.table if question else None)
    slots = (place.slots[fact] for place in interview.draft.places if fact and fact in place.slots)
    if meant := glossary(term):
        screen.put(meant.text(lang))
    elif slot := next(slots, None):
        screen.put(official_name(slot.fact, slot.table, lang))
        screen.put(explanation(slot.fact, slot.table, slot.edition, lang))
    elif offences := _offences_named(term):
        screen.put("\n".join(offence_lines(offences, lang)))
    elif question and question.kind == "fact" and _is_in_the_question(interview, term, lang):
        screen.put(meaning(interview, question, lang))
    else:
        return False
    return True


def _is_in_the_question(interview: Interview, term: str, lang: Lang) -> bool:
    question = interview.question
    assert question is not None
    shown = question_label(interview.draft, question, lang) + meaning(interview, question, lang)
    return folded(term.lower()) in folded(shown.lower())


def _offences_named(term: str) -> list[str]:
    try:
        return list(parse_offence(term).offences)
    except InputError:
        return []
