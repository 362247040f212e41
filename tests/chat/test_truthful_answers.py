"""Skipping a question never changes a figure, and never puts words in the user's mouth."""

import random
import re
from functools import reduce

import pytest

from bot.interview import keys
from engine.basics import Range, parse_range
from engine.law import law
from tests.chat.seeds import seeds
from tests.chat.witness import Witness, invented_case


def figures(result):
    return result.status, result.outcome, result.statutory_range, result.fine


def verdicts(result):
    pairs = zip(result.entries, result.suspensions, strict=True)
    return {entry.group.positions: each and each.verdict for entry, each in pairs}


@pytest.mark.parametrize("seed", seeds(3))
def test_the_chat_ends_where_assess_does_on_the_whole_truth(chat, seed):
    witness = Witness(chat, invented_case(random.Random(seed)))
    witness.finish()
    truth = witness.result
    assert figures(chat.interview.result) == figures(truth), str(witness.case)
    chat.tap("집행유예")
    witness.finish()
    result = chat.interview.result
    assert figures(result) == figures(truth), witness.case
    assert result.suspension_possible == truth.suspension_possible, witness.case
    # Where a conviction bars suspension, no ground is worth a question.
    if not witness.holds(law().criminal_act.barring_fact):
        assert verdicts(result) == verdicts(truth), witness.case
    assert_only_what_was_said_is_stored(chat, witness)


def assert_only_what_was_said_is_stored(chat, witness):
    interview = chat.interview
    for key in interview.answers:
        if parts := keys.fact_parts(key):
            assert key in witness.asked or parts[1] in witness.listed, key
    for number, count in enumerate(chat.logged["case"]["counts"], 1):
        assert all(witness.holds(fact, [number]) for fact in count.get("factors", ()))
        assert not any(witness.holds(fact, [number]) for fact in count.get("denied", ()))


@pytest.mark.parametrize("seed", seeds(2))
def test_the_reach_that_is_shown_holds_the_final_range(chat, seed):
    """But for the rare situations. A range shown with no reach is final, once all counts are in."""
    witness = Witness(chat, invented_case(random.Random(f"reach {seed}"), rare=False))
    final = witness.result.final_range
    for _ in witness.replies():
        shown = re.search(
            r"지금까지로는 징역 (.+?)(?: \(.*)?입니다\.(?:.*따라 (.+) 안에서)?", chat.text
        )
        if shown and (shown[2] or keys.MORE in chat.interview.answers):
            text = shown[2] or shown[1]
            reach = parse_range(text if "∼" in text or "이상" in text else f"{text}∼{text}")
            assert reach.spanning(final) == reach, (chat.text, final, str(witness.case))


@pytest.mark.parametrize("seed", seeds(2))
def test_the_truth_lies_between_the_best_and_the_worst_case(chat, seed):
    chance = random.Random(f"forgotten {seed}")
    forgotten = {fact for fact in law().facts if chance.random() < 0.3}
    witness = Witness(chat, invented_case(chance), forgotten)
    witness.finish()
    result = chat.interview.result
    ends = (result.unknowns.best, result.unknowns.worst) if result.unknowns else [result.outcome]
    shown = reduce(Range.spanning, (end.final_range for end in ends))
    assert shown.spanning(witness.result.final_range) == shown, str(witness.case)
