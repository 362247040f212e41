"""Input that can be used as it stands, but that the user should look at again."""

from collections import Counter
from collections.abc import Mapping, Sequence

from engine.basics import Period
from engine.case.editions import EditionChoice
from engine.case.fields import OTHER
from engine.case.groups import Group, open_halves
from engine.case.model import Case
from engine.case.straddling import straddled_editions
from engine.law import law
from engine.trace import Trace


def record_doubts(
    case: Case, groups: Sequence[Group], choices: Mapping[str, EditionChoice], trace: Trace
) -> None:
    for count in (count for group in groups for count in group.members.values()):
        doubt = law().offences[count.offence].doubtful if count.name_in_doubt else None
        if doubt:
            trace.warn("offence_in_doubt", count.offence, why=doubt.why)
        undated = count.committed_on is None and count.offence != OTHER
        if undated and isinstance(case.indicted_on, Period) and not count.tier:
            since = count.penalty.versions[-1].since
            if since > case.indicted_on.last:
                trace.warn("statute_after_indictment", since=since)
    for count in (each.count for group in groups for each in group.legal_counts):
        for caution in law().statutes.cautions.get(count.provision, ()):
            if count.comes_under(caution):
                trace.warn("caution", caution.text.ko, why=caution.text, citation=caution.citation)
    entries = Counter(group.table for group in groups)
    for table in (
        table for table, n in entries.items() if table and table.several_caveat and n > 1
    ):
        trace.warn("entry_for_each", table.id, why=table.several_caveat)
    for change in straddled_editions(case, choices):
        trace.warn("date_spans_edition", change=change)
    for group in groups:
        if group.listed:
            _record_opposites(group, trace)
            _record_unused(group, choices, trace)
        _record_facts_of_taken_counts(group, trace)
    if len(groups) > 1:
        _record_partial_personal_facts(groups, trace)
        _record_types_that_are_taken(groups, trace)


def _record_facts_of_taken_counts(group: Group, trace: Trace) -> None:
    bearing = group.facts | law().statutory_facts
    for count in group.absorbed.values():
        if names := [law().facts[f].name for f in sorted(count.factors) if f not in bearing]:
            trace.warn("facts_on_taken_count", str(count.title), name=count.title, facts=names)


def _record_types_that_are_taken(groups: Sequence[Group], trace: Trace) -> None:
    """A type that is not known is tried at each value, but always as an entry of its own."""
    taken = {kind for group in groups if group.table for kind in group.table.takes_in}
    for group in (group for group in groups if group.type is None):
        for number, each in group.table.types.items() if group.table else ():
            if not taken.isdisjoint(each.kinds):
                trace.warn("type_may_be_taken_in", str(number), name=group.names, type=number)


def _record_opposites(group: Group, trace: Trace) -> None:
    logic = law().logic
    for fact in sorted(group.listed):
        for other in sorted((logic.conflicts[fact] | logic.at_odds[fact]) & group.listed):
            if fact < other:
                together = any({fact, other} <= set(count.factors) for count in group.counts)
                first, second = (law().fact_name(each, group.table) for each in (fact, other))
                code = "facts_at_odds" if together else "opposite_facts_on_counts"
                trace.warn(code, f"{fact} {other}", first=first, second=second)


def _record_unused(group: Group, choices: Mapping[str, EditionChoice], trace: Trace) -> None:
    table = group.table
    act = law().criminal_act
    listed = group.listed - act.facts_of_any_offence - {act.repeat_fact}
    if table is None:
        bearing = law().statutory_facts | act.facts_of_any_offence
        unused = [f for f in sorted(listed) if bearing.isdisjoint(law().logic.consequences[f])]
        if names := [law().facts[fact].name for fact in unused]:
            trace.warn(
                "facts_without_guideline", str(group.positions), name=group.names, facts=names
            )
        return
    for fact in sorted(listed):
        if halves := [h for h in open_halves(fact, table, group.facts) if h in group.unknown]:
            names = [law().fact_name(half, table) for half in halves]
            trace.warn("factor_needs_half", fact, fact=law().facts[fact].name, halves=names)
            listed -= {fact}
    for fact in sorted(listed & group.of_other_types):
        types = list(table.typed_facts[fact])
        trace.warn("fact_of_other_type", fact, fact=law().fact_name(fact, table), types=types)
    for fact in sorted(group.excepted()):
        because = [law().fact_name(f, table) for f in table.exceptions[fact] if f in group.facts]
        trace.warn("fact_excepted", fact, fact=law().fact_name(fact, table), because=because)
    for fact in sorted(group.listed.intersection(table.factors).difference(table.grounds)):
        halves = [half for half in law().facts[fact].only_through if half in table.grounds]
        if halves and group.facts.isdisjoint(law().facts[fact].only_through):
            names = [law().ground_name(half, table) for half in halves]
            trace.warn("ground_needs_half", fact, fact=law().fact_name(fact, table), halves=names)
    edition, beside, _ = choices[table.guideline]
    shown = [each.tables[table.id] for each in (edition, beside) if each]
    for fact in sorted(listed):
        if all(law().logic.consequences[fact].isdisjoint(each.facts) for each in shown):
            trace.warn("fact_not_in_edition", fact, fact=law().facts[fact].name, edition=edition.id)


def _record_partial_personal_facts(groups: Sequence[Group], trace: Trace) -> None:
    everywhere = law().criminal_act.facts_of_any_offence
    stated = frozenset().union(*(group.stated for group in groups))
    for fact in sorted(stated & law().logic.personal):
        if not law().facts[fact].may_vary and any(
            fact not in group.facts | group.listed
            and (fact in everywhere or (group.table and fact in group.table.facts))
            for group in groups
        ):
            trace.warn("personal_fact_differs", fact, fact=law().facts[fact].name)
