"""The result laid out as courts lay out 양형의 이유, with the sentence left blank."""

from collections.abc import Iterable, Iterator
from itertools import count

from bot.interview import Interview
from bot.interview.questions import NO
from bot.screens.labels import answer_text, question_label, zone_label
from bot.screens.result import note_lines, put_figures, put_small_print
from bot.screens.screen import Screen, say
from bot.screens.steps import citations, step_lines
from bot.screens.suspension import put_suspension
from engine import Assessment
from engine.basics import Lang, worded
from engine.guideline import Entry, fact_names, factors_by_side, type_name
from engine.law import law
from engine.result import Step

SENTENCE_BLANK = "\n\n\n"
# The bracketed lines of an entry already say what these steps say.
_RESTATED = ("zone", "zone_without_factors", "type_by_offence", "other_guideline", "base_offence")


def worksheet(result: Assessment, lang: Lang, interview: Interview | None = None) -> Screen:
    """Bold blocks are its headings. Without an interview it lists the facts of the case."""
    sheet = Screen(lang).say("sheet.title", "bold")
    if result.entries:
        _put_statute(sheet.heading("sheet.statutory"), result)
        _put_guideline(sheet.heading("sheet.guideline"), result)
    sheet.heading("sheet.sentence").put(SENTENCE_BLANK)
    weighed = interview is None or interview.plan.suspension_weighed
    summary = Screen(lang)
    put_figures(summary, result)
    if result.entries:
        put_suspension(summary.gap() if weighed else summary, result, weighed)
    for line in step_lines(result.steps_of("scope"), lang) + note_lines(result, lang):
        summary.put(line)
    put_small_print(summary, result, weighed)
    sheet.say("sheet.summary", "bold")
    sheet.blocks += [block._replace(style="plain") for block in summary.blocks]
    sheet.say("sheet.data", version=law().version).heading("sheet.answers")
    for line in _answers(interview, sheet) if interview else _facts(result, sheet):
        sheet.put(line)
    return sheet


def _put_statute(sheet: Screen, result: Assessment) -> None:
    span = result.statutory_range
    line = say("label.prison", range=span) if span else say("sheet.statutory_unknown")
    if result.fine:
        line = say("sheet.with_fine", prison=line, fine=result.fine)
    _put_arithmetic(sheet.put(line.text(sheet.lang)), result.steps_of("statute", "fine"))


def _put_guideline(sheet: Screen, result: Assessment) -> None:
    letters, several = _letters(sheet), len(result.entries) > 1
    for rank, entry in enumerate(result.entries, 1):
        if several:
            key = "sheet.entry" if entry.range else "sheet.entry_without"
            sheet.say(key, letter=next(letters), n=rank, name=entry.group.names)
        _put_entry(sheet, entry)
    if several:
        sheet.say("sheet.combined", letter=next(letters), range=result.guideline_range)
        _put_arithmetic(sheet, result.steps_of("combining"))
    if result.final_range != result.guideline_range:
        key = "sheet.corrected" if several else "sheet.corrected_alone"
        sheet.say(key, letter=next(letters), range=result.final_range)
        _put_arithmetic(sheet, result.steps_of("correction"))


def _put_entry(sheet: Screen, entry: Entry) -> None:
    table, weighing = entry.group.table, entry.weighing
    if table and weighing and entry.type:
        sheet.say("sheet.type", path=table.path, n=entry.type, name=type_name(table, entry.type))
        sides = factors_by_side(table, weighing)
        source = citations((s for s in entry.trace.steps if s.rule in _RESTATED[:2]), sheet.lang)
        sheet.put(sheet.words("sheet.factors", sides=sides) + (f" [{source}]" if source else ""))
        sheet.say("sheet.zone", zone=zone_label(entry), range=entry.range)
    elif entry.range:
        sheet.say("sheet.given", range=entry.range)
    _put_arithmetic(sheet, entry.trace.steps)


def _put_arithmetic(sheet: Screen, steps: Iterable[Step]) -> None:
    for step in steps:
        if step.rule not in _RESTATED:
            sheet.say("sheet.arithmetic", "italic", text=step, citation=step.citation(sheet.lang))


def _letters(sheet: Screen) -> Iterator[str]:
    yield from (alphabet := sheet.words("sheet.letters"))
    yield from map(str, count(len(alphabet) + 1))


def _answers(interview: Interview, sheet: Screen) -> list[str]:
    plan, lines, denied = interview.plan, [], []
    for question in interview.questions:
        value, label = plan.sheet.used.get(question.key), question_label(plan, question, sheet.lang)
        if question.kind == "fact" and value == NO:
            denied.append(label)
        elif value is not None:
            lines.append(f"• {label}: {answer_text(question, value, sheet.lang)}")
    return [*lines, sheet.words("sheet.answered_no", names=denied)]


def _facts(result: Assessment, sheet: Screen) -> Iterator[str]:
    def line(name: str, value: object, spec: str = "semicolons") -> str:
        return f"• {sheet.words(name)}: {worded(value, sheet.lang, spec)}"

    if indicted := result.case.indicted_on:
        yield line("label.indicted", say("label.not_yet") if type(indicted) is str else indicted)
    for number, each in enumerate(result.case.counts, 1):
        yield sheet.words("ask.count_named", n=number, name=each.title)
        if each.amount is not None:
            amount = each.amount if type(each.amount) is int else say("label.incalculable")
            yield line("label.amount", amount, "exact")
        if each.committed_on:
            yield line("label.date", each.committed_on)
        for name, facts in (("label.yes", each.factors), ("label.unknown", each.unknown)):
            if facts:
                yield line(name, fact_names(facts))
