"""What a factor or a ground means, and where the guideline says so."""

from bot.screens.screen import say
from engine.basics import Lang
from engine.law import Edition, Table, law


def explanation(fact_id: str, table: Table | None, edition: Edition | None, lang: Lang) -> str:
    fact = law().facts[fact_id]
    lines = [fact.plain.text(lang)] if fact.plain else []
    if table and edition:
        lines += _from_the_guideline(fact_id, table, edition, lang)
    if lang != "ko":
        lines.append(say("ask.official_name", name=fact.name.ko).text(lang))
    return "\n".join(lines)


def _from_the_guideline(fact: str, table: Table, edition: Edition, lang: Lang) -> list[str]:
    citation = table.citation if fact in table.factors else table.suspension_citation
    if definition := edition.definition(table, fact):
        lines, citation = [definition.text.text(lang)], definition.citation
        if definition.revision:
            lines.append(
                say("ask.revision", edition=edition.id, text=definition.revision).text(lang)
            )
    else:
        lines = [say("ask.undefined").text(lang)]
    tables = (each.tables.get(table.id) for each in law().first_guideline.editions.values())
    if any(other and fact not in other.facts for other in tables):
        lines.append(say("ask.only_in_edition", edition=edition.id).text(lang))
    return [*lines, say("ask.listed_in", citation=citation).text(lang)]
