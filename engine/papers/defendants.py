"""What was read under shared headings, dealt out to each defendant."""

from engine.papers.people import SOLE_DEFENDANT, Scope
from engine.papers.printed import Calculation, PrintedEntry, PrintedRange, PrintedTotal
from engine.papers.steps import Item, Sentence, Unplaced

# Far more than any court prints for all defendants at once; it keeps the work linear.
_MOST_SHARED = 100


def calculations_of(items: list[tuple[Scope, Item]]) -> list[Calculation]:
    items = [(scope, item) for scope, item in items if not _is_empty(item)]
    shared = [(place, item) for place, (scope, item) in enumerate(items) if not scope]
    own: dict[str, list[tuple[int, Item]]] = {}
    for place, (scope, item) in enumerate(items):
        for who in scope:
            own.setdefault(who, []).append((place, item))
    own = {who: held for who, held in own.items() if any(not isinstance(i, str) for _, i in held)}
    if not own:
        return _calculations(SOLE_DEFENDANT, [item for _, item in shared])
    calculated = [who for who, held in own.items() if _has(held, PrintedEntry)]
    shared_entries = _has(shared, PrintedEntry)
    calculations = []
    for who, held in own.items():
        if who in calculated:
            alone = len(calculated) == 1 and not shared_entries
            kinds: tuple[type, ...] = (str, PrintedTotal, Unplaced) if alone else ()
        else:
            kinds = (
                (str, PrintedEntry, Unplaced, PrintedTotal)
                if shared_entries or not calculated
                else ()
            )
        kinds += tuple(kind for kind in (PrintedRange, Sentence) if not _has(held, kind))
        taken = [each for each in shared[:_MOST_SHARED] if isinstance(each[1], kinds)]
        calculations += _calculations(who, [item for _, item in sorted(held + taken, key=_place)])
    if shared_entries and len(calculated) == len(own):
        calculations[:0] = _calculations(SOLE_DEFENDANT, [item for _, item in shared])
    return calculations


def _place(placed: tuple[int, Item]) -> int:
    return placed[0]


def _has(held: list[tuple[int, Item]], kind: type) -> bool:
    return any(isinstance(item, kind) for _, item in held)


def _is_empty(item: Item) -> bool:
    """Prose can mention a zone or a type without setting out an entry."""
    return isinstance(item, PrintedEntry) and not (
        item.ranges or item.type or (item.path and item.factors)
    )


def _calculations(who: str, items: list[Item]) -> list[Calculation]:
    """Usually one. A second 처단형 after the entries starts the reasons for a second sentence."""
    done = [Calculation(who)]
    stated = False
    for item in items:
        current = done[-1]
        if isinstance(item, PrintedRange):
            earlier = current.statutory
            if (
                earlier
                and current.entries
                and (earlier.range != item.range or current.sentence_days)
            ):
                done.append(current := Calculation(who))
                stated = False
            current.interleaved |= bool(current.statutory and current.statutory.quote != item.quote)
            current.statutory = current.statutory or item
        elif isinstance(item, PrintedEntry):
            current.entries.append(item)
        elif isinstance(item, PrintedTotal):
            current.totals.append(item)
        elif isinstance(item, Sentence):
            if not stated and (current.sentence_days is None or not item.in_prose):
                current.sentence_days, stated = item.days, not item.in_prose
                current.suspended = item.suspended
        elif isinstance(item, Unplaced):
            current.unplaced.append(item.quote)
        elif item == "not_binding":
            current.not_binding = True
        else:
            current.no_guideline_count = True
    return [
        each for each in done if each.statutory or each.entries or each.totals or each.sentence_days
    ]
