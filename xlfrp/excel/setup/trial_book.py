"""The self-test workbook: every function, with sound inputs and with faulty ones."""

import io
from collections.abc import Iterator
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from xlfrp.core.cells import Argument, CellError
from xlfrp.excel.samples import SampleCall, sample_calls
from xlfrp.functions import WorksheetFunction
from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.marshalling import as_table

RESULTS, INPUTS = "Results", "Inputs"
# Every block reads its concrete strength from this cell, so changing it moves many results.
STRENGTH = Address(INPUTS, 1, 2)

_ERROR = CellError("#N/A")


class Trial(NamedTuple):
    function: str
    case: str
    area: Area


def trial_book() -> tuple[bytes, list[Trial]]:
    """An .xlsx file with no stored values, which could pass for Excel's own."""
    workbook = Workbook()
    results = workbook.worksheets[0]
    results.title = RESULTS
    results.column_dimensions["A"].width = 45
    inputs = workbook.create_sheet(INPUTS)
    inputs.append(["f_c", 40])
    trials: list[Trial] = []
    for call in sample_calls():
        for case, arguments in _cases(call):
            row = trials[-1].area.bottom + 1 if trials else 1
            results.cell(row, 1, f"{call.function.name}, {case}")
            area = _write_call(results, row, call.function, arguments, inputs)
            trials.append(Trial(call.function.name, case, area))
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue(), trials


def _cases(call: SampleCall) -> Iterator[tuple[str, tuple[Argument, ...]]]:
    function, arguments = call
    yield "sample", arguments
    if function.takes_inputs:
        yield "error cell", (*arguments, [["d", _ERROR]])
        yield "empty cell", (*arguments, [["E_s", None], [None, None]])
        yield "impossible input", (*arguments, "d", -1.0)
        yield "overload", (*arguments, "M_Ed", 9000.0)
        yield "schedule", (*arguments, [["f_y", "E_s"], [460.0, 2e5], [500.0, 2e5], [-1.0, 2e5]])
    elif arguments:
        yield "error cell", (*arguments[:-1], _ERROR)
        yield "empty cell", (*arguments[:-1], None)


def _write_call(
    results: Worksheet,
    row: int,
    function: WorksheetFunction,
    arguments: tuple[Argument, ...],
    inputs: Worksheet,
) -> Area:
    """A table is an array formula, which every version of Excel has."""
    formula = f"={function.name}({','.join(_write_argument(inputs, each) for each in arguments)})"
    shape = as_table(function(*arguments))
    area = Area(RESULTS, row, 2, row + len(shape) - 1, 1 + len(shape[0]))
    results[area.first.a1] = ArrayFormula(a1(area), formula) if area.size > 1 else formula
    return area


def _write_argument(inputs: Worksheet, argument: Argument) -> str:
    table, top = as_table(argument), inputs.max_row + 2
    for row, cells in enumerate(table, top):
        for column, cell in enumerate(cells, 1):
            inputs.cell(row, column).value = "=NA()" if isinstance(cell, CellError) else cell
        if len(cells) == 2 and cells[0] == "f_c" and isinstance(cells[1], float):
            inputs.cell(row, 2).value = f"={STRENGTH.a1}"
    return str(Area(INPUTS, top, 1, top + len(table) - 1, len(table[0])))


def a1(area: Area) -> str:
    return str(area).rpartition("!")[2]
