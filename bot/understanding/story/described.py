"""Offences that a story describes without naming them."""

from collections.abc import Iterator

from bot.understanding.story.found import Found
from bot.understanding.story.hints import leanings
from bot.understanding.story.mentions import Place, affirmed
from bot.understanding.story.vocabulary import Conduct, Cues, conducts, cues, hints


class PresentCues:
    """Where each cue stands in the text, looked up when first needed."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._found: dict[str, list[Place]] = {}

    def places(self, cue: str) -> list[Place]:
        if cue not in self._found:
            self._found[cue] = affirmed(cues()[cue], self._text)
        return self._found[cue]

    def showing(self, when: tuple[Cues, ...], unless: Cues) -> list[Place]:
        """The places of the leading cue of each set that is wholly present."""
        if any(map(self.places, unless)):
            return []
        return [
            at for needed in when if all(map(self.places, needed)) for at in self.places(needed[0])
        ]


def add_told(
    counts: list[Found], conduct: Conduct, present: PresentCues, denied: set[str], text: str
) -> None:
    offences = tuple(o for o in conduct.offences if o not in denied)
    if not offences or not (places := present.showing(conduct.when, conduct.unless)):
        return
    for count in counts:
        if count.narrowed_by(offences, conduct.may_be):
            count.told_at += places
            return
    if conduct.narrows_only:
        return
    if conduct.beside and not any(set(c.offences) & set(conduct.beside) for c in counts):
        return
    rivals = [count for count in counts if set(count.offences) & set(conduct.yields_to)]
    if all(_told_apart(text, rival.places, places) for rival in rivals):
        counts.append(Found(offences, conduct.may_be, told_at=places))


def _told_apart(text: str, one: list[Place], other: list[Place]) -> bool:
    """Whether a word such as "별도로" stands between the two, with each wholly on its side."""
    first, second = sorted([sorted(one), sorted(other)])
    gap = first[-1][1], second[0][0]
    listed = conducts().several.search(text) and "," in text[gap[0] : gap[1]]
    return bool(listed or conducts().separately.search(text, *gap))


def weigh(counts: list[Found], text: str, denied: set[str], *, beside_outside: bool) -> None:
    """Lets the leanings propose a count, question a lone described one, or settle a choice."""
    if _add_other_part(counts, text, denied):
        return
    leaning = leanings(text, denied)
    if not counts and (hinted := leaning.hinted(hints().least_beside * beside_outside)):
        counts.append(Found(hinted, told_at=[leaning.places.get(hinted[0], (0, 0))]))
    elif len(counts) == 1 and not counts[0].named_at:
        counts[0].offences = leaning.weighed(counts[0].offences)
    else:
        for count in counts:
            count.offences = leaning.narrowed(count.offences, count.may_be)


def _add_other_part(counts: list[Found], text: str, denied: set[str]) -> bool:
    """Of a story in two parts, one may tell of the count that was found and one of another."""
    if len(counts) != 1:
        return False
    known = counts[0]
    for part, rest, least in _partings(text):
        if not all(rest.start <= at < rest.stop for at, _ in known.places):
            continue
        leaning = leanings(text[part], denied)
        other = leaning.hinted(least)
        if other and set(other).isdisjoint(known.offences + known.may_be):
            if not known.named_at:
                known.offences = leanings(text[rest], denied).weighed(known.offences)
            at, to = leaning.places.get(other[0], (0, 0))
            counts.append(Found(other, told_at=[(part.start + at, part.start + to)]))
            return True
    return False


def _partings(text: str) -> Iterator[tuple[slice, slice, float]]:
    """Each way to cut the story in two, with the score that a second offence then needs."""
    words = conducts()
    # Where the story says that there are two, no more is needed than for a first.
    beside = 0 if words.several.search(text) else hints().least_beside
    for pattern, least in ((words.separately, beside), (words.and_then, hints().least_unmarked)):
        if turn := pattern.search(text):
            first, second = slice(0, turn.start()), slice(turn.end(), len(text))
            yield from ((first, second, least), (second, first, least))
