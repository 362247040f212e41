"""Scores the check on published judgments: python -m tests.judgments.score SECTIONS FIGURES

SECTIONS has an `id` and a `text` a line; FIGURES has the labelled `defendants` of some of them.
"""

import hashlib
import json
import textwrap
from collections import Counter
from pathlib import Path

import click

from engine.checking import check_judgment
from tests.judgments.planting import bounds, slips


def is_set_aside(section_id):
    return int(hashlib.sha256(section_id.encode()).hexdigest(), 16) % 3 == 0


def rows(path):
    return [json.loads(line) for line in Path(path).read_text(encoding="utf-8").splitlines()]


def wrapped(text, width):
    """As a PDF breaks it, inside words too."""
    if not width:
        return text
    lines = (textwrap.wrap(line.replace(" ", "\xa0"), width) for line in text.splitlines())
    return "\n".join(piece for line in lines for piece in line)


def findings(check, kind):
    return [(each.who, f) for each in check.defendants for f in each.findings if f.kind == kind]


def score_reading(section_id, check, labelled, tally, say):
    for label in labelled:
        # Where the court prints one calculation for all, it stands for each.
        own = [each for each in check.defendants if each.who == label["who"]]
        own = own or [each for each in check.defendants if each.who == "피고인"]
        own = own or ([] if label["who"][-1].isdigit() else check.defendants[:1])
        read = [entry for each in own for entry in each.entries]
        for entry in label["entries"]:
            if not entry["range"]:
                continue
            tally["ranges"] += 1
            same = [each for each in read if each.printed[:2] == bounds(entry["range"])]
            same.sort(key=lambda each: each.table != entry["table"])
            if not same:
                say(f"{section_id} {label['who']} unread: {bounds(entry['range'])}")
                continue
            read.remove(same[0])
            tally["ranges read"] += 1
            tally["with the table"] += same[0].table == entry["table"]
            if same[0].table != entry["table"]:
                say(f"{section_id} {label['who']} table: {same[0].table} for {entry['table']}")
        if label["sentence_days"]:
            days = own[0].sentence_days if own else None
            tally["sentences"] += 1
            tally["sentences read"] += days == label["sentence_days"]
            tally["sentences misread"] += days not in (None, label["sentence_days"])
            if days != label["sentence_days"]:
                say(f"{section_id} {label['who']} sentence: {days} for {label['sentence_days']}")


def score_slips(section, check, labelled, width, tally, say):
    for seed in range(3):
        for role, what, text in slips(section["text"], labelled, f"{section['id']}/{seed}"):
            planted = check_judgment(wrapped(text, width))
            more = (
                k
                for k in ("differs", "other_reading", "unchecked")
                if len(findings(planted, k)) > len(findings(check, k))
            )
            outcome = next(more, "nothing")
            tally["slips"] += 1
            tally[f"slips giving {outcome}"] += 1
            if outcome != "differs":
                say(f"{section['id']} planted in {role}, {what}: {outcome}")


@click.command()
@click.argument("sections")
@click.argument("figures")
@click.option("--part", type=click.Choice(["all", "set-aside", "rest"]), default="all")
@click.option("--wrap", default=0, help="Break every line at this many characters.")
@click.option("--verbose", is_flag=True, help="List each miss and each other reading.")
def main(sections, figures, part, wrap, verbose):
    labels = {row["id"]: row["defendants"] for row in rows(figures)}
    tally, say = Counter(), click.echo if verbose else lambda line: None
    for section in rows(sections):
        if part != "all" and is_set_aside(section["id"]) != (part == "set-aside"):
            continue
        check, labelled = check_judgment(wrapped(section["text"], wrap)), labels.get(section["id"])
        tally["sections"] += 1
        tally["sections that differ"] += check.differs
        tally.update(f"defendants: {each.verdict}" for each in check.defendants)
        for who, found in findings(check, "differs"):
            click.echo(f"{section['id']} {who} DIFFERS {found.text('en')}")
        for who, found in findings(check, "other_reading"):
            say(f"{section['id']} {who} reading {found.code}: {found.quote[-50:]}")
        if labelled:
            tally["sections labelled"] += 1
            score_reading(section["id"], check, labelled, tally, say)
            if not check.differs:
                score_slips(section, check, labelled, wrap, tally, say)
    for name, count in sorted(tally.items()):
        click.echo(f"{count:6} {name}")


if __name__ == "__main__":
    main()
