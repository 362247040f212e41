"""What can still be brought about. Ranges are those of 사기범죄 양형기준, 일반사기 제2유형."""

from engine import Range, assess


def openings(indicted="2024-09-02", **count):
    count = {"offence": "fraud", "amount": 200_000_000, "committed_on": "2024-03-04", **count}
    result = assess({"indicted_on": indicted, "counts": [count]})
    return {each.factor: each for each in result.still_open}


def test_settling_moves_the_range_to_the_mitigated_zone():
    assert openings()["forgiven_or_recovered"].outcome.final_range == Range(300, 900)


def test_what_already_holds_is_not_open():
    assert "forgiven_or_recovered" not in openings(factors=["forgiven_or_recovered"])


def test_surrender_is_open_only_before_the_indictment():
    assert "surrender_or_whistleblowing" in openings("not_yet")
    assert "surrender_or_whistleblowing" not in openings()
