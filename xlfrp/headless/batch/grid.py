"""The cells of a schedule's file, before anything is known of their meaning."""

from dataclasses import dataclass, field
from typing import NamedTuple

from xlfrp.core.cells import Cell, CellError


class Percentage(float):
    """A fraction that its cell shows in per cent, whatever unit its column has."""


class Row(NamedTuple):
    number: int  # as a spreadsheet counts them
    cells: list[Cell]
    fault: str = ""  # why its cells cannot be trusted to lie in their columns


@dataclass
class Grid:
    rows: list[Row]  # without the empty ones
    delimiter: str = ""  # none in a workbook
    notes: list[str] = field(default_factory=list)


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, CellError):
        return cell.code
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Percentage):
        return f"{100 * cell:.15g}%"
    return "" if cell is None else f"{cell:.15g}"
