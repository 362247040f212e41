"""The conversation in a terminal: numbered choices, from a keyboard or a pipe."""

import sqlite3
import sys
from itertools import count
from pathlib import Path

import click

from bot.conversation import Attachment, Conversation, Incoming, Message, Reply
from bot.conversation.messages import LARGEST_UPLOAD_BYTES
from bot.interview.keys import whole_number
from bot.log import Log, is_storage_fault, sessions, upkeep
from bot.log.database import OWNER_ONLY
from bot.screens import Block, Button, say
from engine.basics import Lang, printable

# No Telegram user has this id.
TERMINAL_USER = 0


class Terminal:
    def __init__(self, log: Log, lang: Lang | None) -> None:
        self._log = log
        self._conversation = Conversation(log)
        self._asked_lang = lang
        self._choices: list[Button] = []

    def run(self) -> None:
        self._put_asked_language_first()
        self._tell("terminal_hint")
        self._handle(Incoming("text", "/start"))
        while (line := self._read()) not in (None, "/quit", "/exit"):
            if line and (incoming := self._incoming(line)):
                self._handle(incoming)

    @property
    def _lang(self) -> Lang:
        user = sessions.load_user(self._log, TERMINAL_USER)
        return (user.lang if user else None) or self._asked_lang or "ko"

    def _put_asked_language_first(self) -> None:
        user = sessions.load_user(self._log, TERMINAL_USER)
        if user and self._asked_lang and user.lang not in (None, self._asked_lang):
            user.lang = self._asked_lang
            sessions.save_user(self._log, user)

    def _read(self) -> str | None:
        click.echo("\n> ", nl=False)
        raw = sys.stdin.buffer.readline()
        try:
            line = raw.decode("utf-8-sig").strip()
        except UnicodeDecodeError:
            line = raw.decode("cp949", "replace").strip()
        # A pipe does not echo, and the output should still read as a conversation.
        click.echo("" if sys.stdin.isatty() else f"{printable(line)}\n")
        return line if raw else None

    def _incoming(self, line: str) -> Incoming | None:
        number = whole_number(line)
        if number and number <= len(self._choices):
            return Incoming("tap", self._choices[number - 1].action)
        if not line.startswith("/open "):
            return Incoming("text", line)
        try:
            with Path(line.removeprefix("/open ").strip(" '\"")).expanduser().open("rb") as file:
                return Incoming.of_file(file.read(LARGEST_UPLOAD_BYTES + 1))
        except (OSError, ValueError, RuntimeError) as error:
            self._tell("file_problem", detail=str(error))
            return None

    def _handle(self, incoming: Incoming) -> None:
        try:
            with self._log.transaction():
                reply = self._conversation.handle(TERMINAL_USER, incoming, self._asked_lang or "ko")
        except sqlite3.Error as error:
            if not is_storage_fault(error):
                raise
            self._tell("not_saved")
            return
        if reply.erased:
            upkeep.scrub(self._log, largest_rewritten=None)
        self._print(reply)

    def _print(self, reply: Reply) -> None:
        if reply.toast and not reply.items:
            click.echo(reply.toast)
        for index, item in enumerate(reply.items):
            if index:
                click.echo()
            if isinstance(item, Message):
                self._print_message(item)
            else:
                self._save(item)

    def _print_message(self, message: Message) -> None:
        click.echo("\n".join(map(styled, message.blocks)))
        self._choices = [button for row in message.rows for button in row]
        numbers = count(1)
        for row in message.rows:
            click.echo("  " + "  ".join(f"[{next(numbers)}] {button.label}" for button in row))

    def _save(self, attachment: Attachment) -> None:
        wanted = Path(attachment.name)
        names = (wanted.with_stem(f"{wanted.stem}-{n}") if n > 1 else wanted for n in count(1))
        path = next(name for name in names if not name.exists())
        try:
            path.touch(OWNER_ONLY, exist_ok=False)
            path.write_bytes(attachment.content())
        except OSError as error:
            self._tell("file_problem", detail=str(error))
        else:
            self._tell("saved_file", path=str(path))

    def _tell(self, notice: str, **values: object) -> None:
        click.echo(say(f"notice.{notice}", **values).text(self._lang))


def styled(block: Block) -> str:
    """click drops the styling when the output is no terminal."""
    if block.style == "quote":
        return "\n".join(click.style(f"│ {line}", dim=True) for line in block.text.splitlines())
    return click.style(block.text, bold=True) if block.style == "bold" else block.text
