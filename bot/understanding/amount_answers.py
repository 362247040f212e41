"""An amount as it was typed: exact, or the readings and bands to ask between."""

from datetime import date

from bot.interview import keys
from bot.interview.proposals import band_edges, bands_proposal
from bot.interview.questions import NO, UNKNOWN, WHOLE, YES, Question, Turn, stored
from bot.interview.state import Interview, Proposal, ProposalKind
from bot.interview.turns import copies
from bot.understanding.moves import Answer, Choose
from bot.understanding.replies import read_amount_reply, read_yes_no
from bot.understanding.story import read_story
from bot.understanding.story.amounts import covers
from bot.understanding.story.vocabulary import measures
from bot.understanding.words import normalised, plain, stated_sums
from engine import InputError
from engine.basics import LONGEST_TYPED_VALUE, AmountSpan
from engine.case import INCALCULABLE, most_won
from engine.law import law

_MOST_REPEATS_AS_COUNTS = 20


def read_amount(interview: Interview, question: Question, text: str) -> Answer | Choose:
    amount = question.table.amount if question.table else None
    reply = read_amount_reply(text, of_gain=amount is None or amount.loss_is_nil)
    first = reply.values[0] if reply.values else AmountSpan()
    if reply.kind == "incalculable" and (amount is None or amount.can_be_incalculable):
        return Answer({question.key: INCALCULABLE})
    if isinstance(first, AmountSpan):
        proposal = bands_proposal(interview, question, first)
        return Choose(proposal) if proposal else Answer({question.key: stored(first)})
    if first == 0 and amount and not amount.is_gain:
        raise InputError("amount_zero")
    if reply.kind in ("just_below", "just_above"):
        band = _band_beside(band_edges(interview, question), first, reply.kind == "just_above")
        return Answer({question.key: stored(band)})
    if reply.kind == "exact":
        return Answer({question.key: first}, reply.rough)
    if reply.kind == "added":
        return Answer({question.key: first}, sure=False)
    if reply.kind == "from_each" and amount and amount.parts:
        largest = keys.of_count("largest", question.counts[0])
        both = {question.key: first * (reply.times or 1), largest: first}
        return Choose(Proposal("story", [both]))
    if reply.kind in ("repeated", "from_each"):
        options = _repeats(interview, question, first, reply.times or 1)
        return Choose(Proposal("repeated", options))
    kind: ProposalKind = "share" if reply.kind == "share" else "which"
    return Choose(Proposal(kind, [{question.key: won} for won in reply.values]))


def _band_beside(edges: list[int], won: int, above: bool) -> AmountSpan:
    if above:
        return AmountSpan(won, next((edge - 1 for edge in edges if edge > won), None))
    return AmountSpan(max((edge for edge in edges if edge < won), default=0), max(won - 1, 0))


def _repeats(interview: Interview, question: Question, each: int, times: int) -> list[Turn]:
    """As one continuing offence, and as separate counts like this one."""
    options: list[Turn] = [{question.key: each * times}]
    if not 1 < times <= _MOST_REPEATS_AS_COUNTS:
        return options
    alike: Turn = {question.key: each}
    return [*options, alike | copies(interview.draft, question.counts[0], times - 1, alike)]


def read_largest(interview: Interview, question: Question, text: str) -> Answer | Choose:
    """A reply to whether the amount is all one victim's: yes, no, or the most from one."""
    said = read_yes_no(text)
    if said in (YES, UNKNOWN):
        return Answer({question.key: WHOLE if said == YES else UNKNOWN})
    if said == NO and not any(map(str.isdigit, text)):
        bands = [band for band in reversed(question.options) if band != WHOLE]
        if len(bands) == 1:
            return Answer({question.key: bands[0]})
        spans = (*bands, [0, bands[-1][1]])
        return Choose(Proposal("band", [{question.key: span} for span in spans]))
    own = interview.draft.count(question.counts[0])
    assert own is not None
    try:
        reply = read_amount_reply(text, of_gain=False, per_party=True)
    except InputError:
        raise InputError("largest_needed") from None
    if reply.kind not in ("exact", "span", "repeated", "from_each") or not reply.values[0]:
        raise InputError("largest_needed")
    part = reply.values[0]
    if (part.least if isinstance(part, AmountSpan) else part) > most_won(own.entered):
        raise InputError("part_above_amount", amount=own.entered.amount)
    return Answer({question.key: stored(part)})


def repays_enough(interview: Interview, question: Question, text: str, today: date) -> bool | None:
    """Where repaying two thirds gives the fact, whether the reply's one repayment reaches that."""
    words, gives = measures(), law().logic.consequences
    if question.subject not in gives[words.recovery]:
        return None
    sums = stated_sums(plain(normalised(text[:LONGEST_TYPED_VALUE])), expected=True)
    repaid = [stated.sum.readings[0] for stated in sums if stated.role in words.made_good]
    amounts = [
        own.entered.amount for own in interview.draft.counts if own.number in question.counts
    ]
    known = [amount for amount in amounts if isinstance(amount, int)]
    if len(repaid) != 1 or not amounts or known != amounts:
        return None
    if len(sums) == 1 and words.the_rest.search(text):
        return None
    if words.forgiven.search(text):
        # A settlement gives the fact by itself, unless the reply says that there was none.
        denied = set(read_story(text, today).denied) - {words.recovery}
        if not any(question.subject in gives.get(fact, ()) for fact in denied):
            return None
    return covers(repaid[0], sum(known))
