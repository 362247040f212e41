"""The facts that a group of counts can be asked about, each with its stage and its order."""

from functools import cache
from typing import NamedTuple

from bot.interview.questions import Stage
from engine.case import EditionChoice
from engine.law import GROUND_ROLES, Edition, Table, law


class Slot(NamedTuple):
    fact: str
    stage: Stage
    # Sorts the slots of every group into the order of asking.
    order: tuple[int, ...]
    table: Table | None = None
    edition: Edition | None = None
    # The stages on request that need it, whether or not it was asked earlier.
    wanted_by: frozenset[Stage] = frozenset()


@cache
def slots_for(offences: frozenset[str], choice: EditionChoice | None) -> dict[str, Slot]:
    """Without a `choice`, only the facts that the Criminal Act asks of any offence."""
    act = law().criminal_act
    slots: dict[str, Slot] = {}
    for edition in filter(None, (choice.beside, choice.edition) if choice else ()):
        table = edition.table_of[min(offences)]
        allowed = frozenset().union(*(table.facts_of[offence] for offence in offences))
        slots |= {f: s for f in table.facts if f in allowed and (s := _slot(f, table, edition))}
    for fact in sorted({*act.facts_of_any_offence, act.repeat_fact} - {act.barring_fact}):
        slots.setdefault(fact, Slot(fact, "range", _range_order(fact, True, True)))
    slots[act.barring_fact] = Slot(
        act.barring_fact, "suspension", (-1,), wanted_by=frozenset(["suspension"])
    )
    # The plain question on earlier prison sentences mostly spares the intricate one on the bar.
    for fact, slot in slots.items():
        if act.barring_fact in law().facts[fact].excludes and slot.stage == "suspension":
            slots[fact] = slot._replace(order=(-2,))
    return dict(sorted(slots.items(), key=lambda pair: pair[1].order))


def _slot(fact: str, table: Table, edition: Edition) -> Slot | None:
    """None for a half that has no role of its own: the whole is asked instead."""
    use = table.facts[fact]
    excepted = [table.facts[other] for other, unless in table.exceptions.items() if fact in unless]
    wanted: set[Stage] = set()
    if any(each.factor and each.factor.rank == "general" for each in (use, *excepted)):
        wanted.add("general")
    if any(each.ground for each in (use, *excepted)):
        wanted.add("suspension")
    stage: Stage
    order: tuple[int, ...]
    if use.factor and use.factor.rank == "special":
        of_actor = use.factor.of == "actor"
        stage, order = "range", _range_order(fact, of_actor, use.factor.side == "aggravating")
        if fact in table.asked_first:
            order = (0, -1, table.asked_first.index(fact))
    elif fact in table.shortcuts:
        stage, order = "range", (0, -1)
    elif fact in table.special_exceptions:
        stage, order = "range", (0, 2)
    elif wanted:
        stage = "general" if "general" in wanted else "suspension"
        order = (
            GROUND_ROLES.index(use.ground) if use.ground else len(GROUND_ROLES) * bool(excepted),
        )
    else:
        return None
    return Slot(
        fact=fact,
        stage=stage,
        order=order,
        table=table,
        edition=edition,
        wanted_by=frozenset(wanted),
    )


def _range_order(fact: str, of_actor: bool, aggravating: bool) -> tuple[int, ...]:
    """What weighs most comes first, and a broad fact before a narrower one that implies it."""
    logic = law().logic
    following = logic.consequences[fact]
    if logic.personal.isdisjoint(following):
        return 0, of_actor, not aggravating, len(following) * of_actor
    return 1, law().criminal_act.repeat_fact in following, len(following)
