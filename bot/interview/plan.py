"""From the answers so far: the questions that apply, and the case that they describe."""

from collections.abc import Callable
from datetime import date
from functools import cached_property

from bot.interview.facts import Bundle, FactWalk, bundled
from bot.interview.questions import (
    UNKNOWN,
    VARIES,
    YES,
    Answers,
    DraftCount,
    Kind,
    Question,
    Sheet,
    Value,
    amount_key,
    edition_changes,
    editions_for,
    period_of,
)
from engine import Assessment, Case, Count, InputError, Range, assess
from engine.basics import Period
from engine.case import NOT_YET, OTHER
from engine.guideline import weigh
from engine.law import ZONES, law
from engine.statute import is_mandatory

CASE_FLAGS = ("fine_only", "ideal_concurrence", "prior_judgment")


class Plan:
    """One walk through the case. An unanswered question does not stop it."""

    def __init__(self, answers: Answers) -> None:
        self.sheet = Sheet(answers)
        self.contradiction: InputError | None = None
        self.bundles: list[Bundle] = []
        self.numbers: list[int] = self.sheet.setting("counts", [1])
        self.counts = [count for number in self.numbers if (count := self._ask_count(number))]
        self._situations = self.sheet.ask(Question("scope", "scope")) or []
        self._fields: dict[str, Value] = {flag: flag in self._situations for flag in CASE_FLAGS}
        self.weighed: list[str] = []
        excluded = [who for who in ("corporation", "minor") if who in self._situations]
        if excluded:
            self._fields["defendant"] = excluded[0]
        else:
            self._walk()

    @property
    def suspension_weighed(self) -> bool:
        return bool(self.bundles) and all(b.key in self.weighed for b in self.bundles if b.table)

    @cached_property
    def assessment(self) -> Assessment | None:
        """Of the counts entered so far, with every unanswered fact absent."""
        return assess(self._case()) if any(count.complete for count in self.counts) else None

    def _case(self) -> Case:
        counts = [Count(offence=c.offence, **c.fields) for c in self.counts if c.complete]
        return Case(counts=tuple(counts), **self._fields)

    def _walk(self) -> None:
        sheet = self.sheet
        changes = edition_changes()
        answer = sheet.ask(Question("indicted", "indicted", changes=changes), _within(changes))
        indicted = NOT_YET if answer == NOT_YET else period_of(answer)
        self._latest = indicted.last if isinstance(indicted, Period) else date.max
        self._fields |= {"indicted_on": indicted, "edition": sheet.setting("edition", None)}
        self._editions = editions_for(self._fields["edition"], indicted)
        for count in self.counts:
            self._ask_aiding(count)
            if statute_changes := _statute_changes(count.offence):
                self._ask_date(count, statute_changes)
                self._ask_gain_for_fine(count)
        self.bundles = bundled(self.counts, self._editions)
        facts = FactWalk(sheet, self.bundles, self._editions)
        for bundle in self.bundles:
            facts.ask_factors(bundle)
        for bundle in self.bundles:
            facts.write_into_counts(bundle)
            self._ask_dates_for_reductions(bundle, facts.held(bundle))
            self._offer_zone(bundle, facts.held(bundle))
        self._ask_reductions(facts)
        self._fields["discretionary_reduction"] = sheet.setting("discretion", False)
        self.weighed = sheet.setting("suspension", [])
        for bundle in self.bundles:
            if bundle.key in self.weighed:
                facts.ask_grounds(bundle)
        for bundle in self.bundles if self.weighed else ():
            facts.write_into_counts(bundle)
        self.contradiction = facts.contradiction

    def _ask_count(self, number: int) -> DraftCount | None:
        offence = self._ask_about(number, "offence")
        if offence is None:
            return None
        count = DraftCount(number, offence)
        if offence == OTHER:
            count.fields["name"] = self._ask_about(number, "name") or None
            for kind in ("guideline_range", "statutory_range"):
                value = self._ask_about(number, kind)
                count.fields[kind] = Range(*value) if isinstance(value, list) else None
                count.complete &= value is not None
        elif editions_for(None, None)[0].table_of[offence].amount:
            count.complete = self._ask_amount(count) is not None
        return count

    def _ask_about(self, number: int, kind: Kind) -> Value:
        return self.sheet.ask(Question(kind, f"{kind}.{number}", (number,)))

    def _ask_amount(self, count: DraftCount) -> Value:
        table = editions_for(None, None)[0].table_of[count.offence]
        key = amount_key(count.number, table)
        value = self.sheet.ask(Question("amount", key, (count.number,), count.offence, table=table))
        count.fields["amount"] = None if value == UNKNOWN else value
        return value

    def _ask_aiding(self, count: DraftCount) -> None:
        if "aiding" in self._situations:
            alone = len(self.numbers) == 1
            count.fields["aiding"] = alone or self._ask_about(count.number, "aiding") == YES

    def _ask_date(self, count: DraftCount, changes: tuple[date, ...]) -> None:
        key, latest = f"date.{count.number}", self._latest
        question = Question("date", key, (count.number,), changes=changes, latest=latest)
        matters = any(change <= latest for change in changes)
        if matters or key in self.sheet.stored:
            answer = self.sheet.ask(question._replace(optional=not matters), _within(changes))
            count.fields["committed_on"] = period_of(answer)
        elif changes:
            count.fields["committed_on"] = Period(last=latest)

    def _ask_gain_for_fine(self, count: DraftCount) -> None:
        day = (count.fields.get("committed_on") or Period()).last
        fined = (
            fine := Count(offence=count.offence).penalty.on(day).fine
        ) and fine.kind == "mandatory"
        if fined and "amount" not in count.fields:
            self._ask_amount(count)

    def _ask_dates_for_reductions(self, bundle: Bundle, held: frozenset[str]) -> None:
        reductions = law().criminal_act.reductions.values()
        changes = [r.mandatory_before for r in reductions if r.mandatory_before and r.fact in held]
        for count in bundle.counts:
            if "committed_on" not in count.fields:
                self._ask_date(count, tuple(sorted(changes)))

    def _offer_zone(self, bundle: Bundle, held: frozenset[str]) -> None:
        if bundle.table and weigh(bundle.table, held).zone == "undecided":
            question = Question("zone", f"zone.{bundle.key}", bundle.numbers, optional=True)
            zone = self.sheet.ask(question)
            bundle.counts[0].fields["zone"] = zone if zone in ZONES else None

    def _ask_reductions(self, facts: FactWalk) -> None:
        stated = {*self.sheet.setting("stated_reductions", []), *self._situations}
        held = [(count, facts.held(bundle)) for bundle in self.bundles for count in bundle.counts]
        open_to: dict[str, list[DraftCount]] = {}
        for name, rule in law().criminal_act.reductions.items():
            counts = [
                count
                for count, has in held
                if (name in stated or rule.fact in has)
                and rule.covers(count.offence)
                and not (
                    rule.fact in has
                    and is_mandatory(
                        rule,
                        Count(offence=count.offence, committed_on=count.fields.get("committed_on")),
                    )
                )
            ]
            if counts and not rule.mandatory:
                open_to[name] = counts
        for name, counts in open_to.items():
            answered = f"reduction.{name}" in self.sheet.stored
            if answered or name in stated or self._reduction_matters(name, open_to):
                self._ask_reduction(name, counts)

    def _ask_reduction(self, name: str, counts: list[DraftCount]) -> None:
        question = Question("reduction", f"reduction.{name}", (), name, may_vary=len(counts) > 1)
        for_all = self.sheet.ask(question)
        for count in counts:
            own = Question("reduction", f"{question.key}.{count.number}", (count.number,), name)
            if (self.sheet.ask(own) if for_all == VARIES else for_all) == YES:
                count.fields["reductions"] = (*count.fields.get("reductions", ()), name)

    def _reduction_matters(self, name: str, open_to: dict[str, list[DraftCount]]) -> bool:
        """Whether it moves the final range or the fine, alone or on top of those still to ask."""
        if self.sheet.first_open:
            return False
        case, names = self._case(), list(open_to)
        later = names[names.index(name) + 1 :]

        def figures(applied: list[str]) -> object:
            counts = []
            for draft, count in zip(self.counts, case.counts, strict=True):
                added = [each for each in applied if draft in open_to[each]]
                counts.append(count.model_copy(update={"reductions": (*count.reductions, *added)}))
            result = assess(case.model_copy(update={"counts": tuple(counts)}))
            return result.outcome, result.fine

        backgrounds: list[list[str]] = [later, []] if later else [[]]
        return any(figures(others) != figures([name, *others]) for others in backgrounds)


def _statute_changes(offence: str) -> tuple[date, ...]:
    versions = Count(offence=offence).penalty.versions if offence != OTHER else ()
    return tuple(version.since for version in versions[1:] if not version.may_straddle)


def _within(changes: tuple[date, ...]) -> Callable[[Value], bool]:
    def fits(value: Value) -> bool:
        period = period_of(value)
        return period is None or not any(map(period.straddles, changes))

    return fits
