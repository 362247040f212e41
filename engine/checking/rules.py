"""The guideline's own arithmetic, for figures that come from a judgment and not from a case."""

from functools import cache, reduce

from engine.basics import SHORTEST_TERM, Phrase, Range, Text, scaled
from engine.guideline import GuidelinePool, Weighing, corrected, upper_terms, zone_range
from engine.law import ZONES, Principles, Table, Zone, law
from engine.trace import Trace


def citation(rule: str) -> Text:
    cited = law().rules[rule].citation
    assert cited
    return cited


def zones_for(act: int, actor: int) -> tuple[Zone, ...]:
    """All three where the guideline leaves it to the judge."""
    zone = Weighing([], [], act, actor).zone
    return ZONES if zone == "undecided" else (zone,)


@cache
def entry_range(
    table: Table, number: int, zone: Zone, rise: int, adjusted: bool, principles: Principles
) -> Range:
    margin = principles.adjustment_margin * (-1 if zone == "mitigated" else 1)
    return zone_range(
        table,
        number=number,
        zone=zone,
        rise=rise,
        net=margin if adjusted else 0,
        principles=principles,
        trace=Trace(),
    )


def eased_without_floor(span: Range, rise: int, principles: Principles) -> Range:
    lower = scaled(span.min_days, principles.step_share(rise))
    return span._replace(min_days=max(lower, SHORTEST_TERM))


def combine(spans: list[Range]) -> Range:
    """Every guideline combines in the same way, those that we lack included."""
    principles = law().principles
    pools = map(GuidelinePool.of, spans)
    return reduce(lambda pool, other: pool.merged(other, principles), pools).range(principles)


def with_one_eased(spans: list[Range]) -> list[Range]:
    """The combined range if the highest lower bound is eased for summing only now."""
    *rest, highest = sorted(spans, key=lambda span: span.min_days)
    return [
        combine([*rest, eased_without_floor(highest, rise, law().principles)]) for rise in (1, 2)
    ]


def combining_terms(spans: list[Range]) -> list[int | Phrase]:
    uppers = sorted((span.max_days or 0 for span in spans), reverse=True)
    return upper_terms(uppers, law().principles)


def correct(span: Range, statutory: Range) -> Range:
    """A court may print a 처단형 with no top, which a case never has."""
    if statutory.max_days is not None:
        return corrected(span, statutory)
    lower = max(span.min_days, statutory.min_days)
    return span._replace(min_days=lower, max_days=span.max_days and max(span.max_days, lower))
