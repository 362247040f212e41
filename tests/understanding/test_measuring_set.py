from pathlib import Path

from tests.understanding.score import score


def test_the_reader_keeps_to_its_targets():
    scores = score(Path(__file__).with_name("measuring-set.jsonl"))
    shares = {name: hits / chances for name, (hits, chances) in scores.items()}
    assert shares["offences named"] >= 0.85
    assert shares["stated amounts right"] >= 0.75
    assert shares["offences with no wrong amount"] >= 0.95
