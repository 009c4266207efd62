"""Cells that only display an answer, calculated after the engine has finished.

Most cells of a template show one entry of a report. Calling back from the engine for each
would take longer than all the rest of the workbook.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import formualizer

from xlfrp.headless.addresses import Address, Area, parse_area, split_sheet
from xlfrp.headless.arithmetic import compare
from xlfrp.headless.callbacks import Callbacks
from xlfrp.headless.marshalling import cell_from_engine, to_engine
from xlfrp.headless.tracing import Precedents


class Values(dict[Address, Any]):
    """The value of each cell, in the engine's form."""

    def __init__(self, workbook: formualizer.Workbook, callbacks: Callbacks) -> None:
        self._workbook = workbook
        self.callbacks = callbacks

    def __missing__(self, cell: Address) -> Any:
        value = self[cell] = self._workbook.get_value(*cell)
        return value


Readout = Callable[[Values], Any]


class _NeedsEngine(Exception):
    pass


def find_readouts(
    formulas: dict[Address, str], precedents: Precedents, passed: set[Area]
) -> dict[Address, Readout]:
    """The translated formulas that the engine can do without, in the order to calculate them.

    The engine makes every call of a worksheet function, so it needs what is `passed` to one.
    """
    readouts = {}
    for cell in sorted(formulas):
        if "XL_PICK(" in formulas[cell] and cell in precedents:
            try:
                readout = _compiled(formualizer.parse(formulas[cell]))
            except (_NeedsEngine, formualizer.ParserError, RecursionError):
                continue
            readouts[cell] = readout
    needed = passed | {
        area
        for cell, areas in precedents.items()
        for area in areas
        if cell not in readouts or (area.sheet, area.bottom, area.right) >= cell
    }
    queue = list(needed)
    for area in queue:
        cells = area.cells() if area.size < len(readouts) else filter(area.holds, list(readouts))
        for cell in cells:
            if readouts.pop(cell, None):
                queue += set(precedents[cell]) - needed
                needed.update(precedents[cell])
    return readouts


def _compiled(node: formualizer.ASTNode) -> Readout:
    kind, name = node.node_type(), node.get_function_name()
    if kind == "Literal" and isinstance(value := node.get_literal_value(), int | float | str):
        return lambda _: value
    if kind == "Reference":
        sheet, text = split_sheet(node.get_reference_string() or "")
        if sheet and (area := parse_area(sheet, text)) and area.size == 1:
            return operator.itemgetter(area.first)
    children = node.children()
    form = _FORMS.get((name, len(children)))
    if form is None or (name == "IF" and children[0].get_function_name() != "XL_COMPARE"):
        raise _NeedsEngine
    return partial(form, *map(_compiled, children))


def _result(number: Readout, value: Readout, values: Values) -> Any:
    return values.callbacks.result(number(values), value(values))


def _pick(number: Readout, ticket: Readout, row: Readout, column: Readout, values: Values) -> Any:
    return values.callbacks.pick(number(values), ticket(values), row(values), column(values))


def _compare(symbol: Readout, left: Readout, right: Readout, values: Values) -> Any:
    sides = cell_from_engine(left(values)), cell_from_engine(right(values))
    return to_engine(compare(symbol(values), *sides))


def _if(test: Readout, yes: Readout, no: Readout, values: Values) -> Any:
    outcome = test(values)
    return outcome if isinstance(outcome, dict) else yes(values) if outcome else no(values)


def _iferror(value: Readout, fallback: Readout, values: Values) -> Any:
    outcome = value(values)
    return fallback(values) if isinstance(outcome, dict) else outcome


_FORMS: dict[tuple[str | None, int], Callable[..., Any]] = {
    ("XL_RESULT", 2): _result,
    ("XL_PICK", 4): _pick,
    ("XL_COMPARE", 3): _compare,
    ("IF", 3): _if,
    ("IFERROR", 2): _iferror,
}
