"""The zones, the statutory range and the recommended range on one axis, drawn for a phone."""

from functools import cache
from io import BytesIO
from math import ceil
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont
from pylopdf_fonts_ko import sans_path

from bot.screens.labels import DOT, offence_label
from bot.screens.result import headline
from bot.screens.screen import say
from engine import Assessment, Range
from engine.basics import DAYS_A_YEAR, Lang
from engine.guideline import Entry, zone_name
from engine.law import ZONES, law

WIDTH = 1080
_MARGIN = 56
_ROW, _BAR, _HEADING = 104, 36, 62
_TITLE_SIZE, _LABEL_SIZE, _SMALL_SIZE = 50, 38, 32
_MOST_ENTRIES = 3
_MOST_TICKS = 7
_INK, _MUTED, _GRID, _PAPER, _LINE = "#1b1f24", "#5b6470", "#e3e6ea", "#ffffff", "#c2255c"
_ZONE, _ZONE_TAKEN, _STATUTE = "#ccd5df", "#5f7690", "#d9a441"
_FINAL, _ALTERNATIVE = "#1459c7", "#86b3f2"


class Row(NamedTuple):
    """Without a span, a heading."""

    label: str
    span: Range | None = None
    colour: str = _INK
    faint: bool = False


def chart_png(result: Assessment, lang: Lang) -> bytes:
    rows = chart_rows(result, lang)
    footer = [say("sheet.chart_footer", edition=result.edition)]
    if result.provisional:
        footer.append(say("sheet.chart_provisional", edition=result.edition))
    top = 190
    bottom = top + sum(_ROW if row.span else _HEADING for row in rows) + 10
    canvas = _Canvas(bottom + 100 + 46 * len(footer), _years_shown(rows))
    canvas.write(_MARGIN, 36, headline(result, lang), _TITLE_SIZE)
    canvas.axis(top, bottom, lang)
    y = top
    for row in rows:
        if row.span:
            canvas.bar(y + 58, row.span, row.colour)
        y += _ROW if row.span else _HEADING
    canvas.suspension_line(top, bottom, lang)
    y = top
    for row in rows:
        label = f"{row.label}  {row.span.text(lang)}" if row.span else row.label
        canvas.write(
            _MARGIN, y + 6, label, _LABEL_SIZE, _MUTED if row.faint else _INK, cleared=True
        )
        y += _ROW if row.span else _HEADING
    for index, line in enumerate(footer):
        canvas.write(_MARGIN, bottom + 76 + 46 * index, line.text(lang), _SMALL_SIZE, _MUTED)
    out = BytesIO()
    canvas.image.save(out, "PNG")
    return out.getvalue()


def chart_rows(result: Assessment, lang: Lang) -> list[Row]:
    def row(name: str, span: Range | None, colour: str) -> list[Row]:
        return [Row(say(f"sheet.chart_{name}").text(lang), span, colour)] if span else []

    tabled = [entry for entry in result.entries if entry.group.table][:_MOST_ENTRIES]
    rows = [each for entry in tabled for each in _zone_rows(entry, lang)]
    taken = [each.span for each in rows if each.colour == _ZONE_TAKEN]
    if len(result.entries) > 1 or taken != [result.guideline_range]:
        rows += row("guideline", result.guideline_range, _ZONE_TAKEN)
    reduced = result.case.discretionary_reduction
    differs = result.final_range_unreduced != result.final_range_if_reduced
    if differs or not reduced:
        rows += row("statutory", result.statutory_range_unreduced, _STATUTE)
    if differs or reduced:
        rows += row("statutory_reduced", result.statutory_range_if_reduced, _STATUTE)
    rows += row(
        "final" if result.status == "applies" else "final_reference", result.final_range, _FINAL
    )
    if differs and reduced:
        rows += row("final_unreduced", result.final_range_unreduced, _ALTERNATIVE)
    elif differs:
        rows += row("final_reduced", result.final_range_if_reduced, _ALTERNATIVE)
    return rows


