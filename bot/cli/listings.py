"""How the `sessions` commands print what they find."""

from collections.abc import Iterable
from typing import Any

import click

from bot.clock import shown
from bot.log.database import Row, packed
from bot.screens import say
from bot.screens.labels import offence_label
from bot.screens.records import marks, session_title
from engine.basics import Lang
from engine.guideline import zone_name
from engine.law import law

_TALLIES = {
    "statuses": "Status",
    "offences": "Offences",
    "zones": "Zones",
    "gave_up_at": "Where people gave up",
    "waiting_at": "Where unfinished sessions stand",
    "dont_know": 'Where people answered "don\'t know"',
}


def print_json_array(rows: Iterable[Row]) -> None:
    opening = "["
    for row in rows:
        click.echo(opening + packed(row), nl=False)
        opening = ",\n"
    click.echo("[]" if opening == "[" else "]")


def print_sessions(found: Iterable[Row], total: int, lang: Lang) -> None:
    listed = 0
    for session in found:
        listed += 1
        columns = (
            f"{shown(session['created_at'])}  {session['status']:<9}  {session['user_id']:>11}"
        )
        click.echo(f"{columns}  {session_title(session, lang)} {marks(session)}".rstrip())
    if not total:
        click.echo("No session matches.")
    elif listed < total:
        click.echo(f"The newest {listed:,} of {total:,}. Use --limit 0 for all.")


def print_statistics(figures: dict[str, Any], lang: Lang) -> None:
    rate = figures["completion_rate"]
    click.echo(
        f"Sessions: {figures['sessions']:,}" + ("" if rate is None else f", {rate:.0%} complete")
    )
    for name, heading in _TALLIES.items():
        if figures[name]:
            click.echo(f"\n{heading}")
        for key, total in figures[name].items():
            click.echo(f"{total:>9,}  {_tally_label(name, key, lang)}")


def changes_text(changed: Row) -> str:
    lines = [
        f"#{changed['id']}, user {changed['user_id']}, shown {shown(changed['logged_at'])}"
        f" with data {changed['data_version']}"
    ]
    for name, change in changed["changes"].items():
        lines.append(f"  {name}: {_figure(change['logged'])} → {_figure(change['now'])}")
    return "\n".join(lines)


def _figure(value: Any) -> str:
    if not isinstance(value, dict):
        return "none" if value is None else str(value)
    return value.get("text") or ", ".join(f"{key} {_figure(each)}" for key, each in value.items())


def _tally_label(tally: str, key: str, lang: Lang) -> str:
    if tally == "offences":
        return offence_label(key, lang)
    if tally == "zones":
        return zone_name(key).text(lang)
    kind, _, subject = key.partition(":")
    named = (
        law().facts.get(subject) if kind == "fact" else law().criminal_act.reductions.get(subject)
    )
    text = named.name if named else say.templates.get(f"label.{key}")
    return text.text(lang) if text else key
