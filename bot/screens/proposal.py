"""What was read from typed text, shown back before it counts."""

from bot.interview import Interview, Proposal, Question, keys
from bot.interview.draft import Draft
from bot.interview.questions import NO, NOT_ASKED, UNKNOWN, YES, Turn, Value, merged, period_of
from bot.screens.labels import (
    DOT,
    amount_name,
    amount_text,
    answer_text,
    fact_answer_text,
    fact_question,
    offence_label,
    question_label,
    question_name,
    shortened,
    situation_label,
)
from bot.screens.screen import Button, Screen, say
from engine.basics import Lang, Text, won_text, worded
from engine.case import OTHER
from engine.guideline import type_name
from engine.law import PLAIN, law

# They say nothing without the question that they answer.
_PLAIN_ANSWERS = (YES, NO, UNKNOWN, PLAIN, OTHER)


def proposal_screen(interview: Interview, lang: Lang) -> Screen:
    proposal, question, screen = interview.proposal, interview.question, Screen(lang)
    assert proposal is not None
    if proposal.kind == "story":
        return _confirmation(screen, interview, proposal)
    if proposal.kind == "fix":
        screen.say("ask.fix", "bold").say("ask.fix_hint")
        for key, text in items_read(interview, proposal.options[0], lang).items():
            screen.row(Button(shortened(f"✕ {text}"), f"drop:{keys.token(key)}"))
        return screen.row(screen.button("drop_all", "back"))
    assert question is not None
    if proposal.kind in ("early", "leaning"):
        if proposal.kind == "early":
            screen.say("ask.early")
        return _asked_back(screen, interview, question, proposal.options[0])
    screen.say(f"ask.amount_{proposal.kind}", "bold")
    shared = question.table and question.table.amount and question.table.amount.shared
    if proposal.kind == "share":
        screen.put((shared or say("ask.amount_share_hint")).text(lang))
    elif proposal.kind in ("band", "repeated"):
        screen.say("ask.one_count" if proposal.kind == "repeated" else "ask.amount_band_hint")
    for at, option in enumerate(proposal.options):
        screen.row(_pick(_amount_label(interview, proposal, question, at, lang), option))
    return screen.row("back")


def items_read(interview: Interview, turn: Turn, lang: Lang) -> dict[str, str]:
    """By key, each thing in the turn that the user has to agree to."""
    draft = Draft(merged(interview.answers, turn))
    question = interview.question
    items: dict[str, str] = {}
    for key, value in turn.items():
        if value is None and (gone := _count_removed(interview, turn, key)):
            items[key] = say("ask.read_removed", name=offence_label(gone, lang)).text(lang)
        if value in (None, NOT_ASKED):
            continue
        if question and key == question.key and value in _PLAIN_ANSWERS and question.kind != "fact":
            text = f"{question_name(question).text(lang)}: {answer_text(question, value, lang)}"
        else:
            text = _item(draft, key, value, lang)
        # It may stand under each table that the count can turn out to have.
        if text and not any(
            keys.subject(key) == keys.subject(k) and text == t for k, t in items.items()
        ):
            items[key] = text
    return items


def _count_removed(interview: Interview, turn: Turn, key: str) -> str | None:
    """The offence of the count that this key takes out."""
    own = interview.draft.count(keys.count_number(key) or 0)
    if own is None or key != keys.of_count("offence", own.number):
        return None
    return None if turn.get(keys.of_count("among", own.number)) else own.chosen


def _confirmation(screen: Screen, interview: Interview, proposal: Proposal) -> Screen:
    turn = proposal.options[0]
    lines: dict[int | None, list[str]] = {}
    items = items_read(interview, turn, screen.lang).items()
    for key, text in sorted(items, key=lambda item: item[0].startswith("date.")):
        marked = text if turn[key] is None else _marked(interview, key, text, screen)
        lines.setdefault(keys.count_number(key), []).append(marked)
    screen.say("ask.understood", "bold")
    for number in sorted(lines, key=lambda each: (each is None, each or 0)):
        known = interview.draft.count(number) if number else None
        named = (
            known
            and len(interview.draft.numbers) > 1
            and keys.of_count("offence", known.number) not in turn
        )
        title = [offence_label(known.chosen, screen.lang)] if known and named else []
        screen.put("• " + DOT.join([*title, *lines[number]]))
    for hint in _whose_amount(Draft(merged(interview.answers, turn)), turn)[:1]:
        screen.put(hint.text(screen.lang), "italic")
    if keys.MORE in turn:
        screen.say("ask.anything_missing")
    if proposal.fresh is None:
        screen.row(_pick(screen.words("button.correct"), turn), "fix")
        return screen.row(screen.button("drop_all", "back")) if interview.turns else screen
    screen.say("ask.same_case")
    screen.row(_pick(screen.words("button.same_case"), turn), screen.button("fresh"))
    return screen.row("fix", "back")


