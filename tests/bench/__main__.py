"""`make bench`, or `python -m tests.bench SECTION...`. It needs Linux, and 3 GB for `large_log`."""

import os
import platform
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from bot.log import Log
from tests.bench import bots, calculation, contention, large_log
from tests.bench.report import figure, ratio
from tests.support.process import Product


def measure_engine(folder):
    traced, worded = calculation.one_count_ms()
    result = f"{traced:.3f} ms ({worded:.2f} ms as JSON, worded and with the what-if view)"
    figure("One single-count assessment with its trace", result)
    few, many = map(calculation.many_counts_ms, (100, 1000))
    ratio("1,000 counts against 100, every fact unknown", many, few, " ms", at_most=12)
    figure("`assess`, start to finish", f"{calculation.command_ms(Product(folder)) / 1000:.2f} s")


def measure_latency(folder):
    ours, bare = bots.median_tap_ms(bots.ours(folder / "ours"), bots.bare(folder / "bare"))
    ratio("Median tap to reply, against the bare bot", ours, bare, " ms", at_most=1.5)


def measure_large_log(folder):
    with closing(Log.open(Product(folder / "full").database, create=True)) as log:
        large_log.fill(log)
        figure("Slowest listing, 100,000 sessions", f"{large_log.slowest_listing_ms(log):.0f} ms")
    os.sync()
    full, empty = bots.median_tap_ms(bots.ours(folder / "full"), bots.ours(folder / "empty"))
    ratio("Median tap with 1,000,000 logged answers, against none", full, empty, " ms", at_most=1.1)


def measure_throughput(folder):
    ours, bare = bots.median_rates(folder)
    ratio("Updates a second, against the bare bot", ours, bare, "", at_least=0.7)


def measure_contention(folder):
    with bots.ours(folder) as (api, _):
        quiet, busy = contention.slowest_taps_ms(api)
    for work, slowest in busy.items():
        measure = f"Slowest 1% of taps during another user's {work}, against none"
        ratio(measure, slowest, quiet, " ms", at_most=3)


def measure_memory(folder):
    with bots.ours(folder) as bot:
        few, many = bots.resident_mb(*bot, marks=(1_000, 10_000))
    ratio("Memory with 10,000 open conversations, against 1,000", many, few, " MB", at_most=1.1)


SECTIONS = {
    "engine": measure_engine,
    "latency": measure_latency,
    "large_log": measure_large_log,
    "throughput": measure_throughput,
    "contention": measure_contention,
    "memory": measure_memory,
}


@click.command()
@click.argument("sections", nargs=-1, type=click.Choice(list(SECTIONS)))
def main(sections):
    """Run these sections of the benchmark, or all."""
    print(
        f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()},"
        f" SQLite {sqlite3.sqlite_version}\n\n| Measure | Result | Target | |\n|---|---|---|---|"
    )
    for name in sections or SECTIONS:
        with TemporaryDirectory() as folder:
            SECTIONS[name](Path(folder))


if __name__ == "__main__":
    main()
