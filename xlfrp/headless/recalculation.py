"""Recalculate a workbook from its formulas."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from xlfrp.core.cells import Cell
from xlfrp.core.errors import InputError
from xlfrp.headless.addresses import Address
from xlfrp.headless.book import Book
from xlfrp.headless.engine import Evaluation, evaluate
from xlfrp.headless.package import Package
from xlfrp.headless.reader import read_book
from xlfrp.headless.settings import apply_settings


@dataclass(frozen=True)
class Recalculation:
    package: Package
    original: Book
    book: Book  # with the settings applied
    set_cells: list[Address]
    evaluation: Evaluation

    def value(self, name: str) -> Cell:
        """The value of the one cell that a defined name or `Sheet!A1` refers to."""
        areas = self.book.areas_called(name)
        if len(areas) != 1 or areas[0].size != 1:
            raise InputError(f"{name} is not the name or address of one cell in this workbook")
        return self.evaluation.values.get(areas[0].first)

    def to_bytes(self) -> bytes:
        """The same package with fresh stored values and the cells that were set."""
        from xlfrp.headless.patching import patch

        cells = [*self.evaluation.precedents, *self.set_cells]
        values = {cell: self.evaluation.values.get(cell) for cell in cells}
        return patch(self.package, self.original, values, self.set_cells)


def recalculate(data: bytes, settings: Mapping[str, str] | None = None) -> Recalculation:
    """Calculate an .xlsx or .xlsm file's formulas, after setting cells as `--set` does.

    Raises FileError if the file is unusable, and InputError if a setting is.
    """
    package = Package(data)
    original = read_book(package)
    book = replace(original, constants=dict(original.constants), formulas=dict(original.formulas))
    set_cells = apply_settings(book, settings or {})
    return Recalculation(package, original, book, set_cells, evaluate(book))
