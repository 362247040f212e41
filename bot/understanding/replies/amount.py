"""A reply to "how much?"."""

from typing import Literal, NamedTuple

from bot.understanding.replies.words import is_ruled_out, reply_text, reply_words
from bot.understanding.words import UNSAID, Stated, masked, role_words, stated_sums
from engine.basics import AmountSpan, InputError, quoted
from engine.reading import checked_amount, parse_amount

Kind = Literal[
    "exact",
    "ambiguous",
    "span",
    "just_below",
    "just_above",
    "unknown",
    "incalculable",
    "repeated",
    "from_each",
    "share",
    "added",
]

_FINAL = ("amount_foreign", "amount_negative", "amount_too_large")


class AmountReply(NamedTuple):
    kind: Kind
    values: tuple[int | AmountSpan, ...] = ()
    rough: bool = False
    times: int | None = None


def read_amount_reply(text: str, *, of_gain: bool = True, per_party: bool = False) -> AmountReply:
    """A loss is a gain of 0. Without `of_gain`, a loss that has a figure is that figure.

    With `per_party` the sum from each is what was asked for, so it needs no number of times.
    """
    reply = reply_text(text)
    rough = bool(reply_words().amount.rough.search(reply))
    try:
        amount = parse_amount(reply)
    except InputError as error:
        refusal = error
    else:
        kind: Kind = "exact" if len(amount.readings) == 1 else "ambiguous"
        return AmountReply(kind, amount.readings, rough or amount.rough)
    if reply_words().question.search(reply):
        raise InputError("amount_unreadable", typed=quoted(masked(text)))
    sums = stated_sums(reply) or stated_sums(reply, expected=True)
    sums = [stated for stated in sums if not is_ruled_out(reply, *stated.sum[:2])]
    if refusal.code == "amount_negative" or (refusal.code == "amount_comma" and " " not in reply):
        raise refusal
    if per_party and (each := [s for s in sums if "each" in s.marks and s.per_party]):
        return _from_one(each[0]._replace(marks=frozenset()), rough)
    if len(sums) == 2 and (pair := _from_two(sums[0], sums[1], reply, rough)):
        return pair
    if sums:
        return _from_sums(sums, rough, of_gain)
    words = reply_words().amount
    if words.incalculable.search(reply):
        return AmountReply("incalculable")
    if reply_words().unknown.search(reply):
        return AmountReply("unknown")
    if words.nil.search(reply) or (of_gain and words.lost.search(reply)):
        return AmountReply("exact", (0,))
    if refusal.code in _FINAL and any(char.isdigit() for char in reply):
        raise refusal
    raise InputError("amount_unreadable", typed=quoted(masked(text)))


def _from_two(first: Stated, second: Stated, reply: str, rough: bool) -> AmountReply | None:
    """A correction, a choice, or the whole and the user's own share."""
    words, link = reply_words().amount, reply[first.sum.end : second.sum.start]
    if words.corrected.fullmatch(link):
        return _from_one(second, rough)
    if first.sum.span or second.sum.span:
        return None
    if words.either.fullmatch(link):
        return AmountReply("ambiguous", (first.sum.value, second.sum.value), rough)
    own, whole = sorted((first, second), key=lambda stated: stated.sum.readings[0])
    shared = "group" in whole.marks or whole.role in (*role_words().answers, UNSAID)
    if "own" in own.marks and shared:
        return AmountReply("share", (whole.sum.value, own.sum.value), rough)
    return None


def _from_sums(sums: list[Stated], rough: bool, of_gain: bool) -> AmountReply:
    answers = [stated for stated in sums if stated.role in role_words().answers]
    if of_gain and not answers and any(s.role == role_words().own_loss for s in sums):
        return AmountReply("exact", (0,))
    beside_the_point = role_words().no_answers + (role_words().no_gains if of_gain else ())
    if not (sums := [stated for stated in sums if stated.role not in beside_the_point]):
        raise InputError("amount_of_something_else")
    totals = [stated for stated in answers or sums if "total" in stated.marks]
    chosen = totals or answers or sums
    if len({stated.sum.value for stated in chosen}) > 1:
        if totals or any(stated.marks or stated.sum.span for stated in chosen):
            raise InputError("amount_several")
        return AmountReply(
            "added", (checked_amount(sum(s.sum.readings[0] for s in chosen)),), rough
        )
    return _from_one(chosen[0], rough)


def _from_one(stated: Stated, rough: bool) -> AmountReply:
    found = stated.sum
    won = found.readings[0]
    if "each" in stated.marks:
        if not stated.times or found.span:
            raise InputError("amount_each")
        checked_amount(won * stated.times)
        return AmountReply(
            "from_each" if stated.per_party else "repeated", (won,), rough, stated.times
        )
    if found.bound == "just_below":
        return AmountReply("just_below", (won,), True)
    if found.bound in ("just_above", "above"):
        return AmountReply("just_above", (won,), True)
    if found.span:
        return AmountReply("span", (found.span,), rough)
    if len(found.readings) > 1:
        return AmountReply("ambiguous", found.readings, rough)
    return AmountReply("exact", (won,), rough)
