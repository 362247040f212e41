"""The engine, and the `assess` command from start to finish."""

import json
import statistics
import timeit
from itertools import cycle

from bot.conversation import Incoming
from bot.conversation.preparing import prepare
from engine import assess
from engine.law import law
from tests.bench.judgment_pdf import judgment_lines, judgment_pdf
from tests.support.judgments import METHOD
from tests.support.terms import count

ONE_COUNT = {
    "indicted_on": "2024-03-04",
    "counts": [count("market_manipulation", 730_000_000, METHOD, committed_on="2022-05-01")],
}


def median_ms(work, repeat=15, number=1):
    work()
    return 1000 * statistics.median(timeit.repeat(work, repeat=repeat, number=number)) / number


def one_count_ms():
    """With its trace; then also worded, with the what-if view, as JSON."""
    return (
        median_ms(lambda: assess(ONE_COUNT), number=500),
        median_ms(lambda: assess(ONE_COUNT).to_json(), number=50),
    )


def many_counts_ms(size, unknown):
    """The offences of three guidelines in turn, through to the JSON."""
    editions = [
        law().guidelines[name].editions["2023"]
        for name in ("securities_finance", "embezzlement", "fraud")
    ]
    tables = [pair for edition in editions for pair in edition.table_of.items()]
    counts = [
        count(offence, 10**6 + n, unknown=sorted(table.facts_of[offence]) if unknown else [])
        for n, (offence, table) in zip(range(size), cycle(tables), strict=False)
    ]
    case = {"indicted_on": "2024-03-04", "counts": counts}
    assert {entry.table for entry in assess(case).entries} == {table.id for _, table in tables}
    return median_ms(lambda: assess(case).to_json(), repeat=5)


def judgment_ms(pages, as_pdf):
    """From the uploaded bytes to the finished check."""
    content = judgment_pdf(pages) if as_pdf else "\n".join(judgment_lines(pages)).encode()
    upload = Incoming.of_file(content)
    (defendant,) = prepare(upload).paper.check.defendants
    assert defendant.entries
    return median_ms(lambda: prepare(upload), repeat=5)


def command_ms(product):
    return median_ms(lambda: product.run_process("assess", "-", stdin=json.dumps(ONE_COUNT)))
