"""Every command, option and setting has its place in the manual."""

import re

import click
import pytest

from bot.cli import main
from tests.support.process import ROOT


def commands(group, *path):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from commands(command, *path, name)
        else:
            yield pytest.param((*path, name), command, id=" ".join((*path, name)))


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(("path", "command"), list(commands(main)))
def test_command_has_a_row_and_its_options_are_named(path, command):
    own_page = page("docs/reviewing.md" if path[0] == "sessions" else "docs/interfaces.md")
    assert re.search(rf"^\| [^|]*`{path[-1]}[ `]", own_page, re.MULTILINE)
    assert command.help
    named = set(
        re.findall(
            r"(?<![\w-])--?[a-z][\w-]*", page("docs/interfaces.md") + page("docs/reviewing.md")
        )
    )
    options = [each for each in command.params if isinstance(each, click.Option)]
    assert [o.opts for o in options if named.isdisjoint(o.opts + o.secondary_opts)] == []


def test_every_setting_has_a_row():
    settings = set(re.findall(r'"((?:TELEGRAM|SENTENCING)_[A-Z_]+)"', page("bot/settings.py")))
    assert settings == set(
        re.findall(r"^\| `([A-Z_]+)` \|", page("docs/operating.md"), re.MULTILINE)
    )
