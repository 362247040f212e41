"""Scores the story reader on labelled messages: python -m tests.understanding.score FILE [--misses]"""

import json
import sys
from collections import Counter
from datetime import date
from itertools import permutations
from pathlib import Path

from bot.understanding.story import read_story
from engine.basics import Period

LABELLED_ON = date(2026, 12, 21)
MOST_CANDIDATES = 3


def names(count, wanted):
    return bool(
        count and len(count.offences) <= MOST_CANDIDATES and set(count.offences) & set(wanted)
    )


def paired(labelled, counts):
    """A count, or None, for each labelled offence: the pairing that names the most."""
    options = permutations([*counts[:6], *[None] * len(labelled)], len(labelled))
    return max(
        options, key=lambda pairing: (sum(map(names, pairing, labelled)), sum(map(bool, pairing)))
    )


def year(when):
    return when.first.year if isinstance(when, Period) else when


def checks(row):
    """Each measure that the message counts towards, and whether it counts as a hit."""
    story = read_story(row["text"], LABELLED_ON)
    pairing = paired(row["offences"], story.counts)
    for wanted, won, count in zip(row["offences"], row["amounts"], pairing, strict=True):
        amount = count.amount if count else None
        yield "offences named", names(count, wanted)
        yield (
            "offences named with no needless choice",
            names(count, wanted) and set(count.offences) <= set(wanted),
        )
        if won is not None:
            yield "stated amounts right", amount == won
        if isinstance(amount, tuple) and won is not None:
            yield "offences with no wrong amount", amount.least <= won <= (amount.most or won)
        else:
            yield "offences with no wrong amount", not isinstance(amount, int) or amount == won
    yield "messages with no extra count", len(story.counts) <= len(row["offences"])
    yield "outside part right", bool(story.outside) == row["outside"]
    ended = [count.committed_on for count in story.counts if count.committed_on]
    record = "no_criminal_record"
    read = {
        "offence_year": year(max(ended, default=story.committed_on)),
        "indicted": year(story.indicted_on),
        "first_offender": True
        if record in story.facts
        else False
        if record in story.denied
        else None,
    }
    for name, value in read.items():
        if row[name] is not None:
            yield f"{name} right, where stated", value == row[name]
        yield f"{name} not misread", value in (None, row[name])


def rows(path):
    return [
        json.loads(line) for line in Path(path).read_text(encoding="utf-8").splitlines() if line
    ]


def tally(labelled, checks):
    """Hits and chances, by measure."""
    seen = Counter(check for row in labelled for check in checks(row))
    return {
        name: (seen[name, True], seen[name, True] + seen[name, False]) for name, _ in sorted(seen)
    }


def report(labelled, checks, reading, with_misses):
    for row in labelled if with_misses else ():
        if missed := [name for name, hit in checks(row) if not hit]:
            print(*row.values(), f"\n  {missed}\n  {json.dumps(reading(row), ensure_ascii=False)}")
    for name, (hits, chances) in tally(labelled, checks).items():
        print(f"{name}: {hits}/{chances} ({hits / chances:.1%})")


if __name__ == "__main__":
    report(
        rows(sys.argv[1]),
        checks,
        lambda row: read_story(row["text"], LABELLED_ON).to_json(),
        "--misses" in sys.argv,
    )
