"""Short names for counts, questions, answers and outcomes."""

from bot.interview import Question
from bot.interview.draft import Draft
from bot.interview.questions import AND_PLAIN, FROM_GUIDELINE, NO, YES, Value, period_of
from bot.screens.screen import say
from engine import Count, Range
from engine.basics import AmountSpan, Lang, Phrase, Text, exact_won_text, worded
from engine.case import OTHER
from engine.guideline import Entry, type_name, zone_name
from engine.law import PLAIN, Table, law
from engine.result import Outcome

DOT = " · "
_LONGEST_LABEL = 64


def offence_label(offence: str, lang: Lang) -> str:
    if offence.startswith(FROM_GUIDELINE):
        return law().guidelines[offence.removeprefix(FROM_GUIDELINE)].about.short.text(lang)
    known = law().offences.get(law().successor(offence, None) or offence)
    return (known.short or known.name).text(lang) if known else say("label.other").text(lang)


def count_name(count: Count, lang: Lang) -> str:
    """The offence's short name, unless the count's charge or form says more."""
    known = law().offences.get(count.offence)
    plain = known is not None and count.title == known.name
    return offence_label(count.offence, lang) if plain else worded(count.title, lang)


def count_title(draft: Draft, number: int, lang: Lang) -> str:
    position, own = draft.position_of(number), draft.count(number)
    if own is None:
        return say("ask.count", n=position).text(lang)
    name = count_name(own.entered, lang)
    return say("ask.count_named", n=position, name=name).text(lang)


def subject_title(draft: Draft, question: Question, lang: Lang) -> str:
    """Which counts a question is about; nothing where there is no doubt."""
    numbers = question.counts
    if len(draft.numbers) == 1 or len(numbers) in (0, len(draft.numbers)):
        return ""
    if len(numbers) == 1:
        return count_title(draft, numbers[0], lang)
    names = dict.fromkeys(count_name(own.entered, lang) for n in numbers if (own := draft.count(n)))
    positions = ", ".join(str(draft.position_of(number)) for number in numbers)
    return say("ask.count_named", n=positions, name=list(names)).text(lang)


def fact_question(fact: str, table: Table | None) -> Text:
    use = table.facts.get(fact) if table else None
    return (use.question if use else None) or law().facts[fact].question


def amount_name(table: Table | None) -> Text | Phrase:
    amount = table and (table.amount or table.fine_amount)
    return amount.name if amount else say("label.amount")


def question_name(question: Question) -> Text | Phrase:
    match question.kind:
        case "fact":
            return fact_question(question.subject, question.table)
        case "reduction":
            return law().criminal_act.reductions[question.subject].name
        case "amount":
            return amount_name(question.table)
        case "fork" if fork := law().offences[question.subject].fork:
            return fork.name
        case "apart" if question.wording:
            return question.wording
        case "largest" if parts := law().parts_of(question.subject):
            return parts.name
        case "form":
            return say(f"label.situation_{question.subject}")
    return say(f"label.{question.kind}")


def question_label(draft: Draft, question: Question, lang: Lang) -> str:
    parts = (subject_title(draft, question, lang), question_name(question).text(lang))
    return DOT.join(filter(None, parts))


def situation_label(item: str, lang: Lang) -> str:
    """An item of the "any of these?" list."""
    key = f"label.situation_{item}"
    return (say(key) if key in say.templates else law().facts[item].name).text(lang)


def amount_text(value: Value, lang: Lang) -> str:
    if isinstance(value, int):
        return exact_won_text(value, lang)
    return (AmountSpan(*value) if isinstance(value, list) else say(f"label.{value}")).text(lang)


def fact_answer_text(fact: str, value: Value, lang: Lang) -> str:
    """As the answer to the question that was asked, which for some facts is their opposite."""
    said = {YES: NO, NO: YES}.get(value, value) if law().facts[fact].inverted else value
    return say(f"label.{said or 'not_asked'}").text(lang)


def answer_text(question: Question, value: Value, lang: Lang) -> str:
    match question.kind, value:
        case "zone", _:
            return zone_name(value or "undecided").text(lang)
        case "fact", _:
            return fact_answer_text(question.subject, value, lang)
        case _, None:
            return say("label.not_asked").text(lang)
        case "offence", _ if value != OTHER:
            return law().offences[value].name.text(lang)
        case "charge", _ if value in law().charges:
            return law().charges[value].name.text(lang)
        case "charge", _ if value == PLAIN:
            offence = law().offences[question.subject]
            return (offence.plain_charge or offence.name).text(lang)
        case "fork", _ if (fork := law().offences[question.subject].fork) and value in fork.answers:
            return fork.answers[value].text(lang)
        case "type", int() if question.table:
            return say("label.type_named", n=value, name=type_name(question.table, value)).text(
                lang
            )
        case "charge", _ if value.endswith(AND_PLAIN):
            name = law().charges[value.removesuffix(AND_PLAIN)].name
            return say("label.both_charges", name=name).text(lang)
        case "act", int():
            return say("label.same_act", n=question.positions.get(value, "?")).text(lang)
        case "name", _:
            return str(value) or offence_label(OTHER, lang)
        case "scope", list():
            names = [situation_label(item, lang) for item in value]
            return worded(names or say("label.no_situation"), lang)
        case "amount" | "largest", _:
            return amount_text(value, lang)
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
    if types := entry.types:
        number = types[0] if len(types) == 1 else f"{types[0]}∼{types[-1]}"
        parts += [say("label.type_number", n=number).text(lang), zone_label(entry).text(lang)]
    return DOT.join(parts)


def with_asides(main: object, asides: list[Phrase]) -> Phrase | object:
    return say("result.aside", main=main, asides=asides) if asides else main


def outcome_text(outcome: Outcome, lang: Lang, with_guideline: bool = False) -> str:
    guideline, final, reduced = outcome
    asides = [say("result.reduced_aside", range=reduced)] * (reduced != final)
    if with_guideline and guideline not in (final, reduced):
        asides.append(say("result.guideline_aside", range=guideline))
    return worded(with_asides(say("label.prison", range=final), asides), lang)


def shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def as_a_statement(question: Question, value: Value, lang: Lang) -> str:
    """An answer that can be read without its question."""
    fact = law().facts[question.subject] if question.kind == "fact" else None
    statement = fact and {YES: fact.holds, NO: fact.fails}.get(value)
    if statement:
        return statement.text(lang)
    return f"{question_name(question).text(lang)} → {answer_text(question, value, lang)}"
