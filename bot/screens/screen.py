"""A screen holds text, never markup, so that nothing a user typed can become any."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple, Self, TypeVar

from engine.basics import Catalogue, Lang

say = Catalogue(Path(__file__).with_name("phrases"))

Style = Literal["plain", "bold", "italic", "quote"]
PAGE_SIZE = 10

_Item = TypeVar("_Item")


class Block(NamedTuple):
    """One or more whole lines. A quote is folded away where the front end can do that."""

    text: str
    style: Style = "plain"


class Button(NamedTuple):
    label: str
    action: str


class Screen:
    def __init__(self, lang: Lang) -> None:
        self.lang: Lang = lang
        self.blocks: list[Block] = []
        self.rows: list[list[Button]] = []

    def words(self, key: str, /, **values: Any) -> str:
        return say(key, **values).text(self.lang)

    def put(self, text: str, style: Style = "plain") -> Self:
        self.blocks.append(Block(text, style))
        return self

    def say(self, key: str, style: Style = "plain", /, **values: Any) -> Self:
        return self.put(self.words(key, **values), style)

    def heading(self, key: str, /, **values: Any) -> Self:
        return self.gap().say(key, "bold", **values)

    def gap(self) -> Self:
        return self.put("") if self.blocks and self.blocks[-1].text else self

    def button(self, name: str, action: str | None = None, /, **values: Any) -> Button:
        return Button(self.words(f"button.{name}", **values), action or name)

    def row(self, *buttons: Button | str) -> Self:
        """A name alone is the button whose action has that name."""
        if buttons:
            self.rows.append([self.button(b) if isinstance(b, str) else b for b in buttons])
        return self

    def grid(self, buttons: Sequence[Button], columns: int) -> Self:
        for start in range(0, len(buttons), columns):
            self.row(*buttons[start : start + columns])
        return self

    def page_of(self, items: Sequence[_Item], page: int) -> tuple[Sequence[_Item], int]:
        """One page of a list, and its number, which is the last if there are fewer."""
        last = max(len(items) - 1, 0) // PAGE_SIZE
        page = min(page, last)
        if last:
            self.say("menu.page", "italic", at=page + 1, of=last + 1)
        return items[page * PAGE_SIZE : (page + 1) * PAGE_SIZE], page

    def pager(self, action: str, page: int, more: bool) -> Self:
        turns = [("previous", page - 1)] * (page > 0) + [("next", page + 1)] * more
        return self.row(*(self.button(name, f"{action}:{to}") for name, to in turns))

    def preceded_by(self, blocks: Sequence[Block]) -> Self:
        if blocks:
            self.blocks[:0] = [*blocks, Block("")] if self.blocks else blocks
        return self

    @property
    def text(self) -> str:
        return plain_text(self.blocks)


def plain_text(blocks: Iterable[Block]) -> str:
    return "\n".join(block.text for block in blocks)
