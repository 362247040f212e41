"""One question a screen: the range so far, the question, its meaning folded, and its buttons."""

from bot.interview import Interview, Question, checklist, keys
from bot.interview.choices import choices
from bot.interview.questions import NO, TYPED_KINDS, UNKNOWN, WHOLE, YES, Value
from bot.interview.uncommon import uncommon_facts
from bot.screens.explaining import meaning, offence_lines
from bot.screens.labels import answer_text, count_title, offence_label, question_name, subject_title
from bot.screens.lists import checklist_screen, put_situations
from bot.screens.screen import Button, Screen, say
from bot.screens.so_far import so_far_line, so_far_source
from engine.basics import Lang, Phrase, Text
from engine.law import law

_COLUMNS = {"offence": 2, "fact": 3, "apart": 3, "form": 3, "more": 2, "reduction": 2, "zone": 2}
_SHORT_LABEL = 12


def question_screen(interview: Interview, lang: Lang) -> Screen:
    question, screen = interview.question, Screen(lang)
    assert question is not None
    if interview.checklist:
        return checklist_screen(interview, lang)
    if line := so_far_line(interview, lang):
        screen.put(line).gap()
    if keys.VICTIM in interview.answers and question.kind in ("fact", "scope", "more"):
        screen.say("ask.about_the_offender", "italic")
    if title := subject_title(interview.draft, question, lang):
        screen.put(title)
    screen.put(_progress(interview, question) + _wording(interview, question).text(lang), "bold")
    offered = choices(question, several_counts=len(interview.draft.numbers) > 1)
    _put_help(screen, interview, question, offered)
    if interview.editing and (current := interview.answers.get(question.key)) is not None:
        screen.say("ask.current", answer=answer_text(question, current, lang))
    if question.kind == "scope":
        put_situations(screen, interview)
    buttons = [
        Button(_label(question, v, lang), f"a:{keys.token(question.key, v)}") for v in offered
    ]
    columns = 1 if question.options or _statements(question) else _COLUMNS.get(question.kind, 1)
    short = all(len(button.label) <= _SHORT_LABEL for button in buttons)
    screen.grid(buttons, 3 if short and question.kind == "fork" else columns)
    return screen.row(*_ways(interview, question))


def _wording(interview: Interview, question: Question) -> Text | Phrase:
    match question.kind:
        case "fact":
            narrowed = _follow_up(interview, question) or _other_half(interview, question)
            return narrowed or question_name(question)
        case "amount" if question.table and question.table.amount:
            return question.table.amount.question
        case "amount" if question.table and question.table.fine_amount:
            return question.table.fine_amount.question
        case "fork" if fork := law().offences[question.subject].fork:
            return fork.question
        case "type" if question.table and question.table.type_question:
            return question.table.type_question
        case "apart" | "more" if question.wording:
            return question.wording
        case "largest" if parts := law().parts_of(question.subject):
            return parts.question
        case "form":
            return say(f"ask.form_{question.subject}")
        case "offence" if question.options:
            return say("ask.offence_which")
        case "offence" if len(interview.draft.numbers) == 1 and not interview.editing:
            return say("ask.story")
    return say(f"ask.{question.kind}", name=question_name(question))


def _follow_up(interview: Interview, question: Question) -> Text | None:
    """Straight after a yes to a broader fact, the narrower one asks only what is left."""
    broader = law().logic.consequences[question.subject] - {question.subject}
    last = interview.turns[-1] if interview.turns and not interview.editing else {}
    affirmed = [parts[1] for key, v in last.items() if v == YES and (parts := keys.fact_parts(key))]
    follows = (
        len(affirmed) == 1 and affirmed[0] in broader and not law().facts[affirmed[0]].inverted
    )
    return law().facts[question.subject].follow_up if follows else None


def _other_half(interview: Interview, question: Question) -> Text | None:
    """Of "A or B", once A has been denied."""
    said = {} if interview.editing else interview.draft.facts.get(question.place, {})
    halves = law().facts[question.subject].without.items()
    return next((rest for denied, rest in halves if said.get(denied) == NO), None)


def _progress(interview: Interview, question: Question) -> str:
    """The total can only shrink, as answers settle other questions."""
    if question.kind != "fact" or interview.editing:
        return ""
    agenda = interview.agenda
    stage = agenda.stage_of(question)
    # Few of the grounds are ever asked, so their number would only alarm.
    if stage == "suspension":
        return ""
    done = 0
    for turn in reversed(interview.turns):
        if not all(map(keys.fact_parts, turn)):
            break
        done += 1
    return f"({done + 1}/{done + len(agenda.still_to_ask(stage))}) "


def _put_help(
    screen: Screen, interview: Interview, question: Question, offered: list[Value]
) -> None:
    lang = screen.lang
    if question.kind == "offence":
        if not question.options:
            screen.say("ask.offence_hint" if len(interview.draft.numbers) > 1 else "ask.story_hint")
        screen.put(
            "\n".join(offence_lines([each for each in offered if each != NO], lang)),
            "plain" if question.options else "quote",
        )
        return
    if question.kind == "act":
        titles = (count_title(interview.draft, number, lang) for number in question.options)
        screen.put(", ".join(titles))
    if question.kind in (*TYPED_KINDS, "zone"):
        narrowing = isinstance(interview.answers.get(question.key), list) and not interview.editing
        screen.say("ask.law_changed" if narrowing else f"ask.{question.kind}_hint")
    if (
        question.kind == "fact"
        and len(question.counts) > 1
        and question.subject not in law().logic.personal
    ):
        screen.say("ask.about_the_sum", "italic")
    folded = [meaning(interview, question, lang), so_far_source(interview, lang)]
    if question.kind == "type":
        # The answer cannot be given without it.
        screen.put(folded.pop(0))
    screen.put("\n".join(filter(None, folded)), "plain" if question.kind == "zone" else "quote")


def _label(question: Question, value: Value, lang: Lang) -> str:
    if question.kind == "offence":
        return say("button.none_of_these").text(lang) if value == NO else offence_label(value, lang)
    if isinstance(value, str) and value in (statements := _statements(question)):
        key = "yes_that" if (value == YES) != law().facts[question.subject].inverted else "no_that"
        return say(f"button.{key}", statement=statements[value]).text(lang)
    if question.kind == "largest" and value != UNKNOWN:
        key = "button.all_from_one" if value == WHOLE else "button.largest_is"
        return say(key, amount=answer_text(question, value, lang)).text(lang)
    return (
        say("button.unknown").text(lang) if value == UNKNOWN else answer_text(question, value, lang)
    )


def _statements(question: Question) -> dict[Value, Text]:
    """What each answer to a fact's question says, so that its button can stand alone."""
    fact = law().facts[question.subject] if question.kind == "fact" else None
    return {YES: fact.holds, NO: fact.fails} if fact and fact.holds and fact.fails else {}


def _ways(interview: Interview, question: Question) -> list[str]:
    ways = ["back"] if interview.turns else []
    if question.kind == "fact" and not interview.editing:
        in_range = interview.agenda.stage_of(question) == "range"
        if in_range and question.key in (each.key for each in checklist.factors_listed(interview)):
            ways.append("checklist")
        ways.append("now")
    if question.kind == "scope" and uncommon_facts(interview.draft, interview.questions):
        ways.append("singly")
    return ways
