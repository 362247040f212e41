"""What is folded beneath a question: what it means, and why it is asked."""

from bot.interview import Interview, Question, keys
from bot.interview.questions import FROM_GUIDELINE
from bot.screens.definitions import explanation, official_name
from bot.screens.labels import offence_label, situation_label
from bot.screens.screen import say
from engine.basics import Lang, Phrase, Text
from engine.case import OTHER
from engine.guideline import type_name, zone_name
from engine.law import law


def meaning(interview: Interview, question: Question, lang: Lang) -> str:
    return "\n".join(filter(None, _lines(interview, question, lang)))


def purpose(interview: Interview, question: Question, lang: Lang) -> str:
    if question.kind != "fact":
        return say(f"ask.{question.kind}_why").text(lang)
    stage, table = interview.agenda.stage_of(question), question.table
    role = table.special_factors.get(question.subject) if table else None
    reason = stage if stage != "range" else role.side if role else "statute"
    return say(f"ask.fact_why_{reason}", name=law().fact_name(question.subject, table)).text(lang)


def offence_lines(offences: list[str], lang: Lang) -> list[str]:
    """For offences, or for the guidelines of the menu."""

    def plain(choice: str) -> Text | Phrase:
        if choice.startswith(FROM_GUIDELINE):
            return law().guidelines[choice.removeprefix(FROM_GUIDELINE)].about.plain
        return say("ask.offence_other") if choice == OTHER else law().offences[choice].plain

    lines = (say("ask.offence_line", name=offence_label(o, lang), plain=plain(o)) for o in offences)
    return [line.text(lang) for line in lines]


def _lines(interview: Interview, question: Question, lang: Lang) -> list[str]:
    match question.kind:
        case "fact":
            return _of_fact(interview, question, lang)
        case "amount" if question.table and (amount := question.table.amount):
            meant = say(
                "ask.amount_meaning",
                name=amount.name,
                meaning=amount.meaning,
                citation=amount.citation,
            )
            return [
                each.text(lang) for each in (meant, amount.shared, say("ask.one_count")) if each
            ]
        case "amount" if question.table and question.table.fine_amount:
            return [question.table.fine_amount.meaning.text(lang)]
        case "fork" if fork := law().offences[question.subject].fork:
            return [fork.meaning.text(lang)]
        case "type" if table := question.table:
            named = ((type_name(table, n), each.meaning) for n, each in table.types.items())
            return [
                say("ask.offence_line", name=name, plain=plain).text(lang) for name, plain in named
            ]
        case "largest" if parts := law().parts_of(question.subject):
            return [say("ask.largest_meaning", rule=parts.rule, citation=parts.citation).text(lang)]
        case "form":
            return [say(f"ask.meaning_{question.subject}").text(lang)]
        case "scope":
            return [
                f"• {situation_label(item, lang)}: {_of_item(item, lang)}"
                for item in question.options
            ]
        case "reduction":
            rule = law().criminal_act.reductions[question.subject]
            since = rule.mandatory_before and say(
                "ask.reduction_mandatory_before", day=rule.mandatory_before
            )
            lines = (say("ask.reduction_meaning", citation=rule.citation), since, rule.plain)
            return [line.text(lang) for line in lines if line]
        case "zone":
            return _of_zones(interview, question, lang)
    return [purpose(interview, question, lang)]


def _of_item(item: str, lang: Lang) -> str:
    fact = law().facts.get(item)
    return ((fact.plain or fact.question) if fact else say(f"ask.meaning_{item}")).text(lang)


def _of_fact(interview: Interview, question: Question, lang: Lang) -> list[str]:
    """A fact about the person is asked once, so each guideline's own definition is given."""
    fact = question.subject
    lines = [official_name(fact, question.table, lang)]
    lines += explanation(fact, question.table, question.edition, lang).splitlines()
    seen = {question.table and question.table.guideline}
    for place in interview.draft.places if question.place == keys.PERSON else ():
        slot = place.slots.get(fact)
        if slot and slot.table and slot.edition and slot.table.guideline not in seen:
            seen.add(slot.table.guideline)
            if definition := slot.edition.definition(slot.table, fact):
                lines.append(f"{definition.text.text(lang)} [{definition.citation.text(lang)}]")
    return lines


def _of_zones(interview: Interview, question: Question, lang: Lang) -> list[str]:
    positions = next(p.group.positions for p in interview.draft.places if p.key == question.place)
    entry = next(e for e in interview.draft.entries if e.group.positions == positions)
    spans = (entry.zone_ranges or {}).items()
    return [
        say("ask.zone_line", zone=zone_name(zone), range=span).text(lang) for zone, span in spans
    ]
