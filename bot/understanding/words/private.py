"""Resident registration, phone, account and card numbers, which no case needs."""

import re
from collections.abc import Iterator
from functools import cache

from bot.understanding.words.lists import Words, word_file
from engine.law import Strict

_DASH = r"[-‐‑‒–—―−－]"
_RUN = re.compile(
    rf"(?<![\d])(?<!\d[,.])(?:\+ ?)?\(?\d+(?:(?: ?{_DASH} ?|\) ?|[ .])\d+|{_DASH}?\*+\d*)*"
)
_GROUP = re.compile(r"[\d*]+")
_DATE = r"(?:19|20)\d\d(?:[-. ]+[01]?\d(?:[-. ]+[0-3]?\d)?|[01]\d[0-3]\d)?(?!\d)"
_DATES = re.compile(rf"{_DATE}(?:[- ]+{_DATE})*")
_LEADING_DATE = re.compile(r"(?:19|20)\d\d([-.])[01]?\d\1[0-3]?\d ")
_RESIDENT = re.compile(r"\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])[1-8][\d*]{6}")
_PHONE = re.compile(r"(?:0|820?)(?:1[016-9]|2|[3-6][1-5]|70|50\d?)[\d*]{7,8}")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[ .]\d{3})+")
_UNIT = re.compile(r",\d{3}| ?(?:원|[십백천만억]|won|krw)|[년월일%]", re.IGNORECASE)
_WON = re.compile(r" ?(?:원(?![래장본])|won|krw)", re.IGNORECASE)
_FEWEST_DIGITS, _FEWEST_LABELLED, _FEWEST_UNBROKEN = 10, 7, 12


class _Private(Strict):
    number_follows: Words
    account: Words
    number_precedes: Words
    amount_follows: Words


@cache
def _words() -> _Private:
    return word_file("private", _Private)


def masked(text: str) -> str:
    """The text with a star for each digit of a personal number."""
    return _replaced(text, r"\d", "*")


def blanked(text: str) -> str:
    """The text with spaces over each personal number, so that none is taken for a sum."""
    return _replaced(text, r".", " ")


def _replaced(text: str, what: str, mark: str) -> str:
    pieces, done = [], 0
    for start, end in _places(text):
        pieces += [text[done:start], re.sub(what, mark, text[start:end])]
        done = end
    return "".join(pieces) + text[done:]


def _places(text: str) -> Iterator[tuple[int, int]]:
    for run in _RUN.finditer(text):
        start, end = run.span()
        if dated := _LEADING_DATE.match(run[0]):
            start += dated.end()
        if _UNIT.match(text, end) and not _is_unmistakable(text[start:end], text[end : end + 4]):
            # The last group is a sum or a date of its own, as in "010-1234-5678 300만 원".
            end = text.rfind(" ", start, end)
        lead, tail = text[max(start - 32, 0) : start].lower(), text[end : end + 24].lower()
        if start < end and _is_personal(text[start:end], lead, tail):
            yield start, end


def _is_unmistakable(run: str, following: str) -> bool:
    """No sum is written so, even if what follows looks like a unit: "…-5678만 알아요"."""
    if " " in run or following[0] == ",":
        return False
    if run.isdigit() and len(run) >= _FEWEST_DIGITS and not _WON.match(following):
        return True
    dashes = len(re.findall(_DASH, run))
    return run[0] == "0" or dashes > 1 or bool(dashes and _RESIDENT.fullmatch(_digits(run)))


def _digits(run: str) -> str:
    return "".join(char if char == "*" else str(int(char)) for char in "".join(_GROUP.findall(run)))


def _is_personal(run: str, lead: str, tail: str) -> bool:
    groups, digits = _GROUP.findall(run), _digits(run)
    if len(digits) < _FEWEST_LABELLED or _THOUSANDS.fullmatch(run):
        return False
    if _PHONE.fullmatch(digits) or run.startswith("+8"):
        return True
    if _DATES.fullmatch(run):
        return False
    # "계좌로 35000000 받았다" and "30000000-50000000" are sums.
    round_end = "00" if len(groups) > 1 else "0" * (4 if len(digits) < _FEWEST_DIGITS else 6)
    if all(group.endswith(round_end) and group[0] != "0" for group in groups):
        return False
    if _words().number_follows.search(lead) or _words().number_precedes.match(tail):
        return True
    if _words().amount_follows.search(lead) and len(groups) == 1:
        return False
    beside_account = len(digits) >= _FEWEST_DIGITS and _words().account.search(f"{lead}#{tail}")
    if _RESIDENT.fullmatch(digits) or (beside_account and len(groups) == 1):
        return True
    if len(groups) > 1:
        return len(digits) >= _FEWEST_DIGITS and not re.fullmatch(r"\d+\.\d+", run)
    return len(digits) >= (_FEWEST_DIGITS if digits[0] == "0" else _FEWEST_UNBROKEN)
