"""Format 1 recorded what an uploaded file left out as answered no."""

import json
import shutil
import sqlite3
from contextlib import closing

from bot.log import Log, sessions
from tests.support.process import ROOT

TURNS = [
    {"offence.1": "bribe_giving"},
    {"amount.1.bribe_giving": 22_000_000},
    {"scope": []},
    {"indicted": "unknown"},
    {"fact.bribe_giving.active_bribery": "yes"},
    {"fact.bribe_giving.yielded_to_demand": "no"},
    {"fact.person.remorse": "no"},
]
AT = "2026-12-01T00:00:00Z"


def test_only_what_the_user_went_on_to_answer_stays_denied(tmp_path):
    path = shutil.copyfile(ROOT / "tests/fixtures/format-1.db", tmp_path / "old.db")
    with closing(sqlite3.connect(path)) as old, old:
        old.execute(
            "INSERT INTO sessions (id, user_id, created_at, updated_at, lang, status)"
            " VALUES (9, 7, ?, ?, 'ko', 'complete')",
            (AT, AT),
        )
        old.execute(
            "INSERT INTO states VALUES (9, 2, ?)", [json.dumps({"turns": TURNS, "editing": None})]
        )
        old.executemany(
            "INSERT INTO events (session_id, at, role, text, question) VALUES (9, ?, 'user', ?, ?)",
            [(AT, "<upload>", None), (AT, "아니요", "fact:remorse")],
        )
    with closing(Log.open(path)) as log:
        (count,) = sessions.load_session(log, 9, 7).interview.result.case.counts
    assert (count.factors, count.denied) == (("active_bribery",), ("remorse",))
