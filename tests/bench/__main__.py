"""`make bench`. It needs Linux, and 3 GB in the temporary folder."""

import os
import platform
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.log import Log
from tests.bench import bots, calculation, large_log
from tests.support.process import Product


def report(measure, figures, target, met):
    print(f"| {measure} | {figures} | {target} | {'met' if met else 'MISSED'} |", flush=True)


def measure_calculation(folder):
    traced, worded = calculation.one_count_ms()
    figures = f"{traced:.3f} ms ({worded:.2f} ms as JSON, worded and with the what-if view)"
    report("One single-count assessment with its trace", figures, "≤ 0.2 ms", traced <= 0.2)
    few, many = map(calculation.many_counts_ms, (100, 1000))
    figures = f"{many:.0f} ms against {few:.0f} ms: {many / few:.1f}×"
    report("1,000 counts against 100, every fact unknown", figures, "≤ 12×", many <= 12 * few)
    whole = calculation.command_ms(Product(folder)) / 1000
    report("`assess`, start to finish", f"{whole:.2f} s", "< 0.5 s", whole < 0.5)


def measure_bots(folder, question):
    ours, bare, full = bots.median_tap_ms(
        bots.running(folder / "empty"),
        bots.running(folder / "bare", question),
        bots.running(folder / "full"),
    )
    figures = f"{ours:.2f} ms against {bare:.2f} ms bare: {ours / bare:.2f}×"
    report("Median tap to reply, no API delay", figures, "≤ 1.3×", ours <= 1.3 * bare)
    figures = f"{full:.2f} ms: {full / ours:.2f}× the empty log"
    report("The same with 1,000,000 logged answers", figures, "≤ 1.1×", full <= 1.1 * ours)
    ours, bare, stock = bots.median_rates(folder, question)
    for measure, other in (
        ("Updates a second, 200 chats, 100 ms API delay", stock),
        ("The same, lending the bare bot our connections", bare),
    ):
        figures = f"{ours:.0f} against {other:.0f} bare: {ours / other:.2f}×"
        report(measure, figures, "≥ 0.9×", ours >= 0.9 * other)
    with bots.running(folder / "open") as bot:
        sizes = bots.resident_mb(*bot)
    figures = ", ".join(f"{size:.0f} MB at {users:,}" for users, size in sizes.items())
    lean = sizes[10_000] < min(120, 1.1 * sizes[1_000])
    report("Memory with open conversations", figures, "< 120 MB, and flat", lean)


def main():
    print(
        f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()},"
        f" SQLite {sqlite3.sqlite_version}\n\n| Measure | Result | Target | |\n|---|---|---|---|"
    )
    with TemporaryDirectory() as name:
        folder = Path(name)
        measure_calculation(folder)
        with closing(Log.open(Product(folder / "full").database, create=True)) as log:
            question = large_log.fill(log)
            slowest = large_log.slowest_listing_ms(log)
        report("Slowest listing, 100,000 sessions", f"{slowest:.0f} ms", "< 100 ms", slowest < 100)
        os.sync()
        measure_bots(folder, question)


if __name__ == "__main__":
    main()
