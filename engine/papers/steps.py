"""Walks through a sentencing section and gives each figure to a step and to its defendants."""

import re
from typing import Literal, NamedTuple

from engine.papers.draft import Draft
from engine.papers.labels import (
    Label,
    asides_end,
    eased_in_asides,
    printed_range,
    restates_entry,
    totals_of,
)
from engine.papers.marks import NEAR, REACH, Mark, is_about_reference, marks_of
from engine.papers.outline import Outline, Step
from engine.papers.page import Page
from engine.papers.people import Scope, scope_of
from engine.papers.printed import PrintedEntry, PrintedRange, PrintedTotal
from engine.papers.sentences import is_suspended_at, sentence_at, sentence_in_prose


class Sentence(NamedTuple):
    days: int
    in_prose: bool = False
    suspended: bool = False


class Unplaced(NamedTuple):
    quote: str


# A count has no guideline; or the guideline does not bind the case at all.
Remark = Literal["no_guideline", "not_binding"]
Item = PrintedRange | PrintedEntry | PrintedTotal | Sentence | Unplaced | Remark

_LABEL_AND_COUNT = 30


class Walk:
    """`items` has what was read, in order. A PrintedRange by itself is a 처단형."""

    def __init__(self, page: Page, scope: Scope) -> None:
        self.items: list[tuple[Scope, Item]] = []
        self._page = page
        self._outline = Outline(scope)
        self._draft = Draft(page, self._on_opening)
        self._calculated: set[str] = set()
        # The label that waits for its figure, and the last one that was a heading.
        self._label: Label | None = None
        self._heading_label: Label | None = None
        self._who: Mark | None = None
        self._asides_end = self._last_end = 0
        for mark in marks_of(page):
            self._take(mark)
        self._draft.end_field(Mark(len(page.text), len(page.text), "item"))

    def _add(self, item: Item, scope: Scope | None = None) -> None:
        self.items.append((scope or self._outline.scope, item))

    def _take(self, mark: Mark) -> None:
        aside = mark.start < self._asides_end
        if mark.kind == "no_guideline":
            self._add("not_binding" if is_about_reference(self._page, mark) else "no_guideline")
        elif mark.kind == "sentence":
            named, days = sentence_in_prose(mark.text)
            self._add(Sentence(days, in_prose=True), named)
        elif aside or mark.kind == "rise":
            if aside or self._outline.step != "sentence":
                self._draft.note(mark)
        elif self._repeats_the_zone(mark):
            self._last_end = mark.end
        elif not self._draft.holds(mark) and not self._is_afterthought(mark):
            self._draft.end_field(mark)
            self._on(mark)
            if mark.kind != "who" or mark.heading:
                self._last_end = max(self._last_end, mark.end)

    def _repeats_the_zone(self, mark: Mark) -> bool:
        """As in "[다수범죄 처리기준에 따른 권고형의 범위] 가중영역, …", which opens no entry."""
        label, entry = self._label, self._draft.entry
        if mark.kind != "zone" or not (label and entry and entry.ranges):
            return False
        return (label.combines or label.corrects) and mark.start - self._last_end <= NEAR

    def _is_afterthought(self, mark: Mark) -> bool:
        """The reasons for the sentence often repeat the range; that is no second calculation."""
        if self._outline.step != "sentence" or mark.heading or mark.kind in ("who", "item"):
            return False
        if self._label or self._draft.waiting:
            return False
        scope = self._outline.scope
        return bool(self._calculated & {"", *scope} if scope else self._calculated)

    def _on(self, mark: Mark) -> None:
        after = max(self._last_end, self._asides_end)
        match mark.kind:
            case "item" | "offence":
                self._draft.on_heading(mark)
            case "type_label":
                self._draft.on_type_label(mark)
            case "type":
                self._draft.on_type(mark, after)
            case "factor_label":
                self._draft.on_factor_label(mark)
            case "zone":
                self._draft.on_zone(mark, after)
            case "who":
                self._on_who(mark)
            case "sentence_label":
                self._on_sentence_label(mark)
            case "range_label":
                self._on_range_label(mark)
            case "other_label" if mark.heading:
                self._label = None
            case "figure":
                self._on_figure(mark)
        if mark.kind in ("type", "zone") and self._label and not self._label.is_plain:
            self._label = None

    def _on_opening(self, entry: PrintedEntry) -> None:
        self._add(entry)
        if self._label and not self._label.is_plain:
            self._label = None

    def _on_who(self, mark: Mark) -> None:
        self._who, scope = mark, scope_of(mark.text)
        if mark.heading:
            line = self._page.heading_at(mark.start)
            if not scope and self._page.text.endswith(
                ("나머지", "외", "외의", "밖의"), 0, mark.start
            ):
                scope = self._outline.enter_the_rest(line)
            else:
                self._outline.enter(line, scope=scope)
            self._draft.entry, self._draft.since = None, mark.end
            self._label = self._label if self._label and self._label.heading else None
        days = sentence_at(self._page, mark.end)
        if days and (mark.heading or self._outline.step == "sentence"):
            self._add(Sentence(days, suspended=is_suspended_at(self._page, mark.end)), scope)

    def _on_sentence_label(self, mark: Mark) -> None:
        if mark.heading or self._page.line_at(mark.start).number:
            self._outline.enter(self._page.heading_at(mark.start), step="sentence")
            self._label = self._heading_label = None
            if days := sentence_at(self._page, mark.end):
                self._add(Sentence(days, suspended=is_suspended_at(self._page, mark.end)))

    def _on_range_label(self, mark: Mark) -> None:
        label, waiting = Label.of(mark), self._label
        if not mark.heading:
            if not mark.text.startswith("양형기준") or re.search("권고|범위", mark.text):
                near = waiting and mark.start - waiting.start < REACH
                self._label = waiting.joined(label) if waiting and near else label
            return
        self._label = self._heading_label = label
        line, scope = self._page.heading_at(mark.start), self._outline.scope
        step: Step = "statutory" if label.statutory else "guideline"
        if line.number or step != self._outline.step:
            self._outline.enter(line, step=step)
        if self._outline.scope != scope:
            self._draft.entry = None
        if "양형기준" in mark.text or label.statutory:
            self._draft.since = mark.end

    def _on_figure(self, mark: Mark) -> None:
        assert mark.figure
        page, label = self._page, self._label
        named = self._who if self._who and 0 <= mark.start - self._who.end <= NEAR else None
        if not (mark.figure.certain or named or mark.start - self._last_end <= NEAR):
            return
        waiting = self._draft.waiting
        # "○ 판시 제2죄: 징역 1년 이상" is about another count.
        labelled = label and mark.start - label.start < _LABEL_AND_COUNT
        if waiting and waiting.zone and not labelled and page.text.endswith("죄:", 0, mark.start):
            self._draft.entry = None
        if label is None and (named or self._outline.step == "statutory"):
            label = self._heading_label
        far = label and mark.start - label.start > REACH and not named
        if label and far and not (label.statutory and label.heading):
            label = None
        end = asides_end(page, mark.end)
        figure = printed_range(page, mark, label, self._who, self._asides_end)
        self._place(figure, label, scope_of(named.text) if named else None, mark.end, end)
        self._label, self._draft.since, self._asides_end = None, end, end

    def _place(
        self, figure: PrintedRange, label: Label | None, named: Scope | None, start: int, end: int
    ) -> None:
        """The brackets after the figure run from `start` to `end`."""
        entry, asides = self._draft.entry, self._page.text[start:end]
        before = self._page.text[max(self._asides_end, start - REACH) : start]
        if label and label.statutory:
            self._add(figure, named)
        elif entry and not entry.ranges and (label is None or label.is_plain):
            entry.ranges += [figure, *eased_in_asides(self._page, figure, start, end)]
        elif entry and entry.ranges and not named and restates_entry(entry, label, figure, before):
            self._draft.restate(figure)
        elif label is None:
            if self._outline.step == "guideline":
                self._add(Unplaced(figure.quote))
        elif _is_of_one_entry(label, entry) and _describes_an_entry(asides):
            entry = self._draft.described(label.start, start, end)
            entry.adjusted |= "특별조정" in label.text
            entry.ranges.append(figure)
        else:
            for total in totals_of(self._page, label, figure, start, end):
                self._add(total, named)
            self._draft.entry = None
        if entry and entry.ranges:
            self._calculated.update(self._outline.scope or ("",))


def _is_of_one_entry(label: Label, entry: PrintedEntry | None) -> bool:
    first = not (entry and entry.ranges)
    return label.is_plain or (first and not (label.combines or label.corrects))


def _describes_an_entry(asides: str) -> bool:
    return bool(re.search(r"\d유형|영역", asides)) and "상한" not in asides[:60]
