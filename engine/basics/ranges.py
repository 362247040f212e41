"""Ranges of prison days, of won and of dates."""

import calendar
from datetime import date
from fractions import Fraction
from typing import Literal, NamedTuple, Self

from engine.basics.text import DAYS_A_MONTH, Lang, date_text, month_text, term_text, won_text

SHORTEST_TERM = DAYS_A_MONTH  # 형법 제42조
LEAST_FINE_WON = 50_000  # 형법 제45조

Position = Literal["within", "below", "above"]


def scaled(whole: int, by: Fraction) -> int:
    """Courts drop a fraction of a day or of a won."""
    return whole * by.numerator // by.denominator


class Range(NamedTuple):
    """A prison range in days; `max_days` is None when the top is open."""

    min_days: int
    max_days: int | None
    life: bool = False

    def spanning(self, other: "Range") -> "Range":
        """The narrowest range that holds both."""
        tops = (self.max_days, other.max_days)
        top = None if None in tops else max(days or 0 for days in tops)
        return Range(min(self.min_days, other.min_days), top, self.life or other.life)

    def text(self, lang: Lang = "ko") -> str:
        korean = lang == "ko"
        low = term_text(self.min_days, lang)
        if self.max_days is None:
            if korean:
                return f"{low} 이상, 무기" if self.life else f"{low} 이상"
            return f"{low} or more, or life" if self.life else f"{low} or more"
        if self.max_days != self.min_days:
            low += ("∼" if korean else " to ") + term_text(self.max_days, lang)
        return low + (" 또는 무기" if korean else ", or life") if self.life else low


def range_json(span: Range | None, lang: Lang) -> dict[str, object] | None:
    return None if span is None else {**span._asdict(), "text": span.text(lang)}


def position_in(span: Range, days: int) -> Position:
    if days < span.min_days:
        return "below"
    return "above" if span.max_days is not None and days > span.max_days else "within"


class FineRange(NamedTuple):
    min_won: int
    max_won: int

    def spanning(self, other: "FineRange") -> "FineRange":
        return FineRange(min(self.min_won, other.min_won), max(self.max_won, other.max_won))

    def text(self, lang: Lang = "ko") -> str:
        if self.min_won <= LEAST_FINE_WON < self.max_won:
            top = won_text(self.max_won, lang)
            return f"{top} 이하" if lang == "ko" else f"up to {top}"
        bounds = dict.fromkeys(won_text(won, lang) for won in self)
        return ("∼" if lang == "ko" else " to ").join(bounds)


class AmountSpan(NamedTuple):
    """An amount known only to lie between two sums, both included. Without a top it is open."""

    least: int = 0
    most: int | None = None

    def straddles(self, edge: int | None) -> bool:
        """Whether it holds amounts both below a band's edge and from it. None is no edge."""
        return edge is not None and self.least < edge and (self.most is None or edge <= self.most)

    def text(self, lang: Lang = "ko") -> str:
        korean, low = lang == "ko", won_text(self.least, lang)
        if self.most is None:
            return f"{low} 이상" if korean else f"{low} or more"
        # A band ends one won short of the next, and reads as the guideline words it.
        if self.most % 10 == 9:
            top = won_text(self.most + 1, lang)
            under = f"{top} 미만" if korean else f"under {top}"
            if not self.least:
                return under
            return f"{low} 이상, {under}" if korean else f"from {low}, {under}"
        return low + ("∼" if korean else " to ") + won_text(self.most, lang)

    def to_json(self) -> dict[str, int]:
        return {"from": self.least} | ({} if self.most is None else {"until": self.most})


class Period(NamedTuple):
    """The days on which something may have happened: one day, a month, or a longer stretch."""

    first: date = date.min
    last: date = date.max

    @classmethod
    def month(cls, year: int, month: int) -> Self:
        return cls(date(year, month, 1), date(year, month, calendar.monthrange(year, month)[1]))

    def straddles(self, change: date) -> bool:
        return self.first < change <= self.last

    def text(self, lang: Lang = "ko") -> str:
        first, last = date_text(self.first, lang), date_text(self.last, lang)
        if self.first == self.last:
            return first
        if self.first == date.min:
            return f"{last}까지" if lang == "ko" else f"up to {last}"
        if self.last == date.max:
            return f"{first}부터" if lang == "ko" else f"from {first}"
        if self == Period(date(self.first.year, 1, 1), date(self.first.year, 12, 31)):
            return f"{self.first.year}년" if lang == "ko" else str(self.first.year)
        if self == Period.month(self.first.year, self.first.month):
            return month_text(self.first, lang)
        return f"{first}∼{last}" if lang == "ko" else f"{first} to {last}"
