"""An input that is a curve: two columns of numbers, the same for every member."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlfrp.core import glossary
from xlfrp.core.errors import InputError
from xlfrp.core.numbers import parse_quantity
from xlfrp.core.symbols import Symbol
from xlfrp.core.values import is_blank, is_column, read_value

_ANY = 1e300


@dataclass(frozen=True, eq=False)
class Rows:
    """A curve as it was typed. It is no sequence, or it would be taken for a value per member."""

    rows: Any

    def __str__(self) -> str:
        if not is_column(self.rows):
            return str(self.rows)
        typed = (row if is_column(row) else [row] for row in self.rows)
        return "; ".join(", ".join(map(str, row)) for row in typed if not all(map(is_blank, row)))


@dataclass(frozen=True, eq=False)
class Points:
    x: NDArray[np.float64]
    y: NDArray[np.float64]

    def __str__(self) -> str:
        return f"{len(self.x)} points"


def is_curve(name: str) -> bool:
    symbol = glossary.find(name)
    return symbol is not None and bool(symbol.columns)


def read_points(name: str, columns: Sequence[tuple[str, str]], raw: Any) -> Points | None:
    """None if there are no numbers. Headings may give units, and empty rows are passed over."""
    rows = raw.rows if isinstance(raw, Rows) else raw
    if is_blank(rows):
        return None
    if not is_column(rows) or not all(is_column(row) and len(row) == 2 for row in rows):
        raise InputError(f"{name} must be two columns: {columns[0][0]}, then {columns[1][0]}.")
    filled = [(i, row) for i, row in enumerate(rows, 1) if not all(map(is_blank, row))]
    units = ["", ""]
    if filled and all(map(_is_heading, filled[0][1])):
        units = _units(name, columns, filled.pop(0)[1])
    if not filled:
        return None
    if len(filled) < 2:
        raise InputError(f"{name} has only one point.")
    symbols = [Symbol(what, "", unit, -_ANY, _ANY) for what, unit in columns]
    points = []
    for number, row in filled:
        try:
            if any(map(is_blank, row)):
                raise InputError("one of its two values is empty.")
            points.append(list(map(read_value, symbols, row, units)))
        except InputError as error:
            raise InputError(f"Row {number} of {name}: {error}") from None
    return Points(*np.array(points).T)


def _is_heading(cell: object) -> bool:
    if not isinstance(cell, str) or is_blank(cell):
        return False
    try:
        parse_quantity(cell)
    except InputError:
        return cell.strip()[0].isalpha()
    return False


def _units(name: str, columns: Sequence[tuple[str, str]], headings: Sequence[str]) -> list[str]:
    (first, _), (second, _) = columns
    if second in headings[0].casefold() and first in headings[1].casefold():
        raise InputError(f"The columns of {name} are swapped: give {first}, then {second}.")
    # With no unit to convert to, any consistent ones serve.
    typed = (glossary.split_header(heading)[1] for heading in headings)
    return [unit if wanted else "" for unit, (_, wanted) in zip(typed, columns, strict=True)]
