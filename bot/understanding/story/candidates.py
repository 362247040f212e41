"""What a count's amount could be, each with the signs that speak for it or against it."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from bot.understanding.story.vocabulary import NAMED, Measure, measures
from bot.understanding.words import UNSAID, Stated, Sum, after, before, role_words, times_in
from engine.basics import AmountSpan
from engine.reading import LARGEST_AMOUNT

# In characters, between two sums of one list.
_WITHIN_A_LIST = 22
_LONGEST_TITLE = 40
# Those that say something of their total too.
_SIGNS_OF_PARTS = ("rank", "sentence", "in_a_row", "only", "first")
_CUTS = ("own", "personal")
_MANY_SUMS, _MOST_SUMS = 3, 24


class Candidate(NamedTuple):
    # None stands for "the story does not say".
    sum: Sum | None
    signs: frozenset[str]


class Setting(NamedTuple):
    text: str
    measure: Measure
    # Where the count's offence is named.
    named_at: list[tuple[int, int]]
    by_a_victim: bool


def candidates(sums: list[Stated], setting: Setting) -> list[Candidate]:
    """One for each figure, however often it is said, and for what the parts add up to."""
    sums = _possible(sums, setting.measure)[:_MOST_SUMS]
    signs = {stated: set(_signs(stated, sums, setting)) for stated in sums}
    found: dict[int, Candidate] = {}
    summed_up: set[int] = set()

    def add(figure: Sum, own: set[str]) -> None:
        won = figure.readings[0]
        earlier = found.get(won, Candidate(figure, frozenset()))
        if 0 < won <= LARGEST_AMOUNT:
            found[won] = earlier._replace(signs=earlier.signs | own)

    for stated in sums:
        add(
            stated.sum, signs[stated] | ({"repeated"} if stated.sum.readings[0] in found else set())
        )
    for how, parts, total in _totals(sums, setting):
        won = total.readings[0]
        if won in found and "worked_out" not in found[won].signs:
            add(total, {"agrees_with_parts"})
            if "mark.total" in found[won].signs:
                summed_up |= {part.sum.readings[0] for part in parts}
            continue
        telling = {s for part in parts for s in signs[part] if s.startswith(_SIGNS_OF_PARTS)}
        own = {"worked_out", how, *(f"parts.{sign}" for sign in telling)}
        add(total, own)
        for part in parts:
            add(part.sum, {f"part_of.{how}"})
    unsaid = {name for name, words in measures().doubts.items() if words.search(setting.text)}
    unsaid |= {"many_sums"} if len(found) > _MANY_SUMS else set()
    return [
        *(each for won, each in found.items() if won not in summed_up),
        Candidate(None, frozenset({"none", *(f"none.{s}" for s in unsaid)})),
    ]


def _possible(sums: list[Stated], measure: Measure) -> list[Stated]:
    """Not a figure that is denied, nor one member's cut where all answer for the whole."""
    denied = {stated.sum.value for stated in sums if stated.role == role_words().denied}
    cuts = _CUTS if measure.never_own else ()
    return [s for s in sums if s.sum.value not in denied and s.marks.isdisjoint(cuts)]


def _can_be_a_part(stated: Stated) -> bool:
    """Not a total or someone's cut of one, which would count twice, nor a repayment or the like."""
    is_aside = stated.role in role_words().no_answers and not stated.guessed
    return stated.marks.isdisjoint({"total", *_CUTS}) and not is_aside


def _totals(sums: list[Stated], setting: Setting) -> Iterator[tuple[str, list[Stated], Sum]]:
    for stated in sums:
        if stated.times:
            yield "multiplied", [stated], _added([stated.sum] * stated.times)
    items = [stated for stated in sums if _can_be_a_part(stated)]
    runs = [items[:1]]
    for first, second in pairwise(items):
        if second.sum.start - first.sum.end > _WITHIN_A_LIST:
            runs.append([])
        runs[-1].append(second)
    roles = dict.fromkeys(stated.role for stated in items if stated.role != UNSAID)
    alike = [[stated for stated in items if stated.role == role] for role in roles]
    ranked = (stated for stated in items if setting.measure.rank_of(stated.role) is not None)
    sentences = groupby(ranked, lambda stated: setting.text.count("\n", 0, stated.sum.start))
    together = [list(own) for _, own in sentences]
    # Of "3건", two sums are not the whole.
    counted = (times_in(said[0]) or 0 for said in measures().counted.finditer(setting.text))
    fewest = max(2, min(counted, default=0))
    for how, lists in (("alike", alike), ("together", together), ("listed", runs)):
        for parts in (parts for parts in lists if len(parts) >= fewest):
            told = {part.role for part in parts} - {UNSAID, NAMED}
            kind = f"{how}_mixed" if len(told) > 1 else how
            yield kind, parts, _added([part.sum for part in parts])


def _added(parts: list[Sum]) -> Sum:
    total = Sum(*parts[0][:2], (sum(part.readings[0] for part in parts),))
    if not any(part.span for part in parts):
        return total
    ends = [part.span or AmountSpan(part.readings[0], part.readings[0]) for part in parts]
    tops = [end.most for end in ends if end.most is not None]
    most = min(sum(tops), LARGEST_AMOUNT) if len(tops) == len(ends) else None
    return total._replace(span=AmountSpan(sum(end.least for end in ends), most))


def _signs(stated: Stated, sums: list[Stated], setting: Setting) -> Iterator[str]:
    text, measure, (start, end) = setting.text, setting.measure, stated.sum[:2]
    rank, won = measure.rank_of(stated.role), stated.sum.readings[0]
    ranks = [r for other in sums if (r := measure.rank_of(other.role)) is not None]
    ranked = [s.sum.readings[0] for s in sums if measure.rank_of(s.role) is not None]
    parts = filter(_can_be_a_part, sums)
    figures = {other.sum.readings[0] for other in sums}
    yield from (f"rank.{rank}", f"role.{stated.role}", *(f"mark.{mark}" for mark in stated.marks))
    if setting.by_a_victim:
        yield f"victim.{stated.role}"
    holds = {
        "whole_of_the_next": "whole" in stated.marks and stated is not sums[-1],
        "part_of_the_last": any("whole" in s.marks and 0 < start - s.sum.end < 8 for s in sums),
        "in_a_row": any(0 < s.sum.start - end <= 2 or 0 < start - s.sum.end <= 2 for s in parts),
        "in_the_title": "\n" in text and start < min(text.index("\n"), _LONGEST_TITLE),
        "largest_ranked": rank is not None and won == max(ranked),
        "counted": bool(stated.times),
        "guessed": stated.guessed,
        "bare": stated.sum.bare,
        "span": bool(stated.sum.span),
        "only": len(figures) == 1,
        "first": stated is sums[0],
        "last": stated is sums[-1] and len(figures) > 1,
        "largest": won == max(figures),
        "far_smaller": 5 * won <= max(figures),
        "best_rank": bool(ranks) and rank == min(ranks),
        "of_a_gain." + stated.role: measure.is_gain,
        "before_name": any(0 <= at - end <= 8 for at, _ in setting.named_at),
        "after_name": any(0 <= start - at <= 16 for _, at in setting.named_at),
    }
    yield from (sign for sign, does in holds.items() if does)
    lead, tail = before(text, start), after(text, end)
    for name, words in measures().beside.items():
        if words.search(f"{lead[-14:]}#{tail[:14]}"):
            yield f"beside.{name}"
    for name, words in measures().around.items():
        if words.search(f"{lead}#{tail}"):
            yield f"sentence.{name}"
        if words.search(text, 0, start - len(lead)):
            yield f"earlier.{name}"
