"""Which of a story's sums is each count's amount. In doubt, none is."""

from bot.understanding.story.candidates import Setting, candidates
from bot.understanding.story.found import Found
from bot.understanding.story.series import count_for, in_series
from bot.understanding.story.shapes import StoryAmount
from bot.understanding.story.vocabulary import NAMED, Measure, measures
from bot.understanding.story.weighing import chances, weights
from bot.understanding.words import LABELLED, UNSAID, Stated, Sum, role_words
from engine.law import law

# In characters: how much further off a place counts, when sums are shared out among counts.
_ANOTHER_SENTENCE, _NAME_COMES_LATER, _A_RANK_LOWER = 40, 12, 15
_NAME_REACH = 12
# The chance at which a sum is proposed as the amount, and at which it is still offered.
LIKELY, _WORTH_OFFERING = 0.75, 0.01
_MOST_OFFERED = 4
# The ranks of the roles that say so outright.
_CALLED_A_GAIN = (0, 1)


def with_amounts(
    counts: list[Found], sums: list[Stated], text: str, by_a_victim: bool
) -> list[tuple[Found, StoryAmount, tuple[Sum, ...]]]:
    """Each count with its amount, or else the sums to offer. A series becomes several counts."""
    paired: list[tuple[Found, StoryAmount, tuple[Sum, ...]]] = []
    for count, own in zip(counts, _shared_out(counts, sums, text), strict=True):
        measure = _measure(count)
        if not measure.roles:
            paired.append((count, None, ()))
        elif count.offences and (series := in_series(own, measure, text)):
            paired += [(count_for(count, stated, text), stated.sum.value, ()) for stated in series]
        else:
            setting = Setting(text, measure, count.named_at[:8], by_a_victim)
            amount, offered = _amount(own, setting)
            ranks = {measure.rank_of(stated.role) for stated in own} - {None}
            if measure.is_gain and ranks.isdisjoint(_CALLED_A_GAIN):
                amount = _without_a_gain(amount if ranks else None, sums, text)
            others = () if own else _amount(sums, setting)[1]
            paired.append((count, amount, offered or others if amount is None else ()))
    return paired


def _amount(own: list[Stated], setting: Setting) -> tuple[StoryAmount, tuple[Sum, ...]]:
    """The one that is likely enough, and the likeliest few."""
    found = candidates(own, setting)
    likelihood = chances([each.signs for each in found], weights().amount)
    ranked = sorted(zip(likelihood, found, strict=True), key=lambda pair: -pair[0])
    offered = [each.sum for chance, each in ranked if each.sum and chance >= _WORTH_OFFERING]
    chance, best = ranked[0]
    return best.sum.value if best.sum and chance >= LIKELY else None, tuple(offered[:_MOST_OFFERED])


def _without_a_gain(amount: StoryAmount, sums: list[Stated], text: str) -> StoryAmount:
    """Where no sum is called a gain, the words may say that there was none."""
    words = measures()
    if words.incalculable.search(text):
        return "incalculable"
    if not (any(stated.role == role_words().own_loss for stated in sums) or words.nil.search(text)):
        return amount
    return amount if words.others_gained.search(text) or words.others_lost.search(text) else 0


def _shared_out(counts: list[Found], sums: list[Stated], text: str) -> list[list[Stated]]:
    owned: list[list[Stated]] = [[] for _ in counts]
    runners_up: list[tuple[int, int, Stated]] = []
    for stated in sums:
        naming = [n for n, count in enumerate(counts) if _follows_name(count, stated, text)]
        bids = [
            (distance(count, stated.sum.start, stated.sum.end, text) + rank * _A_RANK_LOWER, index)
            for index, count in enumerate(counts)
            if (rank := _claim(count, stated)) is not None
        ]
        if naming and _is_joint(counts, counts[naming[0]], stated, text):
            continue
        if naming and (stated.role in (UNSAID, LABELLED) or stated.guessed):
            owned[naming[0]].append(stated._replace(role=NAMED, guessed=False))
        elif len(counts) == 1:
            owned[0].append(stated)
        elif bids:
            bids.sort(key=lambda bid: (bid[1] not in naming, bid))
            owned[bids[0][1]].append(stated)
            runners_up += [(index, bids[0][1], stated) for _, index in bids[1:2]]
    # A sum that its count has no use for may be the amount of a count that has none.
    wanting = [index for index, own in enumerate(owned) if not own]
    for index, owner, stated in runners_up:
        ranks = [_claim(counts[owner], other) or 0 for other in owned[owner]]
        if index in wanting and (_claim(counts[owner], stated) or 0) > min(ranks):
            owned[index].append(stated)
    return owned


def largest_part(amount: StoryAmount, sums: list[Stated]) -> int | None:
    """The sum from each of several people, where they make up about this amount."""
    if not isinstance(amount, int):
        return None
    parts = {
        stated.sum.readings[0]
        for stated in sums
        if stated.per_party and not stated.sum.span and stated.sum.readings[0] < amount
        if not stated.times or 4 * abs(stated.sum.readings[0] * stated.times - amount) <= amount
        if stated.role not in role_words().no_answers
    }
    return parts.pop() if len(parts) == 1 else None


def is_made_good(amount: StoryAmount, sums: list[Stated]) -> bool:
    """Whether the one sum said to be repaid is two thirds of the amount or more."""
    repaid = [stated.sum.value for stated in sums if stated.role == measures().repaid]
    if len(repaid) != 1 or not isinstance(amount, int) or not isinstance(repaid[0], int):
        return False
    return covers(repaid[0], amount)


def covers(repaid: int, amount: int) -> bool:
    return 0 < 2 * amount <= 3 * repaid


def distance(count: Found, start: int, end: int, text: str) -> int:
    def away(first: int, last: int, named: bool) -> int:
        between = text[last:start] if last <= start else text[end:first]
        later = _NAME_COMES_LATER * (
            named and first >= end and bool(measures().next_item.search(between))
        )
        return len(between) + later + _ANOTHER_SENTENCE * ("\n" in between)

    named = [away(*place, named=True) for place in count.named_at[:8]]
    return min(named + [away(*place, named=False) for place in count.told_at[:8]], default=0)


def _measure(count: Found) -> Measure:
    fitting = (m for m in measures().measures.values() if set(count.offences[:1]) & set(m.offences))
    tables = [law().usual_table(offence) for offence in count.offences]
    has_amount = not tables or any(table and table.amount for table in tables)
    return next(fitting, measures().otherwise if has_amount else Measure(roles=()))


def _follows_name(count: Found, stated: Stated, text: str) -> bool:
    start = stated.sum.start
    ends = (end for _, end in count.named_at if 0 <= start - end < _NAME_REACH)
    return any(measures().name_to_sum.fullmatch(text, end, start) for end in ends)


def _is_joint(counts: list[Found], named: Found, stated: Stated, text: str) -> bool:
    """Whether the sum is that of two offences together, as in "횡령·배임 10억"."""
    starts = [start for start, end in named.named_at if 0 <= stated.sum.start - end < _NAME_REACH]
    others = [count for count in counts if count is not named and count.offences]
    return any(
        measures().name_to_name.fullmatch(text, end, start)
        or ("total" in stated.marks and start - end <= len(", "))
        for other in others
        if any(NAMED in roles for roles in _measure(other).roles)
        for _, end in other.named_at
        for start in starts
        if end <= start
    )


def _claim(count: Found, stated: Stated) -> int | None:
    """A sum with no role goes to the nearest count, even one that takes no amount."""
    is_open = stated.role == UNSAID or "charged" in stated.marks
    return 0 if is_open else _measure(count).rank_of(stated.role)
