"""The cells meant by references to tables and to several sheets, and by OFFSET and SUBTOTAL."""

import re
from itertools import groupby

from xlfrp.headless import signatures
from xlfrp.headless.addresses import LAST_COLUMN, LAST_ROW, Address, Area, parse_area, split_sheet
from xlfrp.headless.book import Book
from xlfrp.headless.terms import Place, Term, Unsupported

_SPECIFIER = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


def table_area(book: Book, text: str, cell: Address) -> Area | None:
    """The cells of `Table`, `Table[b]` or `Table[[#This Row],[b]:[h]]`; None if it is no table."""
    name, bracket, rest = text.partition("[")
    table = book.tables.get(name.casefold())
    if table is None:
        return None
    area = table.area
    first, last = area.top + table.header_rows, area.bottom - table.total_rows
    bands = {
        "#all": (area.top, area.bottom),
        "#data": (first, last),
        "#headers": (area.top, first - 1),
        "#totals": (last + 1, area.bottom),
        "#this row": (max(cell.row, first), min(cell.row, last)),
    }
    rows, columns = [], []
    for specifier in filter(None, _SPECIFIER.findall((bracket + rest).casefold())):
        column = re.sub(r"'(.)", r"\1", specifier)
        if specifier in bands:
            rows.append(bands[specifier])
        elif column in table.columns:
            columns.append(area.left + table.columns.index(column))
        else:
            raise Unsupported(f"the table {name} has no column {column}", "#REF!")
    tops, bottoms = zip(*rows or [bands["#data"]], strict=True)
    if min(tops) > max(bottoms):
        raise Unsupported(f"{text} is outside the rows of its table", "#REF!")
    columns = columns or [area.left, area.right]
    return Area(area.sheet, min(tops), min(columns), max(bottoms), max(columns))


def areas_across_sheets(book: Book, text: str) -> list[Area]:
    """The areas of `Jan:Dec!A1`; none for any other reference."""
    names, cells = split_sheet(text)
    ends = [book.sheet(name) for name in (names or "").split(":")]
    sheets = list(book.sheet_parts)
    places = sorted(sheets.index(end) for end in ends if end)
    if len(ends) != 2 or len(places) != 2:
        return []
    areas = (parse_area(sheet, cells) for sheet in sheets[places[0] : places[1] + 1])
    return [area for area in areas if area]


def overlap(first: Area, second: Area) -> Area | None:
    top, left = max(first.top, second.top), max(first.left, second.left)
    bottom, right = min(first.bottom, second.bottom), min(first.right, second.right)
    meets = first.sheet == second.sheet and top <= bottom and left <= right
    return Area(first.sheet, top, left, bottom, right) if meets else None


def span(areas: list[Area]) -> Area | None:
    """The least area that holds them all; None unless they are on one sheet."""
    if len({area.sheet for area in areas}) != 1:
        return None
    sheets, tops, lefts, bottoms, rights = zip(*areas, strict=True)
    return Area(sheets[0], min(tops), min(lefts), max(bottoms), max(rights))


def reach_of_offset(terms: list[Term]) -> list[Area]:
    """All the cells that OFFSET might give."""
    if len(terms) < 3 or terms[0].area is None:
        raise Unsupported("xlfrp calculates OFFSET only from a plain reference")
    area = terms[0].area
    down, across, height, width = [*(term.text for term in terms[1:]), "", ""][:4]

    def reach(start: int, shift: str, size: str, last: int) -> tuple[int, int]:
        try:
            first = start + int(float(shift.strip("()") or 0))
            return max(first, 1), min(first + int(float(size)) - 1, last)
        except ValueError:
            return 1, last

    top, bottom = reach(area.top, down, height or str(area.height), LAST_ROW)
    left, right = reach(area.left, across, width or str(area.width), LAST_COLUMN)
    return [Area(area.sheet, top, left, bottom, right)]


def position(name: str, area: Area, place: Place) -> Term:
    """The value of ROW, ROWS, COLUMN or COLUMNS."""
    vertical = name.startswith("ROW")
    first, count = (area.top, area.height) if vertical else (area.left, area.width)
    if name.endswith("S"):
        return Term(str(count))
    if count == 1 or not place.in_array:
        return Term(str(first))
    numbers = (";" if vertical else ",").join(map(str, range(first, first + count)))
    return Term(f"{{{numbers}}}", many=True)


def subtotal(book: Book, terms: list[Term]) -> Term:
    code = terms[0].text.removesuffix(".0") if terms else ""
    name = signatures.SUBTOTALS.get(int(code) % 100) if code.isdigit() else None
    areas = [
        str(part)
        for term in terms[1:]
        if term.area
        for part in _subtotal_areas(book, term.area, len(code) == 3)
    ]
    if not name or not areas or not all(term.area for term in terms[1:]):
        raise Unsupported("xlfrp calculates SUBTOTAL only of a typed number and plain ranges")
    return Term(f"{name}({','.join(areas)})")


def _subtotal_areas(book: Book, area: Area, skips_hidden: bool) -> list[Area]:
    """The parts of an area that SUBTOTAL counts: no other subtotal, and perhaps no hidden row."""
    hidden = {row for sheet, row in book.hidden_rows if sheet == area.sheet}
    if not skips_hidden and any(area.top <= row <= area.bottom for row in hidden):
        raise Unsupported("xlfrp cannot tell whether SUBTOTAL's hidden rows are filtered out")
    subtotals = {
        cell
        for cell, formula in book.formulas.items()
        if "SUBTOTAL(" in formula.text.upper() and area.holds(cell)
    }
    areas = []
    for column in range(area.left, area.right + 1):
        skipped = hidden | {cell.row for cell in subtotals if cell.column == column}
        for skip, run in groupby(range(area.top, area.bottom + 1), skipped.__contains__):
            if not skip:
                rows = list(run)
                areas.append(Area(area.sheet, rows[0], column, rows[-1], column))
    return areas
