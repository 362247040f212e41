"""A document as it is written, in one language."""

from collections.abc import Iterable
from typing import Any

from bot.documents.blocks import Block, Column, Paragraph, Style
from bot.screens.screen import Screen, say
from engine.basics import Lang
from engine.result import Step


class Sheet:
    def __init__(self, lang: Lang) -> None:
        self.lang: Lang = lang
        self.blocks: list[Block] = []
        self._annexes = 0

    def words(self, key: str, /, **values: Any) -> str:
        return say(f"sheet.{key}", **values).text(self.lang)

    def add(self, block: Block) -> None:
        self.blocks.append(block)

    def say(self, key: str, style: Style = "body", /, **values: Any) -> None:
        self.add(Paragraph(self.words(key, **values), style))

    def annex(self, key: str, new_page: bool = True) -> None:
        self._annexes += 1
        title = self.words("annex", n=self._annexes, title=self.words(key))
        self.add(Paragraph(title, "heading", new_page))

    def column(self, key: str, share: int, centred: bool = False) -> Column:
        return Column(self.words(f"column_{key}"), share, centred)

    def arithmetic(self, steps: Iterable[Step]) -> None:
        for step in steps:
            self.say("arithmetic", "note", text=step, citation=step.citation(self.lang))

    def copy(self, screen: Screen) -> None:
        """What the chat says, in the chat's own words."""
        for block in screen.blocks:
            for line in filter(None, block.text.splitlines()):
                self.add(Paragraph(line, "strong" if block.style == "bold" else "body"))
