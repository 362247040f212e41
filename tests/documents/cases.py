"""Cases that between them give every part of the documents."""

EOK = 10**8


def count(offence, amount=None, *factors, **more):
    return {"offence": offence, "amount": amount, "factors": list(factors)} | more


def other(name, guideline=None, statutory="10년 이하"):
    ranges = {"guideline_range": guideline, "statutory_range": statutory}
    return {"offence": "other", "name": name} | ranges


def case(*counts, indicted_on="2024-03-04", **more):
    dated = [{"committed_on": "2022-05-01"} | each for each in counts]
    return {"indicted_on": indicted_on, "counts": dated} | more


MANIPULATION = count(
    "market_manipulation",
    25 * EOK,
    "egregious_method",
    unknown=["minor_role"],
    denied=["concealed_proceeds"],
)
EMBEZZLEMENT = count("embezzlement", 13 * EOK, occupational=True)
FRAUD = count("fraud", 2 * EOK, "forgiven_or_recovered")
BRIBERY = other("배임증재", "4개월~10개월", "2년 이하")

ONE = case(MANIPULATION)
TWO = case(MANIPULATION, EMBEZZLEMENT)
FOUR = case(MANIPULATION, EMBEZZLEMENT, FRAUD, BRIBERY)
FIVE = case(MANIPULATION, EMBEZZLEMENT, FRAUD, BRIBERY, other("상법위반", None, "5년 이하"))
UNDECIDED = case(
    count(
        "insider_trading", 3 * EOK, "concealed_proceeds", "deaf_mute", "surrender_or_whistleblowing"
    )
)
SPAN = case(count("embezzlement", {"from": 3 * EOK, "until": 8 * EOK}))
PROVISIONAL = case(
    count("시세조종", 60 * EOK),
    count("fraud", EOK),
    count("forgery_in_fraud"),
    indicted_on="2026-09-01",
)
ATTEMPT = case(count("fraud", 2 * EOK, attempt=True))
MINOR = case(MANIPULATION, defendant="minor")
ALL = {
    "one": ONE,
    "two": TWO,
    "four": FOUR,
    "five": FIVE,
    "undecided": UNDECIDED,
    "span": SPAN,
    "provisional": PROVISIONAL,
    "attempt": ATTEMPT,
    "minor": MINOR,
}


def many(n):
    """Counts that each make an entry: with a table, with a range typed, and with neither."""
    kinds = [
        lambda at: count("false_disclosure"),
        lambda at: other(f"제{at}의 죄", f"{1 + at % 11}개월~{1 + at % 3}년"),
        lambda at: count("false_financial_statements"),
        lambda at: other(f"제{at}의 죄"),
    ]
    return case(*(kinds[at % len(kinds)](at) for at in range(n)))
