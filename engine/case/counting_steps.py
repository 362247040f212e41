"""How the counts were divided, as steps of the trace, and what was assumed in doing so."""

from collections.abc import Sequence

from engine.basics import phrase
from engine.case.counting import LegalCount, may_be_one_act
from engine.case.groups import Group
from engine.case.model import Case, Count
from engine.case.spans import most_won
from engine.law import law
from engine.trace import Trace


def record_counting(case: Case, groups: Sequence[Group], trace: Trace) -> None:
    """For the groups of one sentence, in an order that the input's does not change."""
    before = len(trace.steps)
    if any(count.precedes_judgment != groups[0].precedes_judgment for count in case.counts):
        side = "earlier" if groups[0].precedes_judgment else "later"
        trace.step("two_sentences", side=phrase(f"names.sentence_{side}"))
        trace.warn(f"{side}_of_two_sentences")
        if len({count.precedes_judgment for count in case.counts if count.habitual}) > 1:
            trace.warn("habit_across_judgment")
        before += 1
    for group in groups:
        members = group.members
        for act in group.acts:
            for legal in act:
                _record_legal_count(legal, [members[at] for at in legal.positions], trace)
            if len(act) > 1:
                trace.step("one_act", names=[legal.count.title for legal in act])
    _warn_of_unmarked_acts([c for group in groups for c in group.members.values()], trace)
    if len(trace.steps) > before + 1:
        trace.steps[before:] = sorted(trace.steps[before:], key=lambda s: (s.rule, s.text()))


def _record_legal_count(legal: LegalCount, entered: Sequence[Count], trace: Trace) -> None:
    count, parts = legal.count, law().parts_of(legal.count.offence)
    if count.habitual and (len(entered) > 1 or count.largest_part):
        trace.step("one_habitual_offence", name=count.title)
        if len({each.offence for each in entered}) > 1:
            trace.warn("habit_of_two_kinds")
    elif parts and count.largest_part not in (None, count.amount):
        values = {"amount": count.amount, "part": count.largest_part, "label": parts.name}
        trace.step(
            "offence_for_each_part", parts.citation, name=count.title, rule=parts.rule, **values
        )
    most = sum(map(most_won, entered))
    if count.largest_part is not None and not count.habitual:
        most = min(most, most_won(count.with_amount(count.largest_part)))
    tier = count.tier_for(most, count.last_day)
    if tier and parts and count.largest_part is None and not count.habitual and not tier.fact:
        trace.warn(
            "one_victim_assumed",
            count.offence,
            name=count.title,
            tier=tier.citation,
            rule=parts.rule,
            label=parts.name,
            citation=parts.citation,
        )
    if tier is None and any(each.tier_charged for each in entered):
        lowest = law().statutes.tiers[count.provision][0]
        trace.warn(
            "charge_against_amount",
            count.offence,
            name=count.title,
            least=lowest.from_won,
            tier=lowest.citation,
            used=count.penalty.on(count.last_day).citation,
        )


def _warn_of_unmarked_acts(counts: Sequence[Count], trace: Trace) -> None:
    unmarked = [count for count in counts if count.act is None]
    plain = {count.amount: count for count in unmarked if count.charge is None}
    for count in unmarked:
        if count.amount in plain and (why := may_be_one_act(count, plain[count.amount])):
            trace.warn("may_be_one_act", why=why)
