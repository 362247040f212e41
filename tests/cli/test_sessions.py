import csv
import io
import json
import sqlite3
import stat
from contextlib import closing

import pytest

from tests.support import script
from tests.support.chat import Chat
from tests.support.judgments import HIDING
from tests.support.terms import EOK, MAN, count

pytestmark = pytest.mark.usefixtures("three_sessions")


def ids(product, *filters):
    return [each["id"] for each in product.json("sessions", "list", *filters)]


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ("", [3, 2, 1]),
        ("--status abandoned", [2]),
        ("--offence 주가조작", [1]),
        ("--user 8 --status complete", [3]),
        ("--flagged", [1]),
        # 15:30 UTC is the next day in Korea.
        ("--since 2025-03-02 --until 2025-03-02", [1]),
        ("--until 2025-03-01", []),
    ],
)
def test_list_filters(product, filters, expected):
    assert ids(product, *filters.split()) == expected


def test_show_has_the_transcript_as_the_user_saw_it(product):
    output = product.run("sessions", "show", 1).out
    for part in ("7억 3천만 원", "[모르겠어요]", "권고 형량: 징역 4년∼7년", "양형기준 I. 01. 가."):
        assert part in output
    assert {"id", "status", "events", "case", "result"} <= product.json(
        "sessions", "show", 2
    ).keys()


def test_csv_opens_in_korean_excel_and_runs_no_formula(product):
    content = product.run("sessions", "export").stdout
    assert content.startswith(b"\xef\xbb\xbfid,")
    assert content.endswith(b"\r\n")
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    assert [row["final_range"] for row in rows] == ["4개월∼10개월", "", "4년∼7년"]
    assert rows[2]["label"] == "'=1+1"


def test_export_to_a_file_is_private_and_overwrites_nothing(product):
    product.run("sessions", "export", "--user", 8, "-o", "out.jsonl")
    product.run("sessions", "export", "-o", "out.jsonl", status=1)
    path = product.folder / "out.jsonl"
    assert [json.loads(line)["id"] for line in path.read_bytes().splitlines()] == [3, 2]
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_long_export_shows_progress_apart_from_its_output(product, log):
    log.run(
        "INSERT INTO sessions (user_id, created_at, updated_at, lang, status)"
        " SELECT 9, created_at, updated_at, lang, status FROM sessions, json_each(?) WHERE sessions.id = 2",
        json.dumps([0] * 997),
    )
    done = product.run("sessions", "export")
    assert "1,000 of 1,000" in done.err
    assert len(done.out.splitlines()) == 1001


def test_stats(product):
    figures = product.json("sessions", "stats")
    assert figures["completion_rate"] == 2 / 3
    assert figures["offences"] == {"bribe_giving": 2, "market_manipulation": 1}
    assert figures["zones"] == {"aggravated": 1, "basic": 1}
    assert figures["gave_up_at"] == {"amount": 1}
    assert HIDING in product.run("sessions", "stats").out


def test_offences_of_the_other_guidelines_are_filtered_counted_and_exported(product, log):
    Chat(log, 9).say("/start").enter(count("횡령", 3 * EOK), count("사기", 5_000 * MAN))
    assert ids(product, "--offence", "횡령") == ids(product, "--offence", "fraud") == [4]
    assert ids(product, "--offence", "organised_fraud") == []
    figures = product.json("sessions", "stats", "--user", 9)
    assert figures["offences"] == {"embezzlement": 1, "fraud": 1}
    assert "1  횡령" in product.run("sessions", "stats").out
    assert "1  Fraud" in product.run("sessions", "stats", "--lang", "en").out
    exported = product.run("sessions", "export", "--user", 9).stdout.decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(exported))
    # 1년∼3년, and half of 1년 6개월 on top.
    assert (row["offences"], row["final_range"]) == ("embezzlement fraud", "1년∼3년 9개월")
    whole = json.loads(product.run("sessions", "export", "--user", 9, "--format", "jsonl").out)
    assert [e["table"] for e in whole["result"]["entries"]] == ["embezzlement", "fraud_general"]
    assert "replayed: 3. Changed: 0" in product.run("sessions", "replay").out


