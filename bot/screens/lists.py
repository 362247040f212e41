"""The questions that are answered by ticking."""

from bot.interview import Interview, checklist, keys
from bot.interview.uncommon import uncommon_facts
from bot.screens.labels import shortened, situation_label
from bot.screens.screen import Button, Screen
from engine.basics import Lang, worded
from engine.law import law


def put_situations(screen: Screen, interview: Interview) -> None:
    items, ticked = checklist.items(interview), checklist.ticked(interview)
    screen.row(_done(screen, items, "button.done" if ticked else "label.no_situation"))
    uncommon = uncommon_facts(interview.draft, interview.questions)
    for item in (each for each in items if each in uncommon):
        fact = law().facts[item]
        screen.row(_box(item, (fact.holds or fact.name).text(screen.lang), ticked))
    rare = (item for item in items if item not in uncommon)
    screen.grid([_box(item, situation_label(item, screen.lang), ticked) for item in rare], 2)


def checklist_screen(interview: Interview, lang: Lang) -> Screen:
    """All of an entry's factors at once, by their official names."""
    place, listed = checklist.listed_place(interview), checklist.factors_listed(interview)
    assert place is not None
    screen = Screen(lang).say("ask.checklist", "bold", name=worded(place.group.names, lang))
    screen.say("ask.checklist_hint")
    if len(place.numbers) > 1:
        screen.say("ask.checklist_sum", "italic")
    ticked, stage = checklist.ticked(interview), ""
    for number, question in enumerate(listed, 1):
        if question.stage != stage:
            stage = question.stage
            screen.heading("rules.special" if stage == "range" else "rules.general")
        role = question.table.factors.get(question.subject) if question.table else None
        arrow = {"mitigating": "↓ ", "aggravating": "↑ "}[role.side] if role else ""
        name = f"{number}. {arrow}{law().fact_name(question.subject, question.table).text(lang)}"
        screen.put(name).row(_box(question.subject, name, ticked))
    return screen.row(_done(screen, checklist.items(interview), "button.done")).row("back")


def _box(item: str, label: str, ticked: list[str]) -> Button:
    """The button names the state that it sets, so that a double tap does no harm."""
    box, action = ("☑", "off") if item in ticked else ("☐", "on")
    return Button(shortened(f"{box} {label}"), f"{action}:{keys.token(item)}")


def _done(screen: Screen, items: list[str], label: str) -> Button:
    return Button(screen.words(label), f"done:{keys.token(items)}")
