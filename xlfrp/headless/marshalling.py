"""Convert between the engine's values and cells."""

from typing import Any

from xlfrp.core.cells import Argument, Cell, CellError, Table

_CODE_OF_KIND = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
    "Circ": "#CIRC!",
}
_KIND_OF_CODE = {code: kind for kind, code in _CODE_OF_KIND.items()}

# The engine's own failures, which Excel would not have had.
ENGINE_FAULT = "#N/IMPL!"
_KIND_OF_CODE[ENGINE_FAULT] = "NImpl"


def cell_from_engine(value: Any) -> Cell:
    if value is None or isinstance(value, (float, str, bool)):
        return value
    if isinstance(value, int):
        return float(value)
    if isinstance(value, dict):
        code = _CODE_OF_KIND.get(value.get("kind", ""), ENGINE_FAULT)
        return CellError(code, value.get("message") or "")
    return CellError(ENGINE_FAULT)


def from_engine(value: Any) -> Argument:
    if isinstance(value, list):
        return [[cell_from_engine(item) for item in row] for row in value]
    return cell_from_engine(value)


def to_engine(value: Argument) -> Any:
    if isinstance(value, CellError):
        kind = _KIND_OF_CODE.get(value.code, "Value")
        return {"type": "Error", "kind": kind, "message": value.reason}
    if value is None or isinstance(value, (float, int, str)):
        return value
    return [[to_engine(item) for item in row] for row in value]


def as_table(value: Argument) -> Table:
    if value is None or isinstance(value, (float, int, str, CellError)):
        return [[value]]
    return value


def element(table: Table, row: int, column: int) -> Cell:
    """An array's value at a position, repeating a single row or column as Excel does."""
    try:
        cells = table[row if len(table) > 1 else 0]
        return cells[column if len(cells) > 1 else 0]
    except IndexError:
        return CellError("#N/A", "the array has no value for this position")
