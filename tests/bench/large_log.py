"""A log of 100,000 sessions with ten answers each, copied from one real conversation."""

from datetime import date

from bot.log import queries
from bot.log.queries import Filter
from tests.bench.calculation import median_ms
from tests.support import script
from tests.support.chat import Chat

SESSIONS = 100_000
_FILTERS = [
    Filter(),
    Filter(user=5_000),
    Filter(status="abandoned"),
    Filter(offence="brokerage"),
    Filter(flagged=True),
    Filter(since=date(2020, 1, 1), until=date(2020, 1, 2)),
    Filter(since=date(2020, 1, 1), offence="market_manipulation", unreviewed=True),
]


def fill(log):
    script.finish_from_factor_question(script.reach_factor_question(Chat(log, 1_000)))
    log.run("PRAGMA journal_mode = OFF")
    log.run(
        "CREATE TEMP TABLE copies AS WITH RECURSIVE c(n) AS"
        f" (SELECT 2 UNION ALL SELECT n + 1 FROM c WHERE n < {SESSIONS}) SELECT n FROM c"
    )
    for table in ("sessions", "states", "events", "results"):
        own = {
            "id": "n" if table == "sessions" else "NULL",
            "session_id": "n",
            "user_id": "1000 + n / 5",
        }
        columns = ", ".join(own.get(name, name) for name in log.db[table].columns_dict)
        log.run(f"CREATE TEMP TABLE one_{table} AS SELECT * FROM {table}")
        log.run(f"INSERT INTO {table} SELECT {columns} FROM copies CROSS JOIN one_{table}")
    log.db.enable_wal()
    assert log.value("SELECT count(question) FROM events") >= 10 * SESSIONS


def slowest_listing_ms(log):
    """A page and its total, as `sessions list` fetches them. Some filters match nothing."""
    return max(
        median_ms(lambda f=f: (list(queries.summaries(log, f, 50)), queries.count(log, f)))
        for f in _FILTERS
    )
