"""Which offences a story holds: first those that it names, then those that it describes."""

from dataclasses import dataclass, field

from engine.reading.story.hints import MOST_CANDIDATES, Leanings, leanings
from engine.reading.story.mentions import Mention, Place, affirmed, find_mentions, is_beside
from engine.reading.story.shapes import Outside
from engine.reading.story.vocabulary import Conduct, Cues, conducts, cues, names, uncovered
from engine.reading.words import after, before



@dataclass
class Found:
    """A count in the making. With no offences it is an outside one, which keeps its own sums."""

    offences: tuple[str, ...]
    may_be: tuple[str, ...] = ()
    charge: str | None = None
    named_at: list[Place] = field(default_factory=list)
    told_at: list[Place] = field(default_factory=list)
    flags: set[str] = field(default_factory=set)

    @property
    def places(self) -> list[Place]:
        return self.named_at + self.told_at

    def narrowed_by(self, offences: tuple[str, ...], may_be: tuple[str, ...]) -> bool:
        """Takes in another reading of the same count, if that is what it is."""
        shared = tuple(o for o in offences if o in self.offences + self.may_be)
        if not shared:
            return bool(set(may_be) & set(self.offences))
        if not (may_be and set(self.offences) <= {*offences, *may_be}):
            self.offences, self.may_be = shared, tuple(o for o in self.may_be if o in may_be)
        return True


class _Cues:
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


def read_offences(text: str, typed: str) -> tuple[list[Found], list[Outside]]:
    mentions, denied = _standing(text)
    present = _Cues(text)
    counts: list[Found] = []
    for mention in sorted(mentions, key=lambda m: len(m.offences) + len(m.may_be)):
        if mention.offences:
            _add_named(counts, mention, text)
    named_outside = {m.outside: (m.start, m.end) for m in reversed(mentions) if m.outside}
    for conduct in conducts().conduct:
        _add_told(counts, conduct, present, denied, text)
    if counts or not named_outside:
        _weigh(counts, leanings(text), denied)
    outside = _outside(counts, named_outside, present)
    counts += [
        Found((), named_at=[place]) for code, place in outside.items() if code in named_outside
    ]
    counts.sort(key=lambda count: min(count.named_at or count.told_at))
    return counts, [
        Outside(code, typed[start:end].strip(), uncovered()[code].why)
        for code, (start, end) in sorted(outside.items(), key=lambda item: item[1])
    ]


def _standing(text: str) -> tuple[list[Mention], set[str]]:
    """The mentions that are of this case, and the offences that the text rules out."""
    standing, denied = [], set[str]()
    for mention in find_mentions(text):
        if is_beside(names().denied, text, mention.start, mention.end):
            denied.update(mention.offences if len(mention.offences) == 1 else ())
        elif not is_beside(names().past, text, mention.start, mention.end):
            standing.append(mention)
    return _joined(standing, text), denied - {o for m in standing if len(m.offences) == 1 for o in m.offences}


def _joined(mentions: list[Mention], text: str) -> list[Mention]:
    """"횡령인지 배임인지" is one count, and a choice."""
    joined: list[Mention] = []
    for mention in mentions:
        last = joined[-1] if joined else Mention(0, 0)
        both = tuple(dict.fromkeys(last.offences + mention.offences))
        either = names().either.fullmatch(text, last.end, mention.start)
        if either and last.offences and mention.offences and len(both) <= MOST_CANDIDATES:
            joined[-1] = Mention(last.start, mention.end, both)
        else:
            joined.append(mention)
    return joined


def _add_named(counts: list[Found], mention: Mention, text: str) -> None:
    same = (
        count
        for count in counts
        if (count.charge == mention.charge or not (count.charge and mention.charge))
        and count.narrowed_by(mention.offences, mention.may_be)
    )
    if not (count := next(same, None)):
        counts.append(count := Found(mention.offences, mention.may_be))
    # An act's name may head several counts, so it marks the place of none but its own.
    if len(mention.offences) <= MOST_CANDIDATES or not count.named_at:
        count.named_at.append((mention.start, mention.end))
    count.charge = count.charge or mention.charge
    lead, tail = before(text, mention.start), after(text, mention.end)
    for flag, words in names().flags.items():
        applies = set(count.offences) & set(words.offences)
        if applies and (words.before.search(lead) or words.after.match(tail)):
            count.flags.add(flag)


def _add_told(
    counts: list[Found], conduct: Conduct, present: _Cues, denied: set[str], text: str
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


def _weigh(counts: list[Found], leaning: Leanings, denied: set[str]) -> None:
    """Lets the hints propose a count, question a lone described one, or settle a choice."""
    hinted = leaning.hinted(denied)
    if not counts and hinted:
        counts.append(Found(hinted, told_at=[leaning.places[hinted[0]]]))
    elif len(counts) == 1 and not counts[0].named_at:
        counts[0].offences = leaning.with_rivals(counts[0].offences, hinted)
    else:
        for count in counts:
            count.offences = leaning.narrowed(count.offences)


def _told_apart(text: str, one: list[Place], other: list[Place]) -> bool:
    """Whether a word such as "별도로" stands between the two, with each wholly on its side."""
    first, second = sorted([sorted(one), sorted(other)])
    return bool(conducts().separately.search(text, first[-1][1], second[0][0]))


def _outside(counts: list[Found], named: dict[str, Place], present: _Cues) -> dict[str, Place]:
    """The outside offences. Each removes from `counts` those that only looked like it."""
    outside = {}
    for code, part in uncovered().items():
        told = present.showing(part.when, part.unless)
        lookalikes = [count for count in counts if count.offences[0] in part.displaces]
        if lookalikes and not told:
            told = present.showing(tuple((cue,) for cue in part.marked_by), part.unless)
        if code in named and any(set(c.offences) == set(part.becomes) for c in counts):
            continue
        if code in named or (told and len(lookalikes) == len(counts)) or (told and lookalikes):
            outside[code] = named.get(code) or told[0]
            for count in lookalikes:
                if told or not count.named_at:
                    counts.remove(count)
    return outside
