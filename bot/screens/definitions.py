"""What a factor or a ground means, and where the guideline says so."""

from bot.screens.screen import say
from engine.basics import Lang, Phrase, Text, phrase
from engine.law import Edition, Table, law


def official_name(fact: str, table: Table | None, lang: Lang) -> str:
    """With its part in the table. The Korean name is the official one in either language."""
    name, use = law().fact_name(fact, table), table.facts[fact] if table else None
    if table and use and not use.factor:
        name = law().ground_name(fact, table)
    roles: list[Phrase] = []
    if use and use.factor:
        roles = [say(f"ask.{use.factor.rank}_{use.factor.side}")]
    elif use and use.ground:
        roles = [say("label." + "_".join(use.ground))]
    shown = Text(name.ko, f"{name.en} / {name.ko}")
    return say("result.aside", main=shown, asides=roles).text(lang) if roles else shown.text(lang)


def explanation(fact_id: str, table: Table | None, edition: Edition | None, lang: Lang) -> str:
    fact = law().facts[fact_id]
    lines = [fact.plain.text(lang)] if fact.plain else []
    if table and edition:
        lines += _from_the_guideline(fact_id, table, edition, lang)
    return "\n".join(lines)


def _from_the_guideline(fact: str, table: Table, edition: Edition, lang: Lang) -> list[str]:
    citation = (
        table.suspension_citation
        if fact in table.grounds.keys() - table.factors
        else table.citation
    )
    older = edition.beside.tables.get(table.id) if edition.beside else None
    source = edition.beside if edition.beside and older and fact in older.facts else edition
    sure = table.facts[fact].sure or source.about.sure
    lines: list[Text | Phrase] = []
    if definition := edition.definition(table, fact):
        lines, citation = [definition.text], definition.citation
        if definition.revision:
            lines.append(say("ask.revision", edition=edition.id, text=definition.revision))
    else:
        lines.append(say("ask.undefined" if sure == "official" else "ask.definition_unseen"))
    tables = (
        each.tables.get(table.id) for each in law().guidelines[table.guideline].editions.values()
    )
    if any(other and fact not in other.facts for other in tables):
        lines.append(say("ask.not_in_every_edition", edition=edition.id))
    if sure == "official":
        lines.append(say("ask.listed_in", citation=citation))
    else:
        lines.append(say("ask.listed_in_unsure", citation=citation, sure=phrase(f"names.{sure}")))
    return [line.text(lang) for line in lines]
