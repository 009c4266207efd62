"""Solve a calculation once, however many cells read it."""

from collections.abc import Sequence
from functools import lru_cache

from xlfrp.calculations import find_calculation
from xlfrp.core.calculation import Calculation
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.members import read_members
from xlfrp.core.result import Result, member_count, values_or_errors
from xlfrp.functions.arguments import is_table, read_entries, text_of
from xlfrp.functions.declaration import as_cell


def solved(calculation: Argument, inputs: Sequence[Argument]) -> Result:
    found = find_calculation(text_of(calculation, "name of the calculation"))
    result = _solve(found, tuple(map(frozen, inputs)))
    if isinstance(result, str):
        raise InputError(result)
    return result


def per_member(result: Result, cells: Sequence[Cell]) -> Cell | Table:
    """A cell for one member, a column for a schedule."""
    return cells[0] if member_count(result) is None else [[cell] for cell in cells]


def value(calculation: Argument, symbol: str, inputs: Sequence[Argument]) -> Cell | Table:
    result = solved(calculation, inputs)
    return per_member(result, [as_cell(each) for each in values_or_errors(result, symbol)])


@lru_cache(maxsize=64)
def _solve(calculation: Calculation, inputs: tuple[Argument, ...]) -> Result | str:
    """The result, or why the inputs were refused: that is worth remembering too."""
    try:
        entries, blank_rows = read_entries(inputs)
        members = read_members(entries, calculation.inputs)
        members.refusals |= {row: ["This row of the schedule is empty."] for row in blank_rows}
        return Result(calculation, members)
    except InputError as error:
        return str(error)


def frozen(argument: Argument) -> Argument:
    # TRUE equals 1 in Python, and must not find the result that 1 left in the cache.
    if not is_table(argument):
        return str(argument).upper() if isinstance(argument, bool) else argument
    return tuple(
        tuple([str(cell).upper() if cell is True or cell is False else cell for cell in row])
        for row in argument
    )
