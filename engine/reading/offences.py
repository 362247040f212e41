"""Offences by their official or everyday names, and what a charge's name implies."""

import re
from functools import cache
from typing import NamedTuple

from engine.basics import InputError, folded, quoted, tidied
from engine.law import law

_DECORATION = re.compile(r"제(?=[0-9])|죄$|위반(?=\()|위반$(?<=[법률]위반)|[()\-_]")


class OffenceMatch(NamedTuple):
    """`sure` is false for a name that fits several offences or was only part of the text."""

    offences: tuple[str, ...]
    sure: bool
    charge: str | None = None
    # The fields of a count that the name sets, as 업무상 and 미수 do.
    flags: frozenset[str] = frozenset()
    # A file takes the name for the first offence, and warns of what else it can mean.
    in_doubt: bool = False
    type: int | None = None


def parse_offence(typed: str) -> OffenceMatch:
    name = _key(tidied(typed))
    if exact := _names().get(name) or _with_flags(name):
        return exact
    found = [known for known in _names() if known in name]
    for lookalike in law().names.lookalikes:
        # A word that is part of a loaded offence's name is no longer outside.
        words = (word for word in map(_key, lookalike.words) if word in name)
        if any(not any(word in known for known in found) for word in words):
            raise InputError("offence_outside", why=lookalike.why)
    if settled := _settled_doubt(name):
        return settled
    # "알선수재" contains "수재", which must not bring in its own offence.
    longest = [known for known in found if not any(known in rest != known for rest in found)]
    if not longest:
        raise InputError("offence_unknown", typed=quoted(typed))
    offences = dict.fromkeys(o for known in longest for o in _names()[known].offences)
    return OffenceMatch(tuple(offences), sure=False)


def _with_flags(name: str) -> OffenceMatch | None:
    flags = set()
    for flag, words in law().names.flag_words.items():
        for word in words:
            if word in name:
                name = name.replace(word, "", 1)
                flags.add(flag)
    match = _names().get(_key(name))
    return match and match._replace(flags=match.flags | flags)


def _settled_doubt(name: str) -> OffenceMatch | None:
    for offence in law().offences.values():
        doubt = offence.doubtful
        if not (doubt and doubt.other):
            continue
        if all(
            any(_key(word) in name for word in words) for words in (doubt.names, doubt.other_words)
        ):
            return OffenceMatch((doubt.other,), sure=True)
    return None


def with_short_acts(name: str) -> str:
    """Folded, and with one spelling of each act's name."""
    key = folded(name)
    for short, spellings in law().names.act_spellings.items():
        for spelling in spellings:
            key = key.replace(folded(spelling), short)
    return key


def _key(name: str) -> str:
    return _DECORATION.sub("", with_short_acts(name))


@cache
def _names() -> dict[str, OffenceMatch]:
    meanings: dict[str, tuple[str, ...]] = {}
    for offence_id, offence in law().offences.items():
        short = offence.short or offence.name
        spellings = (offence_id, offence.name.ko, offence.name.en, short.ko, short.en)
        aliases = (*offence.aliases, *offence.tier_aliases)
        for key in dict.fromkeys(_key(name) for name in (*spellings, *aliases)):
            meanings[key] = (*meanings.get(key, ()), offence_id)
    names = {key: OffenceMatch(ids, sure=len(ids) == 1) for key, ids in meanings.items()}
    for offence_id, offence in law().offences.items():
        for number, aliases in offence.type_aliases.items():
            names |= dict.fromkeys(
                map(_key, aliases), OffenceMatch((offence_id,), True, type=number)
            )
        if doubt := offence.doubtful:
            meant = (offence_id, *filter(None, [doubt.other]))
            match = OffenceMatch(meant, sure=len(meant) == 1, in_doubt=True)
            names |= dict.fromkeys(map(_key, doubt.names), match)
    for charge_id, charge in law().charges.items():
        spellings_of_charge = (
            charge_id,
            charge.name.ko,
            charge.name.en,
            *charge.aliases,
            *charge.tier_aliases,
        )
        match = OffenceMatch(charge.offences[:1], sure=True, charge=charge_id)
        names |= dict.fromkeys(map(_key, spellings_of_charge), match)
    tiered = [name for each in law().offences.values() for name in each.tier_aliases]
    tiered += [name for each in law().charges.values() for name in each.tier_aliases]
    for key in map(_key, tiered):
        names[key] = names[key]._replace(flags=frozenset(["tier_charged"]))
    return names
