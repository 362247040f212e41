"""A case from a file becomes the answers that would have led to it. What it omits is not asked."""

from bot.interview import keys
from bot.interview.draft import Place
from bot.interview.questions import (
    BEFORE_JUDGMENT,
    CASE_FLAGS,
    COUNT_SITUATIONS,
    MOST_COUNTS_IN_CHAT,
    NO,
    NO_GUIDELINE,
    NOT_ASKED,
    UNKNOWN,
    VARIES,
    WHOLE,
    YES,
    Turn,
    Value,
    merged,
    stored,
)
from bot.interview.state import Interview
from engine import Assessment, Case, Count, InputError, assess
from engine.case import OTHER, only_before_indictment, open_halves, open_types
from engine.law import PLAIN, law


def interview_for(case: Case) -> Interview:
    if len(case.counts) > MOST_COUNTS_IN_CHAT:
        raise InputError("count_limit_in_chat", limit=MOST_COUNTS_IN_CHAT)
    expected = assess(case)
    answers = _case_answers(case) | _reduction_answers(case)
    for number, count in enumerate(case.counts, 1):
        answers |= _count_answers(number, count) | _counting_answers(number, case)
    answers = merged(answers)
    answers |= _fact_answers(case, Interview((answers,)))
    answers |= _dates_left_open(case, Interview((answers,)))
    told = Interview((answers,))
    unasked = {q.key: NOT_ASKED for q in told.questions if q.kind == "fact"}
    interview = Interview().after(unasked | answers).concluded()
    # Better to refuse than to open a session whose figures differ from the file's.
    if interview.result is None or _figures(interview.result) != _figures(expected):
        raise InputError("case_not_for_chat")
    halves = _halves_in_doubt(told, answers)
    return Interview().after(merged(interview.answers, halves)) if halves else interview


def _halves_in_doubt(told: Interview, answers: Turn) -> Turn:
    """Where the file gives "A or B" and only A is a factor here, the chat can ask."""
    return {
        key: None
        for place in told.draft.places
        for known in place.knowledge.values()
        for fact in known.stated
        for half in open_halves(fact, place.group.table, known.held)
        if (key := keys.fact(keys.PERSON if half in law().logic.personal else place.key, half))
        not in answers
    }


def _figures(result: Assessment) -> object:
    return [
        (
            each.status,
            each.outcome,
            each.statutory_range,
            each.fine,
            sorted(s.verdict for s in each.suspensions if s),
        )
        for each in result.sentences
    ]


def _case_answers(case: Case) -> Turn:
    situations = [flag for flag in CASE_FLAGS if getattr(case, flag)]
    if not case.prior_judgment and any(count.precedes_judgment for count in case.counts):
        situations.append("prior_judgment")
    situations += [case.defendant] * (case.defendant != "adult")
    situations += [f for f in COUNT_SITUATIONS if any(getattr(c, f) for c in case.counts)]
    named = {law().default_guideline.id: case.edition} if case.edition else {}
    return {
        keys.COUNTS: list(range(1, len(case.counts) + 1)),
        keys.MORE: NOT_ASKED,
        keys.SCOPE: situations,
        keys.INDICTED: stored(case.indicted_on) or NOT_ASKED,
        keys.EDITIONS: named | (case.editions or {}) or None,
        keys.DISCRETION: case.discretionary_reduction or None,
    }


def _reduction_answers(case: Case) -> Turn:
    granted = sorted({name for count in case.counts for name in count.reductions})
    answers: Turn = {keys.STATED_REDUCTIONS: granted or None}
    for name in granted:
        own = {
            keys.reduction(name, number): YES if name in count.reductions else NO
            for number, count in enumerate(case.counts, 1)
        }
        differs = NO in own.values()
        answers |= (own if differs else {}) | {keys.reduction(name): VARIES if differs else YES}
    return answers


