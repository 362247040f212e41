"""Where the text is silent or courts split: the figure under the reading that we did not take."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from engine.basics import Phrase, phrase
from engine.case import Count, Group, group_of, guidelines_of
from engine.guideline import build_entry, fact_names, weigh
from engine.law import Overlap, Principles, Table, law
from engine.result.outcome import Outcome
from engine.result.scenarios import Scenarios
from engine.trace import Caveat


class OtherReading(NamedTuple):
    caveat: Caveat
    outcome: Outcome


def other_readings(
    scenarios: Scenarios, taken: Outcome, principles: Principles
) -> Iterator[OtherReading]:
    for group in scenarios.groups:
        if (table := group.table) is None:
            continue
        if len(group.counts) > 1:
            yield from _without_partial_facts(scenarios, group, table, principles)
        if table.split_by_some_courts and len({count.offence for count in group.counts}) > 1:
            outcome = scenarios.reading(_split)
            if outcome != taken:
                yield _reading(
                    "offences_kept_apart",
                    outcome,
                    names=group.names,
                    citation=table.split_by_some_courts,
                )
    if any(map(_other_victims, scenarios.groups)):
        outcome = scenarios.reading(_with_other_victims)
        if outcome != taken:
            yield _reading("one_act_summed", outcome)
    yield from _without_overlaps(scenarios, taken)
    if facts := _deciding_by_proviso(scenarios.groups):
        outcome = scenarios.reading(lambda group: [group], proviso=False)
        yield _reading("weighed_as_actor", outcome, facts=fact_names(facts))


def _reading(code: str, outcome: Outcome, **values: object) -> OtherReading:
    return OtherReading(Caveat(code, values | {"outcome": _in_words(outcome)}), outcome)


def _in_words(outcome: Outcome) -> Phrase:
    guideline, final, _ = outcome
    return phrase(
        "names.outcome" if guideline == final else "names.outcome_corrected",
        guideline=guideline,
        final=final,
    )


def _deciding_by_proviso(groups: Sequence[Group]) -> list[str]:
    deciding: set[str] = set()
    for table, facts in ((group.table, group.facts) for group in groups if group.table):
        lifted = [f for f in table.special_factors if f in facts and table.facts[f].weighs_as_act]
        if lifted and weigh(table, facts).zone != weigh(table, facts, proviso=False).zone:
            deciding.update(lifted)
    return sorted(deciding)


def _split(group: Group) -> Iterator[Group]:
    """An entry for each offence. They keep the facts that the summed counts share."""
    if not (group.table and group.table.split_by_some_courts):
        yield group
        return
    for at, offence in enumerate(sorted(group.offences)):
        own = {
            p: c for p, c in zip(group.positions, group.counts, strict=True) if c.offence == offence
        }
        # The counts that make no entry still count for the statute, once.
        beside = None if at else group
        part = group_of(group.edition, group.table, (*own,), (*own.values(),), beside)
        yield part.supposing(group.listed)


def _without_overlaps(scenarios: Scenarios, taken: Outcome) -> Iterator[OtherReading]:
    """Conduct that is an entry of its own, and a factor of another."""
    groups = scenarios.groups
    offences = {count.offence for group in groups for count in group.counts}
    for overlap in (each for own in guidelines_of(offences) for each in own.about.overlaps):

        def without(group: Group, overlap: Overlap = overlap) -> list[Group]:
            twice = overlap.fact in group.facts and group.offences.isdisjoint(overlap.offences)
            return [group.supposing(removed=overlap.fact) if twice else group]

        charged = not offences.isdisjoint(overlap.offences)
        if charged and any(without(group)[0] is not group for group in groups):
            outcome = scenarios.reading(without)
            if outcome != taken:
                yield _reading("counted_twice", outcome, why=overlap.why)


def _other_victims(group: Group) -> dict[int, Count]:
    """One act is the same offence twice only where it has two victims."""
    if not (group.table and group.table.sums):
        return {}
    charged = {(count.act, count.provision) for count in group.counts}
    return {at: c for at, c in group.same_act.items() if (c.act, c.provision) in charged}


def _with_other_victims(group: Group) -> list[Group]:
    added = _other_victims(group)
    rest = {at: count for at, count in group.same_act.items() if at not in added}
    positions, counts = (*group.positions, *added), (*group.counts, *added.values())
    return [group_of(group.edition, group.table, positions, counts, group._replace(same_act=rest))]


def _without_partial_facts(
    scenarios: Scenarios, group: Group, table: Table, principles: Principles
) -> Iterator[OtherReading]:
    partial = [fact for fact in table.special_factors if _is_partial(group, fact)]
    if not partial:
        return

    def without(each: Group, facts: Sequence[str]) -> Group:
        own = each.positions == group.positions
        return reduce(lambda g, fact: g.supposing(removed=fact), facts, each) if own else each

    def decide(facts: Sequence[str]) -> bool:
        before, after = (build_entry(g, principles) for g in (group, without(group, facts)))
        return (before.zone, before.range) != (after.zone, after.range)

    def reading(facts: Sequence[str]) -> OtherReading:
        outcome = scenarios.reading(lambda each: [without(each, facts)])
        return _reading("fact_on_part_of_sum", outcome, facts=fact_names(facts, table))

    alone = [[fact] for fact in partial if law().facts[fact].needs_whole or decide([fact])]
    yield from map(reading, alone or ([partial] if decide(partial) else []))


def _is_partial(group: Group, fact: str) -> bool:
    """A fact of the conduct that is listed only on counts making up under half of the sum."""
    logic = law().logic
    if not logic.personal.isdisjoint(logic.consequences[fact]):
        return False
    having = [count for count in group.counts if not logic.causes[fact].isdisjoint(count.factors)]
    if not 0 < len(having) < len(group.counts):
        return False
    return law().facts[fact].needs_whole or 2 * sum(count.won for count in having) < group.total
