"""The factors and the suspension grounds with their states: as tables, or as short lists."""

from collections.abc import Callable, Sequence
from itertools import product, zip_longest

from bot.documents.blocks import Cell, Grid, Paragraph
from bot.documents.sheet import Sheet
from bot.documents.states import Findings
from bot.screens.screen import say
from engine.basics import Text
from engine.law import FactState, Table, law

# An entry's tables fill two or three pages. Beyond this many, the lists say the same.
MOST_TABLED = 10
_NAMED_STATES: tuple[FactState, ...] = ("yes", "unknown", "no")
_MOST_RANKS_NAMED = 12


def put_factor_tables(sheet: Sheet, findings: Sequence[Findings], several: bool) -> None:
    sheet.say("states_explained")
    for at, each in enumerate(findings[:MOST_TABLED]):
        sheet.add(Paragraph(_title(sheet, each, several), "heading", new_page=at > 0))
        for rank in ("special", "general"):
            sheet.say(f"{rank}_factors", "subheading", citation=each.table.citation)
            sheet.add(_factor_grid(sheet, each, rank))
    for each in findings[MOST_TABLED:]:
        sheet.add(Paragraph(_title(sheet, each, several), "subheading"))
        _put_lists(sheet, "list_factors", each.factors, each.table, law().fact_name)


def put_ground_grids(sheet: Sheet, findings: Sequence[Findings], several: bool) -> None:
    for at, each in enumerate(findings):
        title = _title(sheet, each, several)
        title = sheet.words("grounds_of", name=title, citation=each.table.suspension_citation)
        sheet.add(Paragraph(title, "subheading", new_page=0 < at < MOST_TABLED))
        if at < MOST_TABLED:
            sheet.add(_ground_grid(sheet, each))
        else:
            _put_lists(sheet, "list_grounds", each.grounds, each.table, law().ground_name)


def put_fact_lists(sheet: Sheet, findings: Sequence[Findings], several: bool) -> None:
    for each in findings:
        if several:
            sheet.add(Paragraph(_title(sheet, each, several), "subheading"))
        _put_lists(sheet, "list_factors", each.factors, each.table, law().fact_name)
        others = {fact: state for fact, state in each.grounds.items() if fact not in each.factors}
        _put_lists(sheet, "list_other_grounds", others, each.table, law().ground_name)


def _title(sheet: Sheet, findings: Findings, several: bool) -> str:
    names = [*dict.fromkeys(n for entry in findings.entries.values() for n in entry.group.names)]
    ranks = [*findings.entries]
    if len(ranks) > _MOST_RANKS_NAMED:
        return sheet.words("entries_many", n=ranks[0], more=len(ranks) - 1, name=names)
    return sheet.words("entries" if several else "entry_alone", n=ranks, name=names)


def _factor_grid(sheet: Sheet, findings: Findings, rank: str) -> Grid:
    table, rows = findings.table, []
    for side, kind in product(("mitigating", "aggravating"), ("act", "actor")):
        for fact, state in findings.factors.items():
            if table.factors[fact] == (rank, side, kind):
                stubs = [Cell(sheet.words(side)), Cell(sheet.words(kind))]
                rows.append([*stubs, *_cells(sheet, law().fact_name(fact, table), state), Cell("")])
    columns = [
        sheet.column("kind", 15, centred=True),
        sheet.column("nature", 12, centred=True),
        sheet.column("factor", 38),
        sheet.column("state", 12, centred=True),
        sheet.column("evidence", 23),
    ]
    return Grid(columns, rows, stubs=2)


def _ground_grid(sheet: Sheet, findings: Findings) -> Grid:
    table, rows = findings.table, []
    for rank in ("major", "general"):
        sides = [
            [
                _cells(sheet, law().ground_name(fact, table), state)
                for fact, state in findings.grounds.items()
                if table.grounds[fact] == (rank, side)
            ]
            for side in ("negative", "positive")
        ]
        for negative, positive in zip_longest(*sides, fillvalue=[Cell(""), Cell("")]):
            rows.append([Cell(sheet.words(f"{rank}_grounds")), *negative, *positive])
    state_column = sheet.column("state", 12, centred=True)
    columns = [
        sheet.column("kind", 12, centred=True),
        *(sheet.column("negative", 32), state_column),
        *(sheet.column("positive", 32), state_column),
    ]
    return Grid(columns, rows, stubs=1)


def _cells(sheet: Sheet, name: Text, state: FactState) -> list[Cell]:
    texts = (name.text(sheet.lang), _state_text(sheet, state))
    return [Cell(text, marked=state == "yes") for text in texts]


def _state_text(sheet: Sheet, state: FactState) -> str:
    return say(f"label.{state}").text(sheet.lang)


def _put_lists(
    sheet: Sheet,
    key: str,
    states: dict[str, FactState],
    table: Table,
    name_of: Callable[[str, Table], Text],
) -> None:
    kind = sheet.words(key)
    for state in _NAMED_STATES:
        if names := [name_of(fact, table) for fact in states if states[fact] == state]:
            sheet.say("list", kind=kind, state=_state_text(sheet, state), names=names)
    if unasked := [*states.values()].count("not_asked"):
        sheet.say("list_not_asked", kind=kind, n=unasked)
