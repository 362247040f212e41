"""What the chart shows: every entry that shapes the range, then the ranges that follow."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, Literal, NamedTuple

from bot.screens.labels import DOT, count_name, zone_label
from bot.screens.screen import say
from bot.screens.sentences import side_name
from engine import Assessment, Range
from engine.basics import Lang
from engine.case import Count
from engine.guideline import Entry, zone_name
from engine.law import ZONES

Tone = Literal["faint", "entry", "guideline", "statute", "final", "alternative", "sentence"]
# With more entries than these, the zones not taken are left out; then the idle entries are pooled.
_MOST_WITH_ZONES = 2
_MOST_ONE_BY_ONE = 6


class Row(NamedTuple):
    """A label, a smaller line under it, and a bar. Only the label may be cut short."""

    label: str
    span: Range | None = None
    tone: Tone = "entry"
    detail: str = ""


def chart_rows(result: Assessment, lang: Lang, sentence_days: int | None = None) -> list[Row]:
    rows: list[Row] = []
    for each in result.sentences:
        rows += [Row(side_name(each).text(lang))] if result.earlier_sentence else []
        rows += _entry_rows(each, lang) if each.entries else []
        rows += _range_rows(each, lang)
    if sentence_days is not None:
        rows.append(Row(_words("sentence", lang), Range(sentence_days, sentence_days), "sentence"))
    return rows


def _words(key: str, lang: Lang, /, **values: Any) -> str:
    return say(f"sheet.chart_{key}", **values).text(lang)


def _entry_rows(result: Assessment, lang: Lang) -> list[Row]:
    entries = result.entries
    ranges = {place: entry.range for place, entry in enumerate(entries) if entry.range}
    parts = _parts_played(result, ranges, lang) if len(entries) > 1 else {0: []}
    idle = [place for place in ranges if place not in parts]
    spare = _MOST_ONE_BY_ONE - len(parts)
    # To pool one entry would save no room.
    pooled = idle[spare:] if len(idle) > spare + 1 else []
    rows = []
    for place in sorted(ranges.keys() - pooled):
        row = _entry_row(entries[place], parts.get(place, [_words("idle", lang)]), lang)
        rows.append(row._replace(label=f"{place + 1}. {row.label}") if len(entries) > 1 else row)
        if len(entries) <= _MOST_WITH_ZONES:
            rows += _cell_rows(entries[place], lang)
    if pooled:
        hull = reduce(Range.spanning, (ranges[place] for place in pooled))
        rows.append(Row(_words("rest", lang, n=len(pooled)), hull, "entry", _words("idle", lang)))
    if without := [count for entry in entries if not entry.range for count in entry.group.counts]:
        rows.append(Row(_names(without, lang), detail=_words("without", lang, n=len(without))))
    groups = [entry.group for entry in entries]
    if absorbed := [c for g in groups for c in (*g.absorbed.values(), *g.same_act.values())]:
        rows.append(Row(_names(absorbed, lang), detail=say("sheet.absorbed").text(lang)))
    return rows


def _parts_played(result: Assessment, ranges: dict[int, Range], lang: Lang) -> dict[int, list[str]]:
    """By place: what each entry gives the combined range (다수범죄 처리기준 01, 04)."""
    parts: dict[int, list[str]] = {}
    if ranges[0].max_days is None:
        parts[0] = [_words("open", lang)]
    elif len(ranges) == len(result.entries):
        additions = next(iter(result.editions.values())).about.principles.additions
        for place, share in zip(ranges, (Fraction(1), *additions), strict=False):
            parts[place] = [_words("share" if place else "base", lang, share=share)]
    highest_lower = max(ranges, key=lambda place: ranges[place].min_days)
    parts.setdefault(highest_lower, []).append(_words("lower", lang))
    if with_life := [place for place, span in ranges.items() if span.life]:
        parts.setdefault(with_life[0], []).append(_words("life", lang))
    return parts


def _entry_row(entry: Entry, parts: list[str], lang: Lang) -> Row:
    basis = [_words("given", lang)]
    if entry.types:
        ends = dict.fromkeys([entry.types[0], entry.types[-1]])
        types = "~".join(say("label.type_number", n=n).text(lang) for n in ends)
        basis = [types, zone_label(entry).text(lang)]
    if any(step.rule == "step_reduction" for step in entry.trace.steps):
        basis.append(_words("eased", lang))
    return Row(_names(entry.group.counts, lang), entry.range, "entry", DOT.join(basis + parts))


def _cell_rows(entry: Entry, lang: Lang) -> list[Row]:
    """The table's own cells: one type's three zones, or each type that an amount may fall in."""
    table, rows = entry.group.table, []
    if table is None:
        return []
    if len(entry.types) == 1:
        for zone in ZONES:
            name = zone_name(zone).text(lang).capitalize()
            cell = table.types[entry.types[0]].cell(zone)
            rows.append(Row(f"● {name}" if zone == entry.zone else name, cell, "faint"))
        return rows
    for number in entry.types:
        cells = [table.types[n].cell(zone) for _, n, zone in entry.cells if n == number]
        name = say("label.type_number", n=number).text(lang)
        rows.append(Row(name, reduce(Range.spanning, cells), "faint"))
    return rows


def _names(counts: Sequence[Count], lang: Lang) -> str:
    return ", ".join(sorted({count_name(count, lang) for count in counts}))


def _range_rows(result: Assessment, lang: Lang) -> list[Row]:
    def row(key: str, span: Range | None, tone: Tone, **values: Any) -> list[Row]:
        return [Row(_words(key, lang, **values), span, tone)] if span else []

    rows = row("combined", result.guideline_range, "guideline") if len(result.entries) > 1 else []
    reduced = result.case.discretionary_reduction
    differs = result.final_range_unreduced != result.final_range_if_reduced
    both = differs or not result.entries
    if both or not reduced:
        rows += row("statutory", result.statutory_range_unreduced, "statute")
    if both or reduced:
        rows += row("statutory_reduced", result.statutory_range_if_reduced, "statute")
    if result.entries and result.statutory_range is None:
        rows.append(Row(_words("statutory", lang), detail=_words("statutory_unknown", lang)))
    final = "final" if result.status == "applies" else "final_reference"
    rows += row(final, result.final_range, "final")
    if differs and reduced:
        rows += row("final_unreduced", result.final_range_unreduced, "alternative")
    elif differs:
        rows += row("final_reduced", result.final_range_if_reduced, "alternative")
    if other := result.comparison:
        changed = [each for name, each in other.editions.items() if each != result.editions[name]]
        years = sorted({each.id for each in changed})
        key = "beside_provisional" if other.provisional else "beside"
        rows += row(key, other.final_range, "alternative", edition=years)
    return rows
