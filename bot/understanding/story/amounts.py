"""Which of a story's sums is each count's amount. In doubt, none is."""

from bot.understanding.story.choices import amount_choices
from bot.understanding.story.found import Found
from bot.understanding.story.series import count_for, in_series
from bot.understanding.story.shapes import StoryAmount
from bot.understanding.story.vocabulary import NAMED, Measure, measures
from bot.understanding.words import LABELLED, UNSAID, Stated, Sum, role_words
from engine.basics import AmountSpan
from engine.law import law
from engine.reading import LARGEST_AMOUNT

# In characters: how much further off a place counts, when sums are shared out among counts.
_ANOTHER_SENTENCE, _NAME_COMES_LATER, _A_RANK_LOWER = 40, 12, 15
# So small a sum, unexplained, is more likely the price of a share.
_PRICE_BELOW = 200_000
_NAME_REACH = 12
_TIMES_A_CUT = 3
_TELLING_RANKS = 2


def with_amounts(
    counts: list[Found], sums: list[Stated], text: str
) -> list[tuple[Found, StoryAmount, tuple[Sum, ...]]]:
    """Each count with its amount, or else the sums to offer. A series becomes several counts."""
    paired: list[tuple[Found, StoryAmount, tuple[Sum, ...]]] = []
    for count, own in zip(counts, _shared_out(counts, sums, text), strict=True):
        measure = _measure(count)
        if count.offences and (series := in_series(own, measure, text)):
            paired += [(count_for(count, stated, text), stated.sum.value, ()) for stated in series]
            continue
        amount = _amount(count, own, sums, text, alone=len(counts) == 1)
        ranked = sorted(sums, key=lambda s: (s not in own, _place_among_offers(measure, s)))
        offered = amount_choices(ranked) if amount is None and measure.roles else ()
        paired.append((count, amount, offered))
    return paired


def _place_among_offers(measure: Measure, stated: Stated) -> int:
    rank = _rank(measure, stated)
    unlikely = stated.role in role_words().no_answers
    is_total = "total" in stated.marks and (stated.role == UNSAID or (rank or 0) <= _TELLING_RANKS)
    if (is_total or "charged" in stated.marks) and not unlikely:
        return -1
    return len(measure.roles) + unlikely if rank is None else rank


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


def _amount(
    count: Found, own: list[Stated], sums: list[Stated], text: str, *, alone: bool
) -> StoryAmount:
    words, measure = measures(), _measure(count)
    if words.unsure.search(text):
        own = [stated for stated in own if stated.role != UNSAID and not stated.guessed]
    if len(charged := {_value(s) for s in own if "charged" in s.marks and _fits(measure, s)}) == 1:
        return charged.pop()
    ranked = [(rank, stated) for stated in own if (rank := _rank(measure, stated)) is not None]
    ranked = [(rank, s) for rank, s in ranked if not _gives_way(s, [o for _, o in ranked], sums)]
    best = [stated for rank, stated in ranked if rank == min(rank for rank, _ in ranked)]
    if measure.is_gain and all(stated.role == UNSAID for stated in best):
        if words.incalculable.search(text):
            return "incalculable"
        lost = any(stated.role == role_words().own_loss for stated in sums)
        if lost or words.nil.search(text):
            of_others = words.others_gained.search(text) or words.others_lost.search(text)
            if not (of_others and best):
                return None if of_others else 0
    possible = [
        stated for stated in sums if stated.role not in (*role_words().no_answers, LABELLED)
    ]
    if alone and not ranked and len(possible) == 1 and possible[0].role in measure.if_alone:
        best = possible
    if len({s.sum.value for _, s in ranked}) > 1 and words.disputed.search(text):
        return None
    best = _preferred(best)
    rivals = [o for _, o in ranked if any(_casts_doubt(o, s, measure, text) for s in best)]
    denied = {s.sum.value for s in sums if s.role == role_words().denied}
    values = {None if s.sum.value in denied else _value(s) for s in best + rivals}
    return values.pop() if len(values) == 1 else None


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
    return 0 < 2 * amount <= 3 * repaid[0]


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


def _rank(measure: Measure, stated: Stated) -> int | None:
    """How telling the sum's role is, from 0."""
    if stated.role == UNSAID and stated.sum.readings[0] < _PRICE_BELOW:
        return None
    if measure.never_own and stated.marks & {"own", "personal"}:
        return None
    return next((n for n, roles in enumerate(measure.roles) if stated.role in roles), None)


def _claim(count: Found, stated: Stated) -> int | None:
    """A sum with no role goes to the nearest count, even one that takes no amount."""
    return (
        0 if stated.role == UNSAID or "charged" in stated.marks else _rank(_measure(count), stated)
    )


def _gives_way(stated: Stated, rivals: list[Stated], sums: list[Stated]) -> bool:
    """Of "1억 중 3천을 빼돌렸다" the part is the amount; of "전체 50억, 내 몫 2천" the whole."""
    later = (other.sum for other in sums if other.sum.start > stated.sum.start)
    first = next(later, None)
    following = [rival for rival in rivals if rival.sum == first]
    if "whole" in stated.marks and following:
        return following[0].role != UNSAID and "own" not in following[0].marks
    others = [rival for rival in rivals if rival is not stated]
    if "own" in stated.marks and any("group" in o.marks or "whole" in o.marks for o in others):
        return True
    in_all = stated.sum.readings[0] * (stated.times or 1)
    totals = (other.sum.readings[0] for other in others if "each" not in other.marks)
    return "each" in stated.marks and any(not stated.times or 2 * won > in_all for won in totals)


def _casts_doubt(rival: Stated, chosen: Stated, measure: Measure, text: str) -> bool:
    """Whether, with the role of either unclear, the rival could as well be the amount."""
    if _outweighs(rival, chosen, measure):
        return True
    if "total" in chosen.marks or not (chosen.guessed or rival.role in (UNSAID, NAMED)):
        return False
    # Beside a far larger sum, what someone got is likely their cut.
    of_one_person = measure.never_own or chosen.marks & {"own", "personal"}
    if of_one_person and rival.sum.readings[0] >= _TIMES_A_CUT * chosen.sum.readings[0]:
        return True
    if chosen.guessed or (rival.role == NAMED and chosen.role not in measure.roles[0]):
        return True
    # In "3천, 5천을 빼돌렸다" the verb may be of both.
    first, second = sorted((rival.sum[:2], chosen.sum[:2]))
    return bool(measures().sum_to_sum.fullmatch(text, first[1], second[0]))


def _outweighs(rival: Stated, chosen: Stated, measure: Measure) -> bool:
    """A larger sum unsettles one whose role says little."""
    telling = any(chosen.role in roles for roles in measure.roles[:_TELLING_RANKS])
    larger = rival.sum.readings[0] * (rival.times or 1) > chosen.sum.readings[0]
    return larger and not telling and chosen.role != NAMED


def _fits(measure: Measure, stated: Stated) -> bool:
    return stated.role == LABELLED or _rank(measure, stated) is not None


def _preferred(best: list[Stated]) -> list[Stated]:
    totals = [stated for stated in best if stated.marks & {"total", "group"}]
    return totals or [stated for stated in best if not stated.marks & {"part", "own"}] or best


def _value(stated: Stated) -> int | AmountSpan | None:
    if "each" not in stated.marks:
        return stated.sum.value
    if stated.sum.span or not stated.times:
        return None
    won = stated.sum.readings[0] * stated.times
    return won if won <= LARGEST_AMOUNT else None
