"""Which cells of a master its author left open to be changed."""

from dataclasses import dataclass
from xml.etree.ElementTree import Element

from xlfrp.headless.addresses import Address, parse_area
from xlfrp.headless.book import Book
from xlfrp.headless.package import Package

_TRUE = ("1", "true")


@dataclass(frozen=True)
class Locks:
    """One sheet's. A cell with no format of its own takes its row's, or else its column's."""

    protected: bool
    cells: dict[tuple[int, int], bool]
    rows: dict[int, bool]
    columns: dict[int, bool]
    marks_inputs: bool  # False if nobody has thought about locking, so any constant may be an input

    def locked(self, cell: Address) -> bool:
        inherited = self.rows.get(cell.row, self.columns.get(cell.column, True))
        return self.cells.get((cell.row, cell.column), inherited)


def read_locks(package: Package, book: Book) -> dict[str, Locks]:
    part = package.related(book.workbook_part, "styles")
    formats = package.xml(part).findall("{*}cellXfs/{*}xf") if part else []
    unlocked = {
        str(index)
        for index, style in enumerate(formats)
        if any(item.get("locked", "1") not in _TRUE for item in style.findall("{*}protection"))
    }
    return {sheet: _locks(package.xml(part), unlocked) for sheet, part in book.sheet_parts.items()}


def _locks(root: Element, unlocked: set[str]) -> Locks:
    columns = {
        column: span.get("style", "0") not in unlocked
        for span in root.findall("{*}cols/{*}col")
        for column in range(int(span.get("min", 1)), min(int(span.get("max", 0)), 16_384) + 1)
    }
    cells, rows, row = {}, {}, 0
    for row_element in root.findall("{*}sheetData/{*}row"):
        row, column = int(row_element.get("r", row + 1)), 0
        if row_element.get("customFormat") in _TRUE:
            rows[row] = row_element.get("s", "0") not in unlocked
        for element in row_element.findall("{*}c"):
            position = parse_area("", element.get("r", ""))
            column = position.left if position else column + 1
            cells[row, column] = element.get("s", "0") not in unlocked
    protected = any(item.get("sheet") in _TRUE for item in root.findall("{*}sheetProtection"))
    all_locked = all((*cells.values(), *rows.values(), *columns.values()))
    return Locks(protected, cells, rows, columns, protected or not all_locked)
