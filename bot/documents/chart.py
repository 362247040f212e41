"""The chart's rows on one axis, drawn for a phone."""

from functools import cache
from io import BytesIO
from math import ceil

from PIL import Image, ImageDraw, ImageFont
from pylopdf_fonts_ko import sans_path

from bot.documents.blocks import Picture
from bot.documents.chart_rows import Row, Tone, chart_rows
from bot.screens.result import headline
from bot.screens.screen import say
from engine import Assessment, Range
from engine.basics import DAYS_A_YEAR, Lang
from engine.law import law

WIDTH = 1080
_MARGIN = 56
_TEXT_WIDTH = WIDTH - 2 * _MARGIN
_TITLE_SIZES, _LABEL_SIZE, _SMALL_SIZE = (48, 44, 40, 36), 36, 30
_BAR, _THIN_BAR, _GAP = 30, 16, 14
_MOST_TICKS = 7
_INK, _MUTED, _GRID, _PAPER, _LIMIT = "#1b1f24", "#535c68", "#e3e6ea", "#ffffff", "#c2255c"
_COLOURS: dict[Tone, str] = {
    "faint": "#c3cdd9",
    "entry": "#7189a3",
    "guideline": "#3b4f66",
    "statute": "#d9a441",
    "final": "#1459c7",
    "alternative": "#86b3f2",
    "sentence": "#0b7a45",
}


def chart(result: Assessment, lang: Lang, sentence_days: int | None = None) -> Picture:
    rows, title = chart_rows(result, lang, sentence_days), headline(result, lang)
    if result.earlier_sentence:
        title = say("result.two_sentences").text(lang)
    canvas = _Canvas(_years_shown(rows))
    fitting = (size for size in _TITLE_SIZES if _length(title, size) <= _TEXT_WIDTH)
    canvas.write(title, next(fitting, _TITLE_SIZES[-1]))
    limit = law().criminal_act.suspension_limit
    canvas.y += _GAP
    caption = say("sheet.chart_suspension", limit=limit).text(lang)
    canvas.write(caption, _SMALL_SIZE, _LIMIT, canvas.x_of(limit) - 60)
    top = canvas.y
    for row in rows:
        _put_row(canvas, row, lang)
    bottom = canvas.y = canvas.y + _GAP
    canvas.y += 70
    for line in _footer(result, lang):
        canvas.write(line, _SMALL_SIZE - 2, _MUTED)
    image = canvas.drawn(top, bottom, limit, sentence_days, lang)
    out = BytesIO()
    # The default level takes half as long again, for a file 5% smaller.
    image.save(out, "PNG", compress_level=3)
    return Picture(out.getvalue(), *image.size, title)


def _put_row(canvas: "_Canvas", row: Row, lang: Lang) -> None:
    faint = row.tone == "faint"
    size = _SMALL_SIZE if faint else _LABEL_SIZE
    colour = _MUTED if faint else _COLOURS["sentence"] if row.tone == "sentence" else _INK
    figure = f"  {row.span.text(lang)}" if row.span else ""
    # A long figure goes to a line of its own, so that the name keeps its room.
    beside = figure if _length(row.label + figure, size) <= _TEXT_WIDTH else ""
    canvas.y += 0 if faint else _GAP
    canvas.write(_shortened(row.label, size) + beside, size, colour)
    if figure != beside:
        canvas.write(figure.strip(), size, colour)
    if row.detail:
        canvas.write(row.detail, _SMALL_SIZE, _MUTED)
    if row.span:
        canvas.bar(row.span, _THIN_BAR if faint else _BAR, _COLOURS[row.tone])


def _footer(result: Assessment, lang: Lang) -> list[str]:
    used = (entry.group.edition for each in result.sentences for entry in each.entries)
    lines = list(dict.fromkeys(edition.about.name.text(lang) for edition in used if edition))
    if any(each.entries and each.provisional for each in result.sentences):
        lines.append(say("sheet.chart_provisional").text(lang))
    return [*lines, say("sheet.chart_footer").text(lang)]


def _years_shown(rows: list[Row]) -> int:
    """A 처단형 of 30 years would squeeze everything else, so it runs off the edge instead."""
    days = [law().criminal_act.suspension_limit]
    only_statute = all(row.tone in ("statute", "sentence") for row in rows)
    for span, tone in ((row.span, row.tone) for row in rows if row.span):
        days += [span.min_days, (span.max_days or 0) if only_statute or tone != "statute" else 0]
    return ceil(max(days) * 1.15 / DAYS_A_YEAR)


