"""The functions that serve every calculation."""

import math
from functools import lru_cache
from typing import Annotated

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.core.errors import InputError
from xlfrp.core.result import Result, ignored_columns, member_count
from xlfrp.core.verdict import FAIL, OK, within
from xlfrp.core.words import figure, listing
from xlfrp.functions.arguments import text_of
from xlfrp.functions.broadcasting import cell_by_cell
from xlfrp.functions.declaration import as_cell, worksheet_function
from xlfrp.functions.solving import per_member, solved, value

REPORT_COLUMNS = ("Symbol", "Description", "Formula", "Numbers", "Value", "Unit", "Source")

_Calculation = Annotated[Argument, 'The name of a calculation, such as "flexure"']


@worksheet_function()
def FRP_VALUE(
    calculation: _Calculation,
    symbol: Annotated[Argument, "The symbol of a step, as FRP_REPORT shows it"],
    *inputs: Argument,
) -> Cell | Table:
    """Any step of a calculation."""
    return value(calculation, text_of(symbol, "symbol"), inputs)


@worksheet_function()
def FRP_REPORT(calculation: _Calculation, *inputs: Argument) -> Cell | Table:
    """The whole working for one member as a table, with the defaults it assumed."""
    return _report(solved(calculation, inputs))


@worksheet_function()
def FRP_MESSAGE(calculation: _Calculation, *inputs: Argument) -> Cell | Table:
    """In words, why a calculation failed or what is outside its scope; empty if nothing."""
    try:
        result = solved(calculation, inputs)
    except InputError as error:
        return str(error)
    return per_member(result, [result.message(i) for i in range(member_count(result) or 1)])


@worksheet_function()
def FRP_CHECK(
    demand: Annotated[Argument, "The action or stress; its sign is ignored"],
    resistance: Annotated[Argument, "The resistance or limit"],
) -> Cell | Table:
    """OK or FAIL; an error unless both are numbers and the resistance is not negative."""
    return cell_by_cell(_check, demand, resistance)


def _check(demand: Cell, resistance: Cell) -> Cell:
    for cell in (demand, resistance):
        if isinstance(cell, CellError):
            return cell
    action, limit = _number(demand, "demand"), _number(resistance, "resistance")
    if limit < 0:
        raise InputError(f"The resistance, {figure(limit)}, is negative.")
    return OK if within(abs(action), limit) else FAIL


def _number(cell: Cell, what: str) -> float:
    if isinstance(cell, bool) or not isinstance(cell, float | int) or not math.isfinite(cell):
        found = "empty" if cell is None else f'"{cell}"'
        raise InputError(f"The {what} is {found}, where a check needs a number.")
    return cell


# A sheet reads the table a cell at a time, so it is written out only once.
@lru_cache(maxsize=16)
def _report(result: Result) -> Table:
    if (count := member_count(result) or 1) > 1:
        raise InputError(f"FRP_REPORT shows one member, and the inputs describe {count}.")
    rows: list[tuple[Cell, ...]] = [REPORT_COLUMNS]
    heading = ""
    for step in result.steps():
        if step.heading != heading:
            heading = step.heading
            rows.append(_note(heading))
        shown = (step.formula, step.numbers, as_cell(step.value), step.unit, step.source)
        rows.append((step.symbol, step.description, *shown))
    rows += map(_note, result.warnings())
    if ignored := ignored_columns(result):
        rows.append(_note(f"Columns ignored: {listing(ignored)}"))
    return tuple(rows)


def _note(text: str) -> tuple[Cell, ...]:
    return ("", text, "", "", "", "", "")
