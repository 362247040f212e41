"""A defendant's figures, read from a judgment, become the answers that the judgment gives."""

from collections.abc import Mapping
from typing import Any

from bot.interview import keys
from bot.interview.questions import (
    MOST_COUNTS_IN_CHAT,
    NO,
    NO_GUIDELINE,
    NOT_ASKED,
    VARIES,
    YES,
    Turn,
    stored,
)
from bot.interview.state import Interview
from bot.interview.turns import offence_turn
from engine import InputError
from engine.basics import SHORTEST_TERM, AmountSpan
from engine.case import OTHER
from engine.law import Table, law
from engine.reading import OffenceMatch

Figures = Mapping[str, Any]


def interview_from(figures: Figures) -> Interview:
    entries = list(figures["entries"])
    if figures["no_guideline_count"]:
        entries.append({"table": OTHER, "range": None})
    if not 0 < len(entries) <= MOST_COUNTS_IN_CHAT:
        raise InputError("count_limit_in_chat", limit=MOST_COUNTS_IN_CHAT)
    turn: Turn = {
        keys.COUNTS: list(range(1, len(entries) + 1)),
        keys.DISCRETION: figures["discretionary_reduction"] or None,
        keys.PRINTED_STATUTORY: figures["statutory"],
        keys.SENTENCE: figures["sentence_days"] or 0,
        # A type that rose by summing stands for counts that the judgment does not set out here.
        keys.MORE: None if any(entry.get("risen") for entry in entries) else NOT_ASKED,
    }
    for number, entry in enumerate(entries, 1):
        table = law().usual_table(next(iter(entry.get("offences") or ()), OTHER))
        own = _under_table(number, entry, table) if table else _taken_as_printed(number, entry)
        # Entries that we sum share their facts, and what one of them has prevails.
        turn |= {key: value for key, value in own.items() if turn.get(key) != YES}
    _lift_agreed_personal_facts(turn)
    return Interview().after({key: value for key, value in turn.items() if value is not None})


def with_the_courts_reduction(interview: Interview) -> Interview:
    """A 처단형 printed at half the statute's shows 정상참작감경, where the text does not say so."""
    printed, result = interview.answers.get(keys.PRINTED_STATUTORY), interview.result
    halved = result and result.statutory_range_if_reduced
    if keys.DISCRETION in interview.answers or not (halved and printed == list(halved[:2])):
        return interview
    return Interview(interview.turns[:-1]).after(interview.turns[-1] | {keys.DISCRETION: True})


def _lift_agreed_personal_facts(turn: Turn) -> None:
    """Where the entries agree on a fact about the person, it need not be asked again of any."""
    found: dict[str, dict[str, str]] = {}
    for key, value in turn.items():
        if (parts := keys.fact_parts(key)) and parts[1] in law().logic.personal:
            found.setdefault(parts[1], {})[key] = value
    for fact, answers in found.items():
        agreed = len(set(answers.values())) == 1
        turn |= dict.fromkeys(answers if agreed else ())
        turn[keys.fact(keys.PERSON, fact)] = min(answers.values()) if agreed else VARIES


def _taken_as_printed(number: int, entry: Figures) -> Turn:
    low, high = entry["range"] or (None, None)
    printed = [low or SHORTEST_TERM, high, False] if entry["range"] else NO_GUIDELINE
    return {
        keys.of_count("offence", number): OTHER,
        keys.of_count("guideline_range", number): printed,
    }


def _under_table(number: int, entry: Figures, table: Table) -> Turn:
    offences = [o for o in entry["offences"] if table.offences[o].type in (None, entry["type"])]
    offences = offences or entry["offences"]
    turn = offence_turn(number, OffenceMatch(tuple(offences), len(offences) == 1))
    if forked := [offence for offence in offences if law().offences[offence].fork]:
        turn[keys.of_count("fork", number)] = forked[0]
    if table.type_by == "question" and entry["type"] in table.types:
        turn[keys.of_count("type", number)] = entry["type"]
    # The court gave it an entry, so no other took it in.
    if any(law().offences[offence].kinds for offence in offences):
        turn |= {keys.apart(number, guideline): NO for guideline in law().guidelines}
    band = table.types.get(entry["type"])
    if table.amount and band and not entry["risen"]:
        top = band.below_won and band.below_won - 1
        turn[keys.of_count("suggested", number)] = stored(AmountSpan(band.from_won, top))
    place = keys.place(table, number)
    # It counts only where the factors leave the zone to the judge.
    turn[keys.zone(place)] = entry["zone"]
    held = law().logic.closure(entry["facts"])
    absent = [f for f in table.special_factors if f not in held] if entry["facts_complete"] else []
    found = dict.fromkeys(absent, NO) | dict.fromkeys(entry["facts"], YES)
    return turn | {keys.fact(place, fact): value for fact, value in found.items()}
