"""`sessions`: reviewing and looking after the log."""

import sqlite3
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from functools import wraps
from io import TextIOWrapper
from pathlib import Path
from typing import Any, TextIO

import click

from bot.cli import listings
from bot.cli.options import json_option, lang_option
from bot.log import Log, export, misreadings, queries, upkeep
from bot.log.database import OWNER_ONLY, Row, packed
from bot.log.queries import Filter
from bot.log.replay import replay as changed_results
from bot.log.sessions import LARGEST_ID, STATUSES, load_user, mark_reviewed
from bot.screens.records import misreadings_screen, record_screen, transcript_text
from bot.settings import Settings
from engine import InputError
from engine.basics import Lang, printable
from engine.case import OTHER
from engine.reading import parse_offence

_PROGRESS_FROM = 1000
_DAY = click.DateTime(["%Y-%m-%d"])
_ID = click.IntRange(0, LARGEST_ID)


@click.group()
def sessions() -> None:
    """Review and look after the session log."""


@contextmanager
def _log() -> Iterator[Log]:
    path = Settings.load().database
    try:
        with closing(Log.open(path)) as log:
            yield log
    except sqlite3.Error as error:
        raise click.ClickException(f"{path}: {error}. Run: sentencing-bot doctor") from None


def _session(log: Log, session_id: int) -> Row:
    session = queries.summary(log, session_id)
    if session is None:
        raise click.ClickException(f"There is no session {session_id}.")
    return session


