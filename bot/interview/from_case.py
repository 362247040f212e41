"""A case from a file becomes the answers that would have led to it."""

from bot.interview.facts import PERSON, askable, bundle_key
from bot.interview.plan import CASE_FLAGS, Plan
from bot.interview.questions import (
    MOST_COUNTS_IN_CHAT,
    NO,
    NO_GUIDELINE,
    REPEAT_OFFENCE,
    UNKNOWN,
    VARIES,
    YES,
    Value,
    amount_key,
    count_key,
    editions_for,
    fact_key,
    period_value,
)
from bot.interview.state import Interview
from engine import Assessment, Case, Count, InputError, assess
from engine.basics import Period
from engine.case import Group, group_counts
from engine.law import Edition, law


def interview_for(case: Case) -> Interview:
    if len(case.counts) > MOST_COUNTS_IN_CHAT:
        raise InputError("count_limit_in_chat", limit=MOST_COUNTS_IN_CHAT)
    expected = assess(case)
    editions = editions_for(case.edition, case.indicted_on)
    answers = _case_answers(case) | _fact_answers(case, editions)
    for number, count in enumerate(case.counts, 1):
        answers |= _count_answers(number, count, editions[0])
    used = Plan({key: value for key, value in answers.items() if value is not None}).sheet.used
    interview = Interview(tuple({key: value} for key, value in used.items()))
    # Better to refuse than to open a session whose figures differ from the file's.
    if interview.result is None or _figures(interview.result) != _figures(expected):
        raise InputError("case_not_for_chat")
    return interview


def _figures(result: Assessment) -> object:
    verdicts = sorted(each.verdict for each in result.suspensions if each)
    return result.status, result.outcome, result.statutory_range, result.fine, verdicts


def _case_answers(case: Case) -> dict[str, Value]:
    counts, indicted = case.counts, case.indicted_on
    situations = [flag for flag in CASE_FLAGS if getattr(case, flag)]
    situations += [case.defendant] * (case.defendant != "adult")
    situations += ["aiding"] * any(count.aiding for count in counts)
    answers: dict[str, Value] = {
        "counts": list(range(1, len(counts) + 1)) if len(counts) > 1 else None,
        "scope": situations,
        "indicted": period_value(indicted) if isinstance(indicted, Period) else indicted or UNKNOWN,
        "edition": case.edition,
        "discretion": case.discretionary_reduction or None,
        "stated_reductions": sorted({name for c in counts for name in c.reductions}) or None,
    }
    for name, rule in law().criminal_act.reductions.items():
        own = {
            f"reduction.{name}.{number}": YES if name in count.reductions else NO
            for number, count in enumerate(counts, 1)
            if rule.covers(count.offence)
        }
        answers |= own | {f"reduction.{name}": _shared(set(own.values()))}
    return answers


def _count_answers(number: int, count: Count, edition: Edition) -> dict[str, Value]:
    table, committed = edition.table_of.get(count.offence), count.committed_on
    answers: dict[str, Value] = {
        f"offence.{number}": count.offence,
        f"name.{number}": count.name or "",
        f"guideline_range.{number}": list(count.guideline_range or ()) or NO_GUIDELINE,
        f"statutory_range.{number}": list(count.statutory_range or ()) or UNKNOWN,
        f"date.{number}": period_value(committed) if committed else UNKNOWN,
        f"aiding.{number}": YES if count.aiding else NO,
    }
    if table:
        answers[amount_key(number, table)] = UNKNOWN if count.amount is None else count.amount
    if count.zone:
        answers[f"zone.{bundle_key(number, table)}"] = count.zone
    return answers


def _fact_answers(case: Case, editions: tuple[Edition, ...]) -> dict[str, Value]:
    logic = law().logic
    groups = group_counts(case, assess(case).editions)
    keys = [bundle_key(group.positions[0] + 1, group.table) for group in groups]
    allowed = [frozenset().union(*(askable(c.offence, editions) for c in g.counts)) for g in groups]
    answers: dict[str, Value] = {}
    of_person: dict[str, set[str]] = {}
    for group, key, facts in zip(groups, keys, allowed, strict=True):
        unknown = logic.closure(group.unknown)
        # With what follows under other tables: denied of the person, it would undo its cause.
        for fact in facts | group.facts | unknown:
            answer = YES if fact in group.facts else UNKNOWN if fact in unknown else NO
            own = {fact_key(key, fact): answer}
            if fact == REPEAT_OFFENCE and answer == YES and fact not in logic.closure(group.listed):
                answers |= own
                own = {
                    fact_key(count_key(position + 1), fact): YES if count.repeat_offence else NO
                    for position, count in zip(group.positions, group.counts, strict=True)
                }
            elif fact == REPEAT_OFFENCE:
                own |= {fact_key(count_key(at + 1), fact): answer for at in group.positions}
            answers |= own
            of_person.setdefault(fact, set()).update(own.values())
    for fact in logic.personal & of_person.keys():
        # Said of the person, a fact would bring its consequences to every count.
        spreads = YES in of_person[fact] and any(
            logic.consequences[fact] & facts - group.facts
            for group, facts in zip(groups, allowed, strict=True)
        )
        answers[fact_key(PERSON, fact)] = VARIES if spreads else _shared(of_person[fact])
    if any(_states_a_ground(group, editions) for group in groups):
        answers["suspension"] = keys
    return answers


def _states_a_ground(group: Group, editions: tuple[Edition, ...]) -> bool:
    tables = [edition.tables[group.table.id] for edition in editions] if group.table else []
    factors = {"deaf_mute", REPEAT_OFFENCE}.union(*(table.factors for table in tables))
    return not factors.issuperset(group.listed | group.unknown)


def _shared(answers: set[str]) -> str:
    return VARIES if len(answers) > 1 else min(answers, default=NO)