def test_misread_lists_the_most_frequent_first_and_masked(product, log):
    assert product.json("sessions", "misread") == []
    for user in (9, 10):
        Chat(log, user).say("/start", "그때 그 일요")
    Chat(log, 11).say("/start", "연락은 010-1234-5678", script.STORY).tap("고칠게요")
    found = product.json("sessions", "misread")
    assert [(each["times"], each["kind"]) for each in found] == [
        (2, "not_understood"),
        (1, "corrected"),
        (1, "not_understood"),
    ]
    assert [each["text"] for each in found[:2]] == ["그때 그 일요", script.STORY]
    assert b"1234-5678" not in product.stored_bytes
    listed = product.run("sessions", "misread", "--limit", 1, "--lang", "en").out
    assert "그때 그 일요" in listed
    assert script.STORY not in listed
    product.run("sessions", "delete", "--user", 11, "--yes")
    assert product.json("sessions", "misread") == found[:1]


def test_replay_lists_what_changed_and_overwrites_nothing(product, log):
    # As if the data of the time had had 9개월 for this cell's upper bound.
    log.run(
        "INSERT INTO results SELECT NULL, session_id, at, 'older', interview, case_json,"
        " json_set(result_json, '$.final_range.max_days', 270) FROM results WHERE session_id = 3"
    )
    changed = product.json("sessions", "replay")
    assert (changed["id"], changed["user_id"], list(changed["changes"])) == (3, 8, ["final_range"])
    assert changed["changes"]["final_range"]["now"]["max_days"] == 300
    assert product.json("sessions", "show", 3)["result"]["final_range"]["max_days"] == 270


def test_mark_reviewed(product):
    product.run("sessions", "mark-reviewed", 1, "--note", "맞음")
    assert ids(product, "--unreviewed") == [3, 2]
    assert product.json("sessions", "show", 1)["review_note"] == "맞음"


def test_delete_asks_first_and_takes_all_or_nothing(product):
    product.run("sessions", "delete", 1, stdin="n\n", status=1)
    product.run("sessions", "delete", 1, 99, "--yes", status=1)
    assert ids(product) == [3, 2, 1]
    product.run("sessions", "delete", 1, "--yes")
    assert b"730000000" not in product.stored_bytes
    product.run("sessions", "delete", "--user", 8, "--yes")
    assert ids(product) == []


def test_backup_of_a_live_log_holds_what_was_committed(product, log):
    with log.transaction():
        log.run("DELETE FROM sessions")
        product.run("sessions", "backup", "copy.db")
    listed = product.run("sessions", "list", "--json", SENTENCING_DB="copy.db").out
    assert len(json.loads(listed)) == 3
    assert "exists" in product.run("sessions", "backup", "copy.db", status=1).err


@pytest.mark.parametrize("command", ["show", "replay", "mark-reviewed"])
def test_unknown_id(product, command):
    assert "no session" in product.run("sessions", command, 10**30, status=1).err


def test_missing_foreign_and_newer_files_are_refused_unchanged(product, log):
    (product.folder / "notes.db").write_text("not a database, but long enough to be read as one")
    with closing(sqlite3.connect(product.folder / "other.db")) as foreign:
        foreign.execute("CREATE TABLE sessions (id)")
    before = {path.name: path.read_bytes() for path in product.folder.glob("*.db*")}
    for name in ("missing.db", *before):
        assert name in product.run("sessions", "list", status=1, SENTENCING_DB=name).err
    for name in before:
        assert name in product.run("chat", status=1, SENTENCING_DB=name).err
    assert {path.name: path.read_bytes() for path in product.folder.glob("*.db*")} == before
    log.db["_sqlite_migrations"].insert({"migration_set": "sentencing-bot", "name": "format_99"})
    assert "newer release" in product.run("sessions", "list", status=1).err
