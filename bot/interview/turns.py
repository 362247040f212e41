"""What an answer changes. Most change one key; some settle or reopen others."""

from collections import Counter
from collections.abc import Collection, Iterable

from bot.interview import keys
from bot.interview.choices import menu_of
from bot.interview.draft import Draft
from bot.interview.knowledge import FactAnswers
from bot.interview.needs import counts_that_can_have
from bot.interview.questions import (
    AND_PLAIN,
    COUNT_SITUATIONS,
    FROM_GUIDELINE,
    MOST_COUNTS_IN_CHAT,
    NO,
    NOT_ASKED,
    UNKNOWN,
    VARIES,
    YES,
    Question,
    Turn,
    Value,
    period_of,
)
from bot.interview.uncommon import is_uncommon
from engine import InputError
from engine.case import OTHER
from engine.law import PLAIN, law
from engine.reading import OffenceMatch


def turn_for(draft: Draft, questions: list[Question], question: Question, value: Value) -> Turn:
    said: Value = draft.answers.get(question.key)
    match question.kind:
        case "more" if value == YES:
            return _another_count(draft, question)
        case "offence" if value.startswith(FROM_GUIDELINE):
            offences = menu_of(value.removeprefix(FROM_GUIDELINE))
            return offence_turn(
                question.counts[0], OffenceMatch(tuple(offences), len(offences) == 1)
            )
        case "offence":
            chosen = None if value == NO else value
            turn: Turn = {question.key: chosen, keys.of_count("among", question.counts[0]): None}
            # What was left outside the calculation is now being put into it.
            return turn | {keys.OUTSIDE: None} if value == OTHER else turn
        case "date" | "indicted" if value == UNKNOWN and not question.optional and period_of(said):
            # Not knowing the side of a change is no reason to forget the period that was given.
            return {question.key: [*said[:2], UNKNOWN]}
        case "indicted":
            return {question.key: value, keys.EDITIONS: None}
        case "charge" if value.endswith(AND_PLAIN):
            return _both_charges(draft, question, value.removesuffix(AND_PLAIN))
        case "scope":
            return _situations(draft, questions, question, value)
    return {question.key: value}


def offence_turn(number: int, match: OffenceMatch) -> Turn:
    if not match.sure:
        return {
            keys.of_count("among", number): list(match.offences),
            keys.of_count("offence", number): None,
        }
    turn: Turn = {
        keys.of_count("offence", number): match.offences[0],
        keys.of_count("among", number): None,
    }
    if match.charge:
        turn[keys.of_count("charge", number)] = match.charge
    if match.in_doubt:
        turn[keys.of_count("doubted", number)] = match.offences[0]
    if match.type:
        turn[keys.of_count("type", number)] = match.type
    return turn | {keys.form(number, flag): YES for flag in match.flags}


def _another_count(draft: Draft, question: Question) -> Turn:
    """Where the question named the usual companions, they are offered first."""
    turn = with_counts(draft, 1)
    usual = law().offences[draft.counts[0].chosen].also_charged if question.wording else None
    if usual:
        turn[keys.of_count("among", turn[keys.COUNTS][-1])] = list(usual.offences)
    return turn


def with_counts(draft: Draft, more: int) -> Turn:
    if len(draft.numbers) + more > MOST_COUNTS_IN_CHAT:
        raise InputError("count_limit_in_chat", limit=MOST_COUNTS_IN_CHAT)
    last = max(draft.numbers)
    return {keys.COUNTS: [*draft.numbers, *range(last + 1, last + 1 + more)]}


def copies(draft: Draft, number: int, more: int, changed: Turn) -> Turn:
    """Further counts like this one, but for its facts and what is `changed`."""
    own = {k: v for k, v in draft.answers.items() if keys.count_number(k) == number} | changed
    turn = with_counts(draft, more)
    for copy in turn[keys.COUNTS][len(draft.numbers) :]:
        turn |= {keys.renumbered(k, copy): v for k, v in own.items() if not keys.fact_parts(k)}
    return turn


