"""Find things on a recalculated sheet by their defined names, headers and labels."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from xlfrp.core.cells import Cell
from xlfrp.core.units import standard_spelling
from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.files import FileError
from xlfrp.headless.limits import RANGE_CELLS
from xlfrp.headless.recalculation import Recalculation


class Layout:
    def __init__(self, recalculation: Recalculation) -> None:
        self.book = recalculation.book
        self.evaluation = recalculation.evaluation

    def value(self, cell: Address | None) -> Cell:
        return self.evaluation.values.get(cell) if cell else None

    def text(self, cell: Address | None) -> str:
        value = self.value(cell)
        return value.strip() if isinstance(value, str) else ""

    def number(self, cell: Address | None) -> float | None:
        value = self.value(cell)
        return value if isinstance(value, float) else None

    def named(self, prefix: str) -> list[tuple[str, Area | None]]:
        """The names that start so, in sheet order; the area is None if a name has no cells."""
        found = []
        for (_, key), defined in self.book.names.items():
            if key.startswith(prefix):
                area = self.book.area(defined.text)
                if prefix and area and area.size > RANGE_CELLS:
                    limit = f"the limit of {RANGE_CELLS:,} cells"
                    raise FileError(f"the name {defined.name} is over {limit}: make it smaller")
                found.append((defined.name, self.book.unmerged(area) if area else None))
        return sorted(found, key=lambda item: self.order(item[1].first) if item[1] else (-1, 0, 0))

    def advisory(self, cells: Iterable[Address]) -> set[Address]:
        """Those of the cells that only inform, such as a comparison with another code."""
        return self._advisory.intersection(cells)

    @cached_property
    def _advisory(self) -> set[Address]:
        """A cell in an advisory range stops being so once a cell that counts reads it."""
        areas = [area for _, area in self.named("advisory") if area]
        precedents = self.evaluation.precedents
        advisory = {cell for cell in self.evaluation.values if any(a.holds(cell) for a in areas)}
        counting = precedents.keys() - advisory
        while counting and advisory:
            read = {area for cell in counting for area in precedents.get(cell, ())}
            near = [area for area in read if any(area.sheet == each.sheet for each in areas)]
            counting = {cell for cell in advisory if any(area.holds(cell) for area in near)}
            advisory -= counting
        return advisory

    def order(self, cell: Address) -> tuple[int, int, int]:
        return list(self.book.sheet_parts).index(cell.sheet), cell.row, cell.column

    def headers(self, table: Area) -> dict[str, int]:
        """The column of each header, in lower case."""
        cells = table._replace(bottom=table.top).cells()
        return {self.text(cell).casefold(): cell.column for cell in cells if self.text(cell)}

    def rows(self, table: Area) -> Iterator[dict[str, Address]]:
        headers = self.headers(table)
        for row in range(table.top + 1, table.bottom + 1):
            yield {header: Address(table.sheet, row, column) for header, column in headers.items()}

    def label(self, cell: Address) -> str:
        """A cell's defined name, else the nearest typed text to its left, else its address."""
        if cell in self._names:
            return self._names[cell]
        for distance in range(1, cell.column):
            neighbour = cell.beside(-distance)
            if neighbour in self.book.constants and (text := self.text(neighbour).rstrip(" =:")):
                return text
        return str(cell)

    def unit(self, cell: Address) -> str:
        """The text to the right of a result, past any other results in its row."""
        while True:
            cell = self.book.right_of(cell)
            text = self.text(cell)
            is_result = cell in self.book.formulas and not standard_spelling(text)
            if not (is_result or text == "n/a"):
                return text

    @cached_property
    def _names(self) -> dict[Address, str]:
        return {area.first: name for name, area in self.named("") if area and area.size == 1}
