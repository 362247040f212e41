"""Each guideline's cases.toml."""

import tomllib

import pytest

from engine import InputError, assess
from engine.law import law

CASES = {
    f"{name}: {case['title']}": case
    for name, home in law().homes.items()
    for path in home.glob("cases.toml")
    for case in tomllib.loads(path.read_text(encoding="utf-8"))["cases"]
}
BY_CODE = ("warnings", "notes", "other_readings")


def part_of(found, expected):
    """What was found, cut to the shape of what is expected."""
    if isinstance(expected, dict) and isinstance(found, dict):
        return {
            key: [code for code in each if code in {item["code"] for item in found[key]}]
            if key in BY_CODE
            else part_of(found.get(key, "missing"), each)
            for key, each in expected.items()
        }
    if isinstance(expected, list) and isinstance(found, list) and len(found) == len(expected):
        return list(map(part_of, found, expected))
    if isinstance(expected, str) and isinstance(found, dict):
        return found["text"]
    return False if found is None else found


@pytest.mark.parametrize("title", CASES)
def test_worked_case(title):
    case = dict(CASES[title])
    expected = case.pop("expect")
    assert case.pop("title") and case.pop("citation") and expected
    try:
        found = assess(case).to_json()
    except InputError as error:
        found = {"error": error.code}
        assert "error" in expected, error
    assert part_of(found, expected) == expected
