"""Which fact a wording names. That depends on the table, so one word can name different facts."""

from collections.abc import Iterable, Mapping, Sequence

from engine.basics import folded
from engine.law.facts import Fact
from engine.law.tables import Table


def fact_wordings(versions: Sequence[Table], facts: Mapping[str, Fact]) -> dict[str, str]:
    """For one table in all its editions: each folded wording, and the fact that it names.

    A name prevails over the table's own spellings, and those over the catalogue's.
    """
    uses = [(fact, use) for table in versions for fact, use in table.facts.items()]
    names = [
        (name, fact)
        for fact, use in uses
        for name in (fact, facts[fact].name.ko, use.name and use.name.ko, use.ground_name)
        if name
    ]
    named = _unique(names)
    own = _unique(((name, fact) for fact, use in uses for name in use.spellings), named)
    general = ((name, fact) for fact, _ in uses for name in facts[fact].spellings)
    return _unique(general, named | own) | own | named


def catalogue_wordings(facts: Mapping[str, Fact]) -> dict[str, str]:
    """For a count with no table. Of several facts with one wording, the first."""
    found: dict[str, str] = {}
    for fact, about in facts.items():
        for name in (fact, about.name.ko, *about.spellings):
            found.setdefault(folded(name), fact)
    return found


def _unique(pairs: Iterable[tuple[str, str]], settled: Mapping[str, str] = {}) -> dict[str, str]:
    found: dict[str, str] = {}
    for name, fact in sorted(pairs):
        key = folded(name)
        if key not in settled and (first := found.setdefault(key, fact)) != fact:
            raise ValueError(f"the facts {first} and {fact} are both worded {name}")
    return found
