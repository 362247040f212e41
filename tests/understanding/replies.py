"""Scores replies and questions: python -m tests.understanding.replies FILE [--misses]

A line of FILE has `text`, and either `offence`, `asked` and `answer`, or `asks`.
"""

import json
import sys
from collections import Counter
from datetime import date
from pathlib import Path

from bot.understanding.trial import reply_to

TODAY = date(2026, 10, 1)


def outcome(row):
    fact = row.get("asked", "many_targets_or_repeated")
    got = reply_to(row.get("offence", "fraud"), fact, row["text"], TODAY)
    if "asks" in row:
        kind = "question" if row["asks"] else "statement"
        return f"{kind} {'right' if got.asks == row['asks'] else 'wrong'}", got
    if got.answer is None:
        return "reply unread" if row["answer"] else "other left", got
    if got.answer == row["answer"]:
        return "reply right", got
    return "misread" if got.confirm else "misread and stored", got


def main(path, *flags):
    counts = Counter()
    for line in Path(path).read_text(encoding="utf-8").splitlines():
        row = json.loads(line)
        name, got = outcome(row)
        counts[name] += 1
        if "--misses" in flags and not name.endswith(("right", "left")):
            print(name, row.get("asked", ""), row["text"], row.get("asks"), *got, sep=" | ")
    print(dict(sorted(counts.items())))


if __name__ == "__main__":
    main(*sys.argv[1:])
