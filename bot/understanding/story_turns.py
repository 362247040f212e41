"""What was read from free text becomes a turn, to be shown back and confirmed."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from bot.interview import keys
from bot.interview.draft import Draft
from bot.interview.proposals import without_item
from bot.interview.questions import (
    COUNT_SITUATIONS,
    MOST_COUNTS_IN_CHAT,
    NO,
    NOT_ASKED,
    YES,
    Turn,
    Value,
    merged,
    stored,
)
from bot.interview.state import Interview
from bot.interview.turns import fact_turn, offence_turn
from bot.understanding.story import Story, StoryCount
from engine import InputError
from engine.basics import AmountSpan, printable
from engine.law import Table, law
from engine.reading import OffenceMatch

_BOOKKEEPING = (keys.COUNTS, keys.WONDERS, "doubted", "offered")


def story_turn(interview: Interview, story: Story) -> Turn:
    """Only what is new, and can stand beside the answers so far. The rest will be asked."""
    question, draft = interview.question, interview.draft
    if removal := _removal(draft, story):
        return removal
    turn: Turn = {}
    numbers = list(draft.numbers)
    asked_of = question.counts[0] if question and len(question.counts) == 1 else None
    for told, number in _placed(interview, story, numbers):
        turn |= _about_count(number, told)
    if numbers != draft.numbers:
        turn[keys.COUNTS] = numbers
    if story.counts and keys.MORE not in draft.answers and not _has_usual_companions(story):
        turn[keys.MORE] = NOT_ASKED
    if story.counts:
        turn |= _about_the_teller(story)
    elif story.role and any(_candidates(draft, number) for number in numbers):
        turn[keys.VICTIM] = story.role == "victim" or None
    if story.counts and story.outside:
        turn[keys.OUTSIDE] = [printable(part.text) for part in story.outside]
    after = Draft(merged(draft.answers, turn))
    subject = asked_of or (numbers[0] if len(numbers) == 1 else None)
    extras = [_dates(story, numbers if subject is None else [subject]), *_facts(story, after)]
    if subject is not None:
        extras.append(_amount(subject, _candidates(after, subject), story.amount))
        extras.append(_largest(subject, _candidates(after, subject), story.largest_part))
    dates = {key: turn.pop(key) for key in list(turn) if key.startswith("date.")}
    for part in (dates, *extras, _situations(story, after)):
        with suppress(InputError):
            if part:
                interview.after(turn | part)
                turn |= part
    return {key: value for key, value in turn.items() if value != draft.answers.get(key)}


def corrected_turn(interview: Interview, turn: Turn, story: Story, replaces: bool) -> Turn:
    """A turn that awaits confirmation, with what the user has said since laid over it."""
    proposed = [key for key in turn if key.startswith(("offence.", "among.")) and turn[key]]
    for key in proposed:
        named = turn[key] if isinstance(turn[key], list) else [turn[key]]
        if story.ruled_out.issuperset(named) and not (story.counts and len(proposed) == 1):
            turn = without_item(interview, turn, key)
            turn = turn if len(proposed) > 1 else {}
            return corrected_turn(interview, turn, story._replace(ruled_out=frozenset()), False)
    replaces |= bool(story.ruled_out)
    story = story._replace(ruled_out=frozenset())
    if replaces and len(proposed) == len(story.counts) == 1:
        # "No, it was X": the amount and the dates stand, for the offence now named.
        number, told = keys.count_number(proposed[0]) or 1, story.counts[0]
        own = {key: value for key, value in turn.items() if keys.count_number(key) == number}
        amounts = [v for key, v in own.items() if key.startswith(("amount.", "suggested."))]
        if told.amount is None and amounts:
            story = story._replace(counts=(told._replace(amount=_as_read(amounts[0])),))
        turn = {key: v for key, v in turn.items() if key not in own or key.startswith("date.")}
    pending = Interview((*interview.turns, turn), finished=True)
    return turn | story_turn(pending, story)


def told_keys(turn: Turn) -> list[str]:
    """The keys of what the user has to agree to, without the turn's own bookkeeping."""
    return [
        key
        for key, value in turn.items()
        if key.partition(".")[0] not in _BOOKKEEPING
        if value not in (None, NOT_ASKED) or _removes(turn, key)
    ]


def _removes(turn: Turn, key: str) -> bool:
    return key.startswith("offence.") and not turn.get(key.replace("offence.", "among."))


def _removal(draft: Draft, story: Story) -> Turn:
    """The counts of an offence that the text takes back, where it names no other in its place."""
    gone = [
        number
        for number in draft.numbers
        if story.ruled_out.intersection(_candidates(draft, number)) and not story.counts
    ]
    turn: Turn = dict.fromkeys(key for key in draft.answers if keys.count_number(key) in gone)
    kept = [number for number in draft.numbers if number not in gone] or draft.numbers[:1]
    return turn and turn | {keys.COUNTS: kept}


def _has_usual_companions(story: Story) -> bool:
    offences = [offence for count in story.counts for offence in count.offences]
    return len(offences) == 1 and law().offences[offences[0]].also_charged is not None


