"""Rows of the table in docs/benchmark.md."""


def figure(measure, result):
    """With no target: a time on its own says more about the machine than about the code."""
    print(f"| {measure} | {result} | | |", flush=True)


def ratio(measure, ours, base, unit, at_most=None, at_least=None):
    times = ours / base
    met = times <= at_most if at_most else times >= at_least
    target = f"≤ {at_most}×" if at_most else f"≥ {at_least}×"
    result = f"{_short(ours)} against {_short(base)}{unit}: {times:.2f}×"
    print(f"| {measure} | {result} | {target} | {'met' if met else 'MISSED'} |", flush=True)


def bounded(measure, number, at_most, detail):
    """A count, which is the same on every machine."""
    verdict = "met" if number <= at_most else "MISSED"
    print(f"| {measure} | {number:,} ({detail}) | ≤ {at_most:,} | {verdict} |", flush=True)


def _short(number):
    return f"{number:,.0f}" if number >= 100 else f"{number:.3g}"
