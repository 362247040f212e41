"""Every question that applies to a draft, answered or not, in the order of asking."""

from collections.abc import Iterator, Sequence
from datetime import date

from bot.interview import keys
from bot.interview.counts import Dating, DraftCount
from bot.interview.draft import Draft
from bot.interview.fact_needs import fact_questions
from bot.interview.questions import (
    AND_PLAIN,
    BEFORE_JUDGMENT,
    CASE_FLAGS,
    COUNT_SITUATIONS,
    EXCLUDED_DEFENDANTS,
    MOST_COUNTS_IN_CHAT,
    VARIES,
    WHOLE,
    YES,
    Kind,
    Question,
)
from bot.interview.uncommon import uncommon_facts
from engine.basics import AmountSpan, Period
from engine.case import OTHER, may_be_one_act, most_won, thresholds
from engine.law import FLAGS, PLAIN, AlsoCharged, law
from engine.statute import fine_rule

_MOST_ACTS_OFFERED = 20


def questions_for(draft: Draft) -> list[Question]:
    questions = [each for number in draft.numbers for each in _about_count(draft, number)]
    full = len(draft.numbers) >= MOST_COUNTS_IN_CHAT
    usual = _usual_companions(draft)
    questions.append(
        Question("more", keys.MORE, wording=usual.question if usual else None, optional=full)
    )
    questions += _about_forms(draft)
    questions += _about_acts(draft)
    questions += _about_hosts(draft)
    questions += _about_dates(draft)
    facts = fact_questions(draft)
    questions += [each for each in facts if each.stage == "range"]
    questions.append(Question("scope", keys.SCOPE, options=_situations(draft, facts)))
    questions += _about_reductions(draft)
    questions += _about_zones(draft)
    return questions + [each for each in facts if each.stage != "range"]


def _usual_companions(draft: Draft) -> AlsoCharged | None:
    """What a lone count so often comes with that the question on other counts names it."""
    known = law().offences.get(draft.counts[0].chosen) if len(draft.counts) == 1 else None
    return known.also_charged if known else None


def _question(kind: Kind, number: int) -> Question:
    return Question(kind, keys.of_count(kind, number), (number,))


def _about_count(draft: Draft, number: int) -> Iterator[Question]:
    among = draft.answers.get(keys.of_count("among", number), ())
    yield _question("offence", number)._replace(options=tuple(among))
    own = draft.count(number)
    if own is None:
        return
    if own.chosen == OTHER:
        yield _question("name", number)
        yield _question("guideline_range", number)
        yield _question("statutory_range", number)
        return
    offence = own.entered.offence
    if own.table and own.table.amount:
        yield _amount(draft, own)._replace(optional=own.entered.attempt)
        yield from _about_parts(draft, own)
    if fork := law().offences[own.chosen].fork:
        yield _question("fork", number)._replace(subject=own.chosen, options=tuple(fork.answers))
    if own.table and own.table.type_by == "question":
        types = tuple(own.table.types)
        yield _question("type", number)._replace(
            subject=offence,
            table=own.table,
            options=types,
            optional=number in draft.outline.taken_in,
        )
    if charges := [name for name, each in law().charges.items() if offence in each.offences]:
        both = [name + AND_PLAIN for name in charges if law().charges[name].one_act_with_plain]
        yield _question("charge", number)._replace(
            subject=offence,
            options=(PLAIN, *charges, *both),
            optional=not law().offences[offence].ask_charge,
        )
    if "occupational" in law().offences[offence].flags:
        yield _form(number, "occupational", optional=own.entered.tier is not None)


def _amount(draft: Draft, own: DraftCount) -> Question:
    suggested = draft.answers.get(keys.of_count("suggested", own.number))
    offered = draft.answers.get(keys.of_count("offered", own.number), ())
    return Question(
        "amount",
        own.amount_key or "",
        counts=(own.number,),
        subject=own.entered.offence,
        table=own.table,
        options=tuple(offered) if suggested is None else (suggested,),
    )


def _about_parts(draft: Draft, own: DraftCount) -> Iterator[Question]:
    """Asked unprompted where a tier could rest on a total, or several victims were spoken of."""
    count, parts = own.entered, law().parts_of(own.entered.offence)
    if parts is None or count.attempt or not most_won(count):
        return
    most = most_won(count)
    edges = [edge for edge in thresholds(count) if edge <= most]
    suggested = any(said.get(f) == YES for said in draft.facts.values() for f in parts.suggested_by)
    matters = count.tier_for(most, date.max) or ((suggested or parts.usually_several) and edges)
    top = count.amount.most if isinstance(count.amount, AmountSpan) else most - 1
    ends = [*(edge - 1 for edge in edges), top]
    bands = [
        [low, high]
        for low, high in zip([own.table.least_won if own.table else 0, *edges], ends, strict=True)
        if low <= (high or low)
    ]
    yield _question("largest", own.number)._replace(
        subject=count.offence,
        options=(WHOLE, *reversed(bands)),
        optional=count.habitual or not matters,
    )


