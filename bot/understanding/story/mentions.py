"""The places where a text names an offence, rightly spelt or nearly."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bot.understanding.story.vocabulary import Sides, names, uncovered
from bot.understanding.words import after, before, normalised, plain
from engine.law import law

_WORD_START = re.compile(r"(?<![가-힣])[가-힣]|(?<![a-z])[a-z]")
_WORDS = re.compile(r"[a-z]+(?: [a-z]+)?")
# Shorter names are too close to ordinary words for a slip to be told from them.
_FEWEST_SYLLABLES, _MOST_SYLLABLES, _FEWEST_LETTERS = 4, 8, 10
# And in a long text, some ordinary phrase is always one slip from a name.
_LONGEST_WITH_SLIPS = 200

OTHER_CRIME = "other_crime"

Place = tuple[int, int]


class Mention(NamedTuple):
    start: int
    end: int
    offences: tuple[str, ...] = ()
    may_be: tuple[str, ...] = ()
    charge: str | None = None
    outside: str | None = None
    type: int | None = None


def find_mentions(text: str) -> list[Mention]:
    """Of names that overlap the longest stands. A slip is looked for only if no name is found."""
    whole = _law_names().get(text.strip(" .?!").replace(" ", ""))
    if whole and len(whole.offences) > 1:
        return [whole._replace(end=len(text))]
    searched = names().not_names.sub(lambda match: "#" * len(match[0]), text)
    listed = list(_listed(searched))
    # A listed name knows more than an alias does, such as what else it may be.
    from_law = [m for m in _from_law(searched) if not any(_restates(m, other) for other in listed)]
    found = listed + from_law or ([whole._replace(end=len(text))] if whole else [])
    if len(text) <= _LONGEST_WITH_SLIPS:
        found = found or list(_misspelt(searched))
    kept: list[Mention] = []
    taken: set[int] = set()
    acts = [Mention(*m.span(), outside=OTHER_CRIME) for m in names().other_acts.finditer(searched)]
    for mention in sorted(found, key=lambda m: (m.start - m.end, not m.offences)) + acts:
        if taken.isdisjoint(places := range(mention.start, mention.end)):
            taken.update(places)
            kept.append(mention)
    return sorted(kept, key=lambda mention: mention.start)


def _restates(alias: Mention, listed: Mention) -> bool:
    if alias.end <= listed.start or listed.end <= alias.start:
        return False
    if alias.charge:
        return alias.charge == listed.charge
    return set(alias.offences) == set(listed.offences)


def is_beside(sides: Sides, text: str, start: int, end: int) -> bool:
    return bool(sides.before.search(before(text, start)) or sides.after.match(after(text, end)))


def affirmed(pattern: re.Pattern[str], text: str) -> list[Place]:
    """The places where the pattern matches and is not denied."""
    places = (match.span() for match in pattern.finditer(text))
    return [place for place in places if not is_beside(names().denied, text, *place)]


def _listed(text: str) -> Iterator[Mention]:
    for code, part in uncovered().items():
        if part.names:
            yield from (Mention(*m.span(), outside=code) for m in part.names.finditer(text))
    for name in names().names:
        for match in name.words.finditer(text):
            yield Mention(*match.span(), name.offences, name.may_be, name.charge)


@cache
def _law_names() -> dict[str, Mention]:
    """Each name and alias in the law's data, without its spaces, and what goes by it."""
    found: dict[str, Mention] = {}
    for charge_id, charge in law().charges.items():
        meant = Mention(0, 0, charge.offences[:1], charge.offences[1:], charge_id)
        found |= {
            _squeezed(n): meant
            for n in (charge.name.ko, charge.name.en, *charge.aliases, *charge.tier_aliases)
        }
    for offence_id, offence in law().offences.items():
        spellings = (
            offence_id,
            offence.name.ko,
            offence.name.en,
            *offence.aliases,
            *offence.tier_aliases,
        )
        for key in dict.fromkeys(_squeezed(name) for name in spellings):
            found[key] = Mention(0, 0, (*found.get(key, Mention(0, 0)).offences, offence_id))
        for number, aliases in offence.type_aliases.items():
            found |= dict.fromkeys(
                map(_squeezed, aliases), Mention(0, 0, (offence_id,), type=number)
            )
    return found


def _squeezed(name: str) -> str:
    return plain(normalised(name)).replace(" ", "").replace("\n", "")


@cache
def _telling_names() -> list[str]:
    everyday = {_squeezed(word) for word in names().everyday}
    return sorted(_law_names().keys() - everyday)


def _from_law(text: str) -> Iterator[Mention]:
    squeezed = text.replace(" ", "")
    for name in (name for name in _telling_names() if name in squeezed):
        spaced = (
            " ?".join(map(re.escape, name)) if len(name) > 2 else f"(?<![가-힣]){re.escape(name)}"
        )
        for match in re.finditer(rf"(?<![a-z]){spaced}(?![a-z])", text):
            yield _law_names()[name]._replace(start=match.start(), end=match.end())


@cache
def _by_letters() -> dict[str, str]:
    """The names long enough to be recognised with a slip, spelt out letter by letter."""
    fits = re.compile(
        rf"[가-힣]{{{_FEWEST_SYLLABLES},{_MOST_SYLLABLES}}}|[a-z]{{{_FEWEST_LETTERS},}}"
    )
    return {_letters(name): name for name in _telling_names() if fits.fullmatch(name)}


def _letters(word: str) -> str:
    return unicodedata.normalize("NFD", word.replace(" ", ""))


def _misspelt(text: str) -> Iterator[Mention]:
    choices = list(_by_letters())
    for word in _WORD_START.finditer(text):
        start = word.start()
        if english := _WORDS.match(text, start, start + 40):
            ends = {english.end(), start + len(english[0].split()[0])}
        else:
            ends = set(
                range(start + _FEWEST_SYLLABLES, min(start + _MOST_SYLLABLES, len(text)) + 1)
            )
        for end in sorted(ends):
            typed = _letters(text[start:end])
            slips = 2 if english and len(typed) >= 13 else 1
            near = process.extractOne(typed, choices, scorer=OSA.distance, score_cutoff=slips)
            if near and near[0][0] == typed[0]:
                yield _law_names()[_by_letters()[near[0]]]._replace(start=start, end=end)
