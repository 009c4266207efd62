"""Read the sheet of a workbook that holds the schedule."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress

from openpyxl.styles.numbers import BUILTIN_FORMATS, STRIP_RE, is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from xlfrp.core.cells import Cell
from xlfrp.core.words import listing
from xlfrp.headless import recalculate
from xlfrp.headless.addresses import Address, parse_area
from xlfrp.headless.batch.columns import Naming
from xlfrp.headless.batch.grid import Grid, Percentage, Row
from xlfrp.headless.batch.layout import header_score
from xlfrp.headless.book import Book
from xlfrp.headless.files import FileError
from xlfrp.headless.package import Package
from xlfrp.headless.reader import read_book

_MOST_CELLS = 20_000_000


def read_xlsx(data: bytes, naming: Naming, sheet: str | None) -> Grid:
    package = Package(data)
    book = read_book(package)
    sheet = _named_sheet(book, sheet) if sheet else None
    # A stored value may be stale or absent, so none is used.
    calculated = any(sheet in (None, cell.sheet) for cell in book.formulas)
    values = recalculate(data).evaluation.values if calculated else book.constants
    sheet = sheet or _only_schedule(book, values, naming)
    values = {**values, **dict(_as_shown(package, book, sheet, values))}
    others = [name for name in book.sheet_parts if name != sheet]
    note = f"Sheet: {sheet}" + (f" (not read: {', '.join(others)})" if others else "")
    return Grid(_rows(book, sheet, values), notes=[note])


def _named_sheet(book: Book, name: str) -> str:
    if sheet := book.sheet(name):
        return sheet
    raise FileError(f'it has no sheet "{name}", only {", ".join(book.sheet_parts)}')


def _only_schedule(book: Book, values: Mapping[Address, Cell], naming: Naming) -> str:
    scores = {name: header_score(_rows(book, name, values), naming) for name in book.sheet_parts}
    if not scores:
        raise FileError("it has no worksheet")
    # One symbol in a row is more likely an input block than a header.
    enough = min(2, max(scores.values()))
    sheets = [name for name, score in scores.items() if score >= enough]
    if len(sheets) > 1:
        raise FileError(f"the schedule could be on {listing(sheets, 'or')}: choose with --sheet")
    return sheets[0]


def _rows(book: Book, sheet: str, values: Mapping[Address, Cell]) -> list[Row]:
    filled: dict[int, dict[int, Cell]] = defaultdict(dict)
    for cell, value in values.items():
        if cell.sheet == sheet and value is not None and str(value).strip():
            filled[cell.row][cell.column] = value
    width = max((max(cells) for cells in filled.values()), default=0)
    if width * len(filled) > _MOST_CELLS:
        raise FileError(f"{sheet} spans over {_MOST_CELLS:,} cells: delete its stray columns")
    for area in book.merged:
        if area.sheet == sheet and (value := values.get(area.first)) is not None:
            # A value holds for every cell that it covers, but a title is said once.
            right = min(area.right, width) if isinstance(value, float) else area.left
            for row in filter(filled.__contains__, range(area.top, area.bottom + 1)):
                filled[row] |= dict.fromkeys(range(area.left, right + 1), value)
    columns = range(1, width + 1)
    return [Row(number, list(map(filled[number].get, columns))) for number in sorted(filled)]


def _as_shown(
    package: Package, book: Book, sheet: str, values: Mapping[Address, Cell]
) -> Iterator[tuple[Address, Cell]]:
    """The numbers that their formats make percentages or dates."""
    formats = _number_formats(package, book)
    percent = {style for style, code in formats.items() if "%" in STRIP_RE.sub("", code)}
    dates = {style for style, code in formats.items() if is_date_format(code)}
    if not (special := percent | dates):
        return
    epoch = MAC_EPOCH if book.dates_from_1904 else WINDOWS_EPOCH
    for element in package.xml(book.sheet_parts[sheet]).iterfind("{*}sheetData/{*}row/{*}c"):
        style = element.get("s", "0")
        area = parse_area(sheet, element.get("r", "")) if style in special else None
        if area and isinstance(value := values.get(area.first), float):
            if style in percent:
                yield area.first, Percentage(value)
                continue
            with suppress(OverflowError, ValueError):
                yield area.first, str(from_excel(value, epoch)).removesuffix(" 00:00:00")


def _number_formats(package: Package, book: Book) -> dict[str, str]:
    part = package.related(book.workbook_part, "styles")
    if not part:
        return {}
    styles = package.xml(part)
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    for entry in styles.iterfind("{*}numFmts/{*}numFmt"):
        # A sign after a backslash is only printed: 0.0\% does not scale its number.
        codes[entry.get("numFmtId", "")] = entry.get("formatCode", "").replace("\\%", "")
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): codes.get(xf.get("numFmtId", "0"), "") for index, xf in cell_styles}