def _both_charges(draft: Draft, question: Question, charge: str) -> Turn:
    number = question.counts[0]
    plain = {question.key: PLAIN, keys.of_count("act", number): number}
    return {question.key: charge} | copies(draft, number, 1, plain)


def without_count(draft: Draft, number: int) -> Turn:
    numbers = [each for each in draft.numbers if each != number]
    if not numbers:
        raise InputError("count_limit", limit=MOST_COUNTS_IN_CHAT)
    own = (key for key in draft.answers if keys.count_number(key) == number)
    return {**dict.fromkeys(own), keys.COUNTS: numbers}


def fact_turn(facts: FactAnswers, place: str, fact: str, value: str) -> Turn:
    """The newer word prevails over an earlier one that it implies the opposite of."""
    logic, turn = law().logic, {keys.fact(place, fact): value}
    if value in (VARIES, NOT_ASKED):
        return turn
    related = logic.consequences[fact] if value == YES else logic.causes[fact]
    places = facts if place == keys.PERSON else {place, keys.PERSON} & facts.keys()
    outdated = [
        keys.fact(each, other)
        for each in places
        for other, said in facts[each].items()
        if other in related and said != VARIES and (said == YES) != (value == YES)
    ]
    return {**dict.fromkeys(outdated), **turn}


def ticked_turn(
    draft: Draft, listed: Iterable[Question], ticked: Collection[str], unticked: str | None
) -> Turn:
    """For a list of facts seen all at once. An answer that the list cannot show is left alone."""
    turn: Turn = {}
    for question in sorted(listed, key=lambda each: each.subject in ticked):
        said: Value = draft.answers.get(question.key)
        if question.subject in ticked and said != VARIES:
            turn |= fact_turn(draft.facts, question.place, question.subject, YES)
        elif said in (None, NOT_ASKED, YES):
            follows = any(question.subject in law().logic.consequences.get(f, ()) for f in ticked)
            if unticked == NO and not follows:
                turn |= fact_turn(draft.facts, question.place, question.subject, NO)
            else:
                turn[question.key] = None
    return turn


def situations_so_far(draft: Draft, question: Question) -> list[str]:
    """The items of the "any of these?" list that earlier answers already tick."""
    affirmed = {
        f for own in draft.facts.values() for f, value in own.items() if value in (YES, VARIES)
    }
    formed = {
        flag for flag in COUNT_SITUATIONS for own in draft.counts if getattr(own.entered, flag)
    }
    by_charge = {fact for place in draft.places for fact in place.group.facts}
    known = {*draft.situations, *affirmed, *formed, *by_charge}
    return [item for item in question.options if item in known]


def _situations(
    draft: Draft, questions: list[Question], scope: Question, ticked: list[str]
) -> Turn:
    places = {keys.PERSON, *(place.key for place in draft.places)}
    rare = [
        q
        for q in questions
        if q.kind == "fact" and q.subject in scope.options and q.place in places
    ]
    # A tick cannot say which counts a factor is true of, so with several that is asked next.
    homes = Counter(question.subject for question in rare)
    uncommon = [q for q in rare if is_uncommon(draft, q) and draft.answers.get(q.key) != YES]
    to_ask = [q for q in uncommon if q.subject in ticked and (q.may_vary or homes[q.subject] > 1)]
    turn = ticked_turn(draft, [q for q in rare if q not in to_ask], ticked, NO)
    turn |= {q.key: None for q in to_ask if draft.answers.get(q.key) == NOT_ASKED}
    settled = {q.subject for q in rare if is_uncommon(draft, q)} - {q.subject for q in to_ask}
    for flag in COUNT_SITUATIONS:
        numbers = counts_that_can_have(draft, flag)
        if flag not in ticked:
            turn |= dict.fromkeys(keys.form(number, flag) for number in numbers)
        elif len(numbers) == 1:
            turn[keys.form(numbers[0], flag)] = YES
    return turn | {
        keys.SCOPE: [item for item in ticked if item not in settled],
        keys.TOLD_SITUATIONS: None,
    }
