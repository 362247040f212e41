"""Fits the weights of a sum's signs: python -m tests.understanding.fit [FILE...]

It reads the two labelled sets beside it and any further files, prints what five-fold cross-validation gives
at each threshold, and rewrites data/words/weights.toml.
"""

import random
import sys
from collections import Counter
from pathlib import Path
from unittest.mock import patch

from bot.understanding.story import amounts, read_story
from bot.understanding.story.weighing import chances
from bot.understanding.words.lists import WORDS_FOLDER
from tests.understanding.posts import LABELLED_ON, is_the_amount
from tests.understanding.score import rows

POSTS = Path(__file__).with_name("labelled-posts.jsonl")
SHORT_MESSAGES = Path(__file__).with_name("measuring-set.jsonl")
FOLDS, ROUNDS, SHRINKAGE, FEWEST_USES = 5, 60, 0.6, 4
HEADER = """# What each sign adds to the log-odds that a sum is the amount. The signs are those of
# bot/understanding/story/candidates.py. Written by: python -m tests.understanding.fit

"""


def example(row):
    """The candidates of a post with one count, and which of them are right."""
    with patch.object(amounts, "chances", wraps=chances) as weighing:
        story = read_story(row["text"], LABELLED_ON)
    if not (weighing.called and len(story.counts) == len(row["offences"]) == 1):
        return None
    found = weighing.call_args_list[0].args[0]
    right = [bool(each.sum) and is_the_amount(each.sum.value, row["amount_won"]) for each in found]
    return found, right if any(right) else [each.sum is None for each in found], row["amount_won"]


def fitted(examples):
    """A conditional logit with an L2 penalty, by AdaGrad."""
    uses = Counter(sign for found, _, _ in examples for each in found for sign in each.signs)
    weights = {sign: 0.0 for sign in sorted(uses) if uses[sign] >= FEWEST_USES}
    squares, order = dict.fromkeys(weights, 0.1), list(examples)
    for turn in range(ROUNDS):
        random.Random(turn).shuffle(order)
        for found, right, _ in order:
            slopes = Counter()
            for each, chance, hit in zip(found, chances(found, weights), right, strict=True):
                for sign in each.signs & weights.keys():
                    slopes[sign] += (
                        hit / sum(right) - chance - SHRINKAGE * weights[sign] / uses[sign]
                    )
            for sign, slope in slopes.items():
                squares[sign] += slope**2
                weights[sign] += 0.3 * slope / squares[sign] ** 0.5
    return weights


def cross_validate(examples):
    outcomes = []
    for fold in range(FOLDS):
        weights = fitted([each for at, each in enumerate(examples) if at % FOLDS != fold])
        for found, right, won in examples[fold::FOLDS]:
            chance, at = max(zip(chances(found, weights), range(len(found)), strict=True))
            outcomes.append((chance if found[at].sum else 0, right[at], won is not None))
    stated = sum(has_one for _, _, has_one in outcomes)
    for threshold in (0.5, 0.6, 0.7, 0.75, 0.8):
        given = [hit for chance, hit, _ in outcomes if chance >= threshold]
        wrong = (len(given) - sum(given)) / len(outcomes)
        print(f"At {threshold}: {sum(given) / stated:.1%} of {stated} right, {wrong:.1%} wrong")


def main(*paths):
    short = (
        {**row, "amount_won": next(iter(row["amounts"]), None)} for row in rows(SHORT_MESSAGES)
    )
    labelled = [*short, *(row for path in (POSTS, *paths) for row in rows(path))]
    examples = [each for row in labelled if (each := example(row))]
    cross_validate(examples)
    weights = fitted(examples).items()
    lines = [f'"{sign}" = {weight:.2f}\n' for sign, weight in weights if abs(weight) >= 0.05]
    (WORDS_FOLDER / "weights.toml").write_text(HEADER + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
