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
