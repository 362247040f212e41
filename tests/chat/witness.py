"""An invented case in which every fact is settled, and a user who answers truthfully from it."""

from datetime import date

from bot.interview import checklist, keys
from engine import Case, Count, InputError, assess
from engine.case import choose_editions, facts_allowed
from engine.law import law

_AMOUNTS = [5 * 10**6, 25 * 10**6, 6 * 10**7, 3 * 10**8, 13 * 10**8, 8 * 10**9, 4 * 10**10]
_DATES = [
    ("2009-03-02", "2013-05-02"),
    ("2016-02-26", "2019-04-01"),
    ("2018-11-05", "2022-09-01"),
    ("2022-05-02", "2024-03-04"),
    ("2024-06-03", "2025-09-01"),
    ("2025-05-02", "not_yet"),
]


def invented_case(chance, offences=None, most_counts=3, rare=True):
    offences = offences or [offence for offence in law().offences if law().usual_table(offence)]
    while True:
        committed, indicted = chance.choice(_DATES)
        drawn = chance.choices(offences, k=chance.randint(1, most_counts))
        counts = [_count(chance, offence, committed, rare) for offence in drawn]
        case = {"indicted_on": indicted, "counts": counts}
        try:
            _add_facts(chance, case, rare)
            if assess(case).entries:
                return case
        except InputError:
            continue


def _count(chance, offence, committed, rare):
    count = {"offence": offence, "amount": chance.choice(_AMOUNTS), "committed_on": committed}
    if "occupational" in law().offences[offence].flags:
        count["occupational"] = chance.random() < 0.5
    if law().usual_table(offence).type_by == "question":
        count["type"] = chance.choice(list(law().usual_table(offence).types))
    charges = [name for name, charge in law().charges.items() if offence in charge.offences]
    if charges and law().offences[offence].ask_charge and chance.random() < 0.3:
        count["charge"] = chance.choice(charges)
    if rare and Count(**count).tier and law().parts_of(offence) and chance.random() < 0.5:
        count["largest_part"] = count["amount"] // chance.choice([2, 40])
    return count | {"aiding": rare and chance.random() < 0.05}


def _add_facts(chance, case, rare):
    """All counts share the facts about the person, and often those of their table."""
    logic, density = law().logic, chance.choice([0.05, 0.15, 0.3])
    choices, by_count = choose_editions(Case.from_json(case)), chance.random() < 0.4
    drawn, held = [], {}
    for at, count in enumerate(case["counts"]):
        offence = count["offence"]
        choice = choices[law().guideline_of[offence].id]
        table = choice.edition.table_of[offence]
        own = held.setdefault(at if by_count else table.id, set())
        drawn.append((own, facts_allowed(offence, choice)))
        free = table.facts_of[offence] - table.amount_grounds.keys() - table.charge_facts.keys()
        for fact in sorted(free | {law().criminal_act.repeat_fact}):
            about = law().facts[fact]
            stated = not (about.only_through or about.given) and (rare or not about.rare)
            if stated and chance.random() < density and _can_hold(fact, own, held.values()):
                own |= logic.consequences[fact]
    personal = set().union(*held.values()) & logic.personal
    for count, (own, allowed) in zip(case["counts"], drawn, strict=True):
        count["factors"] = sorted((own | personal) & allowed)
        count["repeat_offence"] = law().criminal_act.repeat_fact in personal


def _can_hold(fact, own, everywhere):
    """Only conduct can be one thing on one count and its opposite on another."""
    logic = law().logic
    against = logic.conflicts[fact] | logic.at_odds[fact]
    of_conduct = logic.personal.isdisjoint(against | logic.consequences[fact])
    return all(map(against.isdisjoint, [own] if of_conduct else everywhere))


class Witness:
    """Knows which question is open, and answers it with the buttons on the screen."""

    def __init__(self, chat, case, forgotten=()):
        self.chat, self.case, self.forgotten = chat, case, forgotten
        self.result = assess(case)
        self.asked, self.listed = [], set()

    def replies(self):
        """Gives each screen's turn, until no question is left."""
        while question := self.chat.interview.question:
            assert question.key not in self.asked, f"asked twice:\n{self.chat.text}"
            self.asked.append(question.key)
            yield question
            self._answer(question)
            assert "이전 답변은 그대로" not in self.chat.text, self.chat.text

    def finish(self):
        return list(self.replies())

    def holds(self, fact, numbers=()):
        return any(
            fact in self._facts_of(number)
            for number in numbers or range(1, len(self.case["counts"]) + 1)
        )

    def _facts_of(self, number):
        groups = (entry.group for entry in self.result.entries)
        group = next(group for group in groups if number - 1 in group.positions)
        count = self.result.case.counts[number - 1]
        return group._replace(listed=frozenset(count.factors)).following()

    def _answer(self, question):
        chat, counts = self.chat, self.case["counts"]
        count = counts[question.counts[0] - 1] if question.counts else {}
        match question.kind:
            case "offence":
                forks = ((name, each.fork) for name, each in law().offences.items() if each.fork)
                listed = next(
                    (n for n, fork in forks if count["offence"] in fork.answers), count["offence"]
                )
                if question.options:
                    self._choose(question, listed)
                else:
                    self.asked.pop()
                    self._choose(question, f"guideline:{law().guideline_of[listed].id}")
            case "fork":
                self._choose(question, count["offence"])
            case "type":
                self._choose(question, count["type"])
            case "apart":
                self._choose(question, "yes")
            case "charge":
                self._choose(question, count.get("charge", "plain"))
            case "form":
                self._choose(question, _said(count.get(question.subject)))
            case "amount":
                chat.say(f"{count['amount']:,}원")
            case "largest" if "largest_part" in count:
                chat.say(f"{count['largest_part']:,}원")
            case "largest":
                self._choose(question, "whole")
            case "more":
                self.asked.pop()
                self._choose(question, _said(len(chat.interview.draft.numbers) < len(counts)))
            case "indicted" if self.case["indicted_on"] == "not_yet":
                self._choose(question, "not_yet")
            case "indicted" | "date":
                day = count.get("committed_on", self.case["indicted_on"])
                chat.say(f"{date.fromisoformat(day):%Y. %m. %d.}")
            case "fact" if question.subject in self.forgotten:
                self._choose(question, "unknown")
            case "fact":
                asked_of = [[number] for number in question.counts] or [()]
                truths = {self.holds(question.subject, numbers) for numbers in asked_of}
                self._choose(question, _said(*truths) if len(truths) == 1 else "varies")
            case "reduction" | "act":
                self._choose(question, "no")
            case "scope":
                self.listed |= set(question.options)
                for item in set(question.options) - set(checklist.ticked(chat.interview)):
                    if self.holds(item) or any(each.get(item) for each in counts):
                        self._tap(f"on:{keys.token(item)}")
                self._tap(f"done:{keys.token(list(question.options))}")

    def _choose(self, question, value):
        self._tap(f"a:{keys.token(question.key, value)}")

    def _tap(self, action):
        offered = [data for data in self.chat.buttons.values() if data.endswith(action)]
        assert offered, f"the true answer has no button under:\n{self.chat.text}"
        self.chat.send_tap(offered[0])


def _said(truth):
    return "yes" if truth else "no"
