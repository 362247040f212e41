"""The engine, and the `assess` command from start to finish."""

import json
import statistics
import timeit

from engine import assess
from engine.law import law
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


def many_counts_ms(size):
    """One guideline's offences in turn with every fact unknown, through to the JSON."""
    tables = law().guidelines["securities_finance"].editions["2023"].table_of
    offences = list(tables)
    counts = [
        count(offence, 10**6 + n, unknown=sorted(tables[offence].facts_of[offence]))
        for n, offence in zip(range(size), offences * size, strict=False)
    ]
    return median_ms(lambda: assess({"counts": counts}).to_json(), repeat=5)


def command_ms(product):
    return median_ms(lambda: product.run_process("assess", "-", stdin=json.dumps(ONE_COUNT)))