class _Canvas:
    """Text and bars are placed from the top down, and drawn once the height is known."""

    def __init__(self, years: int) -> None:
        self.y = 30
        self._years = years
        self._texts: list[tuple[float, int, str, int, str]] = []
        self._bars: list[tuple[int, int, Range, str]] = []

    def x_of(self, days: float) -> float:
        return _MARGIN + _TEXT_WIDTH * min(days / (self._years * DAYS_A_YEAR), 1)

    def write(self, text: str, size: int, colour: str = _INK, x: float = _MARGIN) -> None:
        for line in _wrapped(text, size):
            left = max(min(x, WIDTH - _MARGIN - _length(line, size)), _MARGIN)
            self._texts.append((left, self.y, line, size, colour))
            self.y += round(size * 1.4)

    def bar(self, span: Range, height: int, colour: str) -> None:
        self._bars.append((self.y + 4, self.y + 4 + height, span, colour))
        self.y += height + 10

    def drawn(
        self, top: int, bottom: int, limit: int, sentence: int | None, lang: Lang
    ) -> Image.Image:
        image = Image.new("RGB", (WIDTH, self.y + 30), _PAPER)
        draw = ImageDraw.Draw(image)
        self._draw_axis(draw, top, bottom, lang)
        for bar in self._bars:
            self._draw_bar(draw, *bar)
        if sentence is not None:
            x = self.x_of(sentence)
            draw.line((x, top + _GAP, x, bottom), _COLOURS["sentence"], 6)
        for y in range(top, bottom, 22):
            draw.line((self.x_of(limit), y, self.x_of(limit), min(y + 13, bottom)), _LIMIT, 4)
        for x, y, text, size, colour in self._texts:
            draw.rectangle((x - 4, y + 4, x + _length(text, size) + 6, y + size * 1.35), _PAPER)
            draw.text((x, y), _drawable(text), colour, _font(size))
        return image

    def _draw_axis(self, draw: ImageDraw.ImageDraw, top: int, bottom: int, lang: Lang) -> None:
        steps = (n for n in (1, 2, 5, 10, 20, 50) if self._years / n <= _MOST_TICKS)
        for year in range(0, self._years + 1, next(steps, self._years)):
            x = self.x_of(year * DAYS_A_YEAR)
            draw.line((x, top + _GAP, x, bottom), _GRID, 2)
            label = say("sheet.chart_years", n=year).text(lang) if year else "0"
            draw.text((x, bottom + 8), label, _MUTED, _font(_SMALL_SIZE), anchor="ma")
        draw.line((_MARGIN, bottom, WIDTH - _MARGIN, bottom), _MUTED, 3)

    def _draw_bar(
        self, draw: ImageDraw.ImageDraw, top: int, bottom: int, span: Range, colour: str
    ) -> None:
        left, edge = self.x_of(span.min_days), WIDTH - _MARGIN
        if span.max_days is None or span.max_days > self._years * DAYS_A_YEAR:
            tip = (edge + 30, (top + bottom) / 2)
            draw.polygon([(left, top), (edge, top), tip, (edge, bottom), (left, bottom)], colour)
        elif span.max_days == span.min_days:
            radius = (bottom - top) / 2
            draw.ellipse((left - radius, top, left + radius, bottom), colour)
        else:
            draw.rounded_rectangle((left, top, self.x_of(span.max_days) + 1, bottom), 5, colour)


def _wrapped(text: str, size: int) -> list[str]:
    first, *words = text.split(" ")
    lines = [first]
    for word in words:
        if _length(f"{lines[-1]} {word}", size) <= _TEXT_WIDTH:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _shortened(text: str, size: int) -> str:
    # No line holds as many, and measuring a thousand names again and again is slow.
    text = text[: _TEXT_WIDTH // 4]
    while _length(text, size) > _TEXT_WIDTH:
        text = text[:-2] + "…"
    return text


def _length(text: str, size: int) -> float:
    return _font(size).getlength(_drawable(text))


def _drawable(text: str) -> str:
    # The font has no U+223C.
    return text.replace("∼", "~")


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(sans_path()), size)
