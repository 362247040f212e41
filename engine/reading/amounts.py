"""Sums of won, in digits, Korean numerals or English multiples."""

import re
from fractions import Fraction
from typing import NamedTuple

from engine.basics import InputError, quoted, tidied

LARGEST_AMOUNT = 10**16

_MAN, _EOK = 10**4, 10**8
_BARE_NUMBER_DOUBTFUL_BELOW = 10**6
_DIGITS = {digit: value for value, digit in enumerate("영일이삼사오육칠팔구")}
_SMALL_UNITS = {"십": 10, "백": 100, "천": 1000}
_LARGE_UNITS = {"만": _MAN, "억": _EOK, "조": 10**12, "경": 10**16}
_ENGLISH_UNITS = {
    name: 10**power
    for power, names in {
        3: ("thousand", "k"),
        6: ("million", "mil", "mn", "m"),
        9: ("billion", "bn", "b"),
        12: ("trillion", "tn"),
    }.items()
    for name in names
}
_HANJA = str.maketrans(
    "零一壹二貳三參四五六七八九十拾百千阡萬億兆金整圓",
    "영일일이이삼삼사오육칠팔구십십백천천만억조금정원",
)

_FOREIGN = re.compile(r"달러|불$|엔|위안|유로|파운드|[$€¥£]|usd|eur|jpy|cny|gbp|dollar|yen|yuan")
_SEVERAL = re.compile(r"~|.-.|내지|부터|에서|또는|\bto\b|\bor\b|[+/]")
_BOUND = re.compile(r"이상|이하|미만|초과|[<>]|over|under|more|less|least")
_ROUGH = re.compile(r"약|대략|가량|정도|쯤|여|about|approx|around|roughly")
_PREFIX = re.compile(
    r"^(?:(?:일금|금|약|대략|총액|총|합계|krw|about|approx\.?|approximately"
    r"|around|roughly|[₩\\]) ?)+(?=[^a-z])"
)
_SUFFIXES = ("원", "정", "가량", "정도", "상당", "쯤", "입니다", "이요", "요", "won", "krw", "₩")
_WON_NAMED = re.compile(r"원|won|krw|[₩\\]")
_RESTATED = re.compile(r"([^()]+)\(([^()]+)\)")
_TOKEN = re.compile(r"[0-9][0-9,.]*|[a-z]+|\S")
_NUMBER = re.compile(r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?")
_SPACED_THOUSANDS = re.compile(r"[0-9]{1,3}(?: [0-9]{3})+")


class Amount(NamedTuple):
    """Every sum that the text can mean; more than one must be asked back."""

    readings: tuple[int, ...]
    rough: bool = False
    # Digits alone. In a file's field of won they are won; in a chat they may be 만 원.
    bare: bool = False


class _Unreadable(Exception):
    pass


def parse_amount(typed: str) -> Amount:
    text = tidied(typed).translate(_HANJA)
    if not (restated := _RESTATED.fullmatch(text)):
        return _parse(text, typed)
    words, digits = (_parse(part.strip(), typed) for part in restated.groups())
    agreed = tuple(won for won in words.readings if won in digits.readings)
    if not agreed:
        raise InputError("amount_several")
    return Amount(agreed, words.rough)


def checked_amount(won: int) -> int:
    if won < 0:
        raise InputError("amount_negative")
    if won > LARGEST_AMOUNT:
        raise InputError("amount_too_large", limit=LARGEST_AMOUNT)
    return won


def _parse(text: str, typed: str) -> Amount:
    body = _without_suffixes(_PREFIX.sub("", text).replace("여", ""))
    if _FOREIGN.search(body):
        raise InputError("amount_foreign")
    if body.startswith(("-", "마이너스", "△", "▲", "minus")):
        raise InputError("amount_negative")
    if _SEVERAL.search(body) or _BOUND.search(body):
        raise InputError("amount_several")
    if _SPACED_THOUSANDS.fullmatch(body):
        body = body.replace(" ", "")
    tokens = _TOKEN.findall(body)
    won_named = bool(_WON_NAMED.search(text))
    try:
        if any(token in _ENGLISH_UNITS for token in tokens):
            readings = [_english(tokens)]
        else:
            readings = _korean(tokens, won_named)
    except _Unreadable:
        raise InputError("amount_unreadable", typed=quoted(typed)) from None
    whole = tuple(checked_amount(int(won)) for won in readings if won.denominator == 1)
    # A reading that is left alone only because the others are fractions would be a guess.
    if len(whole) < min(len(readings), 2):
        raise InputError("amount_fraction")
    bare = not won_named and bool(_NUMBER.fullmatch(body)) and "." not in body
    return Amount(whole, bool(_ROUGH.search(text)), bare)


def _without_suffixes(text: str) -> str:
    while True:
        text = text.rstrip(" .").removesuffix("-").strip()
        suffix = next((suffix for suffix in _SUFFIXES if text.endswith(suffix)), None)
        if suffix is None:
            return text
        text = text.removesuffix(suffix)


def _number(token: str) -> Fraction:
    if token in _DIGITS:
        return Fraction(_DIGITS[token])
    if _NUMBER.fullmatch(token):
        return Fraction(token.replace(",", ""))
    if "," in token and token[0].isdigit():
        raise InputError("amount_comma")
    raise _Unreadable


def _english(tokens: list[str]) -> Fraction:
    total, room = Fraction(0), None
    if len(tokens) % 2:
        raise _Unreadable
    for number, name in zip(tokens[::2], tokens[1::2], strict=True):
        if name not in _ENGLISH_UNITS:
            raise _Unreadable
        part = _number(number) * _ENGLISH_UNITS[name]
        if room is not None and part >= room:
            raise _Unreadable
        total, room = total + part, _ENGLISH_UNITS[name]
    return total


def _korean(tokens: list[str], won_named: bool) -> list[Fraction]:
    """Groups that end in 만, 억 or 조, then a tail whose unit people often leave out."""
    total, room = Fraction(0), None
    group: list[str] = []
    for token in tokens:
        # "1억, 2천만" puts a comma between groups.
        if token == "," and room is not None and not group:
            continue
        if token not in _LARGE_UNITS:
            group.append(token)
            continue
        unit = _LARGE_UNITS[token]
        if not group and unit != _MAN:
            raise _Unreadable
        count = _group(group) if group else Fraction(1)
        if room is not None and (unit >= room or count * unit >= room):
            raise _Unreadable
        # Nothing may follow a decimal, as in "1.5억 3천만".
        total, room, group = total + count * unit, unit if count.denominator == 1 else 0, []
    if room is not None and not group:
        return [total]
    tail = _group(group)
    if room is None:
        if won_named or not 0 < tail < _BARE_NUMBER_DOUBTFUL_BELOW:
            return [tail]
        return [tail, tail * _MAN, tail * _EOK] if tail < 1000 else [tail, tail * _MAN]
    if tail >= room:
        raise _Unreadable
    spelt_out = won_named and group[-1] not in _SMALL_UNITS
    if room == _MAN and not spelt_out and 0 < tail < 10 and len(group) == 1:
        return [total + tail * 1000, total + tail]
    if room == _MAN or spelt_out or not 0 < tail < _MAN:
        return [total + tail]
    implied = [room // 10, room // _MAN] if tail < 10 else [room // _MAN]
    return [total + tail * unit for unit in (*implied, 1)]


def _group(tokens: list[str]) -> Fraction:
    """The number before a large unit: "3,150", "2천700", "오천"."""
    total, room = Fraction(0), None
    count: Fraction | None = None
    if not tokens:
        raise _Unreadable
    for token in tokens:
        if token not in _SMALL_UNITS:
            if count is not None:
                raise _Unreadable
            count = _number(token)
            continue
        unit = _SMALL_UNITS[token]
        count = Fraction(1) if count is None else count
        if room is not None and (unit >= room or count * unit >= room):
            raise _Unreadable
        total, room, count = total + count * unit, unit if count.denominator == 1 else 0, None
    if count is not None and room is not None and count >= room:
        raise _Unreadable
    return total + (count or 0)
