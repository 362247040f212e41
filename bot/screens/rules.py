"""The rule book, made from the same data as the calculation."""

from bot.screens.definitions import explanation, official_name
from bot.screens.screen import Button, Screen, say
from engine.basics import Lang, phrase
from engine.guideline import type_name
from engine.law import GROUND_ROLES, ZONES, Edition, Table, Zone, law

PRINCIPLES = "principles"
# A guideline can have the id of one of its tables.
_GUIDELINE = "/"


def usual_editions() -> dict[str, Edition]:
    """By table, the edition that is shown unless another is asked for."""
    return {name: law().guidelines[t.guideline].undated for name, t in law().usual_tables.items()}


def edition_of(name: str, wanted: str | None) -> Edition | None:
    """For a table or the principles. None if its guideline has no such edition."""
    usual = usual_editions().get(name, law().default_guideline.undated)
    edition = law().guidelines[usual.guideline].editions.get(wanted or usual.id)
    return edition if edition and name in (PRINCIPLES, *edition.tables) else None


def rules_menu(lang: Lang, picked: str = "") -> Screen:
    """The guidelines, or the tables of the one that was picked."""
    screen = Screen(lang).say("rules.menu", "bold")
    if guideline := law().guidelines.get(picked.removeprefix(_GUIDELINE)):
        for table in guideline.undated.tables.values():
            screen.row(Button(table.name.text(lang), f"rules:{table.id}"))
        return screen.row(screen.button("tables", "rules"))
    buttons = []
    for name, each in law().guidelines.items():
        first, *rest = each.undated.tables
        buttons.append(
            Button(each.about.short.text(lang), f"rules:{_GUIDELINE + name if rest else first}")
        )
    screen.grid(buttons, 2)
    return screen.row(screen.button("principles", f"rules:{PRINCIPLES}"))


def rules_screen(name: str, edition: Edition, lang: Lang) -> Screen:
    screen = Screen(lang)
    if name == PRINCIPLES:
        _put_principles(screen, edition)
    else:
        _put_table(screen, edition.tables[name], edition)
    others = [each for each in law().guidelines[edition.guideline].editions if each != edition.id]
    screen.grid(
        [screen.button("edition", f"rules:{name}:{each}", edition=each) for each in others], 2
    )
    return screen.row(screen.button("tables", "rules"))


def _put_edition(screen: Screen, edition: Edition) -> None:
    screen.say("result.edition", "italic", name=edition.about.name)
    if edition.about.provisional == "whole":
        screen.say(
            "result.warning", text=phrase("warnings.provisional_edition", edition=edition.id)
        )
    if edition.about.source:
        screen.say("result.warning", text=edition.about.source)


def _cell(edition: Edition, table: Table, number: int, zone: Zone) -> object:
    """With how sure it is, unless it is from the official text."""
    cell, sure = table.types[number].cell(zone), edition.sureness(table, number, zone)
    if (
        edition.beside
        and edition.about.provisional != "whole"
        and edition.is_provisional(table, number, zone)
    ):
        older = edition.beside.tables[table.id].types[number].cell(zone)
        return say("rules.raised_cell", range=cell, edition=edition.beside.id, older=older)
    if sure == "official" or edition.about.provisional == "whole":
        return cell
    return say("rules.unsure_cell", range=cell, sure=phrase(f"names.{sure}"))


def _put_table(screen: Screen, table: Table, edition: Edition) -> None:
    lang = screen.lang
    _put_edition(screen.put(table.name.text(lang), "bold"), edition)
    screen.heading("rules.offences")
    for offence, listed in table.offences.items():
        screen.say("rules.offence", name=law().offences[offence].name, provision=listed.provision)
    screen.heading("rules.cells", citation=table.citation)
    if amount := table.amount:
        screen.say(
            "rules.amount", name=amount.name, meaning=amount.meaning, citation=amount.citation
        )
    for number in table.types:
        screen.say("rules.type", "italic", n=number, name=type_name(table, number))
        if meaning := table.types[number].meaning:
            screen.put(meaning.text(lang))
        if shortcut := table.types[number].shortcut:
            screen.say(
                "rules.shortcut", won=shortcut.from_won, fact=law().fact_name(shortcut.fact, table)
            )
        screen.say("rules.zones", **{zone: _cell(edition, table, number, zone) for zone in ZONES})
    screen.heading("rules.several").say(f"rules.{table.several}")
    for rule in table.takes_in.values():
        screen.say("rules.takes_in", question=rule.question, citation=rule.citation)
    for rank in ("special", "general"):
        screen.heading(f"rules.{rank}")
        for fact, role in table.factors.items():
            if role.rank == rank:
                screen.say(
                    "rules.factor",
                    arrow="↓" if role.side == "mitigating" else "↑",
                    name=law().fact_name(fact, table),
                    side=say(f"ask.{role.side}"),
                    of=say(f"rules.{role.of}"),
                )
                if types := table.typed_facts.get(fact):
                    screen.say("rules.only_types", "italic", types=list(types))
                official = [official_name(fact, table, lang)] * (lang != "ko")
                screen.put("\n".join([*official, explanation(fact, table, edition, lang)]), "quote")
    screen.heading("rules.grounds", citation=table.suspension_citation)
    if edition.about.suspension_source:
        screen.say("result.warning", text=edition.about.suspension_source)
    for ground_role in GROUND_ROLES:
        screen.say("label." + "_".join(ground_role), "italic")
        for fact in (fact for fact, held in table.grounds.items() if held == ground_role):
            screen.put(f"• {law().ground_name(fact, table).text(lang)}")
            if fact not in table.factors and edition.definition(table, fact):
                screen.put(explanation(fact, table, edition, lang), "quote")


def _put_principles(screen: Screen, edition: Edition) -> None:
    rules = edition.about.principles
    prison_rule = next(t.prison_rule for t in edition.tables.values() if t.prison_rule)
    values: dict[str, dict[str, object]] = {
        "zone": {},
        "sentence": {"life": rules.life_above},
        "adjustment": {
            "margin": rules.adjustment_margin,
            "up": rules.upper_increase,
            "down": rules.lower_decrease,
        },
        "statute": {},
        "summing": dict(zip(("one", "two"), rules.step_reductions, strict=True)),
        "combining": dict(zip(("second", "third"), rules.additions, strict=True)),
        "suspension": {"margin": rules.suspension_margin, "won": prison_rule.from_won},
    }
    _put_edition(screen.say("rules.principles", "bold"), edition)
    for name, figures in values.items():
        screen.heading(f"rules.{name}_title").say(f"rules.{name}", "plain", **figures)
