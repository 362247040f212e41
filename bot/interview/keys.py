"""The keys under which answers are stored: made of lasting ids, never of positions."""

from hashlib import blake2s
from typing import Final

from engine.law import Table

# Choices that are made unasked, or that a story or a judgment gives.
COUNTS: Final = "counts"
EDITIONS: Final = "editions"
DISCRETION: Final = "discretion"
GENERAL: Final = "general"
SUSPENSION: Final = "suspension"
PRISON_TOO: Final = "prison_too"
STATED_REDUCTIONS: Final = "stated_reductions"
TOLD_SITUATIONS: Final = "told_situations"
OUTSIDE: Final = "outside"
SENTENCE: Final = "sentence"
PRINTED_STATUTORY: Final = "printed_statutory"
# The uncommon factors are to be asked one at a time.
SINGLY: Final = "singly"
# What a story says of its teller: a victim; already in court; wanting these topics answered.
VICTIM: Final = "victim"
ON_TRIAL: Final = "on_trial"
WONDERS: Final = "wonders"
# Questions about the whole case.
MORE: Final = "more"
INDICTED: Final = "indicted"
SCOPE: Final = "scope"

# A fact is answered for the person, for a place (the counts that share it), or for one count.
PERSON: Final = "person"

_LONGEST_NUMBER = 18


def of_count(kind: str, number: int) -> str:
    return f"{kind}.{number}"


def count_number(key: str) -> int | None:
    """The count that a key is about, if it is about one."""
    numbers = (part.removeprefix("c") for part in key.split(".")[1:])
    return next((int(part) for part in numbers if part.isdigit()), None)


def renumbered(key: str, number: int) -> str:
    """The same question about another count, for a key of the form `kind.number…`."""
    kind, _, *rest = key.split(".")
    return ".".join([kind, str(number), *rest])


def count_place(number: int) -> str:
    return f"c{number}"


def place(table: Table | None, number: int) -> str:
    """Counts that a table sums share their facts; any other has its own."""
    return table.id if table and table.sums else count_place(number)


def side_place(shared: str, earlier: bool) -> str:
    """For a table that has counts on both sides of a final judgment."""
    return f"{shared}-{'earlier' if earlier else 'later'}"


def amount(number: int, table_id: str) -> str:
    """A gain is no bribe, so an amount does not outlive a change of table."""
    return f"amount.{number}.{table_id}"


def apart(number: int, guideline: str) -> str:
    """Whether a count is bound up with one of that guideline's, which then takes it in."""
    return f"apart.{number}.{guideline}"


def form(number: int, flag: str) -> str:
    return f"form.{number}.{flag}"


def fact(place: str, fact_id: str) -> str:
    return f"fact.{place}.{fact_id}"


def fact_parts(key: str) -> tuple[str, str] | None:
    """The place and the fact, for the key of a fact."""
    kind, *rest = key.split(".")
    return (rest[0], rest[1]) if kind == "fact" else None


def subject(key: str) -> str:
    """What a key is about, whichever table or place it is kept under."""
    parts = fact_parts(key)
    return parts[1] if parts else key.rpartition(".")[0] if key.startswith("amount.") else key


def reduction(name: str, number: int | None = None) -> str:
    return f"reduction.{name}" if number is None else f"reduction.{name}.{number}"


def zone(place: str) -> str:
    return f"zone.{place}"


def token(*ids: object) -> str:
    """Stands for ids in a button, whose data has room for only 64 bytes."""
    return blake2s(repr(ids).encode(), digest_size=6).hexdigest()


def whole_number(token: str) -> int | None:
    digits = token.isascii() and token.isdigit() and len(token) <= _LONGEST_NUMBER
    return int(token) if digits else None
