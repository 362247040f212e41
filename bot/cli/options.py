"""Options that several commands share."""

import click

from bot.settings import Settings
from engine.basics import LANGS

lang_option = click.option(
    "--lang",
    type=click.Choice(LANGS),
    default=lambda: Settings.load().lang,
    help="The language.  [default: SENTENCING_LANG, or ko]",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")
