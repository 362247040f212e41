"""An entry, put together from its type, factors, zone and range in whatever order they come."""

import re
from collections.abc import Callable

from engine.papers.factor_lists import factor_lists
from engine.papers.marks import NEAR, REACH, Mark
from engine.papers.page import Page
from engine.papers.printed import PrintedEntry, PrintedRange, ZoneName

_LONGEST_HEADING = 160
_LONGEST_PATH = 100
_LONGEST_FACTORS = 900
_LONGEST_QUOTE = 200
_ZONES: dict[str, ZoneName] = {"감경": "mitigated", "기본": "basic", "가중": "aggravated"}
_ORDINALS = re.compile(r"(기본범죄(?:및|,|와))?제(\d(?:(?:,|및)제?\d){0,4})(?:경합)?범죄")
_TYPE = re.compile(r"(\d)(?:-\d)?유형")
_ZONE = re.compile(r"(특별(?:조정된)?)?(감경|기본|가중)(?:영역|구간)")
_LISTED = re.compile(r"특별(?:감경|가중)(?:요소|인자)[(:]")
_A_FIGURE = re.compile(r"\d[년월개]|원")


class Draft:
    """`entry` stays after its range is read, for what is printed below that."""

    def __init__(self, page: Page, on_opening: Callable[[PrintedEntry], None]) -> None:
        self.entry: PrintedEntry | None = None
        # Where the last entry or step ended. What follows is the next entry's heading.
        self.since = 0
        self._page, self._on_opening = page, on_opening
        self._takes_factors_below = self._past_entry = False
        self._rises_above: set[int] = set()
        # A path or a list of factors runs from its label to the next mark that is not part of it.
        self._path_start: int | None = None
        self._factor_label: Mark | None = None

    @property
    def waiting(self) -> PrintedEntry | None:
        """The entry, if it still lacks its range."""
        return self.entry if self.entry and not self.entry.ranges else None

    def open(self, start: int, fresh: bool = False) -> PrintedEntry:
        if self.waiting and not fresh:
            return self.waiting
        self.entry = PrintedEntry(
            self._page.text[max(self.since, start - _LONGEST_HEADING) : start]
        )
        if ordinals := _ORDINALS.findall(self.entry.heading):
            base, numbers = ordinals[-1]
            self.entry.times = bool(base) + sum(map(str.isdigit, numbers))
        self.entry.rises, self._rises_above = self._rises_above, set()
        self._takes_factors_below, self._past_entry = True, False
        self._on_opening(self.entry)
        return self.entry

    def described(self, start: int, opening: int, closing: int) -> PrintedEntry:
        """An entry whose type, and perhaps factors, stand in the brackets after its range."""
        entry, text = self.open(start), self._page.text
        first = _LISTED.search(text, opening, closing)
        path = text[opening : first.start() if first else closing].removeprefix("이다")
        set_path(entry, path[1:])
        for listed in _LISTED.finditer(text, opening, closing):
            factors = _LISTED.split(
                text[listed.end() : self._page.closing(listed.end() - 1) or closing]
            )[0]
            entry.factors += factor_lists(listed[0], factors)
            entry.factors_quote = self._page.quote(opening, closing)
        return entry

    def restate(self, figure: PrintedRange) -> None:
        assert self.entry
        self.entry.ranges.append(figure)
        self.entry.rises |= self._rises_above - {0}
        self.entry.adjusted |= "특별조정" in figure.remarks and self.entry.zone != "basic"
        self._rises_above, self._past_entry = set(), False

    def holds(self, mark: Mark) -> bool:
        """Whether a mark is only words within the path or the factors being read."""
        page = self._page
        start = self._factor_label.end if self._factor_label else self._path_start
        if start is None or mark.start - start > REACH:
            return False
        line, bracketed = page.line_at(mark.start), page.bracket_around(mark.start) >= start
        if mark.kind == "item":
            after_arrow = page.text.endswith((">", "> "), 0, mark.start)
            return after_arrow or not (line.number or line.style == "※")
        if mark.kind == "type":
            second = line.start > start and _TYPE.search(page.text, start, mark.start)
            return bracketed or not (self._factor_label or second)
        if mark.heading:
            return False
        if self._factor_label and bracketed:
            return True
        if mark.figure:
            return not mark.figure.certain
        if mark.kind == "range_label":
            return "권고" not in mark.text and "범위" not in mark.text
        return mark.kind in ("who", "offence", "type_label", "sentence_label")

    def end_field(self, mark: Mark) -> None:
        end = mark.start
        if self.entry and self._factor_label:
            line = self._page.line_at(end)
            # A path below the factors begins with its line.
            if mark.kind == "type" and line.start > self._factor_label.end:
                end = line.start
            self._add_factors(self.entry, self._factor_label, end)
            self.since = end
        elif self.entry and self._path_start is not None:
            set_path(
                self.entry, self._page.text[self._path_start : min(end, self._path_start + REACH)]
            )
        self._factor_label = self._path_start = None

    def on_heading(self, mark: Mark) -> None:
        """Factors under a new number or offence are the next entry's."""
        line = self._page.line_at(mark.start)
        if mark.kind == "item":
            heads = line.number > 0 and not self._page.text.startswith("특별", mark.end)
        else:
            heads = mark.start - line.content <= 1
        if heads and not self.waiting:
            self._takes_factors_below, self._past_entry = False, True

    def on_type_label(self, mark: Mark) -> None:
        if mark.heading:
            self.open(mark.start, fresh=bool(self.entry and self.entry.path))
            self._path_start = mark.end

    def on_type(self, mark: Mark, after: int) -> None:
        """A type with no label: its path is the words since the last mark, which ended `after`."""
        line, start = self._page.line_at(mark.start), max(after, mark.start - _LONGEST_PATH)
        # A path may be broken over lines, but it holds no item and no "…죄" heading.
        if line.content > start and (line.style or self._page.text.endswith("죄", 0, line.start)):
            start = line.content
        self.open(start, fresh=bool(self.entry and self.entry.type))
        self._path_start = start

    def on_factor_label(self, mark: Mark) -> None:
        if not (mark.heading or self._page.text.startswith(("-", "감경", "가중"), mark.end)):
            return
        if not (self.entry and self.entry.ranges and self._takes_factors_below):
            self.open(mark.start)
            self._takes_factors_below = False
        self._factor_label = mark

    def on_zone(self, mark: Mark, after: int) -> None:
        text = self._page.text
        if (
            self.entry
            and self.entry.ranges
            and not self.entry.zone
            and mark.start - self.since < NEAR
        ):
            self.note(mark)
            return
        start = max(after, mark.start - _LONGEST_PATH)
        entry = self.open(start)
        if not entry.path:
            set_path(entry, text[start : mark.start])
        self.note(mark)
        # "가중영역(동종 누범)"
        closing = self._page.closing(mark.end) if text.startswith("(", mark.end) else None
        if closing and not entry.factors and not _A_FIGURE.search(text, mark.end, closing):
            self._add_factors(entry, mark._replace(end=mark.end + 1), closing - 1)

    def note(self, mark: Mark) -> None:
        """A zone or a rise, wherever it stands."""
        entry = self.entry
        if mark.kind == "rise":
            rise = 1 if mark.text[0] in "1한하" else 2
            if entry and not self._past_entry:
                entry.rises.discard(0)
                entry.rises.add(rise)
            else:
                self._rises_above |= {0, rise}
        elif entry and len(entry.ranges) <= 1 and (zone := _ZONE.fullmatch(mark.text)):
            if entry.zone is None:
                entry.zone = _ZONES[zone[2]]
                entry.zone_quote = self._page.quote(mark.start, mark.end)
            entry.adjusted |= bool(zone[1]) and entry.zone != "basic"

    def _add_factors(self, entry: PrintedEntry, label: Mark, end: int) -> None:
        text, end = self._page.text, min(end, label.end + _LONGEST_FACTORS)
        entry.factors += factor_lists(label.text, text[label.end : end])
        quote = self._page.quote(label.start - text.endswith("[", 0, label.start), end)
        entry.factors_quote = f"{entry.factors_quote} {quote}".strip().rstrip(" [-○")[
            :_LONGEST_QUOTE
        ]


def set_path(entry: PrintedEntry, path: str) -> None:
    """Prose may give the path in two pieces, either side of the zone."""
    entry.path = (entry.path + _ZONE.split(path)[0].strip("[]:-> "))[-REACH:]
    if number := _TYPE.search(path):
        entry.type = int(number[1])
