"""What the guideline recommends on suspension, always beside what the law allows."""

from bot.screens.screen import Screen, say
from bot.screens.sentences import sentences_of
from bot.screens.steps import step_lines
from engine import Assessment
from engine.basics import Lang, Phrase, worded
from engine.guideline import SuspensionVerdict
from engine.law import law

# They are about the grounds, and so are shown only once those have been gone through.
SUSPENSION_WARNINGS = (
    "suspension_unlawful",
    "ground_left_to_judge",
    "ground_needs_half",
    "fact_excepted",
)


def leading_verdict(result: Assessment) -> Phrase | None:
    """That of the highest-ranked entry that has one."""
    lead = next((each.verdict for each in result.suspensions if each), None)
    return verdict_name(result, lead) if lead else None


def suspension_screen(result: Assessment, lang: Lang) -> Screen:
    screen = Screen(lang)
    for sentence in sentences_of(screen, result):
        put_suspension(screen, sentence)
        for warning in sentence.warnings:
            if warning.code in SUSPENSION_WARNINGS:
                screen.say("result.warning", text=warning)
    screen.gap().say("result.change_a_ground")
    screen.say("result.suspension_explained", "italic").say("result.disclaimer", "italic")
    return screen.row("result", "answers")


def put_suspension(screen: Screen, result: Assessment, weighed: bool = True) -> None:
    """Until the grounds are weighed, only what the law allows."""
    lang = screen.lang
    if weighed and (lead := leading_verdict(result)):
        screen.say("result.verdict", "bold", verdict=lead)
    screen.put("\n".join(step_lines(result.steps_of("lawfulness"), lang)))
    if not weighed:
        return
    act = law().criminal_act
    unknown = result.unknowns.facts if result.unknowns else []
    if result.suspension_possible_if_reduced and {act.repeat_fact, act.barring_fact} & {*unknown}:
        screen.say("result.warning", text=say("result.bar_unknown"))
    for place, (entry, suspension) in enumerate(
        zip(result.entries, result.suspensions, strict=True)
    ):
        table = entry.group.table
        if table is None or suspension is None:
            continue
        screen.gap()
        if len(result.entries) > 1:
            verdict = verdict_name(result, suspension.verdict).text(lang)
            screen.put(f"{worded(entry.group.names, lang)}: {verdict}", "bold")
        for role, facts in suspension.grounds.items():
            names = [law().ground_name(fact, table) for fact in facts]
            screen.say("result.grounds", role=say("label." + "_".join(role)), names=names)
        screen.put("\n".join(step_lines(result.steps_of("grounds", entry=place), lang)))
        grounds = entry.group.applicable(table.grounds)
        if unasked := sum(entry.group.state_of(fact) == "not_asked" for fact in grounds):
            screen.say("result.grounds_not_asked", n=unasked)
        if suspension.best != suspension.worst:
            best, worst = (
                verdict_name(result, each) for each in (suspension.best, suspension.worst)
            )
            screen.say("result.verdict_span", best=best, worst=worst)
        if entry.group.edition and (source := entry.group.edition.about.suspension_source):
            screen.say("result.warning", text=source)
    if None in result.suspensions:
        screen.gap().say("result.others_not_weighed")


def verdict_name(result: Assessment, verdict: SuspensionVerdict) -> Phrase:
    if verdict == "prison":
        return say("label.prison_verdict")
    if result.suspension_possible:
        return say(f"label.{verdict}")
    barred = any(step.rule == "suspension_barred" for step in result.steps)
    why = say("result.for_the_record" if barred else "result.for_the_range")
    return say(f"result.{verdict}_unlawful", why=why)
