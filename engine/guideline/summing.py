"""다수범죄 처리기준 03: amounts within one table are summed, and the lower bound eased."""

from engine.basics import Range, scaled
from engine.case import Group, heaviest_single
from engine.law import Principles, Table, Zone
from engine.trace import Trace

_MOST_AMOUNTS_SHOWN = 8


def record_sum(group: Group, table: Table, trace: Trace) -> None:
    if table.amount is None or not table.sums or len(group.counts) == 1:
        return
    amounts: list[int | str] = [*sorted((count.won for count in group.counts), reverse=True)]
    if len(amounts) > _MOST_AMOUNTS_SHOWN:
        amounts[_MOST_AMOUNTS_SHOWN:] = ["…"]
    source, label = table.several_citation, table.amount.name
    trace.step("sum", source, label=label, n=len(group.counts), amounts=amounts, total=group.total)


def rise_from_summing(group: Group, table: Table, number: int) -> int:
    """How many types the sum stands above the heaviest single count."""
    return number - table.type_for(heaviest_single(group.counts), group.listed) if table.sums else 0


def step_reduction(
    table: Table, number: int, zone: Zone, rise: int, principles: Principles, trace: Trace
) -> Range:
    """The cell, with its lower bound eased if only the sum reached this type."""
    cell = table.types[number].cell(zone)
    if not table.sums or rise == 0:
        return cell
    heaviest = number - rise
    ratio = principles.step_share(rise)
    eased = scaled(cell.min_days, ratio)
    source = table.several_citation
    trace.step(
        "step_reduction",
        source,
        heaviest=heaviest,
        rise=rise,
        low=cell.min_days,
        ratio=ratio,
        eased=eased,
    )
    floor = table.types[heaviest].cell(zone).min_days
    if eased < floor:
        trace.step("step_reduction_floor", source, heaviest=heaviest, floor=floor)
        trace.warn("step_floor_inferred", table.id, eased=eased)
    return cell._replace(min_days=max(eased, floor))
