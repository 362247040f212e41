"""Which facts to ask about, leaving out those that earlier answers settle."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from bot.interview.questions import (
    FACTS_OF_ANY_OFFENCE,
    NO,
    REPEAT_OFFENCE,
    SUSPENSION_BARRED,
    UNKNOWN,
    VARIES,
    YES,
    DraftCount,
    Question,
    Sheet,
    Stage,
    count_key,
    fact_key,
    facts_allowed,
)
from engine.basics import InputError
from engine.law import GROUND_ROLES, Edition, Table, law

PERSON = "person"


class Slot(NamedTuple):
    fact: str
    stage: Stage
    table: Table | None = None
    edition: Edition | None = None


class Knowledge:
    def __init__(self) -> None:
        self.by_answer: dict[str | None, set[str]] = {a: set() for a in (YES, NO, UNKNOWN, None)}
        self.yes, self.no, self.unknown, self.open = self.by_answer.values()


class Bundle(Knowledge):
    """The counts that share their facts: those summed under one table, or one count alone."""

    def __init__(self, key: str, counts: list[DraftCount], editions: tuple[Edition, ...]) -> None:
        super().__init__()
        self.key = key
        self.counts = counts
        self.numbers = tuple(count.number for count in counts)
        self.table = editions[0].table_of.get(counts[0].offence)
        offences = frozenset(count.offence for count in counts)
        self.slots = _slots(offences, editions)
        # Where only some of the counts are repeat offences, those.
        self.repeaters: list[int] | None = None


def bundle_key(number: int, table: Table | None) -> str:
    return table.id if table and table.amount else count_key(number)


def bundled(counts: Sequence[DraftCount], editions: tuple[Edition, ...]) -> list[Bundle]:
    places: dict[str, list[DraftCount]] = {}
    for count in counts:
        key = bundle_key(count.number, editions[0].table_of.get(count.offence))
        places.setdefault(key, []).append(count)
    return [Bundle(key, members, editions) for key, members in places.items()]


class FactWalk:
    def __init__(self, sheet: Sheet, bundles: list[Bundle], editions: tuple[Edition, ...]) -> None:
        self._sheet = sheet
        self._bundles = bundles
        self._editions = editions
        self._logic = law().logic
        self._person = Knowledge()
        self._person_answers: dict[str, str | None] = {}
        self._anywhere = Knowledge()
        self.contradiction: InputError | None = None

    def ask_factors(self, bundle: Bundle) -> None:
        for slot in bundle.slots:
            if slot.stage != "suspension":
                self._consider(bundle, slot, f"{bundle.key} factors")

    def ask_grounds(self, bundle: Bundle) -> None:
        for slot in bundle.slots:
            if slot.stage == "suspension" and self._bears_on_suspension(bundle, slot):
                self._consider(bundle, slot, f"{bundle.key} grounds")

    def held(self, bundle: Bundle) -> frozenset[str]:
        return self._logic.closure(bundle.yes | self._person.yes, bundle.unknown | bundle.open)

    def write_into_counts(self, bundle: Bundle) -> None:
        """Each fact goes on the first count that can have it; summed counts share them."""
        consequences, held = self._logic.consequences, self.held(bundle)
        stated = bundle.yes | self._person.yes
        denied = (bundle.no | self._person.no) - held
        unknown = (bundle.unknown | self._person.unknown) - held
        unknown = {fact for fact in unknown if consequences[fact].isdisjoint(denied)}
        # What is said of the person under another table still has its consequences here.
        foreign = stated - {slot.fact for slot in bundle.slots}
        factors = stated.union(*(consequences[fact] for fact in foreign)) - {REPEAT_OFFENCE}
        for count in bundle.counts:
            allowed = askable(count.offence, self._editions)
            count.fields["factors"] = tuple(sorted(factors & allowed))
            count.fields["unknown"] = tuple(sorted(unknown & allowed))
            count.fields["repeat_offence"] = REPEAT_OFFENCE in stated and (
                bundle.repeaters is None or count.number in bundle.repeaters
            )
            factors, unknown = factors - allowed, unknown - allowed

    def _bears_on_suspension(self, bundle: Bundle, slot: Slot) -> bool:
        if slot.fact == SUSPENSION_BARRED:
            return not any(SUSPENSION_BARRED in self.held(each) for each in self._bundles)
        ground = slot.table.amount_grounds.get(slot.fact) if slot.table else None
        if ground is None:
            return True
        total = sum(count.fields.get("amount") or 0 for count in bundle.counts)
        return ground.unless in self.held(bundle) and total >= ground.from_won

    def _consider(self, bundle: Bundle, slot: Slot, section: str) -> None:
        fact = slot.fact
        if self._anywhere.yes and fact in self.held(bundle):
            return
        question = Question(
            "fact", fact_key(bundle.key, fact), bundle.numbers, fact, slot.stage, section,
            slot.table, slot.edition,
        )  # fmt: skip
        if fact not in self._logic.personal:
            self._note(bundle, fact, self._ask(question, bundle))
            return
        if fact not in self._person_answers:
            self._ask_of_person(question, bundle)
        if self._person_answers[fact] != VARIES:
            return
        if fact != REPEAT_OFFENCE or len(bundle.counts) == 1:
            self._note(bundle, fact, self._ask(question, bundle))
            return
        answers = {
            n: self._ask(question._replace(key=fact_key(count_key(n), fact), counts=(n,)), bundle)
            for n in bundle.numbers
        }
        bundle.repeaters = [number for number, answer in answers.items() if answer == YES]
        self._note(bundle, fact, next(a for a in (YES, None, UNKNOWN, NO) if a in answers.values()))

    def _ask_of_person(self, question: Question, bundle: Bundle) -> None:
        fact, bundles = question.subject, self._bundles
        several = len(bundles) > 1 or (fact == REPEAT_OFFENCE and len(bundle.counts) > 1)
        undecided = [each for each in bundles if not each.yes or fact not in self.held(each)]
        counts = [n for each in undecided for n in each.numbers if len(undecided) < len(bundles)]
        may_vary = several and law().facts[fact].may_vary
        question = question._replace(
            key=fact_key(PERSON, fact), counts=tuple(counts), may_vary=may_vary
        )
        if several and self._sheet.stored.get(question.key) == VARIES:
            self._person_answers[fact] = self._sheet.ask(question)
            return
        answer = self._person_answers[fact] = self._ask(question, bundle, of_person=True)
        self._note(self._person, fact, answer)

    def _ask(self, question: Question, bundle: Bundle, of_person: bool = False) -> str | None:
        fact, stored = question.subject, self._sheet.stored.get(question.key)
        if ruled_out := self._ruled_out(fact, bundle, of_person):
            if stored == YES:
                code, other = ruled_out
                names = {"first": law().facts[fact].name, "second": law().facts[other].name}
                self.contradiction = self.contradiction or InputError(code, **names)
            return NO
        routes = law().facts[fact].only_through
        if routes and stored in (None, NO) and (bundle.no | self._person.no).issuperset(routes):
            return NO
        answer: str | None = self._sheet.ask(question, VARIES.__ne__)
        return answer

    def _ruled_out(self, fact: str, bundle: Bundle, of_person: bool) -> tuple[str, str] | None:
        logic, anywhere = self._logic, self._anywhere
        for other in sorted(logic.conflicts[fact] & anywhere.yes):
            if other in bundle.yes or fact in logic.personal or other in logic.personal:
                return "facts_contradict", other
        for other in sorted(logic.consequences[fact] & anywhere.no - {fact}):
            if other in bundle.no or other in self._person.no:
                return "fact_follows", other
            if of_person and not law().facts[fact].may_vary:
                return "fact_follows", other
        return None

    def _note(self, about: Knowledge, fact: str, answer: str | None) -> None:
        about.by_answer[answer].add(fact)
        self._anywhere.by_answer[answer].add(fact)


@cache
def askable(offence: str, editions: tuple[Edition, ...]) -> frozenset[str]:
    return facts_allowed(offence, editions) | {REPEAT_OFFENCE}


@cache
def _slots(offences: frozenset[str], editions: tuple[Edition, ...]) -> tuple[Slot, ...]:
    """The facts in the order of the guideline's tables: special, 누범, general, then grounds."""
    allowed = frozenset().union(*(askable(offence, editions) for offence in offences))
    tables = [(e, e.table_of[min(offences)]) for e in editions if min(offences) in e.table_of]
    places: dict[str, tuple[tuple[int, ...], Slot]] = {}
    # The older edition first, since its narrower wording settles the newer one's.
    for edition, table in sorted(tables, key=lambda each: each[0].about.effective_from):
        for fact, use in table.facts.items():
            if fact not in allowed or (fact in places and edition is not editions[0]):
                continue
            if role := use.factor:
                rank = 0 if role.rank == "special" else 2
                order = (rank, role.of == "actor", role.side == "aggravating")
                places[fact] = order, Slot(fact, role.rank, table, edition)
            elif use.ground:
                slot = Slot(fact, "suspension", table, edition)
                places[fact] = (4, GROUND_ROLES.index(use.ground)), slot
    for fact in sorted(FACTS_OF_ANY_OFFENCE | {REPEAT_OFFENCE}):
        barring = fact == SUSPENSION_BARRED
        by_statute = Slot(fact, "suspension" if barring else "statute")
        places.setdefault(fact, ((3 if barring else 1,), by_statute))
    return tuple(slot for _, slot in sorted(places.values(), key=lambda place: place[0]))
