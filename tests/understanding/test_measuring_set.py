from pathlib import Path

from tests.understanding import posts
from tests.understanding.score import checks, rows, tally


def test_what_is_read_from_a_short_message_is_seldom_wrong():
    scores = tally(rows(Path(__file__).with_name("measuring-set.jsonl")), checks)
    shares = {name: hits / chances for name, (hits, chances) in scores.items()}
    assert shares["offences with no wrong amount"] >= 0.95
    assert shares["messages with no extra count"] >= 0.95
    assert shares["offence_year not misread"] >= 0.98
    assert shares["offences named"] >= 0.7


def test_what_is_read_from_a_post_is_seldom_wrong():
    """The weights were fitted to these, so this guards against a step back and measures nothing."""
    sample = rows(Path(__file__).with_name("labelled-posts.jsonl"))[::4]
    shares = {name: hits / chances for name, (hits, chances) in tally(sample, posts.checks).items()}
    assert shares["offence named"] >= 0.9
    assert shares["no wrong or invented amount"] >= 0.95
    assert shares["stated amount right outright"] >= 0.6
    assert shares["victims told as victims"] >= 0.8
