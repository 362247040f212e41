from pathlib import Path

from tests.understanding.score import checks, rows, tally


def test_what_is_read_from_a_short_message_is_seldom_wrong():
    scores = tally(rows(Path(__file__).with_name("measuring-set.jsonl")), checks)
    shares = {name: hits / chances for name, (hits, chances) in scores.items()}
    assert shares["offences with no wrong amount"] >= 0.95
    assert shares["messages with no extra count"] >= 0.95
    assert shares["offence_year not misread"] >= 0.98
    assert shares["offences named"] >= 0.7
