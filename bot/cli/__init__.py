"""The command line. A command imports what it needs when it runs, so `assess` starts quickly."""

import sys
from contextlib import closing
from importlib import import_module
from io import TextIOWrapper
from typing import Any

import click

from bot.cli.assess import assess_command
from bot.cli.options import lang_option
from bot.settings import Settings, SetupError
from engine.basics import Lang, LawDataError

_LOADED_ON_DEMAND = ("check", "doctor", "draft", "sessions")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted([*self.commands, *_LOADED_ON_DEMAND])

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _LOADED_ON_DEMAND:
            return self.commands.get(cmd_name)
        command: click.Command = getattr(import_module(f"bot.cli.{cmd_name}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        # Korean must survive a pipe, whatever the locale.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except (SetupError, LawDataError) as error:
            raise click.ClickException(str(error)) from None


@click.group(cls=_Commands, invoke_without_command=True, commands=[assess_command])
@click.version_option(package_name="sentencing-bot")
@click.pass_context
def main(context: click.Context) -> None:
    """Korea's sentencing guideline for securities and financial crimes (증권·금융범죄 양형기준).

    With no command: the Telegram bot if TELEGRAM_BOT_TOKEN is set, otherwise the terminal chat.
    """
    if context.invoked_subcommand is not None:
        return
    settings = Settings.load()
    if settings.token:
        context.invoke(telegram)
    else:
        from bot.screens import say

        click.echo(say("notice.no_token").text(settings.lang or "ko"))
        context.invoke(chat, lang=settings.lang)


@main.command()
@click.option("--webhook-url", metavar="URL", help="Receive updates at this public URL.")
@click.option("--listen", default="127.0.0.1", show_default=True, help="The webhook's address.")
@click.option("--port", type=click.IntRange(1, 65535), help="The webhook's port.  [default: 8080]")
def telegram(webhook_url: str | None, listen: str, port: int | None) -> None:
    """Run the Telegram bot, by long polling or by webhook."""
    from bot.telegram.receiving.webhook import webhook_at
    from bot.telegram.service import run

    settings = Settings.load()
    secret = settings.webhook_secret
    run(settings, None if webhook_url is None else webhook_at(webhook_url, listen, port, secret))


@main.command()
@lang_option
def chat(lang: Lang | None) -> None:
    """Hold the same conversation in the terminal."""
    from bot.log import Log, upkeep
    from bot.terminal import Terminal

    settings = Settings.load()
    with closing(Log.open(settings.database, create=True, wait_seconds=2)) as log:
        upkeep.tidy(log, settings.retention_days)
        Terminal(log, lang).run()


@main.command()
@click.argument("table", required=False)
@click.option("--edition", help="Such as 2023 or 2026.  [default: the newest that we are sure of]")
@lang_option
def rules(table: str | None, edition: str | None, lang: Lang | None) -> None:
    """Print the tables, factors and definitions.

    TABLE is a table, an offence, or "principles". Without it, everything is printed.
    """
    from bot.screens.rules import PRINCIPLES, edition_of, rules_screen, usual_editions
    from bot.terminal import styled
    from engine import InputError
    from engine.law import law
    from engine.reading import parse_offence

    names = [*usual_editions(), PRINCIPLES]
    if table in names:
        names = [table]
    elif table is not None:
        try:
            tables = map(law().usual_table, parse_offence(table).offences)
        except InputError as error:
            raise click.UsageError(f"{error} The tables are: {', '.join(names)}.") from None
        names = list(dict.fromkeys(each.id for each in tables if each)) or names
    chosen = {name: own for name in names if (own := edition_of(name, edition))}
    if not chosen:
        every = sorted(
            {each for guideline in law().guidelines.values() for each in guideline.editions}
        )
        known = [each for each in every if any(edition_of(name, each) for name in names)]
        raise click.BadParameter(f"use one of: {', '.join(known)}", param_hint="--edition")
    screens = (rules_screen(name, own, lang or "ko") for name, own in chosen.items())
    click.echo("\n\n\n".join("\n".join(map(styled, screen.blocks)) for screen in screens))


@main.command()
@click.option("--port", type=click.IntRange(1, 65535), default=8001, show_default=True)
@click.option("--open/--no-open", "open_browser", default=True, help="Open the page in a browser.")
def review(port: int, open_browser: bool) -> None:
    """Read the log in a browser: read-only, on this machine alone."""
    try:
        from bot.browser.server import serve
    except ModuleNotFoundError as missing:
        if missing.name not in ("datasette", "uvicorn"):
            raise
        raise SetupError(
            "The review pages need Datasette. In the checkout, run make review, or:"
            ' pip install ".[review]"'
        ) from None
    serve(Settings.load().database, port, open_browser)
