"""Sessions as CSV or JSON Lines, one at a time so that memory stays flat."""

import csv
from collections.abc import Iterable
from typing import TextIO

from bot.log.database import Log, Row, packed
from bot.log.queries import in_korean_time, whole, with_result

_OF_SESSION = (
    "id",
    "user_id",
    "created_at",
    "updated_at",
    "status",
    "lang",
    "label",
    "offences",
    "pending",
    "edition",
    "zone",
    "flagged_at",
    "flag_comment",
    "reviewed_at",
    "review_note",
    "data_version",
)
_RANGES = ("guideline_range", "statutory_range", "final_range", "final_range_if_reduced")
COLUMNS = (*_OF_SESSION, *_RANGES, "min_days", "max_days", "fine_min_won", "fine_max_won", "case")
_FORMULA_STARTS = (*"=+-@＝＋－＠", "\t", "\r", "\n")
_LONGEST_CELL = 32_000


def write_json_lines(log: Log, sessions: Iterable[Row], out: TextIO) -> None:
    for session in sessions:
        out.write(packed(whole(log, session)) + "\n")


def write_csv(log: Log, sessions: Iterable[Row], out: TextIO) -> None:
    # Without the byte-order mark, Korean Excel reads the file as CP949.
    out.write("\ufeff")
    writer = csv.DictWriter(out, COLUMNS, extrasaction="ignore")
    writer.writeheader()
    for session in sessions:
        writer.writerow({name: _cell(v) for name, v in _flat(with_result(log, session)).items()})


def _flat(session: Row) -> Row:
    result = session["result"] or {}
    fine = result.get("fine") or {}
    case = packed(session["case"]) if session["case"] else ""
    return (
        in_korean_time(session)
        | {name: (result.get(name) or {}).get("text") for name in _RANGES}
        | {f"fine_{bound}": won for bound, won in fine.items()}
        | {"offences": " ".join(session["offences"])}
        | {"case": case if len(case) <= _LONGEST_CELL else "(too long for a cell: use JSON Lines)"}
    )


def _cell(value: object) -> object:
    """An apostrophe keeps a spreadsheet from running users' text as a formula."""
    formula = isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS)
    return f"'{value}" if formula else value
