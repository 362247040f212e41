"""Expected values in the units that the law uses."""

from engine import Range, assess

MAN, EOK = 10**4, 10**8


def months(low, high, life=False):
    return Range(round(low * 30), None if high is None else round(high * 30), life)


def years(low, high, life=False):
    return months(low * 12, None if high is None else high * 12, life)


def count(offence, amount=None, *factors, **fields):
    return {"offence": offence, "amount": amount, "factors": list(factors), **fields}


def other(name, guideline=None, statutory=None, **fields):
    ranges = {"guideline_range": guideline, "statutory_range": statutory}
    return {"offence": "other", "name": name, **ranges, **fields}


def result_of(*counts, **fields):
    return assess({"counts": list(counts), **fields})


def codes(result):
    return {warning.code for warning in result.warnings}


def note_codes(result):
    return {note["code"] for note in result.to_json()["notes"]}


def entries_of(*counts, **fields):
    return result_of(*counts, **fields).to_json()["entries"]


def warning_text(result, code, lang="ko"):
    return " ".join(w["text"] for w in result.to_json(lang)["warnings"] if w["code"] == code)


def note_text(result, code):
    return " ".join(note["text"] for note in result.to_json()["notes"] if note["code"] == code)


def step(result, rule):
    """The first step of the trace that applies this rule, or None."""
    return next((each for each in result.to_json()["steps"] if each["rule"] == rule), None)
