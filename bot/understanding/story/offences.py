"""Which offences a story holds. A name counts first; a description only where no name does."""

from bot.understanding.story.cues import PresentCues
from bot.understanding.story.found import Found
from bot.understanding.story.mentions import Mention, Place, affirmed, find_mentions, is_beside
from bot.understanding.story.shapes import Outside
from bot.understanding.story.vocabulary import Conduct, Uncovered, conducts, names, uncovered
from bot.understanding.words import after, before

MOST_CANDIDATES = 3


def read_offences(text: str, typed: str) -> tuple[list[Found], list[Outside], set[str]]:
    """The counts, the offences outside our guidelines, and those that the text rules out."""
    standing, past, denied = _sorted_out(find_mentions(text), text)
    present = PresentCues(text)
    outside = _places_outside(standing)
    if outside:
        # Beside another crime, "사기꾼" is an insult and "사기" a complaint, unless it is charged.
        standing = [m for m in standing if _is_a_charge(m.start, m.end, text)]
    counts = _named(standing, text)
    if not any(mention.end - mention.start == len(text) for mention in standing):
        for conduct in (each for each in conducts().conduct if not each.last_resort):
            _add_described(counts, conduct, present, denied, [*outside.values()])
    if not (counts or outside):
        # With nothing else to ask about, what sounded like a conviction is this very case.
        counts, outside = _named(past, text), _places_outside(past)
    _drop_background(counts, text)
    described = _displace(counts, outside, present)
    for conduct in conducts().conduct:
        is_all_there_is = not (counts or outside or described or denied)
        if is_all_there_is and conduct.last_resort and present.places(conduct.last_resort):
            _add_described(counts, conduct, present, denied, [])
    counts += [Found((), named_at=[place]) for place in outside.values()]
    counts.sort(key=lambda count: min(count.named_at or count.told_at))
    parts = [
        Outside(code, typed[start:end].strip(), uncovered()[code].why)
        for code, (start, end) in sorted((described | outside).items(), key=lambda item: item[1])
    ]
    return counts, parts, denied


def _sorted_out(
    mentions: list[Mention], text: str
) -> tuple[list[Mention], list[Mention], set[str]]:
    """The mentions of this case, those of an earlier one, and the offences that are ruled out."""
    standing, past, denied = [], [], set[str]()
    for mention in mentions:
        if is_beside(names().denied, text, mention.start, mention.end):
            denied.update(mention.offences if len(mention.offences) <= MOST_CANDIDATES else ())
        elif is_beside(names().past, text, mention.start, mention.end):
            past.append(mention)
        else:
            standing.append(mention)
    denied -= {offence for mention in standing for offence in mention.offences}
    return _joined(standing, text), past, denied


def _joined(mentions: list[Mention], text: str) -> list[Mention]:
    """ "횡령인지 배임인지" is one count, and a choice."""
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


def _places_outside(mentions: list[Mention]) -> dict[str, Place]:
    return {m.outside: (m.start, m.end) for m in reversed(mentions) if m.outside}


def _is_a_charge(start: int, end: int, text: str) -> bool:
    said = text[start:end]
    return not names().loose.fullmatch(said) or is_beside(names().charged, text, start, end)


def _named(mentions: list[Mention], text: str) -> list[Found]:
    counts: list[Found] = []
    for mention in sorted(mentions, key=lambda m: len(m.offences) + len(m.may_be)):
        if not mention.offences:
            continue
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
        count.charge, count.type = count.charge or mention.charge, count.type or mention.type
        count.flags |= _flags(count, mention, text)
    return counts


def _flags(count: Found, mention: Mention, text: str) -> set[str]:
    lead, tail = before(text, mention.start), after(text, mention.end)
    return {
        flag
        for flag, words in names().flags.items()
        if not words.offences or set(count.offences) & set(words.offences)
        if (words.article and affirmed(words.article, text))
        or (words.within and words.within.search(text, mention.start, mention.end))
        or words.before.search(lead)
        or words.after.match(tail)
    }


def _add_described(
    counts: list[Found],
    conduct: Conduct,
    present: PresentCues,
    denied: set[str],
    outside: list[Place],
) -> None:
    offences = tuple(offence for offence in conduct.offences if offence not in denied)
    if not offences or not (places := present.showing(conduct.when, conduct.unless)):
        return
    for count in counts:
        if count.narrowed_by(offences, conduct.may_be):
            count.told_at += places
            return
    explained = {each for offence in offences for each in conducts().explains.get(offence, ())}
    rivals = [count.places for count in counts if explained.isdisjoint(count.offences)]
    rivals += [[place] for place in outside]
    if not conduct.narrows_only and all(_told_apart(present.text, r, places) for r in rivals):
        counts.append(Found(offences, conduct.may_be, told_at=places))


def _told_apart(text: str, one: list[Place], other: list[Place]) -> bool:
    """Whether a word such as "별도로" stands between the two, with each wholly on its side."""
    first, second = sorted([sorted(one), sorted(other)])
    gap = first[-1][1], second[0][0]
    listed = conducts().several.search(text) and "," in text[gap[0] : gap[1]]
    return bool(listed or conducts().separately.search(text, *gap))


def _drop_background(counts: list[Found], text: str) -> None:
    """One who lent a card speaks of the phishing that it served, without being charged with it."""
    explained = {each for c in counts for each in conducts().explains.get(c.offences[0], ())}
    counts[:] = [
        count
        for count in counts
        if explained.isdisjoint(count.offences)
        or any(is_beside(names().charged, text, *place) for place in count.named_at)
    ]


def _displace(
    counts: list[Found], named: dict[str, Place], present: PresentCues
) -> dict[str, Place]:
    """Removes the counts that only looked like ours, and gives the outside offences described."""
    described = {}
    for code, part in uncovered().items():
        told = present.showing(part.when, part.unless)
        lookalikes = [count for count in counts if count.offences[0] in _displaced(part, present)]
        if lookalikes and not told:
            told = present.showing(tuple((cue,) for cue in part.marked_by), part.unless)
        if told and (lookalikes or not counts):
            described[code] = told[0]
        for count in lookalikes:
            if told or (code in named and not count.named_at):
                counts.remove(count)
    return described


def _displaced(part: Uncovered, present: PresentCues) -> tuple[str, ...]:
    return () if any(map(present.places, part.unless)) else part.displaces
