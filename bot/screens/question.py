"""One question a screen: its place, its definition, the range so far and its buttons."""

from bot.interview import Interview, Question
from bot.interview.plan import Plan
from bot.interview.questions import SITUATIONS, Value
from bot.interview.reading import choices, mask_of
from bot.screens.definitions import explanation
from bot.screens.labels import (
    DOT,
    answer_text,
    entry_label,
    offence_label,
    outcome_text,
    question_name,
    subject_title,
)
from bot.screens.screen import Button, Screen
from engine.basics import Lang
from engine.case import OTHER
from engine.guideline import Entry, zone_name
from engine.law import law

_COLUMNS = {"offence": 2, "amount": 2, "fact": 3, "reduction": 2, "aiding": 2, "zone": 2}


def question_screen(interview: Interview, lang: Lang, ticked: int | None = None) -> Screen:
    """`ticked` is what has been picked so far on the question that takes several answers."""
    question, plan, screen = interview.question, interview.plan, Screen(lang)
    assert question is not None
    current = plan.sheet.used.get(question.key)
    if place := _place(plan, question, screen):
        screen.put(place)
    _ask(plan, question, screen)
    if current is not None:
        screen.say("ask.current", answer=answer_text(question, current, lang))
    if question.kind == "scope":
        _situation_buttons(screen, mask_of(current or []) if ticked is None else ticked)
    else:
        offered = choices(question, first_count=len(plan.numbers) == 1)
        buttons = [_choice(question, token, value, lang) for token, value in offered.items()]
        screen.grid(buttons, _COLUMNS.get(question.kind, 1))
    ways = [screen.button("back")] if interview.turns else []
    if question.kind == "fact" and not interview.editing:
        ways.append(
            screen.button("rest_grounds" if question.stage == "suspension" else "rest", "rest")
        )
    return screen.row(*ways)


def ask_back_screen(question: Question, values: list[Value], lang: Lang) -> Screen:
    screen = Screen(lang).say(f"ask.{question.kind}_which", "bold")
    if question.kind == "offence":
        _list_offences(screen, values)
    screen.grid([_choice(question, str(value), value, lang) for value in values], 1)
    return screen.row(screen.button("back", "resume"))


def _choice(question: Question, token: str, value: Value, lang: Lang) -> Button:
    short = question.kind == "offence"
    label = offence_label(value, lang) if short else answer_text(question, value, lang)
    return Button(label, f"a:{token}")


def _place(plan: Plan, question: Question, screen: Screen) -> str:
    parts = [subject_title(plan, question, screen.lang)]
    if question.kind == "fact":
        stage = (question.section, question.stage)
        peers = [each.key for each in plan.sheet.questions if (each.section, each.stage) == stage]
        at = peers.index(question.key) + 1
        parts.append(screen.words(f"ask.stage_{question.stage}", at=at, of=len(peers)))
        if question.table and question.stage == "suspension":
            parts.append(
                screen.words("label." + "_".join(question.table.grounds[question.subject]))
            )
        elif question.table:
            parts.append(screen.words(f"ask.{question.table.factors[question.subject].side}"))
    return DOT.join(filter(None, parts))


def _ask(plan: Plan, question: Question, screen: Screen) -> None:
    kind, lang = question.kind, screen.lang
    screen.say(f"ask.{kind}", "bold", name=question_name(question))
    if kind == "fact":
        screen.put(explanation(question.subject, question.table, question.edition, lang), "quote")
        if question.stage == "general":
            screen.say("ask.general_hint", "italic")
        _so_far(plan, screen)
    elif kind == "reduction":
        rule = law().criminal_act.reductions[question.subject]
        screen.say("ask.reduction_hint", citation=rule.citation)
        if rule.mandatory_before:
            screen.say("ask.reduction_mandatory_before", day=rule.mandatory_before)
        if rule.plain:
            screen.put(rule.plain.text(lang), "quote")
        _so_far(plan, screen)
    else:
        _explain(plan, question, screen)


def _explain(plan: Plan, question: Question, screen: Screen) -> None:
    kind, several = question.kind, len(plan.numbers) > 1
    if kind == "amount" and question.table and (amount := question.table.amount):
        screen.put(f"{amount.meaning.text(screen.lang)} [{amount.citation.text(screen.lang)}]")
        screen.say("ask.one_count", "quote")
    elif kind == "amount":
        screen.say("ask.gain_for_fine")
    screen.say(f"ask.{kind}_hint")
    if kind == "offence":
        _list_offences(screen.gap(), [*law().offences, *[OTHER] * several])
    elif kind == "scope":
        screen.say("ask.scope_meanings", "quote")
    elif kind == "zone" and (entry := _entry_of(plan, question)):
        for zone, span in (entry.zone_ranges or {}).items():
            screen.say("ask.zone_line", zone=zone_name(zone), range=span)


def _list_offences(screen: Screen, offences: list[str]) -> None:
    for offence in offences:
        if offence == OTHER:
            screen.say("ask.offence_other")
        else:
            name, plain = offence_label(offence, screen.lang), law().offences[offence].plain
            screen.say("ask.offence_line", name=name, plain=plain)


def _situation_buttons(screen: Screen, ticked: int) -> None:
    done = screen.words("button.done" if ticked else "label.no_situation")
    screen.row(Button(done, f"a:{ticked}"))
    buttons = []
    for bit, name in enumerate(SITUATIONS):
        box = "☑" if ticked >> bit & 1 else "☐"
        label = f"{box} {screen.words(f'label.situation_{name}')}"
        buttons.append(Button(label, f"tick:{ticked ^ 1 << bit}"))
    screen.grid(buttons, 2)


def _entry_of(plan: Plan, question: Question) -> Entry | None:
    entries = plan.assessment.entries if plan.assessment else []
    if len(entries) == 1:
        return entries[0]
    numbers = [count.number for count in plan.counts if count.complete]
    return next((e for e in entries if numbers[e.group.positions[0]] in question.counts), None)


def _so_far(plan: Plan, screen: Screen) -> None:
    outcome = plan.assessment.outcome if plan.assessment else None
    if plan.assessment is None or outcome is None:
        return
    parts = [screen.words("label.prison", range=outcome.guideline_range)]
    if len(plan.assessment.entries) == 1:
        parts.insert(0, entry_label(plan.assessment.entries[0], screen.lang, named=False))
    if plan.assessment.provisional:
        parts[-1] = screen.words("result.provisional", heading=parts[-1])
    screen.say("ask.so_far", parts=DOT.join(filter(None, parts)))
    if outcome.final_range != outcome.guideline_range:
        screen.say("ask.so_far_corrected", outcome=outcome_text(outcome, screen.lang))
