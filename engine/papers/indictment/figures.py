"""Each charge's total, largest victim and last day, from the takings that are its own."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from engine.law import PLAIN, law
from engine.papers.indictment.account import Sentence
from engine.papers.indictment.conduct import Conduct, conducts, fits, is_one_act
from engine.papers.indictment.shapes import Charged, Quoted
from engine.papers.indictment.taken_sums import totals_a_series
from engine.papers.indictment.takings import Taking, takings_in
from engine.papers.page import Page
from engine.reading import with_short_acts

# In letters, around a figure.
_BEFORE, _AFTER = 22, 14


def with_figures(
    charges: Sequence[Charged], sentences: Sequence[Sentence], page: Page
) -> list[Charged]:
    charged = [each for each in conducts() if any(_is_of(charge, each) for charge in charges)]
    fitting = _fitting(charges, sentences)
    closers = [_closed_by(each, charges, fitting[each.part]) for each in sentences]
    done = list(charges)
    for conduct in charged:
        takings = takings_in(sentences, [conduct in found for found in closers], conduct)
        # A sentence that could close either of two offences gives a sum to neither.
        joint = {each.part for each in sentences if is_one_act(each.text)}
        shared = {
            each.start
            for each, found in zip(sentences, closers, strict=True)
            if len(found) > 1 and each.part not in joint and not conduct.surely_closes(each.text)
        }
        takings = [t._replace(sums=()) if t.sentence.start in shared else t for t in takings]
        own = [at for at, charge in enumerate(charges) if _is_of(charge, conduct)]
        kind = [charges[at] for at in own]
        homes = [_homes(each, takings, kind, fitting[each.sentence.part]) for each in takings]
        # A charge with no taking of its own must have a share in those of the others.
        homeless = (at for at in own if not any(charges[at] in found for found in homes))
        if any(_has_an_amount(charges[at]) for at in homeless):
            takings = [each._replace(sums=()) for each in takings]
        for at in own:
            its = [
                taking if len(found) == 1 else taking._replace(sums=())
                for taking, found in zip(takings, homes, strict=True)
                if charges[at] in found
            ]
            done[at] = _figured(charges[at], its, page)
    return done


def _is_of(charge: Charged, conduct: Conduct) -> bool:
    return bool(charge.match and charge.match.offences[0] in conduct.offences)


def _has_an_amount(charge: Charged) -> bool:
    table = charge.match and law().usual_table(charge.match.offences[0])
    return bool(charge.match and table and table.amount and "attempt" not in charge.match.flags)


def _fitting(charges: Sequence[Charged], sentences: Sequence[Sentence]) -> dict[int, list[Charged]]:
    """By paragraph, the charges that its words, with those that lead up to it, can be about."""
    paragraphs = [list(own) for _, own in groupby(sentences, lambda each: each.part)]
    fitting, leads = {}, {}
    for own in paragraphs:
        headings = own[0].headings
        leads[headings] = "".join([*headings, *(each.text for each in own)])
        above = [leads.get(headings[:depth], "") for depth in range(1, len(headings))]
        passages = (leads[headings], "".join(above))
        found = ([c for c in charges if c.match and fits(c.match, each)] for each in passages)
        fitting[own[0].part] = list(charges) if len(charges) == 1 else _with_amounts_first(found)
    return fitting


def _with_amounts_first(found: Iterable[list[Charged]]) -> list[Charged]:
    own, above = found
    return own if any(map(_has_an_amount, own)) else own + above


def _closed_by(
    sentence: Sentence, charges: Sequence[Charged], fitting: list[Charged]
) -> list[Conduct]:
    charged = [each for each in conducts() if any(_is_of(charge, each) for charge in charges)]
    sure = [each for each in conducts() if each.surely_closes(sentence.text)]
    named = _named_above(sentence, charges)
    likely = [each for each in charged if any(_is_of(charge, each) for charge in named or fitting)]
    places = {each: each.closes_at(sentence.text) for each in likely}
    if is_one_act(sentence.text):
        return [each for each in charged if each in sure or places.get(each)]
    if sure:
        return [each for each in sure if each in charged]
    # Under a charge's own heading, any verb of taking closes a series with its total.
    if named and len(likely) == 1 and totals_a_series(sentence, likely[0]):
        return likely
    return [each for each, at in places.items() if 0 < at == max(places.values())]


def _named_above(sentence: Sentence, charges: Sequence[Charged]) -> list[Charged]:
    """The charges in the nearest heading that names any. A name within a longer one is not it."""
    for heading in reversed(sentence.headings):
        rest, named = with_short_acts(heading), []
        for name in sorted({with_short_acts(each.name) for each in charges}, key=len, reverse=True):
            if name in rest:
                rest = rest.replace(name, "|")
                named += [each for each in charges if with_short_acts(each.name) == name]
        if named:
            return named
    return []


def _homes(
    taking: Taking, takings: list[Taking], charges: list[Charged], fitting: list[Charged]
) -> list[Charged]:
    """Of charges of one kind, as 사기 and its 특경법 form, those that a taking can be under."""

    def having(flag: str, wanted: bool, among: list[Charged]) -> list[Charged]:
        return [each for each in among if each.match and (flag in each.match.flags) == wanted]

    found = having("attempt", taking.is_attempt, charges)
    found = [each for each in found if each in _named_above(taking.sentence, charges)] or found
    found = [each for each in found if each in fitting] or found
    # The words of a special charge outweigh those of the plain one.
    if any(each.match and each.match.charge and each in fitting for each in found):
        found = [each for each in found if each.match and each.match.charge]
    if len(found) > 1 and taking.won:
        same = [t for t in takings if t is taking or (taking.victim and t.victim == taking.victim)]
        reaches = sum(each.won for each in same) >= _lowest_tier(found)
        others = [each for each in takings if each is not taking]
        if reaches and taking.victim is None:
            # Several victims' total is the plain charge's where one named victim bears the tier.
            if any(each.victim and each.won >= _lowest_tier(found) for each in others):
                reaches = False
            elif sum(each.won for each in others) >= _lowest_tier(found):
                return found
        found = having("tier_charged", reaches, found) or found
    at_work = any(
        "업무" in s.sentence.text for s in takings if s.sentence.part == taking.sentence.part
    )
    return having("occupational", at_work, found) or found if len(found) > 1 else found


def _lowest_tier(charges: list[Charged]) -> int:
    tiers = law().statutes.tiers
    keys = ((each.match.offences[0], each.match.charge or PLAIN) for each in charges if each.match)
    return min((tier.from_won for key in keys for tier in tiers[key]), default=0)


def _figured(charge: Charged, takings: list[Taking], page: Page) -> Charged:
    assert charge.match
    offence = charge.match.offences[0]
    if ends := [each.ended for each in takings if each.ended]:
        last = max(ends, key=lambda each: each.period.last)
        charge = charge._replace(ended=Quoted(last.period, (_around(page, last.start, last.end),)))
    if not (takings and _has_an_amount(charge)):
        return charge
    if not all(each.won for each in takings):
        annexed = any("별지" in each.sentence.text for each in takings if not each.won)
        return charge._replace(in_annex=annexed)
    by_victim: Counter[str | None] = Counter()
    for each in takings:
        by_victim[each.victim] += each.won
    words = tuple(_words_of(each, page) for each in takings)
    is_told = None not in by_victim and law().parts_of(offence)
    largest = max(by_victim.values()) if is_told else None
    return charge._replace(total=Quoted(by_victim.total(), words), largest=largest)


def _words_of(taking: Taking, page: Page) -> str:
    start = taking.sentence.start
    return _around(page, start + taking.sums[0].start, start + taking.sums[-1].end)


def _around(page: Page, start: int, end: int) -> str:
    return page.quote(max(start - _BEFORE, 0), min(end + _AFTER, len(page.text)))
