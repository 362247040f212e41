"""The outcome of a check. Only a finding's quote holds any of the judgment's text."""

from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from engine.basics import Lang, Phrase, Position, Range, Text, phrase, position_in, range_json
from engine.case import OTHER

Json = dict[str, Any]
CheckVerdict = Literal["agrees", "differs", "unchecked"]
Kind = Literal["differs", "other_reading", "unchecked"]


class Finding(NamedTuple):
    kind: Kind
    code: str
    body: Phrase
    citation: Text | Phrase
    quote: str = ""

    def text(self, lang: Lang) -> str:
        quoted = phrase("check.quoted", body=self.body, quote=self.quote)
        return (quoted if self.quote else self.body).text(lang)

    def to_json(self, lang: Lang) -> Json:
        return {
            "kind": self.kind,
            "code": self.code,
            "text": self.text(lang),
            "citation": self.citation.text(lang),
        }


class Recomputed(NamedTuple):
    printed: Range
    computed: Range | None

    def to_json(self, lang: Lang) -> Json:
        return {
            "printed": range_json(self.printed, lang),
            "computed": range_json(self.computed, lang),
        }


@dataclass(frozen=True, slots=True)
class CheckedEntry:
    printed: Range
    computed: Range | None = None
    table: str = OTHER
    table_name: Text | None = None
    edition: str | None = None
    offences: tuple[str, ...] = ()
    type: int | None = None
    zone: str | None = None
    risen: int = 0
    facts: tuple[str, ...] = ()
    facts_complete: bool = False

    def to_json(self, lang: Lang) -> Json:
        return {
            "table": self.table,
            "edition": self.edition,
            "type": self.type,
            "zone": self.zone,
            **Recomputed(self.printed, self.computed).to_json(lang),
        }

    def figures(self) -> Json:
        return {
            "table": self.table,
            "offences": list(self.offences),
            "type": self.type,
            "zone": self.zone,
            "risen": self.risen,
            "facts": list(self.facts),
            "facts_complete": self.facts_complete,
            "range": _bounds(self.printed),
            "edition": self.edition,
        }


@dataclass(frozen=True, slots=True)
class Defendant:
    who: str
    statutory: Range | None
    entries: tuple[CheckedEntry, ...]
    combined: Recomputed | None
    final: Recomputed | None
    # What the sentence is held against: the court's last range, or ours if a step differs.
    recommended: Range | None
    sentence_days: int | None
    no_guideline_count: bool
    discretionary_reduction: bool | None
    findings: tuple[Finding, ...]
    # What the 법령의 적용 gives.
    statutory_computed: Range | None = None
    # Something would differ, if it was read rightly.
    may_differ: bool = False

    def in_doubt(self) -> "Defendant":
        findings = tuple(
            each._replace(kind="unchecked", body=phrase("check.as_read", body=each.body))
            if each.kind == "differs"
            else each
            for each in self.findings
        )
        is_outside = self.sentence_position not in (None, "within")
        return replace(
            self,
            findings=findings,
            recommended=None if is_outside else self.recommended,
            may_differ=self.verdict == "differs",
        )

    @property
    def verdict(self) -> CheckVerdict:
        if any(finding.kind == "differs" for finding in self.findings):
            return "differs"
        if self.may_differ:
            return "unchecked"
        steps = (*self.entries, self.combined, self.final)
        return "agrees" if any(step and step.computed for step in steps) else "unchecked"

    @property
    def sentence_position(self) -> Position | None:
        span, days = self.recommended, self.sentence_days
        return None if span is None or days is None else position_in(span, days)

    def to_json(self, lang: Lang) -> Json:
        return {
            "who": self.who,
            "verdict": self.verdict,
            "statutory": range_json(self.statutory, lang),
            "statutory_computed": range_json(self.statutory_computed, lang),
            "entries": [entry.to_json(lang) for entry in self.entries],
            "combined": self.combined and self.combined.to_json(lang),
            "final": self.final and self.final.to_json(lang),
            "recommended": range_json(self.recommended, lang),
            "sentence_days": self.sentence_days,
            "sentence_position": self.sentence_position,
            "findings": [finding.to_json(lang) for finding in self.findings],
        }

    def figures(self) -> Json:
        """Figures and ids alone, which may be stored and opened as a case."""
        return {
            "who": self.who,
            "sentence_days": self.sentence_days,
            "no_guideline_count": self.no_guideline_count,
            "discretionary_reduction": self.discretionary_reduction,
            "statutory": self.statutory and _bounds(self.statutory),
            "entries": [entry.figures() for entry in self.entries],
        }


@dataclass(frozen=True, slots=True)
class Check:
    # Never empty: a text with no calculation has one defendant, whose finding says so.
    defendants: tuple[Defendant, ...]
    # The text came from a scan or a photo.
    recognised: bool = False

    def in_doubt(self) -> "Check":
        """For recognised text: no difference is claimed, since a figure may have been misread."""
        return Check(tuple(each.in_doubt() for each in self.defendants), recognised=True)

    @property
    def differs(self) -> bool:
        return any(defendant.verdict == "differs" for defendant in self.defendants)

    def to_json(self, lang: Lang = "ko") -> Json:
        return {
            "defendants": [defendant.to_json(lang) for defendant in self.defendants],
            "recognised": self.recognised,
        }


def _bounds(span: Range) -> list[int | None]:
    return [span.min_days, span.max_days]
