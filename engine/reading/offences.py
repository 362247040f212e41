"""Offences by their official or everyday names."""

import re
from functools import cache
from typing import NamedTuple

from engine.basics import InputError, folded, quoted, tidied
from engine.law import law

_DECORATION = re.compile(r"제(?=[0-9])|죄$|위반(?=\()|[()\-_]")


class OffenceMatch(NamedTuple):
    """`sure` is false for a name that fits several offences or was only part of the text."""

    offences: tuple[str, ...]
    sure: bool


def parse_offence(typed: str) -> OffenceMatch:
    name = _key(tidied(typed))
    names = _names()
    if name in names:
        return OffenceMatch(names[name], sure=len(names[name]) == 1)
    for lookalike in law().lookalikes:
        if any(_key(word) in name for word in lookalike.words):
            raise InputError("offence_outside", why=lookalike.why)
    found = [known for known in names if known in name]
    # "알선수재" contains "수재", which must not bring in its own offence.
    longest = [known for known in found if not any(known in rest != known for rest in found)]
    if not longest:
        raise InputError("offence_unknown", typed=quoted(typed))
    return OffenceMatch(tuple(dict.fromkeys(o for known in longest for o in names[known])), False)


def _key(name: str) -> str:
    key = folded(name)
    for short, spellings in law().act_spellings.items():
        for spelling in spellings:
            key = key.replace(folded(spelling), short)
    return _DECORATION.sub("", key)


@cache
def _names() -> dict[str, tuple[str, ...]]:
    names: dict[str, tuple[str, ...]] = {}
    for offence_id, offence in law().offences.items():
        short = offence.short or offence.name
        spellings = (offence_id, offence.name.ko, offence.name.en, short.ko, short.en)
        for key in dict.fromkeys(_key(name) for name in (*spellings, *offence.aliases)):
            names[key] = (*names.get(key, ()), offence_id)
    return names