def _about_the_teller(story: Story) -> Turn:
    said = {
        keys.VICTIM: story.role == "victim",
        keys.ON_TRIAL: story.on_trial and not story.indicted_on,
        keys.WONDERS: list(story.wonders),
    }
    return {key: value for key, value in said.items() if value}


def _as_read(amount: Value) -> Value:
    return AmountSpan(*amount) if isinstance(amount, list) else amount


def _placed(
    interview: Interview, story: Story, numbers: list[int]
) -> Iterator[tuple[StoryCount, int]]:
    """Each told count goes to the count being asked for, to one of its offence, or to a new one."""
    question, draft = interview.question, interview.draft
    adding = question is not None and question.kind in ("more", "offence")
    free = [n for n in numbers if not _candidates(draft, n)]
    if question and question.kind == "offence":
        free = [question.counts[0], *(n for n in free if n != question.counts[0])]
    known = [] if adding else [n for n in numbers if n not in free]
    for told in story.counts:
        same = next((n for n in known if _same_offence(told, draft, n)), None)
        if same is not None:
            known.remove(same)
            own = draft.count(same)
            # A looser word for an offence that is settled does not reopen it.
            yield (told._replace(offences=(own.chosen,)) if own else told), same
        elif free:
            yield told, free.pop(0)
        elif len(numbers) < MOST_COUNTS_IN_CHAT:
            numbers.append(max(numbers) + 1)
            yield told, numbers[-1]


def _candidates(draft: Draft, number: int) -> list[str]:
    own = draft.count(number)
    if own is None:
        return list(draft.answers.get(keys.of_count("among", number), []))
    return _with_forks([own.chosen])


def _with_forks(offences: Sequence[str]) -> list[str]:
    forks = (law().offences[each].fork for each in offences if each in law().offences)
    return list(dict.fromkeys([*offences, *(o for fork in forks if fork for o in fork.answers)]))


def _same_offence(told: StoryCount, draft: Draft, number: int) -> bool:
    return not set(_with_forks(told.offences)).isdisjoint(_candidates(draft, number))


def _about_count(number: int, told: StoryCount) -> Turn:
    match = OffenceMatch(
        told.offences, len(told.offences) == 1, told.charge, told.flags, type=told.type
    )
    turn = offence_turn(number, match) | _amount(number, list(told.offences), told.amount)
    turn |= _largest(number, list(told.offences), told.largest_part)
    if told.amount_choices:
        turn[keys.of_count("offered", number)] = [stored(c.value) for c in told.amount_choices]
    if told.committed_on:
        turn[keys.of_count("date", number)] = stored(told.committed_on)
    return turn


def _amount(number: int, offences: list[str], amount: object) -> Turn:
    """Until it is clear what the sum is an amount of, it is only offered at that question."""
    if amount is None:
        return {}
    tables = _tables(offences)
    kinds = {table.amount.is_gain if table.amount else None for table in tables}
    if len(kinds) != 1:
        return {keys.of_count("suggested", number): stored(amount)}
    if kinds == {False} and amount in (0, "incalculable"):
        return {}
    return {keys.amount(number, table.id): stored(amount) for table in tables}


def _largest(number: int, offences: list[str], part: int | None) -> Turn:
    divides = not offences or any(map(law().parts_of, offences))
    return {keys.of_count("largest", number): part} if part and divides else {}


def _tables(offences: list[str]) -> list[Table]:
    return list(dict.fromkeys(filter(None, map(law().usual_table, offences))))


def _dates(story: Story, numbers: list[int]) -> Turn:
    dates: Turn = {keys.INDICTED: stored(story.indicted_on)} if story.indicted_on else {}
    if story.committed_on:
        dates |= {keys.of_count("date", n): stored(story.committed_on) for n in numbers}
    return dates


def _facts(story: Story, draft: Draft) -> Iterator[Turn]:
    """A fact of the conduct is kept only where it is clear which counts it is about."""
    for fact, value in (dict.fromkeys(story.denied, NO) | dict.fromkeys(story.facts, YES)).items():
        if fact in law().logic.personal:
            yield fact_turn(draft.facts, keys.PERSON, fact, value)
            continue
        homes = {
            tuple(keys.place(table, n) for table in tables)
            for n in draft.numbers
            if (tables := [t for t in _tables(_candidates(draft, n)) if _has(t, fact)])
        }
        if len(homes) == 1:
            yield merged(*(fact_turn(draft.facts, place, fact, value) for place in homes.pop()))


def _has(table: Table, fact: str) -> bool:
    editions = law().guidelines[table.guideline].editions.values()
    return any(
        fact in edition.tables[table.id].facts for edition in editions if table.id in edition.tables
    )


def _situations(story: Story, draft: Draft) -> Turn:
    new = [each for each in story.situations if each not in draft.situations]
    if not new:
        return {}
    key = keys.SCOPE if isinstance(draft.answers.get(keys.SCOPE), list) else keys.TOLD_SITUATIONS
    turn: Turn = {key: [*draft.situations, *new]}
    if len(draft.numbers) == 1:
        turn |= {keys.form(draft.numbers[0], flag): YES for flag in COUNT_SITUATIONS if flag in new}
    return turn