def _offence(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    if name in (None, OTHER):
        return name
    try:
        match = parse_offence(str(name))
    except InputError as error:
        raise click.BadParameter(str(error)) from None
    if not match.sure:
        raise click.BadParameter(f"name one of: {', '.join(match.offences)}")
    return match.offences[0]


def _filtered(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the filter options, and hands the command one Filter for them."""

    @click.option("--since", type=_DAY, help="Begun on or after this day, in Korea.")
    @click.option("--until", type=_DAY, help="Begun on or before this day.")
    @click.option("--offence", callback=_offence, help="An offence's id or name.")
    @click.option("--status", type=click.Choice(STATUSES))
    @click.option("--user", type=_ID, metavar="ID", help="A Telegram id; 0 is the terminal.")
    @click.option("--flagged", is_flag=True, help="Only those that a user flagged as wrong.")
    @click.option("--unreviewed", is_flag=True, help="Only those not yet marked reviewed.")
    @wraps(command)
    def with_filter(since: datetime | None, until: datetime | None, **options: Any) -> None:
        if since and until and until < since:
            raise click.UsageError("--until is before --since.")
        own = {
            name: options.pop(name)
            for name in ("offence", "status", "user", "flagged", "unreviewed")
        }
        command(Filter(since and since.date(), until and until.date(), **own), **options)

    return with_filter


def _with_progress(log: Log, matching: Filter, label: str) -> Iterator[Row]:
    total, found = queries.count(log, matching), queries.summaries(log, matching)
    if total < _PROGRESS_FROM:
        yield from found
    elif sys.stderr.isatty():
        with click.progressbar(found, total, label, file=sys.stderr, update_min_steps=100) as bar:
            yield from bar
    else:
        for done, session in enumerate(found, 1):
            yield session
            if done * 10 // total > (done - 1) * 10 // total:
                click.echo(f"{label}: {done:,} of {total:,}", err=True)


@sessions.command("list")
@_filtered
@click.option("--limit", type=_ID, help="0 for all.  [default: 50, or all with --json]")
@json_option
@lang_option
def list_command(matching: Filter, limit: int | None, as_json: bool, lang: Lang | None) -> None:
    """List sessions, newest first."""
    limit = (0 if as_json else 50) if limit is None else limit
    with _log() as log:
        found = queries.summaries(log, matching, limit or -1)
        if as_json:
            listings.print_json_array(found)
        else:
            listings.print_sessions(found, queries.count(log, matching), lang or "ko")


@sessions.command()
@click.option("--limit", type=_ID, default=50, show_default=True, help="0 for all.")
@json_option
@lang_option
def misread(limit: int, as_json: bool, lang: Lang | None) -> None:
    """List the messages that were not understood or were corrected, most frequent first."""
    with _log() as log:
        found = misreadings.most_frequent(log, limit or -1)
    click.echo(packed(found) if as_json else misreadings_screen(found, lang or "ko").text)


@sessions.command()
@click.argument("session_id", metavar="ID", type=int)
@json_option
def show(session_id: int, as_json: bool) -> None:
    """Show a session: the transcript as the user saw it, then the logged result."""
    with _log() as log:
        session = queries.whole(log, _session(log, session_id))
    if as_json:
        click.echo(packed(session))
    else:
        session = queries.in_korean_time(session)
        click.echo(transcript_text(session["events"]))
        click.echo("\n" + "─" * 40 + "\n" + record_screen(session, session["lang"]).text)


@sessions.command("export")
@_filtered
@click.option(
    "--format",
    "form",
    type=click.Choice(["csv", "jsonl"]),
    help="[default: by the file's ending, or csv]",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="A new file.  [default: standard output]",
)
def export_command(matching: Filter, form: str | None, output: Path | None) -> None:
    """Export sessions as CSV for Excel, or as JSON Lines with their transcripts."""
    by_ending = (
        "jsonl" if output and output.suffix.lower() in (".jsonl", ".ndjson", ".json") else "csv"
    )
    write = export.write_csv if (form or by_ending) == "csv" else export.write_json_lines
    with _log() as log, _writing(output) as out:
        write(log, _with_progress(log, matching, "Exporting"), out)


@contextmanager
def _writing(path: Path | None) -> Iterator[TextIO]:
    if path is None:
        if isinstance(sys.stdout, TextIOWrapper):
            # CSV brings its own line endings.
            sys.stdout.reconfigure(newline="")
        yield sys.stdout
        sys.stdout.flush()
        return
    try:
        path.touch(OWNER_ONLY, exist_ok=False)
        with path.open("w", encoding="utf-8", newline="") as file:
            yield file
    except OSError as error:
        raise click.ClickException(f"{path} cannot be written: {error.strerror}.") from None


@sessions.command()
@_filtered
@json_option
@lang_option
def stats(matching: Filter, as_json: bool, lang: Lang | None) -> None:
    """Count offences, zones and completion, and where people give up or do not know."""
    with _log() as log:
        figures = queries.statistics(log, matching)
    if as_json:
        click.echo(packed(figures))
    else:
        listings.print_statistics(figures, lang or "ko")


@sessions.command()
@click.argument("ids", metavar="[ID]...", nargs=-1, type=int)
@_filtered
@json_option
def replay(matching: Filter, ids: tuple[int, ...], as_json: bool) -> None:
    """Recompute logged results with today's data, and list those whose figures changed.

    The log is not changed. With --json, one changed result a line.
    """
    checked, affected = 0, set()
    with _log() as log:
        named = [_session(log, each) for each in ids]
        for session in named or _with_progress(log, matching, "Replaying"):
            checked += session["edition"] is not None
            for changed in changed_results(log, session):
                affected.add(session["id"])
                click.echo(packed(changed) if as_json else listings.changes_text(changed))
    click.echo(f"Sessions replayed: {checked:,}. Changed: {len(affected):,}.", err=as_json)


@sessions.command("mark-reviewed")
@click.argument("session_id", metavar="ID", type=int)
@click.option("--note", default="", help="What the reviewer found.")
def mark(session_id: int, note: str) -> None:
    """Mark a session as reviewed."""
    with _log() as log, log.transaction():
        mark_reviewed(log, _session(log, session_id)["id"], printable(note))
    click.echo(f"Session {session_id} is marked reviewed.")


@sessions.command()
@click.argument("ids", metavar="[ID]...", nargs=-1, type=int)
@click.option("--user", type=_ID, metavar="ID", help="Everything stored about this Telegram id.")
@click.option("-y", "--yes", is_flag=True, help="Do not ask first.")
def delete(ids: tuple[int, ...], user: int | None, yes: bool) -> None:
    """Delete sessions for good."""
    if bool(ids) == (user is not None):
        raise click.UsageError("Give either session ids or --user.")
    with _log() as log:
        found = {_session(log, each)["id"] for each in ids}
        if (
            user is not None
            and load_user(log, user) is None
            and not queries.count(log, Filter(user=user))
        ):
            raise click.ClickException(f"Nothing is stored about user {user}.")
        total = len(found) or queries.count(log, Filter(user=user))
        if not yes:
            click.confirm(f"Sessions to delete for good: {total:,}. Go on?", abort=True)
        with log.transaction():
            if user is None:
                upkeep.delete_sessions(log, found)
            else:
                upkeep.forget_user(log, user)
        scrubbed = upkeep.scrub(log)
    later = (
        "" if scrubbed else " The bot's housekeeping will remove their last traces from the file."
    )
    click.echo(f"Sessions deleted: {total:,}.{later}")


@sessions.command()
@click.argument("target", type=click.Path(path_type=Path))
def backup(target: Path) -> None:
    """Copy the log to a new file, also while the bot is running."""
    with _log() as log:
        upkeep.back_up(log, target)
    click.echo(f"The log is backed up to {target}.")
