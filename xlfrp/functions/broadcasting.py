"""Apply a function of cells to ranges, as Excel does with its own."""

from collections.abc import Callable

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError, XlfrpError
from xlfrp.functions.arguments import is_table
from xlfrp.functions.declaration import as_cell


def cell_by_cell(function: Callable[..., Cell], *arguments: Argument) -> Cell | Table:
    """A single row, column or cell is repeated to match the others. A cell fails alone."""
    tables = [argument if is_table(argument) else [[argument]] for argument in arguments]
    heights, widths = {len(table) for table in tables}, {len(table[0]) for table in tables}
    if len(heights - {1}) > 1 or len(widths - {1}) > 1:
        raise InputError("The ranges differ in size.")

    def apply(row: int, column: int) -> Cell:
        try:
            return function(*(t[row % len(t)][column % len(t[0])] for t in tables))
        except XlfrpError as error:
            return as_cell(error)

    cells = [[apply(row, column) for column in range(max(widths))] for row in range(max(heights))]
    return cells[0][0] if heights == widths == {1} else cells
