"""Scores the indictment reader: python -m tests.judgments.score_charges FILE [--misses]

A line of FILE has `text`, and either `total_won` and `largest_victim_won`, or `charges`.
"""

import json
import sys
from collections import Counter
from pathlib import Path

from engine.law import law
from engine.papers import read_indictment


def verdict(got, wanted):
    return "right" if got == wanted else "asked" if got is None else "wrong"


def of_facts(row, charges):
    done = [each for each in charges if each.match and "attempt" not in each.match.flags]
    fraud = next((each for each in done if each.match.offences == ("fraud",)), None)
    total = fraud and fraud.total and fraud.total.value
    yield "total", verdict(total, row["total_won"]), total, row["total_won"]
    if wanted := row["largest_victim_won"]:
        yield "largest", verdict(fraud and fraud.largest, wanted), fraud and fraud.largest, wanted
    ended = fraud and fraud.ended and f"{fraud.ended.value.last:%Y-%m}"
    if row["ended"]:
        yield "ended", verdict(ended, row["ended"]), ended, row["ended"]


def of_an_indictment(row, charges):
    # One name can hold several offences, and a label gives the first one's total.
    named = {each.name.replace(" ", ""): each for each in reversed(charges)}
    wanted = {each["charge"].replace(" ", ""): each["total_won"] for each in row["charges"]}
    yield "charges", verdict(set(named), set(wanted)), set(named), set(wanted)
    for name, total in wanted.items():
        charge = named.get(name)
        table = charge and charge.match and law().usual_table(charge.match.offences[0])
        if table and table.amount:
            got = charge.total and charge.total.value
            yield "amount" if total else "no amount", verdict(got, total), (name, got), total


def main(path, *flags):
    counts = Counter()
    for at, line in enumerate(Path(path).read_text(encoding="utf-8").splitlines()):
        row = json.loads(line)
        charges = [each for one in read_indictment(row["text"]).accused[:1] for each in one.charges]
        for measure, outcome, *both in (of_an_indictment if "charges" in row else of_facts)(
            row, charges
        ):
            counts[f"{measure} {outcome}"] += 1
            if "--misses" in flags and outcome != "right":
                print(at, measure, outcome, *both)
    print(dict(sorted(counts.items())))


if __name__ == "__main__":
    main(*sys.argv[1:])
