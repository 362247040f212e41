"""Which offences a story holds: first those that it names, then those that it describes."""

from bot.understanding.story.described import PresentCues, add_told, weigh
from bot.understanding.story.found import Found
from bot.understanding.story.hints import MOST_CANDIDATES
from bot.understanding.story.mentions import Mention, Place, affirmed, find_mentions, is_beside
from bot.understanding.story.shapes import Outside
from bot.understanding.story.vocabulary import Uncovered, conducts, names, uncovered
from bot.understanding.words import after, before


def read_offences(text: str, typed: str) -> tuple[list[Found], list[Outside]]:
    mentions, denied = _standing(text)
    present = PresentCues(text)
    counts: list[Found] = []
    for mention in sorted(mentions, key=lambda m: len(m.offences) + len(m.may_be)):
        if mention.offences:
            _add_named(counts, mention, text)
    named_outside = {m.outside: (m.start, m.end) for m in reversed(mentions) if m.outside}
    only_a_name = any(mention.end - mention.start == len(text) for mention in mentions)
    for conduct in () if only_a_name else conducts().conduct:
        add_told(counts, conduct, present, denied, text)
    outside = _outside(counts, named_outside, present, text)
    denied.update(o for code in outside for o in _displaced(uncovered()[code], present))
    weigh(counts, text, denied, beside_outside=bool(outside))
    outside |= _outside(counts, named_outside, present, text)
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
    standing, past, denied = [], [], set[str]()
    for mention in find_mentions(text):
        if is_beside(names().denied, text, mention.start, mention.end):
            denied.update(mention.offences if len(mention.offences) == 1 else ())
        elif is_beside(names().past, text, mention.start, mention.end):
            past.append(mention)
        else:
            standing.append(mention)
    if not standing and names().again.search(text):
        standing = past
    return _joined(standing, text), denied - {
        o for m in standing if len(m.offences) == 1 for o in m.offences
    }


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
    count.charge, count.type = count.charge or mention.charge, count.type or mention.type
    lead, tail = before(text, mention.start), after(text, mention.end)
    for flag, words in names().flags.items():
        applies = not words.offences or set(count.offences) & set(words.offences)
        cited = words.article and affirmed(words.article, text)
        within = words.within and words.within.search(text, mention.start, mention.end)
        if applies and (cited or within or words.before.search(lead) or words.after.match(tail)):
            count.flags.add(flag)


def _outside(
    counts: list[Found], named: dict[str, Place], present: PresentCues, text: str
) -> dict[str, Place]:
    """The outside offences. Each removes from `counts` those that only looked like it."""
    outside = {}
    for code, part in uncovered().items():
        told = present.showing(part.when, part.unless)
        lookalikes = [count for count in counts if count.offences[0] in _displaced(part, present)]
        if lookalikes and not told:
            told = present.showing(tuple((cue,) for cue in part.marked_by), part.unless)
        if code in named and any(set(c.offences) == set(part.becomes) for c in counts):
            continue
        apart = not counts or conducts().separately.search(text)
        if code in named or (told and (lookalikes or apart)):
            outside[code] = named.get(code) or told[0]
            for count in lookalikes:
                if told or not count.named_at:
                    counts.remove(count)
    return outside


def _displaced(part: Uncovered, present: PresentCues) -> tuple[str, ...]:
    """A bribe to an official casts no doubt on a covered one where the story has a bank too."""
    return () if any(map(present.places, part.unless)) else part.displaces
