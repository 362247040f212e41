"""What was read from an indictment, each figure beside the words that it came from."""

from bot.screens.labels import DOT, offence_label
from bot.screens.screen import Screen
from engine.basics import Lang, Period, exact_won_text
from engine.law import law
from engine.papers import Accused, Charged, Indictment

_MOST_QUOTES = 4
_MOST_DEFENDANTS_IN_FULL = 8


def charges_screen(indictment: Indictment, lang: Lang) -> Screen:
    screen = Screen(lang).say("paper.title", "bold")
    if day := indictment.indicted_on:
        screen.say("paper.indicted", day=Period(day, day))
    for accused in indictment.accused[:_MOST_DEFENDANTS_IN_FULL]:
        if len(indictment.accused) > 1:
            screen.gap().put(DOT.join(filter(None, (accused.who, accused.name))), "bold")
        for charge in accused.charges:
            _put_charge(screen.gap(), charge)
        _put_convictions(screen, accused)
    return screen.gap()


def _put_charge(screen: Screen, charge: Charged) -> None:
    if charge.match is None:
        screen.say("paper.not_covered", name=charge.name)
        return
    offences = " / ".join(offence_label(each, screen.lang) for each in charge.match.offences)
    screen.put(DOT.join(dict.fromkeys([charge.name, offences])), "bold")
    table = law().usual_table(charge.match.offences[0])
    if total := charge.total:
        key = "paper.total_of" if len(total.words) > 1 else "paper.total"
        screen.say(key, won=exact_won_text(total.value, screen.lang), n=len(total.words))
        _put_words(screen, total.words)
        if charge.largest and charge.largest != total.value:
            screen.say("paper.largest", won=exact_won_text(charge.largest, screen.lang))
    elif table and table.amount and "attempt" not in charge.match.flags:
        screen.say("paper.in_annex" if charge.in_annex else "paper.total_unread")
    if charge.ended:
        _put_words(screen.say("paper.ended", day=charge.ended.value), charge.ended.words)


def _put_convictions(screen: Screen, accused: Accused) -> None:
    for key, found in (("released", accused.released), ("judged", accused.judged)):
        if found:
            screen.gap().say(f"paper.{key}", day=Period(found.value, found.value))
            _put_words(screen, found.words)


def _put_words(screen: Screen, words: tuple[str, ...]) -> None:
    lines = [f"“…{each}…”" for each in words[:_MOST_QUOTES]]
    more = len(words) - len(lines)
    screen.put("\n".join([*lines, *[screen.words("paper.more", n=more)] * (more > 0)]), "italic")
