"""What the guideline recommends on suspension, always beside what the law allows."""

from bot.interview.questions import REPEAT_OFFENCE, SUSPENSION_BARRED
from bot.screens.screen import Screen, say
from bot.screens.steps import step_lines
from engine import Assessment
from engine.basics import Lang, Phrase, worded
from engine.guideline import Verdict
from engine.law import law


def verdict_line(result: Assessment, lang: Lang) -> str | None:
    """The highest-ranked entry under this guideline leads."""
    lead = next((each.verdict for each in result.suspensions if each), None)
    return lead and say("result.verdict", verdict=_verdict(result, lead)).text(lang)


def suspension_screen(result: Assessment, lang: Lang) -> Screen:
    screen = Screen(lang)
    put_suspension(screen, result)
    screen.gap().say("result.suspension_explained", "italic").say("result.disclaimer", "italic")
    return screen.row("result", "answers")


def put_suspension(screen: Screen, result: Assessment, weighed: bool = True) -> None:
    """Until the grounds are weighed, only what the law allows."""
    lang = screen.lang
    if weighed and (line := verdict_line(result, lang)):
        screen.put(line, "bold")
    screen.put("\n".join(step_lines(result.steps_of("lawfulness"), lang)))
    if not weighed:
        return
    unknown = result.unknowns.facts if result.unknowns else []
    if result.suspension_possible_if_reduced and {REPEAT_OFFENCE, SUSPENSION_BARRED} & {*unknown}:
        screen.say("result.warning", text=say("result.bar_unknown"))
    steps = iter(result.steps_of("grounds"))
    for entry, suspension in zip(result.entries, result.suspensions, strict=True):
        table = entry.group.table
        if table is None or suspension is None:
            continue
        screen.gap()
        if len(result.entries) > 1:
            verdict = _verdict(result, suspension.verdict).text(lang)
            screen.put(f"{worded(entry.group.names, lang)}: {verdict}", "bold")
        for role, facts in suspension.grounds.items():
            names = [law().ground_name(fact, table) for fact in facts]
            screen.say("result.grounds", role=say("label." + "_".join(role)), names=names)
        screen.put("\n".join(step_lines([next(steps), next(steps)], lang)))
        if suspension.best != suspension.worst:
            best, worst = (_verdict(result, each) for each in (suspension.best, suspension.worst))
            screen.say("result.verdict_span", best=best, worst=worst)
    if None in result.suspensions:
        screen.gap().say("result.others_not_weighed")


def _verdict(result: Assessment, verdict: Verdict) -> Phrase:
    if verdict == "prison":
        return say("label.prison_verdict")
    if result.suspension_possible:
        return say(f"label.{verdict}")
    barred = any(step.rule == "suspension_barred" for step in result.steps)
    why = say("result.for_the_record" if barred else "result.for_the_range")
    return say(f"result.{verdict}_unlawful", why=why)