def _count_answers(number: int, count: Count) -> Turn:
    own: dict[str, Value] = {
        "offence": count.offence,
        "date": stored(count.committed_on) or NOT_ASKED,
    }
    flags = [flag for flag in ("aiding", "instigating", "tier_charged") if getattr(count, flag)]
    if count.offence == OTHER:
        own["name"] = count.name or ""
        own["guideline_range"] = list(count.guideline_range or ()) or NO_GUIDELINE
        own["statutory_range"] = list(count.statutory_range or ()) or UNKNOWN
    else:
        offence = law().offences[count.offence]
        own["fork"] = offence.fork and count.offence
        own["type"] = count.type or (UNKNOWN if open_types(count) else None)
        charged = any(count.offence in charge.offences for charge in law().charges.values())
        own["charge"] = count.charge or (PLAIN if charged else None)
        flags += [flag for flag in offence.flags if getattr(count, flag)]
    answers = {keys.of_count(kind, number): value for kind, value in own.items()}
    if table := law().usual_table(count.offence):
        answers[keys.amount(number, table.id)] = stored(count.amount)
    return answers | {keys.form(number, flag): YES for flag in flags}


def _counting_answers(number: int, case: Case) -> Turn:
    count = case.counts[number - 1]
    part = count.largest_part
    largest = NOT_ASKED if part is None else WHOLE if part == count.amount else stored(part)
    same_act = (n for n, each in enumerate(case.counts[: number - 1], 1) if each.act == count.act)
    turn: Turn = {
        keys.of_count("largest", number): largest if law().parts_of(count.offence) else None,
        keys.of_count("act", number): (count.act and next(same_act, NO)) or NOT_ASKED,
    }
    turn |= {keys.apart(number, guideline): NO for guideline in count.apart_from}
    if any(each.precedes_judgment for each in case.counts):
        turn[keys.form(number, BEFORE_JUDGMENT)] = YES if count.precedes_judgment else NO
    return turn


def _dates_left_open(case: Case, bare: Interview) -> Turn:
    """A file may leave a date across a change in the law, where the chat would ask which side."""
    answers: Turn = {}
    for number, count in enumerate(case.counts, 1):
        key = keys.of_count("date", number)
        if only_before_indictment(count, case):
            answers[key] = UNKNOWN
        elif count.committed_on:
            across = any(
                map(count.committed_on.straddles, bare.draft.outline.dates[number].changes)
            )
            answers[key] = [*bare.answers[key], *[UNKNOWN] * across]
    return answers


def _fact_answers(case: Case, bare: Interview) -> Turn:
    """Each fact at the broadest level at which the counts agree on it."""
    repeat, personal = law().criminal_act.repeat_fact, law().logic.personal
    answers: Turn = {}
    of_person: dict[str, dict[str, str]] = {}
    places = bare.draft.places
    for place in places:
        said = {n: _said(case.counts[n - 1]) for n in place.numbers}
        for at in place.group.same_act:
            said[place.numbers[0]] |= _said(case.counts[at])
        for fact in {fact for own in said.values() for fact in own}:
            values = {number: own.get(fact, NOT_ASKED) for number, own in said.items()}
            value = next(each for each in (YES, UNKNOWN, NO) if each in values.values())
            if len(set(values.values())) > 1 and (fact not in personal or fact == repeat):
                value = VARIES
                answers |= {keys.fact(keys.count_place(n), fact): v for n, v in values.items()}
            if fact in personal:
                of_person.setdefault(fact, {})[place.key] = value
            else:
                answers[keys.fact(place.key, fact)] = value
        if zone := min(
            filter(None, (case.counts[n - 1].zone for n in place.numbers)), default=None
        ):
            answers[keys.zone(place.key)] = zone
    for fact, by_place in of_person.items():
        everywhere = len(by_place) == len(places) and len({*by_place.values()} - {VARIES}) == 1
        if everywhere and VARIES not in by_place.values():
            answers[keys.fact(keys.PERSON, fact)] = min(by_place.values())
        else:
            answers |= {keys.fact(place, fact): value for place, value in by_place.items()}
            answers[keys.fact(keys.PERSON, fact)] = VARIES
    if any(_states_a_ground(case.counts[n - 1], place) for place in places for n in place.numbers):
        answers[keys.SUSPENSION] = [place.key for place in places]
    return answers


def _said(count: Count) -> dict[str, str]:
    held = [*count.factors, *[law().criminal_act.repeat_fact] * count.repeat_offence]
    return (
        dict.fromkeys(count.denied, NO)
        | dict.fromkeys(count.unknown, UNKNOWN)
        | dict.fromkeys(held, YES)
    )


def _states_a_ground(count: Count, place: Place) -> bool:
    slots = (place.slots.get(fact) for fact in (*count.factors, *count.unknown))
    return any(slot and slot.stage == "suspension" for slot in slots)