def _zone_rows(entry: Entry, lang: Lang) -> list[Row]:
    table = entry.group.table
    assert table and entry.type
    names = ", ".join(sorted({offence_label(c.offence, lang) for c in entry.group.counts}))
    rows = [Row(names + DOT + say("label.type", n=entry.type).text(lang))]
    for zone in ZONES:
        taken = entry.zone == zone
        name = zone_name(zone).text(lang).capitalize()
        cell = table.types[entry.type].cell(zone)
        rows.append(
            Row(f"● {name}" if taken else name, cell, _ZONE_TAKEN if taken else _ZONE, not taken)
        )
    return rows


def _years_shown(rows: list[Row]) -> int:
    """A 처단형 of 30 years would squeeze everything else, so it runs off the edge instead."""
    days = [law().criminal_act.suspension_limit]
    for row in rows:
        if row.span:
            days += [row.span.min_days, 0 if row.colour == _STATUTE else row.span.max_days or 0]
    return ceil(max(days) * 1.15 / DAYS_A_YEAR)


class _Canvas:
    def __init__(self, height: int, years: int) -> None:
        self.image = Image.new("RGB", (WIDTH, height), _PAPER)
        self._draw = ImageDraw.Draw(self.image)
        self._years = years

    def _x(self, days: float) -> float:
        return _MARGIN + (WIDTH - 2 * _MARGIN) * min(days / (self._years * DAYS_A_YEAR), 1)

    def write(
        self, x: float, y: float, text: str, size: int, colour: str = _INK, cleared: bool = False
    ) -> None:
        # The font has no U+223C.
        text = text.replace("∼", "~")
        while size > 12 and _font(size).getlength(text) > WIDTH - 2 * _MARGIN:
            size -= 1
        length = _font(size).getlength(text)
        x = min(x, WIDTH - _MARGIN - length)
        if cleared:
            self._draw.rectangle((x - 4, y + 6, x + length + 6, y + size + 11), _PAPER)
        self._draw.text((x, y), text, colour, _font(size))

    def axis(self, top: int, bottom: int, lang: Lang) -> None:
        step = next(n for n in (1, 2, 5, 10, 20, 50) if self._years / n <= _MOST_TICKS)
        for year in range(0, self._years + 1, step):
            x = self._x(year * DAYS_A_YEAR)
            self._draw.line((x, top, x, bottom), _GRID, 2)
            label = say("sheet.chart_years", n=year).text(lang) if year else "0"
            self._draw.text((x, bottom + 8), label, _MUTED, _font(_SMALL_SIZE), anchor="ma")
        self._draw.line((_MARGIN, bottom, WIDTH - _MARGIN, bottom), _MUTED, 3)

    def bar(self, y: int, span: Range, colour: str) -> None:
        left = self._x(span.min_days)
        if span.max_days is None or span.max_days > self._years * DAYS_A_YEAR:
            edge = WIDTH - _MARGIN
            tip = (edge + 30, y + _BAR / 2)
            self._draw.polygon(
                [(left, y), (edge, y), tip, (edge, y + _BAR), (left, y + _BAR)], colour
            )
        else:
            right = self._x(span.max_days)
            thin = max(12 - (right - left), 0) / 2
            self._draw.rounded_rectangle((left - thin, y, right + thin, y + _BAR), 5, colour)

    def suspension_line(self, top: int, bottom: int, lang: Lang) -> None:
        limit = law().criminal_act.suspension_limit
        x = self._x(limit)
        for y in range(top - 22, bottom, 22):
            self._draw.line((x, y, x, min(y + 13, bottom)), _LINE, 4)
        label = say("sheet.chart_suspension", limit=limit).text(lang)
        self.write(max(x - 60, _MARGIN), top - 72, label, _SMALL_SIZE, _LINE)


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(sans_path()), size)
