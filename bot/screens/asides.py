"""Answers to what the user asks in between: from the case so far, or from the glossary."""

from bot.interview import Interview, keys
from bot.screens.consequences import consequence_lines
from bot.screens.definitions import explanation, official_name
from bot.screens.explaining import meaning, offence_lines, purpose
from bot.screens.headlines import fine_alone_line, fine_line, prison_line, suspension_line
from bot.screens.labels import question_label
from bot.screens.screen import Screen
from bot.screens.sentences import sentences_of
from bot.screens.so_far import result_so_far
from bot.understanding.replies import Aside, glossary
from engine import InputError
from engine.basics import Lang, folded
from engine.law import Topic, law
from engine.reading import parse_offence


def put_answer(screen: Screen, interview: Interview, aside: Aside) -> bool:
    """False if it is about a term that we cannot explain."""
    question, lang = interview.question, screen.lang
    match aside.kind:
        case "term":
            return _put_term(screen, interview, aside.term or "")
        case "explain" if question:
            screen.put(
                meaning(interview, question, lang)
                if question.kind != "offence"
                else purpose(interview, question, lang)
            )
        case "why" if question:
            screen.put(purpose(interview, question, lang))
        case "explain" | "why":
            screen.say("aside.about_the_result")
        case "not_computed":
            screen.say(f"aside.not_computed_{aside.term or 'other'}").say("aside.legal_aid")
        case "suspension" | "fine" | "prison" | "result":
            _put_figure(screen, interview, aside.kind)
        case "prosecution" | "confiscation" | "restriction":
            _put_topic(screen, interview, aside.kind)
        case _:
            screen.say(f"aside.{aside.kind}")
    return True


def _put_topic(screen: Screen, interview: Interview, topic: Topic) -> None:
    result = interview.draft.assessment
    if result is None:
        screen.say("aside.offence_first")
    elif lines := consequence_lines(result, screen.lang)[topic]:
        screen.put("\n".join(lines))
    else:
        screen.say("aside.nothing_follows").say("aside.legal_aid")


def _put_figure(screen: Screen, interview: Interview, kind: str) -> None:
    result, lang = result_so_far(interview), screen.lang
    if result is None:
        screen.say(f"aside.{kind}_too_soon" if kind == "suspension" else "aside.too_soon")
        return
    if interview.question:
        screen.say("aside.so_far", "italic")
    for sentence in sentences_of(screen, result):
        if kind == "suspension":
            screen.put(suspension_line(sentence, lang, interview.has_weighed(keys.SUSPENSION)))
        elif kind == "fine":
            screen.put(fine_line(sentence, lang))
            if sentence.fine_alone:
                screen.put(fine_alone_line(sentence, lang))
        else:
            screen.put(prison_line(sentence, lang)).put(suspension_line(sentence, lang, False))
    if kind == "suspension" and result.entries:
        screen.say("aside.suspension_more")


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
        screen.say("aside.unknown_term")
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
