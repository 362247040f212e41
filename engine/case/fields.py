"""The value of each field of a case, read from JSON or from text."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Any, Final

from pydantic import ValidationInfo

from engine.basics import (
    SHORTEST_TERM,
    AmountSpan,
    InputError,
    Period,
    Range,
    checked_range,
    folded,
    parse_range,
    printable,
    quoted,
)
from engine.law import law
from engine.reading import LARGEST_AMOUNT, checked_amount, parse_amount, parse_date, parse_offence

LONGEST_NAME = 60
OTHER: Final = "other"
INCALCULABLE: Final = "incalculable"
NOT_YET: Final = "not_yet"
UNKNOWN_AMOUNT: Final = "unknown"


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise InputError("expected_text")
    return value


def read_offence(value: Any) -> str:
    if _text(value) == OTHER or value in law().offences:
        return str(value)
    match = parse_offence(value)
    if not match.sure:
        raise InputError("offence_ambiguous", typed=quoted(value), offences=list(match.offences))
    return match.offences[0]


def with_what_the_name_implies(count: Any) -> Any:
    """A count whose offence is given by name gets the fields that the name sets."""
    name = count.get("offence") if isinstance(count, Mapping) else None
    if not isinstance(name, str) or name == OTHER or name in law().offences:
        return count
    if successor := _successor(name, count.get("charge")):
        return {**count, "offence": successor, "charge": None}
    try:
        match = parse_offence(name)
    except InputError:
        # Raised again by the field, which then has its place in the case.
        return count
    if not (match.sure or match.in_doubt):
        return count
    # A charge that the file gives settles what the name leaves open.
    in_doubt = match.in_doubt and not count.get("charge")
    implied: dict[str, object] = {"offence": match.offences[0], "name_in_doubt": in_doubt}
    shown = {"charge": match.charge} if match.charge else {}
    if match.type and count.get("type") is None:
        implied["type"] = match.type
    return {**count, **implied, **shown, **dict.fromkeys(match.flags, True)}


def _successor(name: str, charge: Any) -> str | None:
    """A former charge could stand beside any name of the former offence."""
    if (exact := law().successor(name, charge)) or charge is None:
        return exact
    with suppress(InputError):
        named = parse_offence(name).offences[0]
        for successor, former in law().former_ids:
            alike = not set(law().offences[named].kinds).isdisjoint(law().offences[successor].kinds)
            if former.charge == charge and alike:
                own = law().guideline_of[named] is law().guideline_of[successor]
                return named if own else successor
    return None


def with_names_settled(case: Any) -> Any:
    """A name such as 동행사, which fits several offences, is read by the count before it."""
    counts = case.get("counts") if isinstance(case, Mapping) else None
    if not isinstance(counts, list | tuple):
        return case
    settled: list[Any] = []
    for count in map(with_what_the_name_implies, counts):
        before = settled[-1] if settled else None
        if isinstance(before, Mapping) and isinstance(count, Mapping):
            count = _after(before.get("offence"), count)
        settled.append(count)
    return {**case, "counts": settled}


def _after(before: Any, count: Mapping[str, Any]) -> Mapping[str, Any]:
    name = count.get("offence")
    if isinstance(name, str) and name != OTHER and name not in law().offences:
        with suppress(InputError):
            meant = [o for o in parse_offence(name).offences if before in law().offences[o].follows]
            return {**count, "offence": meant[0]} if len(meant) == 1 else count
    return count


def read_guideline(value: Any) -> str:
    return _one_of(value, list(law().guidelines))


def read_charge(value: Any) -> str:
    return _one_of(value, list(law().charges))


def read_name(value: Any) -> str:
    name = printable(_text(value))
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError("name_length", limit=LONGEST_NAME)
    return name


def read_amount(value: Any) -> int | str | AmountSpan:
    if isinstance(value, AmountSpan):
        return value
    if isinstance(value, Mapping):
        return _span(value)
    if isinstance(value, str) and folded(value) in (INCALCULABLE, "산정불가"):
        return INCALCULABLE
    if isinstance(value, str) and folded(value) in (UNKNOWN_AMOUNT, "모름"):
        return AmountSpan()
    return _won(value)


def _span(ends: Mapping[Any, Any]) -> int | AmountSpan:
    if not ends or ends.keys() - {"from", "until"}:
        raise InputError("expected_span")
    least = _won(ends["from"]) if "from" in ends else 0
    most = None if ends.get("until") is None else _won(ends["until"])
    if most is not None and most < least:
        raise InputError("range_backwards")
    return least if least == most else AmountSpan(least, most)


def read_part(value: Any) -> int | AmountSpan:
    part = read_amount(value)
    if isinstance(part, str):
        raise InputError("expected_amount")
    if part == 0:
        raise InputError("part_zero")
    return part


def read_label(value: Any) -> str:
    return read_name(str(value) if type(value) is int else value)


def amount_json(amount: int | str | AmountSpan) -> int | str | dict[str, int]:
    if not isinstance(amount, AmountSpan):
        return amount
    return UNKNOWN_AMOUNT if amount == AmountSpan() else amount.to_json()


def _won(value: Any) -> int:
    if isinstance(value, str):
        amount = parse_amount(value)
        if len(amount.readings) > 1 and not amount.bare:
            raise InputError("amount_ambiguous", readings=list(amount.readings))
        return amount.readings[0]
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise InputError("expected_amount")
    number = Decimal(value)
    if number.is_nan():
        raise InputError("expected_amount")
    # Clamped first: making an integer of 1e999999 would take seconds.
    whole = checked_amount(int(max(min(number, Decimal(LARGEST_AMOUNT + 1)), Decimal(-1))))
    if whole != number:
        raise InputError("amount_fraction")
    return whole


def read_period(value: Any) -> Period:
    if isinstance(value, Period):
        return value
    if isinstance(value, date):
        value = (value.date() if isinstance(value, datetime) else value).isoformat()
    if not isinstance(value, Mapping):
        return parse_date(str(value) if type(value) is int and 0 < value < 10**8 else _text(value))
    if not value or value.keys() - {"from", "until"}:
        raise InputError("expected_period")
    period = Period(
        parse_date(_text(value["from"])).first if "from" in value else date.min,
        parse_date(_text(value["until"])).last if "until" in value else date.max,
    )
    if period.last < period.first:
        raise InputError("date_backwards")
    return period


def period_json(period: Period | str) -> str | dict[str, str]:
    if isinstance(period, str):
        return period
    if period.first == period.last:
        return period.first.isoformat()
    if period == Period.month(period.first.year, period.first.month):
        return period.first.isoformat()[:7]
    ends = {"from": period.first, "until": period.last}
    return {key: day.isoformat() for key, day in ends.items() if day not in (date.min, date.max)}


def read_range(value: Any) -> Range:
    if isinstance(value, Range):
        return checked_range(*value)
    if isinstance(value, str):
        return parse_range(value)
    # "text" is allowed so that a range from a result can be pasted back.
    if not isinstance(value, Mapping):
        raise InputError("expected_range")
    if unknown := value.keys() - {"min_days", "max_days", "life", "text"}:
        raise InputError("unknown_range_key", key=quoted(min(map(str, unknown))))
    low, high, life = value.get("min_days"), value.get("max_days"), value.get("life", False)
    bounds = [bound for bound in (low, high) if bound is not None]
    if not bounds or any(type(bound) is not int for bound in bounds) or type(life) is not bool:
        raise InputError("expected_range")
    return checked_range(low or SHORTEST_TERM, high, life)


def read_fact(value: Any, info: ValidationInfo) -> str:
    """One wording can name different facts in different tables, so the offence decides."""
    if _text(value) in law().facts:
        return str(value)
    table = law().usual_table(info.data.get("offence", OTHER))
    fact = law().fact_named(value, table)
    if fact is None:
        raise InputError("fact_unknown", typed=quoted(value))
    return fact


def _one_of(value: Any, choices: list[str]) -> str:
    if value not in choices:
        raise InputError("expected_choice", choices=choices)
    return str(value)


def read_edition(value: Any, guideline: str = "") -> str:
    known = law().guidelines.get(guideline, law().default_guideline).editions
    return _one_of(str(value) if type(value) is int else value, list(known))


def read_editions(value: Any) -> dict[str, str]:
    if not isinstance(value, Mapping):
        raise InputError("expected_object")
    return {read_guideline(name): read_edition(each, name) for name, each in value.items()}


def read_reduction(value: Any) -> str:
    reductions = law().criminal_act.reductions
    return _one_of(value, [name for name, rule in reductions.items() if not rule.mandatory])


def read_indictment(value: Any) -> Period | str:
    return NOT_YET if value == NOT_YET else read_period(value)
