"""Functions of whole arrays that the engine lacks or gets wrong."""

import math
from collections.abc import Callable

import numpy as np

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.headless.files import FileError
from xlfrp.headless.limits import RANGE_CELLS


def refuse_if_huge(rows: float, columns: float) -> None:
    if rows * columns > RANGE_CELLS:
        raise FileError(f"a formula makes an array over the limit of {RANGE_CELLS:,} values")


def sumproduct(*tables: Table) -> Cell:
    if len({(len(table), len(table[0])) for table in tables}) != 1:
        return CellError("#VALUE!", "the ranges are not the same size")
    if error := _first_error(tables):
        return error
    columns = [[cell for row in table for cell in row] for table in tables]
    terms = zip(*columns, strict=True)
    return sum(math.prod(x if isinstance(x, float) else 0.0 for x in term) for term in terms)


def transpose(table: Table) -> Table:
    return list(zip(*table, strict=True))


def mmult(left: Table, right: Table) -> Argument:
    refuse_if_huge(len(left), len(right[0]))
    return _fault(len(left[0]) == len(right), left, right) or _table(
        np.array(left) @ np.array(right)
    )


def mdeterm(table: Table) -> Cell:
    return _fault(len(table) == len(table[0]), table) or float(np.linalg.det(np.array(table)))


def minverse(table: Table) -> Argument:
    try:
        return _fault(len(table) == len(table[0]), table) or _table(np.linalg.inv(np.array(table)))
    except np.linalg.LinAlgError:
        return CellError("#NUM!", "the matrix has no inverse")


def _table(array: np.ndarray) -> Table:
    table: Table = array.tolist()
    return table


def _first_error(tables: tuple[Table, ...]) -> CellError | None:
    cells = (cell for table in tables for row in table for cell in row)
    return next((cell for cell in cells if isinstance(cell, CellError)), None)


def _fault(sizes_fit: bool, *tables: Table) -> CellError | None:
    if sizes_fit and all(isinstance(x, float) for table in tables for row in table for x in row):
        return None
    reason = "a matrix must hold only numbers, and have a size that fits"
    return _first_error(tables) or CellError("#VALUE!", reason)


OF_TABLES: dict[str, Callable[..., Argument]] = {
    "MDETERM": mdeterm,
    "MINVERSE": minverse,
    "MMULT": mmult,
    "SUMPRODUCT": sumproduct,
    "TRANSPOSE": transpose,
}
