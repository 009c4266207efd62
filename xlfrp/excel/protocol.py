"""What passes between the VBA wrappers and Python.

COM hands Python an Excel error as a negative integer and a cell's number as a float. Answers go
back in the same form, and the wrappers make real errors of the integers.
"""

import math
from datetime import datetime, timedelta
from decimal import Decimal

from xlfrp import __version__
from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.functions import CATALOGUE
from xlfrp.functions.arguments import is_table

# Raise it only when wrappers already in users' workbooks would be misunderstood.
PROTOCOL = 1

_ERROR_BASE = 0x800A0000 - 2**32
_ERROR_RANGE = range(_ERROR_BASE, _ERROR_BASE + 2**16)
_ERROR_NUMBERS = {
    "#NULL!": 2000, "#DIV/0!": 2007, "#VALUE!": 2015, "#REF!": 2023, "#NAME?": 2029,
    "#NUM!": 2036, "#N/A": 2042, "#GETTING_DATA": 2043, "#SPILL!": 2045, "#CONNECT!": 2046,
    "#BLOCKED!": 2047, "#UNKNOWN!": 2048, "#FIELD!": 2049, "#CALC!": 2050, "#BUSY!": 2051,
}  # fmt: skip
_ERROR_CODES = {_ERROR_BASE + number: code for code, number in _ERROR_NUMBERS.items()}
_DAY_ZERO = datetime(1899, 12, 30)

Sent = float | int | str | bool


def from_excel(value: object) -> Argument:
    if not isinstance(value, tuple | list):
        return _cell_from_excel(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]
    return [[_cell_from_excel(item) for item in row] for row in rows]


def to_excel(answer: Argument) -> list[list[Sent]]:
    """Always rows in lists: COM would take a tuple for several results."""
    table: Table = answer if is_table(answer) else [[answer]]  # type: ignore[list-item]
    return [[_cell_to_excel(cell) for cell in row] for row in table]


def mismatch(protocol: float, functions: str, dll_version: str, xlwings_version: str) -> str:
    """Why a workbook's wrappers cannot use this installation, and the fix; empty if they can."""
    enable = 'run "xlfrp enable" on it (for the add-in, "xlfrp install")'
    if protocol < PROTOCOL:
        return f"This workbook was enabled by a version older than {__version__}: {enable}."
    if protocol > PROTOCOL or not set(functions.split()) <= set(CATALOGUE):
        return (
            f"This workbook was enabled by a version newer than {__version__}: "
            f"update xlfrp, or {enable}."
        )
    if dll_version != xlwings_version:
        return (
            f"Excel has the DLL of xlwings {dll_version}, and Python has xlwings "
            f'{xlwings_version}: run "xlfrp install", then restart Excel.'
        )
    return ""


def _cell_from_excel(value: object) -> Cell:
    if value is None or isinstance(value, float | str | bool):
        return value
    if isinstance(value, int) and value in _ERROR_RANGE:
        return CellError(_ERROR_CODES.get(value, "#UNKNOWN!"))
    # Cells never come in these types, but a macro that calls a function may pass them.
    if isinstance(value, int | Decimal):
        return float(value)
    if isinstance(value, datetime):
        return (value.replace(tzinfo=None) - _DAY_ZERO) / timedelta(days=1)
    return CellError("#VALUE!")


def _cell_to_excel(cell: Cell) -> Sent:
    if isinstance(cell, CellError):
        return _ERROR_BASE + _ERROR_NUMBERS.get(cell.code, _ERROR_NUMBERS["#VALUE!"])
    if cell is None:
        return ""  # Excel would show an empty value as 0
    if isinstance(cell, bool):
        return cell
    if isinstance(cell, str):
        return str(cell)
    return float(cell) if math.isfinite(cell) else _ERROR_BASE + _ERROR_NUMBERS["#NUM!"]
