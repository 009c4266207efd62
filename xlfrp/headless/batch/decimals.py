"""Settle numbers such as 1,200 and 1.200 by how the schedule writes its other inputs."""

import re
from collections.abc import Iterable

from xlfrp.core.cells import Cell
from xlfrp.core.errors import InputError

_EITHER = re.compile(r"\s*([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+\d])(.*)", re.DOTALL)
_DECIMAL = re.compile(r"\s*[-+]?(?:[\d' ]*|[\d.]+(?=,)|[\d,]+(?=\.))([.,])\d+(?![\d.,])")


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that are beyond doubt decimal ones somewhere among these cells."""
    return {
        match[1]
        for cell in cells
        if isinstance(cell, str) and (match := _DECIMAL.match(cell)) and not _EITHER.match(cell)
    }


def settle(cell: Cell, marks: set[str], point_by_default: bool) -> Cell:
    """The cell in a form that can be read only one way; the same object if it is already."""
    if not (isinstance(cell, str) and (match := _EITHER.match(cell))):
        return cell
    whole, mark, rest, unit = match.groups()
    if not marks and point_by_default and mark == ".":
        return cell
    if len(marks) != 1:
        fraction = float(f"{whole}.{rest}")
        raise InputError(f'"{cell.strip()}" is ambiguous: write {whole}{rest} or {fraction:g}')
    if mark not in marks:
        return f"{whole}{rest}{unit}"
    return cell if mark == "." else f"{whole}.{rest}{unit}"
