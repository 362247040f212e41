"""`make bench`, or `python -m tests.bench SECTION...`. It needs Linux, and 3 GB for `large_log`."""

import os
import platform
import sqlite3
import statistics
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from bot.files.scans import can_read_pictures
from bot.log import Log
from tests.bench import bots, calculation, case_size, contention, large_log, scans, stories
from tests.bench.report import bounded, figure, ratio
from tests.support.process import Product


def measure_engine(folder):
    traced, worded = calculation.one_count_ms()
    result = f"{traced:.3f} ms ({worded:.2f} ms as JSON, worded and with the what-if view)"
    figure("One single-count assessment with its trace", result)
    figure("`assess`, start to finish", f"{calculation.command_ms(Product(folder)) / 1000:.2f} s")


def measure_counts(_):
    for unknown, facts in ((False, "no fact given"), (True, "every fact unknown")):
        few, many = (calculation.many_counts_ms(size, unknown) for size in (100, 1000))
        ratio(f"1,000 counts against 100, three guidelines, {facts}", many, few, " ms", at_most=12)


def measure_judgment(_):
    for as_pdf, form in ((False, "text"), (True, "a PDF")):
        short, long = (calculation.judgment_ms(pages, as_pdf) for pages in (30, 300))
        ratio(f"A judgment of 300 pages against 30, as {form}", long, short, " ms", at_most=12)


def measure_story(folder):
    with closing(Log.open(Product(folder).database, create=True)) as log:
        securities, others = stories.runs(log)
        posts = os.environ.get("POSTS")
        inputs = list(stories.inputs_over_posts(log, Path(posts))) if posts else []
    if inputs:
        detail = f"{len(inputs)} posts; the most is {max(inputs)}"
        bounded(
            "Median inputs to the result, over posts", statistics.median_low(inputs), 10, detail
        )
    for measure, runs, field, at_most in (
        ("Inputs from a story to its first range", securities | others, "to_range", 2),
        ("Inputs to the result, securities and finance", securities, "to_result", 10),
        ("Inputs to the result, 횡령·배임 and 사기", others, "to_result", 10),
        ("Characters in a securities run, outside folded blocks", securities, "characters", 4000),
    ):
        values = {offence: getattr(run, field) for offence, run in runs.items()}
        worst = max(values, key=values.get)
        detail = f"`{worst}`; the median is {statistics.median_low(values.values()):,}"
        bounded(measure, values[worst], at_most, detail)
    longest = max(securities.values(), key=lambda run: run.characters)
    figure("The same run with its folded blocks", f"{longest.with_folded:,}")


def measure_case_size(folder):
    with bots.ours(folder) as (api, _):
        five, one = case_size.median_tap_ms(api)
    ratio("Median tap with five counts, three guidelines, against one", five, one, " ms", at_most=2)


def measure_latency(folder):
    ours, bare = bots.median_tap_ms(bots.ours(folder / "ours"), bots.bare(folder / "bare"))
    ratio("Median tap to reply, against the bare bot", ours, bare, " ms", at_most=1.5)


def measure_typed(folder):
    ours, bare = bots.median_typed_ms(bots.ours(folder / "ours"), bots.bare(folder / "bare"))
    figure(
        "Median typed reply, against the bare bot",
        f"{ours:.1f} against {bare:.1f} ms: {ours / bare:.2f}×",
    )


def measure_scan(_):
    if can_read_pictures():
        ours, alone = scans.page_ms()
        ratio("A scanned page, against Tesseract alone", ours, alone, " ms", at_most=1.5)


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
    "counts": measure_counts,
    "judgment": measure_judgment,
    "story": measure_story,
    "case_size": measure_case_size,
    "latency": measure_latency,
    "typed": measure_typed,
    "scan": measure_scan,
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