def _whose_amount(draft: Draft, turn: Turn) -> list[Text]:
    """An amount that is confirmed here is not asked for, so the question's caution comes here."""
    amounts = (own.table.amount for own in draft.counts if own.table and own.amount_key in turn)
    return [amount.shared for amount in amounts if amount and amount.shared]


def _marked(interview: Interview, key: str, text: str, screen: Screen) -> str:
    """So that a further count, or an answer that is being replaced, is not agreed to unawares."""
    if interview.answers.get(key) not in (None, NOT_ASKED) and key != keys.TOLD_SITUATIONS:
        return screen.words("ask.read_replaces", text=text)
    adds = key.startswith(("offence.", "among.")) and interview.draft.counts
    return screen.words("ask.read_adds", text=text) if adds else text


def _item(draft: Draft, key: str, value: Value, lang: Lang) -> str:
    kind, *rest = key.split(".")
    match kind:
        case "offence":
            return law().offences[value].name.text(lang)
        case "among":
            return say("ask.read_among", names=[offence_label(each, lang) for each in value]).text(
                lang
            )
        case "charge":
            return law().charges[value].name.text(lang)
        case "type" if (
            (own := draft.count(int(rest[0]))) and own.table and value in own.table.types
        ):
            return type_name(own.table, value).text(lang)
        case "form":
            return situation_label(rest[1], lang)
        case "amount" | "suggested":
            own = draft.count(int(rest[0]))
            name = amount_name(own.table) if own and own.amount_key == key else say("label.amount")
            figure = won_text(value, lang) if isinstance(value, int) else amount_text(value, lang)
            return f"{name.text(lang)} {figure}"
        case "largest" if isinstance(value, int):
            return say("ask.read_largest", won=value).text(lang)
        case "date" | keys.INDICTED if isinstance(value, list):
            return say(f"ask.read_{kind}", period=period_of(value)).text(lang)
        case keys.INDICTED:
            return say(f"label.{value}").text(lang)
        case "fact" if value == YES:
            return law().facts[rest[1]].name.text(lang)
        case "fact" if value == NO and not law().facts[rest[1]].inverted:
            return say("ask.read_denied", name=law().facts[rest[1]].name).text(lang)
        case "fact":
            asked = fact_question(rest[1], None).text(lang)
            return f"{asked} {fact_answer_text(rest[1], value, lang)}"
        case keys.VICTIM | keys.ON_TRIAL:
            return say(f"ask.read_{kind}").text(lang)
        case keys.OUTSIDE:
            return say("ask.read_outside", names=value).text(lang)
        case keys.SCOPE | keys.TOLD_SITUATIONS:
            formed = [
                item
                for item in value
                if draft.answers.get(keys.form(draft.numbers[0], item)) != YES
            ]
            return worded([situation_label(item, lang) for item in formed] or "", lang)
    return ""


def _asked_back(screen: Screen, interview: Interview, question: Question, turn: Turn) -> Screen:
    label = question_label(interview.draft, question, screen.lang)
    value = turn.get(question.key, YES if question.kind == "more" else None)
    read = DOT.join(items_read(interview, turn, screen.lang).values())
    answer = read if value is None and read else answer_text(question, value, screen.lang)
    if question.kind == "fact" and value in (YES, NO):
        fact = law().facts[question.subject]
        if statement := fact.holds if value == YES else fact.fails:
            answer = f"{answer}, {statement.text(screen.lang)}"
    screen.say("ask.early_check", "bold", label=label, answer=answer)
    return screen.row(
        _pick(screen.words("button.correct"), turn), screen.button("not_that", "back")
    )


def _amount_label(
    interview: Interview, proposal: Proposal, question: Question, at: int, lang: Lang
) -> str:
    option = proposal.options[at]
    amount = amount_text(option[question.key], lang)
    if proposal.kind == "repeated":
        added = len(option.get(keys.COUNTS, interview.draft.numbers)) - len(interview.draft.numbers)
        return say(
            "button.as_counts" if added else "button.as_one", n=added + 1, amount=amount
        ).text(lang)
    if proposal.kind == "share":
        return say("button.own_share" if at else "button.whole", amount=amount).text(lang)
    if proposal.kind == "band" and at == len(proposal.options) - 1:
        known = isinstance(option[question.key], list)
        return say("button.keep_span" if known else "button.no_idea", amount=amount).text(lang)
    return amount


def _pick(label: str, option: Turn) -> Button:
    return Button(label, f"pick:{keys.token(option)}")
