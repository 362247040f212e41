"""Fits data/words/weights.toml: python -m tests.understanding.fit

It reads the two labelled sets beside it, and prints what five-fold cross-validation gives.
"""

import random
from collections import Counter
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from bot.understanding.story import amounts, read_story, teller
from bot.understanding.story.weighing import chances, weights
from bot.understanding.words import in_sentences, normalised, plain
from bot.understanding.words.lists import WORDS_FOLDER
from tests.understanding.posts import LABELLED_ON, is_the_amount
from tests.understanding.score import rows

POSTS = Path(__file__).with_name("labelled-posts.jsonl")
SHORT_MESSAGES = Path(__file__).with_name("measuring-set.jsonl")
FOLDS, ROUNDS = 5, 40
# How hard a weight is pulled to nought, and how often its sign must occur. A pair of syllables
# is held tighter than a sign that someone chose.
LISTED, PAIRS = (0.6, 4), (8, 25)
HEADER = """# What each sign adds to the log-odds that a sum is the amount (the signs are those of
# bot/understanding/story/candidates.py), and that a victim tells the story (teller.toml,
# and pairs of syllables).
# Written by: python -m tests.understanding.fit
"""


class Example(NamedTuple):
    # The last is to assert nothing.
    readings: list
    right: list
    has_an_answer: bool


def of_the_amount(row):
    with patch.object(amounts, "candidates", wraps=amounts.candidates) as listing:
        story = read_story(row["text"], LABELLED_ON)
    if not (listing.called and len(story.counts) == len(row["offences"]) == 1):
        return None
    found, won = amounts.candidates(*listing.call_args_list[0].args), row["amount_won"]
    right = [is_the_amount(each.sum.value, won) for each in found[:-1]]
    return Example([each.signs for each in found], [*right, not any(right)], won is not None)


def of_the_teller(row):
    signs = teller.signs_of_the_teller(plain(in_sentences(normalised(row["text"]))))
    is_victim = row.get("role") == "victim"
    return Example([signs, frozenset()], [is_victim, not is_victim], is_victim)


def restraint(sign):
    return LISTED if sign.isascii() else PAIRS


def fitted(examples):
    """A conditional logit with an L2 penalty, by AdaGrad."""
    uses = Counter(sign for each in examples for signs in each.readings for sign in signs)
    weights = {sign: 0.0 for sign in sorted(uses) if uses[sign] >= restraint(sign)[1]}
    squares, order = dict.fromkeys(weights, 0.1), list(examples)
    for turn in range(ROUNDS):
        random.Random(turn).shuffle(order)
        for readings, right, _ in order:
            slopes = Counter()
            for signs, chance, hit in zip(readings, chances(readings, weights), right, strict=True):
                for sign in signs & weights.keys():
                    pull = restraint(sign)[0] * weights[sign] / uses[sign]
                    slopes[sign] += hit / sum(right) - chance - pull
            for sign, slope in slopes.items():
                squares[sign] += slope**2
                weights[sign] += 0.3 * slope / squares[sign] ** 0.5
    return weights


def cross_validate(examples):
    outcomes = []
    for fold in range(FOLDS):
        weights = fitted([each for at, each in enumerate(examples) if at % FOLDS != fold])
        for readings, right, _ in examples[fold::FOLDS]:
            outcomes.append(
                max(zip(chances(readings, weights)[:-1], right, strict=False), default=(0, 0))
            )
    answers = sum(each.has_an_answer for each in examples)
    for threshold in (0.4, 0.5, 0.6, 0.7, 0.75, 0.8):
        given = [hit for chance, hit in outcomes if chance >= threshold]
        wrong = (len(given) - sum(given)) / len(outcomes)
        print(f"  At {threshold}: {sum(given) / answers:.1%} of {answers} right, {wrong:.1%} wrong")


def write(**tables):
    lines = [HEADER]
    for name, table in tables.items():
        lines.append(f"\n[{name}]\n")
        lines += [
            f'"{sign}" = {weight:.2f}\n' for sign, weight in table.items() if abs(weight) >= 0.1
        ]
    (WORDS_FOLDER / "weights.toml").write_text("".join(lines), encoding="utf-8")
    weights.cache_clear()


def main():
    posts = [row for row in rows(POSTS) if row["offences"]]
    short = [row | {"amount_won": next(iter(row["amounts"]), None)} for row in rows(SHORT_MESSAGES)]
    tellers = [of_the_teller(row) for row in short + posts if row["offences"]]
    # Who tells it is a sign of the amount, so that is fitted first.
    write(amount=weights().amount, teller=fitted(tellers))
    sums = [each for row in short + posts if (each := of_the_amount(row))]
    write(amount=fitted(sums), teller=weights().teller)
    for name, examples in (("Victims", tellers), ("Amounts", sums)):
        print(name)
        cross_validate(examples)


if __name__ == "__main__":
    main()
