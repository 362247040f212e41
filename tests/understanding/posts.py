"""Scores the story reader on labelled posts: python -m tests.understanding.posts FILE [--misses]"""

import sys
from datetime import date

from bot.understanding.story import read_story
from engine.basics import AmountSpan
from tests.understanding.score import report, rows

LABELLED_ON = date(2026, 12, 24)
# Labels that do not tell these apart.
KINDS = {
    "tax": ("tax_", "false_tax", "aggravated_"),
    "public_bribery": ("official_",),
    "commercial_bribery": ("commercial_",),
    "deposit_taking": ("unlicensed_",),
}


def _names(count, label):
    return len(count.offences) <= 3 and any(
        o.startswith(KINDS.get(label, (label,))) for o in count.offences
    )


def is_the_amount(amount, won):
    if isinstance(amount, AmountSpan):
        return won is not None and amount.least <= won <= (amount.most or won) + 1
    return amount == won


def checks(row):
    story = read_story(row["text"], LABELLED_ON)
    if not row["offences"]:
        yield "other matters given no offence of ours", not story.counts
        return
    yield (
        "offence named",
        all(any(_names(c, label) for c in story.counts) for label in row["offences"]),
    )
    yield "no extra offence", len({c.offences for c in story.counts}) <= len(row["offences"])
    given = [count.amount for count in story.counts if count.amount is not None]
    if (
        len(given) > 1
        and all(isinstance(each, int) for each in given)
        and len(row["offences"]) == 1
    ):
        given = [sum(given)]
    won = row["amount_won"]
    right = any(is_the_amount(amount, won) for amount in given)
    if won:
        offered = [choice.readings[0] for count in story.counts for choice in count.amount_choices]
        yield "stated amount right outright", right
        yield "stated amount right or offered", right or won in offered
    yield "no wrong or invented amount", right or not given
    if row["role"] == "victim":
        yield "victims told as victims", story.role == "victim"
    else:
        yield "accused not taken for victims", story.role != "victim"
    if ended := [count.committed_on for count in story.counts if count.committed_on]:
        yield "offence years right, where one was read", max(ended).last.year == row["offence_year"]
    if row["offence_year"]:
        yield "offence years read, where stated", bool(ended)
    for label, fact in (("first_offender", "no_criminal_record"), ("settled", "victim_forgives")):
        if fact in (*story.facts, *story.denied):
            yield f"{label} right, where read", (fact in story.facts) == row[label]


if __name__ == "__main__":
    report(
        rows(sys.argv[1]),
        checks,
        lambda row: read_story(row["text"], LABELLED_ON).to_json(),
        "--misses" in sys.argv,
    )
