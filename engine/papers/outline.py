"""Whose figures these are, from the headings above them.

Some courts go defendant by defendant, each with every step. Others go step by step, each with
every defendant. Which heading stands under which is told by their numbering.
"""

from typing import Literal, NamedTuple

from engine.papers.page import Line
from engine.papers.people import EVERYONE, Scope

Step = Literal["statutory", "guideline", "sentence"]

THE_REST = "나머지 피고인들"
_DEEPEST = 12
_UNNUMBERED = ("", "[")


class _Heading(NamedTuple):
    line: Line
    scope: Scope | None
    step: Step | None


class Outline:
    def __init__(self, scope: Scope = EVERYONE) -> None:
        self._outermost = scope
        self._open: list[_Heading] = []
        # Within a group's heading, those who have had one of their own.
        self._alone: set[str] = set()

    @property
    def scope(self) -> Scope:
        named = (each.scope for each in reversed(self._open) if each.scope is not None)
        return next(named, self._outermost)

    @property
    def step(self) -> Step | None:
        return next((each.step for each in reversed(self._open) if each.step), None)

    def enter(self, line: Line, scope: Scope | None = None, step: Step | None = None) -> None:
        heading = _Heading(line, scope, step)
        if not self._open or self._open[-1].line.start != line.start:
            self._close_sibling(heading)
        if scope:
            is_within = set(scope) < set(self.scope)
            self._alone = self._alone | set(scope) if is_within else set()
        self._open = [*self._open[-_DEEPEST:], heading]

    def enter_the_rest(self, line: Line) -> Scope:
        """The defendants of the heading above who have had no heading of their own."""
        self.enter(line, scope=EVERYONE)
        heading = self._open.pop()
        rest = tuple(who for who in self.scope if who not in self._alone) or (THE_REST,)
        self._open.append(heading._replace(scope=rest))
        return rest

    def _close_sibling(self, new: _Heading) -> None:
        for depth in reversed(range(len(self._open))):
            old = self._open[depth]
            if old.line.style != new.line.style:
                continue
            same_kind = (old.scope is None) == (new.scope is None)
            if old.line.number < new.line.number or (same_kind and self._may_follow(depth, new)):
                # A line may have opened two headings: "1. 피고인 1에 대한 권고형의 범위".
                self._open = [h for h in self._open[:depth] if h.line.start != old.line.start]
                return

    def _may_follow(self, depth: int, new: _Heading) -> bool:
        """Labels without numbers, such as [선고형의 결정], stay with the defendant above them."""
        if new.scope is not None or new.line.style not in _UNNUMBERED:
            return True
        return all(not each.scope or each.line.style in _UNNUMBERED for each in self._open[depth:])
