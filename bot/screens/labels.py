"""Short names for counts, questions, answers and outcomes."""

from bot.interview import Question
from bot.interview.plan import Plan
from bot.interview.questions import Value, period_of
from bot.screens.screen import say
from engine import Range
from engine.basics import Lang, Phrase, Text, exact_won_text, worded
from engine.case import OTHER
from engine.guideline import Entry, zone_name
from engine.law import law
from engine.result import Outcome

DOT = " · "


def offence_label(offence: str, lang: Lang) -> str:
    known = law().offences.get(offence)
    return (known.short or known.name).text(lang) if known else say("label.other").text(lang)


def count_title(plan: Plan, number: int, lang: Lang) -> str:
    position = plan.numbers.index(number) + 1
    count = next((count for count in plan.counts if count.number == number), None)
    if count is None:
        return say("ask.count", n=position).text(lang)
    name = count.fields.get("name") or offence_label(count.offence, lang)
    return say("ask.count_named", n=position, name=name).text(lang)


def subject_title(plan: Plan, question: Question, lang: Lang) -> str:
    """Which counts a question is about; nothing where there is no doubt."""
    numbers = question.counts
    if len(plan.numbers) == 1 or len(numbers) in (0, len(plan.numbers)):
        return ""
    if len(numbers) == 1:
        return count_title(plan, numbers[0], lang)
    positions = ", ".join(str(plan.numbers.index(number) + 1) for number in numbers)
    return say("ask.count", n=positions).text(lang)


def question_name(question: Question) -> Text | Phrase:
    table = question.table
    match question.kind:
        case "fact" if table and question.stage == "suspension":
            return law().ground_name(question.subject, table)
        case "fact":
            return law().facts[question.subject].name
        case "reduction":
            return law().criminal_act.reductions[question.subject].name
        case "amount":
            return table.amount.name if table and table.amount else say("ask.gain")
    return say(f"label.{question.kind}")


def question_label(plan: Plan, question: Question, lang: Lang) -> str:
    parts = (subject_title(plan, question, lang), question_name(question).text(lang))
    return DOT.join(filter(None, parts))


def answer_text(question: Question, value: Value, lang: Lang) -> str:
    match question.kind, value:
        case "zone", _:
            return zone_name(value or "undecided").text(lang)
        case _, None:
            return say("label.unanswered").text(lang)
        case "offence", _ if value != OTHER:
            return law().offences[value].name.text(lang)
        case "name", _:
            return str(value) or offence_label(OTHER, lang)
        case "scope", _:
            names = [say(f"label.situation_{name}") for name in value]
            return worded(names or say("label.no_situation"), lang)
        case _, int():
            return exact_won_text(value, lang)
        case "indicted" | "date", list():
            return worded(period_of(value), lang)
        case _, list():
            return Range(*value).text(lang)
    return say(f"label.{value}").text(lang)


def zone_label(entry: Entry) -> Phrase:
    name = zone_name(entry.zone or "undecided")
    return say("label.adjusted", zone=name) if entry.adjusted else name


def entry_label(entry: Entry, lang: Lang, named: bool = True) -> str:
    parts = [worded(entry.group.names, lang)] if named else []
    if entry.type:
        parts += [say("label.type", n=entry.type).text(lang), zone_label(entry).text(lang)]
    return DOT.join(parts)


def with_asides(main: object, asides: list[Phrase]) -> Phrase | object:
    return say("result.aside", main=main, asides=asides) if asides else main


def outcome_text(outcome: Outcome, lang: Lang, with_guideline: bool = False) -> str:
    guideline, final, reduced = outcome
    asides = [say("result.reduced_aside", range=reduced)] * (reduced != final)
    if with_guideline and guideline not in (final, reduced):
        asides.append(say("result.guideline_aside", range=guideline))
    return worded(with_asides(say("label.prison", range=final), asides), lang)