def _about_hosts(draft: Draft) -> Iterator[Question]:
    """For each count that another would take in, whether the two are bound up together."""
    for own, (table, rule) in draft.outline.hosts:
        key = keys.apart(own.number, table.guideline)
        yield Question("apart", key, (own.number,), table=table, wording=rule.question)


def _about_acts(draft: Draft) -> Iterator[Question]:
    positions = {number: at for at, number in enumerate(draft.numbers, 1)}
    for at, own in enumerate(draft.counts):
        side = own.entered.precedes_judgment
        earlier = [each for each in draft.counts[:at] if each.entered.precedes_judgment == side]
        if earlier := earlier[-_MOST_ACTS_OFFERED:]:
            likely = any(may_be_one_act(own.entered, each.entered) for each in earlier)
            yield _question("act", own.number)._replace(
                options=tuple(each.number for each in earlier),
                positions=positions,
                optional=not (likely or "ideal_concurrence" in draft.situations),
            )


def _form(number: int, flag: str, optional: bool) -> Question:
    return Question("form", keys.form(number, flag), (number,), flag, optional=optional)


def _about_dates(draft: Draft) -> Iterator[Question]:
    stage = keys.ON_TRIAL if keys.ON_TRIAL in draft.answers else ""
    yield _dated(Question("indicted", keys.INDICTED, subject=stage), draft.outline.indictment)
    for own in draft.counts:
        dating = draft.outline.dates[own.number]
        yield _dated(_question("date", own.number), dating)
        if own.table and own.table.fine_amount:
            rule = fine_rule(own.entered.model_copy(update={"committed_on": dating.period}))
            if rule and rule.fine.max_multiple:
                yield _amount(draft, own)._replace(optional=rule.fine.kind != "mandatory")


def _dated(question: Question, dating: Dating) -> Question:
    """A date that is settled can be edited to any other."""
    needed = dating.is_open or (question.kind == "indicted" and dating.value is None)
    return question._replace(
        changes=dating.changes, within=dating.within if needed else Period(), optional=not needed
    )


def _situations(draft: Draft, facts: Sequence[Question]) -> tuple[str, ...]:
    """What is asked all at once: uncommon factors, situations of the case, and rare facts."""
    forms = [flag for flag in COUNT_SITUATIONS if counts_that_can_have(draft, flag)]
    reducing = [rule.fact for rule in law().criminal_act.reductions.values() if rule.fact]
    rare = [f for f in (*reducing, *(each.subject for each in facts)) if law().facts[f].rare]
    situations = (*EXCLUDED_DEFENDANTS[::-1], *CASE_FLAGS, *forms)
    return (*uncommon_facts(draft, facts), *situations, *dict.fromkeys(rare))


def counts_that_can_have(draft: Draft, flag: str) -> list[int]:
    def can(own: DraftCount) -> bool:
        return flag not in FLAGS or (
            own.chosen != OTHER and flag in law().offences[own.chosen].flags
        )

    return [own.number for own in draft.counts if can(own)]


def _about_forms(draft: Draft) -> Iterator[Question]:
    for flag in COUNT_SITUATIONS:
        for number in counts_that_can_have(draft, flag):
            if flag in draft.situations or keys.form(number, flag) in draft.answers:
                yield _form(number, flag, optional=False)
    if "prior_judgment" in draft.situations and len(draft.counts) > 1:
        yield from (_form(own.number, BEFORE_JUDGMENT, optional=False) for own in draft.counts)
    for own in (own for own in draft.counts if own.entered.tier_charged):
        yield _form(own.number, "tier_charged", optional=True)
    for number in counts_that_can_have(draft, "habitual"):
        # The charge is worth asking about once the factor that it would give is said to hold.
        said = any(
            rule.flag == "habitual" and fact in place.knowledge[number].stated
            for place in draft.places
            if number in place.knowledge and place.group.table
            for fact, rule in place.group.table.charge_facts.items()
        )
        yield _form(number, "habitual", optional=not said)


def _about_reductions(draft: Draft) -> Iterator[Question]:
    for name, numbers in draft.open_reductions.items():
        key, unprompted = keys.reduction(name), name in draft.stated_reductions
        yield Question(
            "reduction", key, (), name, may_vary=len(numbers) > 1, optional=not unprompted
        )
        if draft.answers.get(key) == VARIES:
            yield from (Question("reduction", keys.reduction(name, n), (n,), name) for n in numbers)


def _about_zones(draft: Draft) -> Iterator[Question]:
    # A zone is undecided only between two factors, and most cases need not be assessed to see that.
    held = [fact for own in draft.facts.values() for fact, said in own.items() if said == YES]
    if all(len({*held, *place.group.facts}) < 2 for place in draft.places):
        return
    undecided = {entry.group.positions for entry in draft.entries if entry.zone_ranges}
    for place in draft.places:
        if place.group.positions in undecided:
            yield Question(
                "zone", keys.zone(place.key), place.numbers, place=place.key, optional=True
            )
