"""Follow errors along the references between cells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address, Area

Precedents = dict[Address, list[Area]]

_USUAL_REASONS = {
    "#DIV/0!": "the formula divides by zero or by an empty cell",
    "#N/A": "a value is not available, as when a lookup finds no match",
    "#NAME?": "the formula uses an unknown name",
    "#NUM!": "the formula has no numeric result, as with the root of a negative number",
    "#REF!": "the formula refers to a cell that was deleted or is outside its range",
    "#VALUE!": "the formula was given the wrong kind of value, such as text for a number",
}


def spread_refusals(
    values: dict[Address, Cell], precedents: Precedents, refusals: dict[Address, CellError]
) -> None:
    """Make an error of all that depends on an uncalculated cell, so IFERROR cannot hide it."""
    values.update(refusals)
    for cell, source in _downstream(refusals, precedents, precedents):
        refusals[cell] = refusals[source]
        values[cell] = CellError(refusals[source].code)


def with_dependents(cells: set[Address], precedents: Precedents) -> set[Address]:
    return cells | {cell for cell, _ in _downstream(cells, precedents, precedents)}


def trace_errors(values: dict[Address, Cell], precedents: Precedents) -> dict[Address, Address]:
    """Give every error a reason, and return the cell in which each began."""
    errors = {cell: value for cell, value in values.items() if isinstance(value, CellError)}
    heirs = [
        cell
        for cell, error in errors.items()
        if not error.reason and any(_within(area, errors) for area in precedents.get(cell, ()))
    ]
    origins = {cell: cell for cell in errors}
    roots = sorted(errors.keys() - set(heirs))
    for cell, source in _downstream(roots, heirs, precedents):
        origins[cell] = origins[source]
    for cell, origin in origins.items():
        root = errors[origin]
        reason = root.reason or _USUAL_REASONS.get(root.code, "the formula gives an error")
        values[cell] = CellError(errors[cell].code, reason)
    return origins


def _within(area: Area, errors: Mapping[Address, CellError]) -> bool:
    if area.size < len(errors):
        return any(cell in errors for cell in area.cells())
    return any(area.holds(cell) for cell in errors)


def _downstream(
    starts: Iterable[Address], candidates: Iterable[Address], precedents: Precedents
) -> Iterator[tuple[Address, Address]]:
    """Each candidate that the starts lead to, with the cell it was reached from, nearest first."""
    queue = list(starts)
    if not queue:
        return
    cell_readers: dict[Address, list[Address]] = defaultdict(list)
    range_readers: dict[Area, list[Address]] = defaultdict(list)
    for cell in candidates:
        for area in precedents[cell]:
            (cell_readers[area.first] if area.size == 1 else range_readers[area]).append(cell)
    reached = set(queue)
    for source in queue:
        readers = cell_readers[source]
        for area in [area for area in range_readers if area.holds(source)]:
            readers += range_readers.pop(area)
        for reader in readers:
            if reader not in reached:
                reached.add(reader)
                queue.append(reader)
                yield reader, source
