"""Tell a schedule's header, units and members from its titles and footers.

A row that might be a member is never skipped: it is kept with the reason why it cannot be solved.
"""

import re
from collections import Counter
from dataclasses import dataclass, field

from xlfrp.core.cells import Cell
from xlfrp.core.glossary import key
from xlfrp.core.numbers import tidy
from xlfrp.core.units import standard_spelling
from xlfrp.core.values import is_blank
from xlfrp.headless.batch.columns import Column, Naming
from xlfrp.headless.batch.grid import Row, text_of
from xlfrp.headless.files import FileError

HEADER_WITHIN = 100  # rows that are not empty
MISPLACED = "Misplaced cells: "

_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d(?!/[a-z])")
_TOTAL = re.compile(r"(?i)(grand |sub-?)?(totals?|sum):?")
_REMARK = re.compile(
    r"(?i)(notes?|sources?|totals?|sum|average|avg|mean|page|end of|generated|exported|printed"
    r"|prepared|checked|approved|all (dimensions|units))\b|[#*] |\d+ (rows|records|members)\b"
)
_NAMES_WITHIN = 3  # a member's name is in one of the first columns that are not inputs


@dataclass
class Layout:
    header: Row
    columns: list[Column]
    members: list[Row] = field(default_factory=list)  # each with one cell for each column
    refusals: dict[int, str] = field(default_factory=dict)
    skipped: list[tuple[str, Row]] = field(default_factory=list)

    @property
    def inputs(self) -> list[Column]:
        return [column for column in self.columns if column.symbol]

    def add(self, row: Row, refusal: str = "") -> None:
        if refusal:
            self.refusals[len(self.members)] = refusal
        width = len(self.columns)
        if len(row.cells) != width:
            row = row._replace(cells=[*row.cells, *[None] * width][:width])
        self.members.append(row)


def header_score(rows: list[Row], naming: Naming) -> int:
    """How many inputs the likeliest header names."""
    return max((_score(row, naming) for row in rows[:HEADER_WITHIN]), default=0)


def find_layout(rows: list[Row], naming: Naming) -> Layout:
    if not header_score(rows, naming):
        raise FileError(
            f"no row names an input of {naming.calculation.name}: head the columns with symbols "
            "such as b and f_c, or adopt yours with --map COLUMN=SYMBOL"
        )
    at = max(range(len(rows[:HEADER_WITHIN])), key=lambda index: _score(rows[index], naming))
    above, header, below = rows[:at], rows[at], rows[at + 1 :]
    layout = Layout(header, naming.columns(list(map(text_of, header.cells))))
    if not (inputs := layout.inputs):
        raise FileError(f"no column in row {header.number} gives an input: see --map")
    units = None
    for rows_beside, index in ((below, 0), (above, -1)):
        if not units and rows_beside and _is_units(rows_beside[index], layout):
            units = rows_beside.pop(index)
            _take_units(units, layout)
    for row in above:
        if 2 * sum(_is_number(_cell(row, column)) for column in inputs) > len(inputs):
            layout.add(row, f"Row {row.number} lies above the header: move it below.")
        else:
            layout.skipped.append(("title", row))
    _read_body(below, layout, naming, units)
    if not layout.members:
        raise FileError(f"it has no members below the header in row {header.number}")
    return layout


def _read_body(rows: list[Row], layout: Layout, naming: Naming, units: Row | None) -> None:
    inputs = layout.inputs
    repeats = [_keys(row) for row in (layout.header, units) if row]
    lengths = Counter(len(row.cells) for row in rows)
    usual = max(lengths, key=lambda n: (lengths[n], n == len(layout.columns)), default=0)
    end = len(rows)
    while end and _is_footer(rows[end - 1], layout):
        end -= 1
    for row in rows[:end]:
        if not any(_is_number(_cell(row, column)) for column in inputs):
            if not _filled(row):
                layout.skipped.append(("empty", row))
                continue
            if _keys(row) in repeats or _is_remark(row):
                layout.skipped.append(("note" if _is_remark(row) else "repeated heading", row))
                continue
            if _score(row, naming) > 1 or _is_units(row, layout):
                raise FileError(
                    f"row {row.number} starts a table with other headers or units: "
                    "give each table a file or a sheet of its own"
                )
            if all(is_blank(_cell(row, column)) for column in inputs):
                layout.add(row, "This row gives no input: fill it in, or delete it.")
                continue
        layout.add(row, _misplacement(row, layout, usual))
    layout.skipped += [("footer", row) for row in rows[end:]]


def _misplacement(row: Row, layout: Layout, usual: int) -> str:
    length, width = len(row.cells), len(layout.columns)
    beyond = [text_of(cell) for cell in row.cells[width:] if not is_blank(cell)]
    # A delimiter may end every row but the header, or only the header.
    fits = length == width or (
        length == usual and not beyond and all(map(is_blank, layout.header.cells[length:]))
    )
    if fits and not row.fault:
        return ""
    cause = row.fault or f"the row had {length} cells and the header {width}"
    left_over = f" (left over: {' | '.join(beyond)})" if beyond else ""
    return f"{MISPLACED}{cause}{left_over}. Mend the schedule, or mend it here and clear this."


def _is_footer(row: Row, layout: Layout) -> bool:
    filled = _filled(row)
    if not filled or _is_remark(row) or _TOTAL.fullmatch(filled[0]):
        return True
    if not all(is_blank(_cell(row, column)) for column in layout.inputs):
        return False
    names = [column for column in layout.columns if not column.symbol][:_NAMES_WITHIN]
    return bool(_REMARK.match(filled[0])) or all(is_blank(_cell(row, each)) for each in names)


def _is_remark(row: Row) -> bool:
    filled = _filled(row)
    return len(filled) == 1 and bool(_REMARK.match(filled[0]))


def _is_units(row: Row, layout: Layout) -> bool:
    cells = [_cell(row, column) for column in layout.inputs]
    return not any(map(_is_number, cells)) and any(
        standard_spelling(text) or re.fullmatch(r"\[.*\]", text)
        for text in map(tidy, map(text_of, cells))
    )


def _take_units(row: Row, layout: Layout) -> None:
    if not all(map(is_blank, row.cells[len(layout.columns) :])):
        raise FileError(f"the units in row {row.number} run past the header: line them up")
    layout.skipped.append(("units", row))
    for column in layout.columns:
        text = tidy(text_of(_cell(row, column)))
        unit = text[1:-1] if re.fullmatch(r"\[.*\]|\(.*\)", text) else text
        # A header merged over both rows shows in each.
        if not is_blank(unit) and (text != column.label or standard_spelling(text)):
            column.unit = unit


def _score(row: Row, naming: Naming) -> int:
    return len({naming.recognised(cell) for cell in row.cells if isinstance(cell, str)} - {""})


def _cell(row: Row, column: Column) -> Cell:
    return row.cells[column.index] if column.index < len(row.cells) else None


def _filled(row: Row) -> list[str]:
    return [tidy(text_of(cell)) for cell in row.cells if not is_blank(cell)]


def _keys(row: Row) -> list[str]:
    return [key(text_of(cell)) for cell in row.cells]


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and bool(_NUMBER.match(cell)))
